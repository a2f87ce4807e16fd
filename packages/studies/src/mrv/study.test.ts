import { MRV_FIGURE_IDS } from '@wakeline/core';
import { createRegistry } from '@wakeline/rules';
import { describe, expect, it } from 'vitest';
import { mrvEditions } from './editions';
import { mrvOwnShips } from './identify';
import { mrvOutline } from './outline';
import { mrvStudy } from './study';

const registry = createRegistry();
const columns = Object.fromEntries(MRV_FIGURE_IDS.map((id) => [id, { letter: 'A', header: id }]));

/** 1,000 t of HFO over 10,000 nm. The ETS counts 1,000 + (800 + 1,200) / 2 + 114 t of its CO2. */
const USUAL = {
  ...{ type: 'Bulk carrier', fuelT: 1000, co2T: 3114, co2KgPerNm: 311.4 },
  ...{ intraEuCo2T: 1000, outboundCo2T: 800, inboundCo2T: 1200, berthCo2T: 114 },
};
const IN_SCOPE_T = 2114;

const published = (reports, year = 2023) => ({
  ...{ year, file: `${year}.xlsx`, sheets: [{ name: String(year), columns }], warnings: [] },
  reports: reports.map((report, at) => ({
    ...{ imoNumber: String(9_000_001 + at), name: `SHIP ${at + 1}`, sheet: 0, row: at + 4 },
    ...USUAL,
    ...report,
  })),
});
const ask = (reports, question = {}, year = 2023) =>
  mrvStudy([published(reports, year)], question, registry);
const near = (value) => expect.closeTo(value, 6);

it('sums the full reports by type, and counts partial ones apart', () => {
  const [year] = ask([
    {},
    { co2T: 'not-applicable' },
    { type: 'Oil tanker', co2T: 6000, fuelT: 1900 },
    { partial: '2023 (1/1 - 2/2)', co2T: 310, fuelT: 100 },
  ]).years;
  expect(year).toMatchObject({ ships: 3, co2T: 9114, fuelT: 3900 });
  expect(year.byType).toEqual([
    { type: 'Oil tanker', ships: 1, co2T: 6000, fuelT: 1900 },
    { type: 'Bulk carrier', ships: 2, co2T: 3114, fuelT: 2000 },
  ]);
  expect(year.partial).toEqual({ reports: 1, ships: 1, co2T: 310, fuelT: 100 });
  expect(year.notes).toEqual([expect.stringContaining('not a number in 1 report')]);
});

it('takes a year from its highest version, and refuses two that it cannot order', () => {
  const [older, newer] = [published([{}]), published([{}, {}])];
  const editions = [
    { ...newer, version: 12 },
    { ...older, version: 9 },
  ];
  expect(mrvEditions(editions).publications).toEqual([editions[0]]);
  expect(() => mrvEditions([older, newer])).toThrow('do not say which is newer');
});

describe('efficiency', () => {
  const reports = [
    ...[2, 4, 4, 6, 10].map((indexGPerTnm) => ({ index: 'EEDI', indexGPerTnm })),
    { index: 'EIV', indexGPerTnm: 1 },
    { index: 'EEDI', indexGPerTnm: 0, co2KgPerNm: 'division-by-zero' },
    { index: 'EEDI', indexGPerTnm: 3, type: 'Oil tanker' },
    { index: 'EEDI', indexGPerTnm: 1, partial: '2023 (1/1 - 2/2)' },
  ];

  it('is spread as PERCENTILE.INC gives it, and what is left out is counted', () => {
    const [bulk] = ask(reports, { spread: 'EEDI' }).years[0].spread.rows;
    // At the places 1.2, 2, 3, 4 and 4.8 of 2, 4, 4, 6, 10.
    expect(bulk).toMatchObject({ count: 5, p5: 2.4, p25: 4, median: 4, p75: 6, p95: near(9.2) });
    expect(bulk.leftOut).toEqual([
      { reason: 'other-index', count: 1 },
      { reason: 'zero', count: 1 },
    ]);
  });

  it('is ranked within one type and index, where equal values share a place', () => {
    const ranksOf = (ship) => ask(reports, { ship }).ship.years[0].ranks;
    expect(ranksOf('ship 3')).toMatchObject([
      { metric: 'EEDI', rank: 2, peers: 5, tied: 1, betterThanPercent: 50 },
      { metric: 'co2KgPerNm', rank: 1, peers: 6, tied: 5 },
    ]);
    expect(ranksOf('ship 9')).toEqual([]);
  });
});

