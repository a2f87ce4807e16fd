// MEPC.1/Circ.684, with carbon factors of ours that are round.
import { describe, expect, it } from 'vitest';
import { NO_TRACE } from '../trace/trace';
import { cargoMeasuresOf } from './cargo';
import { chronological, rollingEeoi } from './rolling';
import { voyageEeoi } from './voyage';

const cited = (value) => ({ value, source: 'A test' });
const method = {
  carbonFactors: { hfo: cited(3), lfo: cited(4) },
  reportedAs: { vlsfo: cited('hfo') },
  ...{ loadedTeuT: cited(10), emptyTeuT: cited(2), nmPerKm: cited(0.54) },
};
const BASIS = { method, cargo: 'tonnes' };
const burning = (fuel, massT = 10) => ({ fuels: [{ fuel, massT }] });
const leg = (row, basis) =>
  voyageEeoi({ ...burning('hfo'), ...row }, { ...BASIS, ...basis }, NO_TRACE);
const LADEN = { distanceNm: 100, cargoT: 1000 };

describe('a row', () => {
  it.each([
    [LADEN, {}, 300],
    [LADEN, { perKm: true }, 162],
    [{ ...LADEN, ...burning('vlsfo') }, {}, 300],
    [{ ...LADEN, ...burning('vlsfo') }, { vlsfoGrade: 'lfo' }, 400],
    [LADEN, { vlsfoGrade: 'lfo' }, 300],
    [LADEN, { carbonFactors: { hfo: 0 } }, 0],
    [{ ...LADEN, ...burning('ethane', 0) }, {}, 0],
    [{ distanceNm: 100, teu: 90, emptyTeu: 50 }, { cargo: 'mixed' }, 300],
    [{ ...LADEN, teu: 100 }, { cargo: 'mixed' }, 150],
    [{ ...LADEN, teu: 90, emptyTeu: 10 }, { cargo: 'teu' }, 3000],
    [{ distanceNm: 100, cargoT: 700_000, cars: 30_000 }, {}, 3 / 7],
  ])('%j on the basis %j has an EEOI of %f', (row, basis, eeoi) => {
    expect(leg(row, basis)).toMatchObject({ kind: 'laden', eeoi: expect.closeTo(eeoi, 9) });
  });

  it.each([
    [{ distanceNm: 100, cargoT: 0 }, 'ballast'],
    [{ distanceNm: 0 }, 'port'],
    [{ distanceNm: 0, cargoT: 800_000 }, 'port'],
    [{}, 'port'],
    [{ cargoT: 1000, scope: 'eu-berth' }, 'port'],
  ])('%j does no work, as it is in %s', (row, kind) => {
    expect(leg(row)).toMatchObject({ kind, co2T: 30, work: 0, eeoi: undefined, gaps: [] });
  });

  it.each([
    [{ cargoT: 1000 }, 'distanceNm'],
    [{ distanceNm: 100, teu: 10 }, 'cargoT'],
    [{ distanceNm: 100, cargoT: 700_001 }, 'cargoT'],
    [{ ...LADEN, ...burning('ethane') }, 'carbonFactors.ethane'],
  ])('%j is incomplete without %s', (row, field) => {
    expect(leg(row)).toMatchObject({ kind: 'incomplete', gaps: [{ field }] });
  });
});

it.each([
  [undefined, [{ cargoT: 5 }, { cargoT: 0, cars: 0 }], ['tonnes']],
  [undefined, [{ cars: 0 }], ['cars']],
  [undefined, [{ emptyTeu: 5 }], ['teu']],
  ['general-cargo', [{ cargoT: 5 }, { teu: 5 }], ['mixed', 'tonnes', 'teu']],
  ['container-ship', [{ cargoT: 5, teu: 5 }], ['tonnes', 'mixed', 'teu']],
  ['ro-ro-passenger', [{ cargoT: 5, cars: 5, passengers: 5 }], ['passengers', 'tonnes', 'cars']],
])('counts the cargo of a %s with %j as %j', (type, activity, measures) => {
  expect(cargoMeasuresOf({ type, activity })).toEqual(measures);
});

it('sorts a log by date only where every row has one, and keeps the order within a day', () => {
  const sorted = (...dates) =>
    chronological(dates.map((date, at) => ({ date, at }))).map(({ at }) => at);
  expect(sorted('2024-03-01', '2024-01-01', '2024-03-01', '2024-02-01')).toEqual([1, 3, 0, 2]);
  expect(sorted('2024-03-01', undefined, '2024-01-01')).toEqual([0, 1, 2]);
});

describe('a rolling average', () => {
  // With a million tonne-miles to a voyage, the EEOI is the window's CO2 over its voyages.
  const voyage = (co2T, date) => ({ kind: 'laden', co2T, work: 1e6, date });
  const stay = (co2T) => ({ kind: 'port', co2T, work: 0 });
  const rolling = (window, ...legs) => rollingEeoi(legs, window, BASIS, () => NO_TRACE);

  it('counts a stay with the voyage before it, or else with the first', () => {
    const legs = [stay(2), voyage(4), voyage(8), stay(16), voyage(32)];
    expect(rolling({ voyages: 2 }, ...legs)).toEqual([undefined, undefined, 7, 15, 28]);
  });

  it('has none while an incomplete row is in the window', () => {
    const legs = [voyage(2), { kind: 'incomplete' }, voyage(4), voyage(8)];
    expect(rolling({ voyages: 2 }, ...legs)).toEqual([undefined, undefined, undefined, 6]);
  });

  it('waits for a whole period, and takes in all rows of its last day', () => {
    const days = ['02-28', '02-29', '03-01', '03-01', '03-03'];
    const legs = days.map((day, at) => voyage(3 * 2 ** at, `2024-${day}`));
    expect(rolling({ days: 3 }, ...legs)).toEqual([undefined, undefined, 45 / 4, 45 / 4, 28]);
  });
});
