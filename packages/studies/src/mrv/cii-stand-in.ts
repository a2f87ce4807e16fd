import { step, type Trace } from '@wakeline/core';
import { estimateDeadweight } from './capacity';
import { readFigure } from './cells';
import { lacking, liableTonnage, particularsOf, type StandIn, type Subject } from './stand-in';
import type { Terms } from './terms';

const DISTANCE = step({ symbol: 'D', label: 'Distance on EU voyages', unit: 'nm' });
const FACTOR = step({ symbol: 'C_F', label: 'Carbon factor of HFO', unit: 'gCO2/g' });
const AS_HFO = step({ symbol: 'FC', label: 'HFO that would emit the reported CO2', unit: 't' });

const NOT_OFFICIAL =
  'From the EU voyages alone. The official CII counts all of a ship’s year, and its exclusions.';

/** The CII needs only CO2, distance and capacity, so it needs no split by fuel. */
export function ciiStandIn(subject: Subject, { cii, estimate }: Terms, trace: Trace): StandIn {
  const ship = particularsOf(subject);
  const { lines, co2GPerG } = cii.parameters;
  const capacity = lines[ship.type]?.capacity;
  const distance = trace.branch();
  const co2T = readFigure(subject, 'co2T', distance);
  const kgPerNm = readFigure(subject, 'co2KgPerNm', distance);
  if (!co2T || !kgPerNm || !co2GPerG.hfo) {
    const reason = 'The report gives no CO2 per distance, so there is no distance to rate.';
    return { ...lacking(reason), verdict: 'not-applicable', reason };
  }
  const distanceNm = distance.conclude(
    DISTANCE,
    '1000 × CO2 / CO2 per distance',
    (1000 * co2T) / kgPerNm,
  );
  const fuel = trace.branch();
  readFigure(subject, 'co2T', fuel);
  const massT = co2T / fuel.parameter(FACTOR, co2GPerG.hfo, 'co2GPerG', 'hfo');
  fuel.conclude(AS_HFO, 'CO2 / C_F, whatever was really burnt', massT);

  const estimated: string[] = [];
  const notes = [NOT_OFFICIAL];
  if (capacity === 'gross-tonnage' && ship.grossTonnage === undefined) {
    return lacking('This type is rated by its gross tonnage, which only your own data can give.');
  }
  if (capacity === 'deadweight' && ship.deadweightT === undefined) {
    if (!estimate)
      return lacking('MRV gives no deadweight. Give the ship’s, or ask for an estimate.');
    const found = estimateDeadweight(subject, ship.type, trace);
    if ('reason' in found) return lacking(found.reason);
    ship.deadweightT = found.deadweightT;
    estimated.push('deadweight');
    notes.unshift(found.note);
  }
  ship.grossTonnage = liableTonnage(subject, ship, trace);
  ship.activity = [{ year: subject.year, distanceNm, fuels: [{ fuel: 'hfo', massT }] }];
  return { ship, estimated, notes };
}