it('finds a ship by words or digits, the very name first, and never guesses among several', () => {
  const reports = ['STAR OF GOTEBORG', 'GOTEBORG STAR', 'GOTEBORG'].map((name) => ({ name }));
  const found = (search) => ask(reports, { search }).years[0].list.reports.map(({ row }) => row);
  expect(['Göteborg', 'star gote', 'IMO 9000002'].map(found)).toEqual([[6, 5, 4], [4, 5], [5]]);
  expect(() => ask(reports, { ship: 'star' })).toThrow(/\(9000001\) and .*Give the IMO number/);
});

it('names a ship as its full report does, and tells its partial one from it', () => {
  const before = { imoNumber: '9074729', name: 'BEFORE SALE', partial: '2024 (1/1 - 2/2)' };
  const study = ask([{ imoNumber: '9074729' }, before], { ship: 'before sale' }, 2024);
  expect(study.ship.name).toBe('SHIP 1');
  const exposure = mrvOutline(study).sections.find(({ title }) => title.startsWith('Exposure'));
  expect(JSON.stringify(exposure.table)).toContain('2024 (1/1 - 2/2)');
});

describe('exposure (Directive (EU) 2023/959)', () => {
  const settings = { euaPriceEur: 70, levyPriceUsd: 100 };
  const exposureOf = (report, question, year) =>
    ask([report], { settings, ...question }, year).years[0].exposure;

  it.each([
    [2023, undefined, 1, true],
    [2023, 2025, 0.7, true],
    [2024, undefined, 0.4, false],
  ])('of %i under the rules of %s is %f of what is in scope', (year, ruleYear, due, whatIf) => {
    expect(exposureOf({}, { ruleYear }, year)).toMatchObject({
      ...{ whatIf, inScopeT: IN_SCOPE_T, levyUsd: 311_400 },
      etsCostEur: near(IN_SCOPE_T * due * 70),
    });
  });

  it('is 5% less for ice class IA, until 2030', () => {
    const due = (iceClass, ruleYear) => exposureOf({ iceClass }, { ruleYear }).allowancesT;
    expect([due('IA', 2030), due('IA', 2031), due('IB', 2030)]).toEqual(
      [0.95, 1, 1].map((share) => near(share * IN_SCOPE_T)),
    );
  });

  it('is scaled down where the scopes exceed the total, unless asked otherwise', () => {
    const capped = exposureOf({ co2T: 3114 / 2 });
    expect(capped.allowancesT).toBe(IN_SCOPE_T / 2);
    expect(exposureOf({ co2T: 3112 }).allowancesT).toEqual(near((IN_SCOPE_T * 3112) / 3114));
    expect(capped.notes.join()).toContain('by 1,557 t. It is scaled down');
    expect(exposureOf({ co2T: 3114 / 2 }, { scopes: 'as-reported' }).allowancesT).toBe(IN_SCOPE_T);
  });

  it('is none for a ship that may be below 5,000 GT and states no CO2 under the ETS', () => {
    const small = { type: 'General cargo ship', etsCo2T: 0 };
    const partial = { partial: '2025 (1/1 - 2/2)', etsCo2T: 500 };
    const reports = [small, { ...small, etsCo2T: 2000 }, { etsCo2T: 0 }, partial];
    const { exposure, list } = ask(reports, { settings, list: true }, 2025).years[0];
    expect(exposure).toMatchObject({ inScopeT: 2 * IN_SCOPE_T, levyUsd: 3 * 311_400 });
    for (const { notes } of [exposure, list]) {
      expect(notes.join()).toMatch(/charged for 1 report[^]*states 2,000 t[^]*give 4,228 t/);
    }
  });

  it('counts time in port once, whether or not “within ports” holds “at berth”', () => {
    const inScopeT = (ports) => exposureOf(ports, {}, 2024).inScopeT;
    expect(inScopeT({ berthCo2T: 100, portCo2T: 114 })).toBe(IN_SCOPE_T);
    expect(inScopeT({ berthCo2T: 100, portCo2T: 14 })).toBe(IN_SCOPE_T);
  });
});

