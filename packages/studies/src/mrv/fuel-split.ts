import {
  formatNumber,
  FUEL_NAMES,
  isMethane,
  step,
  sum,
  type Activity,
  type FuelId,
  type FuelUse,
  type Trace,
} from '@wakeline/core';
import { rowsOutsideEu } from '@wakeline/rules';
import { readFigure } from './cells';
import type { Subject } from './stand-in';
import type { FuelEuPack, Terms } from './terms';
import { LAST_YEAR_WITH_UK } from './totals';

const RATIO = step({ symbol: 'r', label: 'CO2 per tonne of fuel', unit: 't/t' });
/** Ours: how far rounding may carry the ratio past a fuel's factor, in t/t. */
const ROUNDING = 0.003;
/** Ours: a split whose CO2 misses the reported by more than this share is doubted. */
const DOUBTFUL = 0.02;

/** Fuels whose `massT` is their share of one tonne. */
export interface Split {
  shares: FuelUse[];
  note?: string;
}

const shareStep = (fuel: FuelId): ReturnType<typeof step> =>
  step({ symbol: `x_${fuel}`, label: `Share of ${FUEL_NAMES[fuel]} by mass` });

const factorOf = ({ parameters }: FuelEuPack, fuel: FuelId): number =>
  parameters.fuels[fuel]?.co2GPerG ?? NaN;

function ratioOf(subject: Subject, trace: Trace): number {
  const steps = trace.branch();
  const ratio =
    (readFigure(subject, 'co2T', steps) ?? 0) / (readFigure(subject, 'fuelT', steps) ?? 0);
  return steps.conclude(RATIO, 'CO2 / fuel', ratio);
}

/** The user's rows of the report's year, less those whose scope or ports put them outside MRV. */
function reportedRows({ own: ship, publication: { year } }: Subject, { ets }: Terms): Activity[] {
  if (!ship) return [];
  const activity = ship.activity?.filter((row) => row.year === year) ?? [];
  // MRV has the ports of the ETS, but had them before the ETS began.
  const codes = [
    ...Object.keys(ets.parameters.states),
    ...(year > LAST_YEAR_WITH_UK ? [] : ['GB']),
  ];
  const states = Object.fromEntries(codes.map((code) => [code, year]));
  const parameters = { ...ets.parameters, states };
  const outside = new Set(rowsOutsideEu({ ship, year, activity, parameters }));
  return activity.filter((row) => !outside.has(row));
}

/** The split of the user's own fuels on the voyages that the report covers. */
export function ownSplit(subject: Subject, terms: Terms, trace: Trace): Split | undefined {
  const lots = new Map<string, FuelUse>();
  for (const { fuels } of reportedRows(subject, terms)) {
    for (const { massT, reeferT, heatingT, pumpsT, ...kind } of fuels) {
      const key = JSON.stringify(kind);
      if (massT > 0) lots.set(key, { ...kind, massT: massT + (lots.get(key)?.massT ?? 0) });
    }
  }
  if (lots.size === 0) return undefined;
  const totalT = sum([...lots.values()].map(({ massT }) => massT));
  const shares = [...lots.values()].map((lot) => ({
    ...lot,
    massT: trace.given(shareStep(lot.fuel), lot.massT / totalT),
  }));
  const implied = sum(shares.map(({ fuel, massT }) => massT * factorOf(terms.fuelEu, fuel)));
  const ratio = ratioOf(subject, trace);
  if (!(Math.abs(implied / ratio - 1) > DOUBTFUL)) return { shares };
  const note = `The split that was given emits ${formatNumber(implied, 3)} t of CO2 a tonne, but the report has ${formatNumber(ratio, 3)}. Check it.`;
  return { shares, note };
}

/** The blend of two fuels that emits the reported CO2, or why none can be told. */
export function estimatedSplit(subject: Subject, pack: FuelEuPack, trace: Trace): Split | string {
  const ratio = ratioOf(subject, trace);
  const burnsGas = subject.own?.mainEngines?.some(({ fuel }) => fuel && isMethane(fuel));
  const other: FuelId = burnsGas ? 'lng' : 'hfo';
  const [low = NaN, high = NaN] = [other, 'mgo' as const].map((fuel) => {
    const text = step({ symbol: `C_${fuel}`, label: `CO2 of ${FUEL_NAMES[fuel]}`, unit: 't/t' });
    return trace.parameter(text, factorOf(pack, fuel), 'fuels', fuel, 'co2GPerG');
  });
  const emits = `The report has ${formatNumber(ratio, 3)} t of CO2 a tonne of fuel`;
  if (ratio > high + ROUNDING) return `${emits}, which is more than any fuel emits.`;
  if (!(ratio >= low - ROUNDING)) {
    return `${emits}, less than ${FUEL_NAMES[other]} emits. It does not say which other fuel was burnt, or in what engine.`;
  }
  const share = Math.min(1, Math.max(0, (high - ratio) / (high - low)));
  const blend = `${FUEL_NAMES[other]} and MGO`;
  const source = `Our estimate: (C_mgo − r) / (C_mgo − C_${other}), as if only ${blend} were burnt`;
  trace.cited(shareStep(other), { source, basis: 'assumption' }, share);
  return {
    shares: [
      { fuel: other, massT: share },
      { fuel: 'mgo', massT: 1 - share },
    ],
    note: `The fuel split is an estimate: ${formatNumber(100 * share, 0)}% ${FUEL_NAMES[other]} and the rest MGO would emit the reported CO2. Any other fuel, wind or shore power is unseen.`,
  };
}
