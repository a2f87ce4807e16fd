import {
  CARGO_MEASURES,
  cargoMeasuresOf,
  describeGaps,
  eeoiFactor,
  formatNumber,
  FUEL_NAMES,
  NO_TRACE,
  type EeoiBasis,
  type FuelId,
  type ShipLog,
} from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import { fuelsBurnt, type CountedRow } from './voyages';

const MOST_NAMED = 5;

function named(rows: readonly CountedRow[]): string {
  const names = rows.slice(0, MOST_NAMED).map(({ result }) => result.voyage);
  const more = rows.length > MOST_NAMED ? ` and ${rows.length - MOST_NAMED} more` : '';
  return `${rows.length > 1 ? 'Voyages' : 'Voyage'} ${names.join(', ')}${more}`;
}

/** What the incomplete rows lack, with those that lack the same named together. */
export function describeIncomplete(rows: readonly CountedRow[]): string {
  const byGaps = grouped(rows, ({ kind, gaps }) =>
    kind === 'incomplete' ? describeGaps(gaps) : undefined,
  );
  return [...byGaps].map(([gaps, alike]) => `${named(alike)}: ${gaps}`).join(' ');
}

function noteOnFuel(fuel: FuelId, basis: EeoiBasis): string[] {
  const factor = eeoiFactor(fuel, basis, NO_TRACE);
  if (!factor) return [];
  const [name, value] = [FUEL_NAMES[fuel], formatNumber(factor.value)];
  if (basis.carbonFactors?.[fuel] !== undefined) {
    return [`${name} takes the C_F that you gave, ${value}.`];
  }
  if (factor.row === fuel) return [];
  const ground =
    fuel === 'vlsfo' && basis.vlsfoGrade
      ? 'That is its stated grade'
      : basis.method.reportedAs[fuel]?.source;
  return [`${name} is counted as ${FUEL_NAMES[factor.row]}, with C_F ${value}. ${ground ?? ''}.`];
}

function notesOnCargo(ship: ShipLog, { cargo, method }: EeoiBasis): string[] {
  const counted = cargo === 'mixed' ? ['mixed', 'tonnes', 'teu'] : [cargo];
  const others = cargoMeasuresOf(ship).filter((id) => id !== 'mixed' && !counted.includes(id));
  const notes = [];
  if (cargo === 'mixed') {
    notes.push(
      `Containers are added to the tonnes of cargo at ${method.loadedTeuT.value} t a loaded TEU ` +
        `and ${method.emptyTeuT.value} t an empty one. If the tonnes already hold them, set ` +
        'cargo to "tonnes".',
    );
  }
  if (others.length > 0) {
    const listed = others.map((id) => `"${id}"`).join(' or ');
    notes.push(
      `Cargo is counted as "${cargo}" alone. Set cargo to ${listed} to count that instead.`,
    );
  }
  return notes;
}

/** What was taken for granted in a ship's EEOI, and what looks wrong in its log. */
export function notesOnLog(ship: ShipLog, rows: readonly CountedRow[], basis: EeoiBasis): string[] {
  const where = (holds: (row: CountedRow) => unknown, remark: string): string[] => {
    const found = rows.filter(holds);
    return found.length > 0 ? [`${named(found)}: ${remark}`] : [];
  };
  const { deadweightT = Infinity } = ship;
  const isInTonnes = CARGO_MEASURES[basis.cargo].unit === 't';
  return [
    ...fuelsBurnt(rows).flatMap((fuel) => noteOnFuel(fuel, basis)),
    ...notesOnCargo(ship, basis),
    ...where(
      ({ kind, row }) => kind === 'port' && row.distanceNm === undefined,
      'no distance is stated, so this is taken as a stay in port.',
    ),
    ...where(
      ({ cargo = 0 }) => isInTonnes && cargo > deadweightT,
      'the cargo is above the deadweight. It should be what was on board, not a total of voyages.',
    ),
    ...where(
      ({ row }) => row.distanceNm && row.fuels.every((use) => !use.massT),
      'a distance but no fuel. If the fuel is only missing, the EEOI is too low.',
    ),
    ...where(
      ({ row }) => row.exclusion && row.exclusion !== 'none',
      'excluded from the CII, but counted here.',
    ),
    ...(rows.some((row) => row.date)
      ? where((row) => !row.date, 'no date, so the log is taken in the order given.')
      : []),
  ];
}
