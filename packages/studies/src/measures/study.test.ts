import { createRegistry, euEts2023, euFuelEu2023 } from '@wakeline/rules';
import { readdirSync, readFileSync } from 'node:fs';
import { sumOf } from '@wakeline/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MEASURE_CATALOGUE } from './catalogue';
import { sharedLoss } from './measure';
import { measuresStudySchema } from './schema';
import { measuresStudy } from './study';

const example = (file) => JSON.parse(readFileSync(`examples/ships/${file}`, 'utf8'));

/** MEPC.364(79), appendix 4, case 1: P_ME 7,447.5 kW at 165 g/kWh, and P_AE 496.5 kW at 210. */
const KAMSARMAX = example('kamsarmax-diesel.json');
const indexAt = (gramsAnHour, speedKn = 14) => (3.206 * gramsAnHour) / (81_200 * speedKn);
const [MAIN, AUXILIARY] = [7447.5 * 165, 496.5 * 210];

/** 6,000 kW × 6,000 h × 165 g = 5,940 t; 500 kW × 8,400 h × 210 g = 882 t; 72,000 nm. */
const TRADE = {
  ship: KAMSARMAX,
  profile: {
    ...{ seaDays: 250, portDays: 100, speedKn: 12, mainPowerKw: 6000 },
    ...{ auxiliarySeaKw: 500, auxiliaryPortKw: 500 },
    ...{ intraEuPercent: 100, euPortPercent: 100 },
  },
  ...{ baselineFuel: 'mgo', fuelPricesUsdPerT: { mgo: 700 }, dayRateUsd: 10_000 },
  ...{ firstYear: 2027, lifeYears: 2, discountRatePercent: 10, rules: [] },
};
const ANNUITY = 1 / 1.1 + 1 / 1.21;

const study = (measures, more = {}) => measuresStudy({ ...TRADE, measures, ...more });
const attained = (...args) => study(...args).all.gain.indices.map((index) => index.attained);
const near = (...values) => values.map((value) => expect.closeTo(value, 6));
const own = (id, savingPercent, capitalUsd, recovers = []) => ({
  ...{ id, savingPercent, capitalUsd, recovers },
  ...{ actsOn: 'propulsion', category: 'A' },
});

describe('the design indices', () => {
  it('credits air lubrication as P_eff (NTUA thesis, 2020: 5.9% net gives 3.4545)', () => {
    const ship = {
      ...KAMSARMAX,
      ...{ deadweightT: 66_000, referenceSpeedKn: 14.5, overrides: { fi: 1.015 } },
      mainEngines: [{ mcrKw: 8321.333, fuel: 'mgo', sfcGPerKwh: 166 }],
      auxiliary: { fuel: 'mgo', sfcGPerKwh: 230, powerKw: 312.05 },
    };
    const [eedi] = attained([{ id: 'air-lubrication', savingPercent: 5.9 }], { ship });
    expect(eedi).toBeCloseTo(3.4545, 3);
  });

  it('credits waste heat as P_AEeff, and no more than P_AE', () => {
    const heat = (savingPercent) => [
      { id: 'waste-heat-combined', savingPercent, loadSharePercent: 100 },
    ];
    expect(attained(heat(4))[0]).toBeCloseTo(indexAt(MAIN + AUXILIARY - 297.9 * 210), 6);
    expect(attained(heat(11))[0]).toBeCloseTo(indexAt(MAIN), 6);
  });

  it('raises V_ref by the cube law for category A, on a curve too', () => {
    const devices = [own('one', 10, 0), own('two', 19, 0)];
    // 0.9 × 0.81 is 0.9³.
    const expected = indexAt(MAIN + AUXILIARY, 14 / 0.9);
    expect(attained(devices).slice(0, 2)).toEqual(near(expected, expected));
    const speedPowerCurve = [
      { speedKn: 7, powerKw: 7447.5 / 8 },
      { speedKn: 21, powerKw: 7447.5 * 1.5 ** 3 },
    ];
    const ship = { ...KAMSARMAX, referenceSpeedKn: undefined, speedPowerCurve };
    expect(attained(devices, { ship })[0]).toBeCloseTo(expected, 6);
  });

  it('counts a power limit in the EEXI alone, and takes P_eff at the limited power', () => {
    const limitedKw = 0.83 * 0.6 * 9930;
    const measures = [{ id: 'power-limit', limitPercent: 60 }, 'air-lubrication'];
    expect(attained(measures).slice(0, 2)).toEqual(
      near(
        indexAt(0.96 * MAIN + AUXILIARY),
        indexAt(0.96 * limitedKw * 165 + AUXILIARY, 14 * Math.cbrt(limitedKw / 7447.5)),
      ),
    );
  });

  it('takes a shaft generator’s load off the propeller, which costs speed', () => {
    const speedKn = 14 * Math.cbrt(1 - 496.5 / 7447.5);
    expect(attained(['shaft-generator'])[0]).toBeCloseTo(indexAt(MAIN, speedKn), 6);
  });

  it('gives operation nothing, and a lower electrical load nothing without a power table', () => {
    const measures = ['hull-coating', 'slow-steaming', 'variable-frequency-drives'];
    const fuelT = 5940 * 0.95 * 0.81 + 0.9 * (630 / 0.9 + 252);
    const same = indexAt(MAIN + AUXILIARY);
    expect(attained(measures)).toEqual(near(same, same, (3.206e6 * fuelT) / (81_200 * 72_000)));
    const ship = { ...KAMSARMAX, auxiliary: { ...KAMSARMAX.auxiliary, powerKw: 496.5 } };
    expect(attained(measures, { ship })[0]).toBeCloseTo(indexAt(MAIN + 0.9 * AUXILIARY), 6);
  });
});

