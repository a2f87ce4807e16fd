import { readVoyageLogs, assess, eeoi } from '../../src';
import { imoEedi2021, imoEexi2022 } from '../../src/rules';
import { csvParse } from 'd3-dsv';
import { compared, textOf } from './comparison';

const FIGURES = { attained: 'attained', required: 'required', 'details.gasFraction': 'f_DFgas' };

/** The figures of a pack's own examples from one source. `titles` name an example's ships. */
function examplesOf(pack, source, titles = []) {
  const examples = pack.examples.filter((example) => example.source.includes(source));
  return examples.flatMap(({ title, source: said, ships, expect: expected }) => {
    const { results } = assess({ ships, rules: [pack.id] });
    // An example expects what its inputs give, and says where its source prints something else.
    const misprint = /prints ([\d.]*\d)/.exec(said)?.[1];
    return expected.flatMap((fields, at) =>
      Object.entries(FIGURES)
        .filter(([path]) => path in fields)
        .map(([path, name]) => {
          const [value, within] = fields[path];
          const ours = path.split('.').reduce((part, key) => part[key], results[at]);
          const options = { within, differs: Boolean(misprint) };
          return compared(
            `${titles[at] ?? title}: ${name}`,
            misprint ?? String(value),
            ours,
            options,
          );
        }),
    );
  });
}

export const imoEedi = {
  title: 'EEDI: the IMO’s examples',
  source: 'MEPC.364(79), appendix 4. The index is in gCO2/(t·nm).',
  packs: ['imo-eedi'],
  remark: 'Case 5’s own inputs give 3.56, not the 3.54 that is printed for it.',
  rows: () => examplesOf(imoEedi2021, 'MEPC.364(79), appendix 4'),
};

export const thesisEexi = {
  title: 'EEXI: a container ship',
  source: 'A thesis of the University of West Attica. The index is in gCO2/(t·nm).',
  packs: ['imo-eexi'],
  rows: () => examplesOf(imoEexi2022, 'West Attica', ['As built', 'With its power limited']),
};

export const thesisEeoi = {
  title: 'EEOI: tanker voyages of 2013',
  source:
    'A thesis of the University of Piraeus, whose voyages are in `examples/tables/tanker-voyages-2013.csv`. ' +
    'The EEOI is in gCO2/(t·nm). Each row is the voyage that differs most in its class.',
  rows() {
    const text = textOf('examples/tables/tanker-voyages-2013.csv');
    const { ships } = readVoyageLogs([{ name: 'voyages.csv', bytes: Buffer.from(text) }]);
    const printed = csvParse(text);
    return eeoi({ ships }).ships.map(({ ship, voyages }) => {
      const own = printed.filter((row) => row.ship === ship);
      const rows = own.map(({ voyage, printed_eeoi: theirs }) => {
        const ours = voyages.find((one) => one.voyage === voyage).eeoi;
        return compared(`${ship}, of ${own.length} voyages`, theirs, ours, { within: 1e-6 });
      });
      // A comparison with NaN must not be sorted out of sight.
      const size = ({ difference }) => (Number.isFinite(difference) ? Math.abs(difference) : 1e9);
      return rows.sort((a, b) => size(b) - size(a))[0];
    });
  },
};
