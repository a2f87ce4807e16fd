// A fleet of ships that do not exist, the same at every run. Every figure here is our choice.
import { parseShip, type ShipType } from '@wakeline/core';
import { applyRules, createRegistry } from '@wakeline/rules';
import { seeded } from './seeded';

/** A typical ship, and how many in 120 are like it. Each is 0.6 to 1.4 times its size. */
type Class = [
  name: string,
  ShipType,
  share: number,
  dwt: number,
  gt: number,
  kn: number,
  kw: number,
];

const CLASSES: Class[] = [
  ['Handysize', 'bulk-carrier', 8, 34_000, 22_000, 13.5, 5400],
  ['Panamax', 'bulk-carrier', 10, 78_000, 42_000, 14, 9000],
  ['Capesize', 'bulk-carrier', 6, 180_000, 93_000, 14.2, 15_000],
  ['Product tanker', 'tanker', 10, 48_000, 29_000, 14.2, 7400],
  ['Crude tanker', 'tanker', 10, 160_000, 82_000, 14.8, 15_500],
  ['Feeder', 'container-ship', 8, 28_000, 23_000, 19, 12_000],
  ['Boxship', 'container-ship', 12, 130_000, 125_000, 22, 46_000],
  ['Multipurpose', 'general-cargo', 8, 18_000, 13_000, 14, 5200],
  ['LPG carrier', 'gas-carrier', 6, 40_000, 35_000, 16, 9500],
  ['Car carrier', 'vehicle-carrier', 16, 17_000, 52_000, 19, 11_500],
  ['Ro-ro', 'ro-ro-cargo', 14, 12_000, 29_000, 20, 15_000],
  ['Ferry', 'ro-ro-passenger', 12, 6500, 32_000, 21, 20_000],
];

const SLOTS = CLASSES.flatMap((kind) => Array.from({ length: kind[2] }, () => kind));
const registry = createRegistry();

const between = seeded(2026);

const rounded = (value: number, step: number): number => step * Math.round(value / step);

type Row = Record<string, string | number>;

/** The fuel that puts the ship on its CII reference line, as HFO. */
function fuelOnLineT(particulars: object, distanceNm: number): number {
  const activity = [{ year: 2025, distanceNm, fuels: [{ fuel: 'hfo', massT: 1 }] }];
  const ships = [parseShip({ ...particulars, activity })];
  const [result] = applyRules({ ships, rules: ['imo-cii@2022'] }, registry).results;
  return Number(result?.details.referenceLine) / Number(result?.attained);
}

function designOf([, type, , dwt, , kn, kw]: Class, scale: number, engine: string): Row {
  const year = Math.floor(between(2011, 2023));
  const month = String(Math.floor(between(1, 13))).padStart(2, '0');
  const mcrKw = rounded(kw * scale ** 0.55 * between(0.88, 1.14) * (1 - 0.012 * (year - 2017)), 10);
  const length = Math.cbrt(scale);
  return {
    contract_date: `${year}-${month}-01`,
    delivery_date: `${year + 2}-${month}-01`,
    reference_speed_kn: kn,
    mcr_kw: mcrKw,
    me_fuel: 'mgo',
    me_sfoc: engine === 'msd' ? 182 : 168,
    aux_fuel: 'mgo',
    aux_sfoc: 205,
    // The correction factors of these types need the hull, and a ferry its load at sea.
    ...(type.startsWith('ro-ro') && {
      length_pp_m: Math.round(180 * length),
      breadth_m: Math.round(27 * length),
      draught_m: Math.round(70 * length) / 10,
      displacement_m3: rounded(21_000 * scale, 100),
    }),
    ...(type === 'general-cargo' && {
      length_pp_m: Math.round(145 * length),
      breadth_m: Math.round(23 * length),
      draught_m: Math.round(92 * length) / 10,
      displacement_m3: rounded(1.3 * dwt * scale, 100),
    }),
    ...(type === 'ro-ro-passenger' && { p_ae: rounded(0.09 * mcrKw, 10) }),
  };
}

/** A row for each ship, year and EU scope. A ship trades alike in every year. */
export function syntheticRows(ships: number, years: readonly number[]): Row[] {
  return Array.from({ length: ships }, (_, index) => {
    const kind = SLOTS[index % SLOTS.length] as Class;
    const [label, type, , dwt, gt, kn] = kind;
    const name = `${label} ${index + 1}`;
    const scale = between(0.6, 1.4);
    const deadweightT = rounded(dwt * scale * between(0.85, 1.15), 100);
    const grossTonnage = rounded(gt * scale, 100);
    const isShortSea = type.startsWith('ro-ro');
    const engine = isShortSea ? 'msd' : 'ssd';
    const distanceNm = kn * between(3400, 4800);
    const onLineT = fuelOnLineT({ name, type, deadweightT, grossTonnage }, distanceNm);
    const fuelT = onLineT * (between(0.34, 0.54) + between(0.34, 0.54));
    const inEurope = between(0.15, 0.6);
    const scopes = isShortSea
      ? { 'intra-eu': 1 }
      : { 'extra-eu': inEurope, 'non-eu': 1 - inEurope };
    const particulars = {
      ...{ type, deadweight_t: deadweightT, gross_tonnage: grossTonnage },
      ...designOf(kind, scale, engine),
    };
    return years
      .flatMap((year) =>
        Object.entries(scopes).map(([scope, share]) => ({
          ...{ ship: name, year, scope, engine },
          distance_nm: rounded(share * distanceNm, 100),
          hfo_t: rounded(0.92 * share * fuelT, 10),
          mgo_t: rounded(0.08 * share * fuelT, 10),
        })),
      )
      .map((row, at) => (at === 0 ? { ...row, ...particulars } : row));
  }).flat();
}

export function asCsv(rows: readonly Row[]): string {
  const header = [...new Set(rows.flatMap(Object.keys))];
  const lines = [header, ...rows.map((row) => header.map((name) => row[name] ?? ''))];
  return lines.map((cells) => `${cells.join(',')}\n`).join('');
}