describe('money', () => {
  it('values 297 t a year at 700 USD against 300,000 USD', () => {
    const { all, measures } = study([own('duct', 5, 300_000)]);
    const npvUsd = 207_900 * ANNUITY - 300_000;
    expect(all.gain).toMatchObject({
      fuelT: expect.closeTo(297),
      npvUsd: expect.closeTo(npvUsd),
      paybackYears: expect.closeTo(300_000 / 207_900),
      netUsdPerT: expect.closeTo(-npvUsd / (297 * 3.206 * ANNUITY)),
    });
    expect(measures[0].breakEvenCapitalUsd).toBeCloseTo(207_900 * ANNUITY);
  });

  it('adds what a user’s own priced pack then does not charge', () => {
    const packs = [{ id: 'eu-ets@own', title: 'Own', source: 'A test', extends: 'eu-ets@2023' }];
    const priced = {
      packs,
      rules: ['eu-ets@own'],
      settings: { euaPriceEur: 100 },
      exchangeRate: { EUR: 1.2 },
    };
    const { gain } = study([own('duct', 5, 0)], priced).all;
    // Regulation (EU) 2015/757: 0.00005 t of CH4 at 28, and 0.00018 t of N2O at 265.
    const usd = 297 * (3.206 + 0.0014 + 0.0477) * 120;
    expect(gain.presentUsd.charges[0] / (usd * ANNUITY)).toBeCloseTo(1, 4);
    expect(gain.usdPerT).toBeCloseTo(-700 / 3.206);
  });

  it('says where the worth rests on a penalty, and not where on allowances', () => {
    const under = (id) => study([own('duct', 5, 0)], { rules: [id], firstYear: 2040 }).warnings;
    expect(under('eu-fueleu@2023').join()).toMatch(/of the NPV is what FuelEU/);
    expect(under('eu-ets@2023').join()).not.toMatch(/of the NPV/);
  });

  it('charges slow steaming its days, and leaves a device less to save', () => {
    const { curve } = study([
      { id: 'slow-steaming', speedCutPercent: 20 },
      own('duct', 5, 900_000),
    ]);
    const savedT = 5940 * 0.36 - 630 * 0.25;
    expect(curve.map(({ gain }) => gain.fuelT)).toEqual(near(savedT, 297 * 0.64));
    expect(curve[0].gain.npvUsd).toBeCloseTo((savedT * 700 - 62.5 * 10_000) * ANNUITY, 4);
  });
});

