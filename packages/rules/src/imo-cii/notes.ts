import {
  FUEL_NAMES,
  NO_TRACE,
  reportedFuel,
  type Activity,
  type FuelId,
  type Ship,
  type ShipType,
} from '@wakeline/core';
import { endOfPartYear } from '../run/part-year';
import type { CiiContext } from './attained';
import { certifiedFactor } from './carbon-factor';
import { isExcluded, type FuelTotal, type YearTotals } from './totals';

/** Ours, and it changes no result: so far from the line, an input is likely in the wrong unit. */
const DOUBTFUL_TIMES = 10;
const CARRY_NO_REEFERS: readonly ShipType[] = ['bulk-carrier', 'vehicle-carrier', 'cruise-ship'];

const takes = (fuel: FuelId, row: FuelId): string =>
  `${FUEL_NAMES[fuel]} takes the factor of ${FUEL_NAMES[row]}`;

function onFuel(total: FuelTotal, { ship, parameters }: CiiContext): string | undefined {
  const { fuel, certifiedGPerMj } = total;
  if (certifiedFactor(total, parameters, NO_TRACE) !== undefined) return undefined;
  const row = reportedFuel(fuel, ship, parameters.co2GPerG, parameters.reportedAs);
  const { biofuels } = parameters;
  if (biofuels && fuel in biofuels.lcvMjPerKg) {
    return `${takes(fuel, row)}, as it is not certified at ${biofuels.maxGPerMj} gCO2e/MJ or less.`;
  }
  if (certifiedGPerMj !== undefined) {
    return `This version gives no credit for the certified intensity of ${FUEL_NAMES[fuel]}.`;
  }
  if (row === fuel) return undefined;
  const remedy = fuel === 'vlsfo' && !ship.vlsfoGrade ? ' Set vlsfoGrade to change that.' : '';
  return `${takes(fuel, row)}.${remedy}`;
}

function onFactors({ ciiFactors, iceClass, chemicalTanker }: Ship, notes: string[]): void {
  if (!ciiFactors) return;
  const { fi = 1, fm = 1, fc = 1 } = ciiFactors;
  const applied = 'is applied as given, but is only for';
  if (fi !== 1 && !iceClass)
    notes.push(`f_i ${applied} an ice-classed ship. No ice class is given.`);
  if (fm !== 1 && !iceClass?.startsWith('IA'))
    notes.push(`f_m ${applied} ice classes IA and IA Super.`);
  if (fc !== 1 && !chemicalTanker) {
    notes.push(`f_c ${applied} a chemical tanker, which the ship is not said to be.`);
  }
}

const claimsForTanks = ({ fuels }: Activity): boolean =>
  fuels.some(({ heatingT = 0, pumpsT = 0 }) => heatingT + pumpsT > 0);
const claimsForReefers = ({ fuels }: Activity): boolean => fuels.some(({ reeferT }) => reeferT);

function onCorrections(
  { ship, activity, parameters: { corrections } }: CiiContext,
  notes: string[],
): void {
  if (!corrections) {
    const claims = (row: Activity): boolean =>
      isExcluded(row) || claimsForTanks(row) || claimsForReefers(row);
    if (ship.ciiFactors || activity.some(claims)) {
      notes.push('This version has no exclusions or corrections, so none is applied.');
    }
    return;
  }
  if (activity.some(claimsForTanks) && !corrections.heatingAndPumps.includes(ship.type)) {
    notes.push(
      'This type of ship may not deduct fuel for cargo heating or pumps, so all of it counts.',
    );
  }
  if (!ship.iceClass && activity.some(({ exclusion }) => exclusion === 'ice')) {
    notes.push(
      'Voyages in ice are left out, which only an ice-classed ship may do. No ice class is given.',
    );
  }
  onFactors(ship, notes);
  if (activity.some(claimsForReefers) && CARRY_NO_REEFERS.includes(ship.type)) {
    notes.push('Fuel for cooling cargo is deducted, which this type of ship seldom has. Check it.');
  }
  if ((ship.iceClass !== undefined || ship.chemicalTanker) && !ship.ciiFactors) {
    notes.push(
      'The ship may have correction factors in its EEDI or EEXI file. Give them as ciiFactors.',
    );
  }
}

const rows = (count: number): string => (count === 1 ? 'One row has' : `${count} rows have`);

function onRows({ activity, ship }: CiiContext, notes: string[]): void {
  let unmeasured = 0;
  let unfuelled = 0;
  for (const { distanceNm, fuels } of activity) {
    if (distanceNm === undefined) unmeasured += 1;
    else if (distanceNm > 0 && fuels.every(({ massT }) => massT === 0)) unfuelled += 1;
  }
  if (unmeasured > 0)
    notes.push(`${rows(unmeasured)} no distance, which is counted as time in port.`);
  if (unfuelled > 0)
    notes.push(`${rows(unfuelled)} a distance and zero fuel, which lowers the CII.`);
  const lastDay = endOfPartYear(activity, ship);
  if (lastDay) notes.push(`The activity ends on ${lastDay}, so this is the year so far.`);
}

/** What the rating took for granted. `timesTheLine` is the attained over the required CII. */
export function notesOn(totals: YearTotals, context: CiiContext, timesTheLine = 1): string[] {
  const notes: string[] = [];
  if (timesTheLine > DOUBTFUL_TIMES || timesTheLine < 1 / DOUBTFUL_TIMES) {
    notes.push(
      'The CII is very far from the required one. Check the ship’s size, distance and fuel.',
    );
  }
  for (const total of totals.fuels) {
    const note = onFuel(total, context);
    if (note && !notes.includes(note)) notes.push(note);
  }
  onCorrections(context, notes);
  onRows(context, notes);
  return notes;
}