describe('the CII and FuelEU', () => {
  const estimated = (report) => ask([report], { estimate: true }).years[0].ratings.results;
  // Regulation (EU) 2023/1805, annex II, in gCO2e a gram of fuel.
  const exhaust = 0.00005 * 25 + 0.00018 * 298;
  const [hfo, mgo] = [13.5 * 0.0405 + 3.114 + exhaust, 14.4 * 0.0427 + 3.206 + exhaust];

  it('are absent unless joined or asked for', () => {
    expect(ask([{}], { list: true }).years[0].ratings).toBeUndefined();
    expect(ask([{}], { ship: 'ship 1' }).ship.years[0].results).toEqual([]);
  });

  it('come from the version that was in force in the report’s year', () => {
    const dates = { status: 'adopted', adoptedOn: '2026-06-01', inForceFrom: '2027-01-01' };
    const amended = createRegistry([
      { id: 'imo-cii@new', extends: 'imo-cii@2025', title: 'New', ...dates },
    ]);
    const rulesOf = (question) =>
      mrvStudy([published([{}])], { estimate: true, ...question }, amended).years[0].ratings
        .results[0].rules;
    expect([rulesOf({}), rulesOf({ ruleYear: 2027 })]).toEqual(['imo-cii@2025', 'imo-cii@new']);
  });

  it('take the deadweight and the split from the user’s ship, and the amounts from MRV', () => {
    const all = [published([{ imoNumber: '9074729' }, {}])];
    const activity = [{ year: 2023, fuels: [{ fuel: 'hfo', massT: 7777 }] }];
    const own = [
      { imoNumber: '9074729', deadweightT: 80_000, activity },
      { name: 'Unnumbered', type: 'tanker' },
    ];
    const { results, notes } = mrvStudy(all, {}, registry, mrvOwnShips(own, all, registry)).years[0]
      .ratings;
    expect(results).toMatchObject([
      // MEPC.353(78) table 1, less 5% for 2023.
      {
        basis: 'joined',
        attained: near(311_400 / 80_000),
        required: near(0.95 * 4745 * 80_000 ** -0.622),
      },
      { basis: 'joined', year: 2025, attained: near(hfo / 0.0405) },
    ]);
    expect(notes).toEqual(['1 ship not joined, for lack of an IMO number: Unnumbered.']);
  });

  it.each([
    [2023, 'NOOSL', 'USNYC', (hfo + mgo) / (0.0405 + 0.0427)],
    [2023, 'GBSOU', 'USNYC', mgo / 0.0427],
    [2020, 'GBSOU', 'USNYC', (hfo + mgo) / (0.0405 + 0.0427)],
  ])(
    'split the fuel of %i by the voyages in MRV (%s to %s)',
    (year, fromPort, toPort, attained) => {
      const all = [published([{ imoNumber: '9074729' }], year)];
      const activity = [
        { year, scope: 'intra-eu', fuels: [{ fuel: 'mgo', massT: 100 }] },
        { year, fromPort, toPort, fuels: [{ fuel: 'hfo', massT: 100 }] },
      ];
      const own = mrvOwnShips([{ imoNumber: '9074729', activity }], all, registry);
      const [, fuelEu] = mrvStudy(all, {}, registry, own).years[0].ratings.results;
      expect(fuelEu.attained).toBeCloseTo(attained, 6);
    },
  );

  it('call for no plan of corrective actions, as they are not official', () => {
    const [cii] = estimated({ index: 'EIV', indexGPerTnm: 5, co2KgPerNm: 900 });
    expect(cii.rating).toBe('E');
    expect(JSON.stringify(cii)).not.toMatch(/corrective/);
  });

  // MARPOL Annex VI: a bulk carrier's line (regulation 24), and its EEXI 20% below (regulation 25).
  it.each([
    ['EIV', 1],
    ['EEXI', 0.8],
  ])('estimate the deadweight from an %s, and say so', (index, share) => {
    const [cii] = estimated({ index, indexGPerTnm: share * 961.79 * 60_000 ** -0.477 });
    expect(cii).toMatchObject({ basis: 'estimate', label: 'Estimate (deadweight)' });
    expect(cii.attained).toBeCloseTo(311_400 / 60_000, 6);
    expect(cii.notes[0]).toContain('The deadweight is an estimate: 60,000 t');
  });

  it('estimate the split from the CO2 of a tonne of fuel, and say so', () => {
    const [, fuelEu] = estimated({ co2T: (3114 + 3206) / 2 });
    expect(fuelEu).toMatchObject({ basis: 'estimate', label: 'Estimate (fuel split)' });
    expect(fuelEu.attained).toBeCloseTo((hfo + mgo) / (0.0405 + 0.0427), 6);
  });

  it.each([
    [{ type: 'Container ship', index: 'EIV', indexGPerTnm: 15 }, 0, 'for this type'],
    [{ type: 'Ro-pax ship' }, 0, 'gross tonnage'],
    [{}, 0, 'without an EEDI, EEXI or EIV'],
    [{ index: 'EIV', indexGPerTnm: 0.1 }, 0, 'off the IMO’s line'],
    [{ index: 'EIV', indexGPerTnm: 9, co2GPerTnm: 4 }, 0, 'less than the cargo'],
    [{ co2T: 2750 }, 1, 'which other fuel was burnt'],
  ])('are not estimated from %j', (report, at, reason) => {
    const result = estimated(report)[at];
    expect(result.verdict).toBe('missing-data');
    expect(result.reason).toContain(reason);
  });
});