describe('the curve', () => {
  it('takes of two rivals the one that is worth more, not the one that is cheaper by the tonne', () => {
    const { curve, measures } = study([
      own('small', 1, 0, ['Wake']),
      own('large', 8, 100_000, ['wake']),
    ]);
    expect(curve.map(({ id }) => id)).toEqual(['large']);
    expect(measures[0]).toMatchObject({
      status: 'displaced',
      reason: expect.stringMatching(/^large/),
    });
  });

  it('takes two that are worth more together than the rival of both', () => {
    const measures = [own('both', 5, 0, ['a', 'b']), own('a', 3, 0, ['a']), own('b', 3, 0, ['b'])];
    expect(study(measures).paying.measures).toEqual(['a', 'b']);
  });

  it('says where a later measure leaves an earlier one too little to save', () => {
    const measures = [own('duct', 5, 250_000), { id: 'slow-steaming', speedCutPercent: 20 }];
    // 250,000 USD, less 0.64 × 297 t at 700 USD over two years: 19,076 USD.
    expect(study(measures, { dayRateUsd: 18_000 }).warnings[0]).toMatch(/“duct”.*USD 19,100 more/);
  });

  it('adds up to the package exactly, whatever the measures and the trade', () => {
    const inputs = fc.record({
      measures: fc.shuffledSubarray([...MEASURE_CATALOGUE.keys()], { minLength: 1, maxLength: 9 }),
      ship: fc.constantFrom(...readdirSync('examples/ships').sort().map(example)),
      profile: fc.record({
        seaDays: fc.integer({ min: 30, max: 365 }),
        intraEuPercent: fc.integer({ min: 0, max: 100 }),
      }),
      lifeYears: fc.integer({ min: 1, max: 7 }),
      discountRatePercent: fc.integer({ min: 0, max: 20 }),
    });
    const holds = (request) => {
      const { curve, all, measures, baseline } = measuresStudySchema.parse(measuresStudy(request));
      for (const field of ['co2T', 'fuelT', 'capitalUsd', 'npvUsd', 'extraDays']) {
        expect(sumOf(curve, ({ gain }) => gain[field])).toBeCloseTo(all.gain[field], 4);
      }
      expect(all.gain.co2T).toBeLessThan(baseline.co2T);
      const fitted = measures.filter(({ id }) => all.measures.includes(id));
      for (const one of fitted)
        expect(fitted.filter((other) => sharedLoss(one, other))).toEqual([one]);
    };
    fc.assert(fc.property(inputs, holds), { seed: 7, numRuns: 20 });
  });
});

