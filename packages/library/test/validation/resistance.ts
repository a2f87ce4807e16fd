import { parse } from 'yaml';
import { resistance } from '../../src';
import { compared, textOf } from './comparison';

/** The fourth digit moves with g, the viscosity and the knot, so these are held to 0.1%. */
const PRINTED = {
  Fn: '0.2868',
  C_P: '0.5833',
  L_R: '81.385',
  'c₁₂': '0.5102',
  'c₁₃': '1.03',
  '1 + k₁': '1.156',
  S: '7,381.45',
  C_F: '0.001390',
  R_F: '869.63',
  R_APP: '8.83',
  'c₇': '0.1561',
  'c₁': '1.398',
  'c₃': '0.02119',
  'c₂': '0.7595',
  'c₅': '0.9592',
  'm₁': '-2.1274',
  'c₁₅': '-1.69385',
  'm₂': '-0.17087',
  λ: '0.6513',
  R_W: '557.11',
  P_B: '0.6261',
  Fn_i: '1.5084',
  Fn_T: '5.433',
  'c₄': '0.04',
  R_A: '221.98',
  R_T: '1,793.26',
  P_E: '23,063',
  w: '0.2584',
  t: '0.1747',
  η_R: '0.9931',
};

const WITH_OWN_TOLERANCE = [
  ['R_B', '0.049'],
  ['R_TR', '0', 0],
  ['C_A', '0.000352'],
  ['η_0', '0.6461', 0.001],
  ['P_S', '32,621', 60],
];

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);

export const holtropMennen = {
  title: 'Resistance: Holtrop and Mennen’s example',
  source:
    'International Shipbuilding Progress 29 (1982), at 25 kn: `examples/hulls/holtrop-mennen.yaml`. ' +
    'The coefficients are as the tests of ydeos_hydrodynamics quote the paper.',
  remark: '[Two choices of ours](resistance.md#checks) make the example come out.',
  rows() {
    const hull = parse(textOf('examples/hulls/holtrop-mennen.yaml'));
    const { trace, rows } = resistance({ hull, speedsKn: [25], explain: true });
    const steps = flatten([...trace, ...rows[0].trace]);
    const row = (symbol, printed, options) => {
      // P_B is first the bow's emergence, and later the brake power.
      const { label, unit, value } = steps.find((node) => node.symbol === symbol);
      return compared(`${label}, ${symbol}${unit ? `, ${unit}` : ''}`, printed, value, options);
    };
    return [
      ...Object.entries(PRINTED).map(([symbol, printed]) => row(symbol, printed, { percent: 0.1 })),
      ...WITH_OWN_TOLERANCE.map(([symbol, printed, within]) => row(symbol, printed, { within })),
    ];
  },
};