describe('a ship and its request', () => {
  const statusOf = (request, id) =>
    measuresStudy({ lifeYears: 1, rules: [], ...request }).measures.find((one) => one.id === id)
      .status;

  it('is not offered what it has, or seldom takes', () => {
    expect(statusOf({ ship: example('suezmax.json') }, 'rotor-sails')).toBe('barred');
    expect(statusOf({ ship: example('ice-tanker.json') }, 'shaft-generator')).toBe('barred');
    expect(statusOf({ ship: KAMSARMAX, fitted: ['Mewis duct'] }, 'pre-swirl-stator')).toBe(
      'barred',
    );
    expect(statusOf({ ship: example('container-ship.json') }, 'rotor-sails')).toBe('left-out');
  });

  it('has what is left of 25 years, where only its contract is dated', () => {
    const ship = { ...KAMSARMAX, dates: { contract: '2005-06-01' } };
    // Delivered in 2007, so its last year is 2031.
    expect(study([], { ship, lifeYears: undefined }).lastYear).toBe(2031);
  });

  it('burns less for the technologies that its file states', () => {
    const innovations = [
      { kind: 'mechanical', powerKw: 895, availability: 0.5 },
      { kind: 'electrical', powerKw: 96.5 },
    ];
    const profile = { seaDays: 250, portDays: 0, speedKn: 14, seaMarginPercent: 0 };
    const { baseline } = study([], { ship: { ...KAMSARMAX, innovations }, profile });
    expect(baseline.fuelT).toBeCloseTo((6000 * (7000 * 165 + 400 * 210)) / 1e6);
  });

  it('says when nothing pays, and doubts a saving above every claim', () => {
    const { finding, warnings } = study([{ id: 'mewis-duct', savingPercent: 9, capitalUsd: 9e6 }]);
    expect(finding).toMatch(/^No measure pays/);
    expect(warnings).toEqual([expect.stringMatching(/above any claim.*3 to 8%/)]);
    expect(study([own('kite', 50, 0)]).warnings).toEqual([expect.stringMatching(/44% of the CO2/)]);
  });

  it('gives the day rate at which slow steaming stops paying', () => {
    // 1,980.9 t at 700 USD, over 62.5 days.
    const { warnings } = study([{ id: 'slow-steaming', speedCutPercent: 20 }]);
    expect(warnings).toEqual([
      expect.stringMatching(/less than USD 22,200, and you give USD 10,000/),
    ]);
  });

  it('holds slow steaming back without a day rate, and says at which it would pay', () => {
    const { measures, warnings, assumptions, finding } = study(undefined, {
      dayRateUsd: undefined,
    });
    expect(measures.find(({ id }) => id === 'slow-steaming').status).toBe('left-out');
    // 5,940 t × 0.19 less 630 t / 9, at 700 USD, over 250 / 9 days: 26,677 USD.
    expect(warnings[0]).toMatch(/give dayRateUsd.*less than USD 26,700/);
    expect(assumptions.map(({ path }) => path[0])).not.toContain('dayRateUsd');
    expect(finding).toMatch(/if it has none of them yet/);
  });

  it('says how much of the cut is from speed, by the user’s law of power', () => {
    const measures = [{ id: 'slow-steaming', speedCutPercent: 20 }, own('duct', 5, 100_000)];
    const { finding } = study(measures, { speedExponent: 2, dayRateUsd: 0 });
    // A fifth of 5,940 t, less 157.5 t for the further days, and then 5% of 4,752 t, of 6,822 t.
    expect(finding).toMatch(/by 18.6% \(15.1 points by sailing more slowly\)/);
  });

  it('keeps the other figures where a pack refuses one measure', () => {
    const ship = { ...KAMSARMAX, auxiliary: { ...KAMSARMAX.auxiliary, powerKw: 8000 } };
    const { all, warnings } = study(['shaft-generator'], { ship });
    expect(all.gain.fuelT).toBeCloseTo((500 * 6000 * (210 - 165)) / 1e6);
    expect(all.gain.indices[0].verdict).toBe('missing-data');
    expect(warnings.join()).toMatch(/leaves no power for propulsion/);
  });

  it('says whether the ship’s record gives its trade', () => {
    const activity = [
      {
        year: 2025,
        distanceNm: 57_600,
        seaDays: 200,
        portDays: 150,
        fuels: [{ fuel: 'mgo', massT: 4000 }],
      },
    ];
    const ship = { ...KAMSARMAX, activity };
    const recorded = study([], { ship, profile: undefined });
    expect(recorded.baseline.fuelT).toBeCloseTo(4000, 6);
    expect(recorded.notes.join()).toContain('The year on record repeats');
    expect(recorded.notes.join()).not.toContain('is not used');
    const stated = study([], { ship, profile: { ...TRADE.profile, extraEuPercent: 0 } });
    expect(stated.notes.join()).toContain('own record of voyages is not used');
  });

  it('warns of a charge that is counted only in part', () => {
    const more = { firstYear: 2034, rules: [euFuelEu2023.id], settings: { fuelEuSubtarget: true } };
    expect(study([], more).warnings.join()).toMatch(/worked out without .*rfnboPriceGapEur/);
  });

  it('warns where a priced pack passes the ship and gives no cost', () => {
    const registry = createRegistry();
    const assess = () => ({ verdict: 'pass' });
    const packs = registry.packs.map((pack) =>
      pack.id === euEts2023.id ? { ...pack, assess, settle: undefined } : pack,
    );
    const request = { ...TRADE, measures: [], rules: [euEts2023.id] };
    const { warnings } = measuresStudy(request, { ...registry, packs });
    expect(warnings.join()).toContain('is not counted where its cost is not known');
  });

  it('names the field of what is impossible', () => {
    expect(() => study([], { leaveOut: ['rotor-sail'] })).toThrow(/leaveOut\[0\].*rotor-sails/);
    expect(() => study([], { profile: { speedKn: 20 } })).toThrow(/profile.speedKn: takes/);
    expect(() => study([], { ship: { name: 'A', type: 'tanker' } })).toThrow(
      /^ship: .*mainEngines/,
    );
  });

  it('derives the same figures as it reports', () => {
    const request = [['air-lubrication', 'slow-steaming'], { rules: undefined }];
    const { gain } = study(request[0], { ...request[1], explain: true }).all;
    const valueOf = (symbol) => gain.trace.find((node) => node.symbol === symbol).value;
    expect(['ΔG', 'NPV', 'MAC_net'].map(valueOf)).toEqual([
      gain.co2T,
      gain.npvUsd,
      gain.netUsdPerT,
    ]);
    const parts = gain.trace.find(({ symbol }) => symbol === 'NPV').children;
    const present = parts.filter(({ symbol }) => symbol.startsWith('PV_'));
    expect(sumOf(present, ({ value }) => value)).toBeCloseTo(study(...request).all.gain.npvUsd, 4);
  });
});
