import { expect, it } from 'vitest';
import { KAMSARMAX } from '../../test/dual-fuel';
import { dualFuel, isFromRecord } from '../dual-fuel';

const row = (more, massT = 4000) => ({ year: 2025, fuels: [{ fuel: 'mgo', massT }], ...more });
const YEAR = { distanceNm: 57_600, seaDays: 200, portDays: 150, scope: 'extra-eu' };

const study = (activity, more, ship) =>
  dualFuel({
    ship: { ...KAMSARMAX, grossTonnage: 43_000, activity, ...ship },
    ...{ lifeYears: 1, options: [{ fuel: 'lng' }], uncertainty: { draws: 0 }, ...more },
  });

const burnt = ({ options }) => options[0].years[0].fuels;

// P_AE is 5% of 9,930 kW. Over 350 days at 210 g/kWh it burns 875.826 t. The other 3,124.174 t, at
// 165 g/kWh over 4,800 hours, are 3,944.66 kW.
it('trades as the ship did in its last full year, and burns what it burnt', () => {
  const found = study([row({ ...YEAR, year: 2024 }, 5000), row(YEAR)], {
    settings: { euaPriceEur: 100 },
    exchangeRate: { EUR: 1 },
  });
  expect(found.project).toBe('retrofit');
  expect(found.profile).toMatchObject({
    seaDays: 200,
    portDays: 150,
    speedKn: 12,
    extraEuPercent: 100,
  });
  expect(found.profile.mainPowerKw).toBeCloseTo(3944.66, 2);
  expect(burnt(found)).toMatchObject([{ fuel: 'mgo', massT: expect.closeTo(4000, 6) }]);
  const [{ cii, charges }] = found.options[0].years;
  expect(cii.attained).toBeCloseTo((4000e6 * 3.206) / (81_200 * 57_600), 6);
  // Half of it counts, at 3.206 t of CO2, 0.00005 t of CH4 (× 28) and 0.00018 t of N2O (× 265).
  const ets = charges.find(({ regulation }) => regulation === 'eu-ets');
  expect(ets.costUsd / (2000 * (3.206 + 0.0014 + 0.0477) * 100)).toBeCloseTo(1, 5);
  const { source } = found.assumptions
    .filter(isFromRecord)
    .find(({ path }) => path[1] === 'speedKn');
  expect(source).toBe('The ship’s record for 2025: 57,600 nm in 200 days');
});

it('lets what is given stand, and scales the recorded power by the cube of the speed', () => {
  const { profile } = study([row(YEAR)], { profile: { speedKn: 10.8, intraEuPercent: 30 } });
  expect(profile.mainPowerKw).toBeCloseTo(3944.66 * 0.729, 1);
  expect(profile).toMatchObject({ seaDays: 200, intraEuPercent: 30, extraEuPercent: 70 });
});

it('adds up voyages, with their scope from their ports and their days from the usual speed', () => {
  const voyage = (toPort, massT) => row({ distanceNm: 28_560, fromPort: 'NLRTM', toPort }, massT);
  const found = study([voyage('ESALG', 1000), voyage('BRSSZ', 3000)]);
  // 57,120 nm at 85% of 14 kn.
  expect(found.profile.seaDays).toBeCloseTo(200, 9);
  expect(found.profile).toMatchObject({ intraEuPercent: 25, extraEuPercent: 75 });
  expect(burnt(found)[0].massT).toBeCloseTo(4000, 6);
});

it.each([
  ['ends on 2025-06-30', row({ ...YEAR, date: '2025-06-30' })],
  ['has 210 days at sea and in port', row({ ...YEAR, portDays: 10 })],
  ['has neither a distance nor days at sea', row({})],
  ['40,000 t of fuel in 2025 do not fit', row(YEAR, 40_000)],
  ['400 t of fuel in 2025 do not fit', row(YEAR, 400)],
])('keeps to its own profile, and warns: %s', (words, activity) => {
  const { profile, warnings } = study([activity]);
  expect(profile.seaDays).toBe(250);
  expect(warnings[0]).toContain(words);
});

it('warns where the record does not say how far it went, or how much was in the EU', () => {
  const { profile, warnings } = study([row({ ...YEAR, scope: undefined, distanceNm: undefined })]);
  expect(profile).toMatchObject({ seaDays: 200, intraEuPercent: 10, extraEuPercent: 40 });
  expect(warnings[0]).toContain('its speed is our assumption');
  expect(warnings[1]).toContain('its trade with the EU is our assumption');
});

const monthly = (from, more) =>
  Array.from({ length: 13 - from }, (_, at) =>
    row(
      {
        date: `2025-${String(from + at).padStart(2, '0')}-25`,
        distanceNm: 4800,
        seaDays: 17,
        scope: 'extra-eu',
        ...more,
      },
      330,
    ),
  );

it('passes over a year whose voyages begin late, and takes one whose voyages fill it', () => {
  // 122 days from 25 August to 25 December, and 31 for the first voyage.
  const late = study(monthly(8));
  expect(late.profile.seaDays).toBe(250);
  expect(late.warnings[0]).toContain('2025 covers about 153 days by its dates');
  const whole = study(monthly(1));
  expect(whole.profile.seaDays).toBe(12 * 17);
  expect(whole.warnings.join()).not.toContain('2025');
});

it.each([
  ['has 900 nm without fuel', [row(YEAR), row({ distanceNm: 900, seaDays: 3, fuels: [] })]],
  [
    'has 300 t of fuel with neither',
    [row(YEAR), row({ fromPort: 'NLRTM', toPort: 'BRSSZ' }, 300), row({ scope: 'eu-berth' }, 50)],
  ],
  ['only 100 days at sea', [row({ distanceNm: 28_800, seaDays: 100, scope: 'extra-eu' }, 2000)]],
  ['without the exclusions', [row({ ...YEAR, fuels: [{ fuel: 'mgo', massT: 4000, reeferT: 9 }] })]],
])('takes a doubtful year, and says so: %s', (words, activity) => {
  const { profile, warnings } = study(activity);
  expect(profile.seaDays).toBeLessThan(250);
  expect(warnings[0]).toContain(words);
});

it('warns where the price quoted is not that of the oil on record', () => {
  const activity = [row({ ...YEAR, fuels: [{ fuel: 'hfo', massT: 4000 }] })];
  const said = (fuelPricesUsdPerT) => study(activity, { fuelPricesUsdPerT }).warnings.join();
  expect(said({ vlsfo: 520 })).toMatch(/mostly HFO.*the one given is for VLSFO/);
  expect(said({ vlsfo: 520, hfo: 450 })).not.toContain('mostly HFO');
});

it('does not refuse, for its record, a study that is sound without one', () => {
  const busy = [row({ ...YEAR, distanceNm: 86_400, seaDays: 300, portDays: 60 }, 9000)];
  // 300 + 100 days are over a year. The record's 6,800 kW at 12 kn are 10,800 kW at 14.
  for (const profile of [{ portDays: 100 }, { speedKn: 14 }]) {
    const found = study(busy, { profile });
    expect(found.profile).toMatchObject({ ...profile, seaDays: 250 });
    expect(found.warnings[0]).toContain('The profile given does not fit');
  }
  expect(() => study(busy, { profile: { portDays: 200 } })).toThrow('300 days at sea');

  const old = study(busy, { lifeYears: undefined }, { dates: { delivery: '1999-05-01' } });
  expect(old.project).toBe('newbuilding');
  expect(old.warnings.join()).toContain('delivered in 1999, yet is taken as built new');
});

it('lists what it takes for engines without test data, as the EEXI would take it', () => {
  const listed = {
    yearBuilt: 2017,
    mainEngines: [{ mcrKw: 9930, sfcGPerKwh: 165 }],
    auxiliary: undefined,
  };
  const { assumptions, warnings, options, lastYear } = study(
    undefined,
    { lifeYears: undefined },
    listed,
  );
  const valueAt = (name) => assumptions.find(({ path }) => path.join('.') === name).value;
  expect([valueAt('ship.mainEngines.0.fuel'), valueAt('ship.auxiliary.sfcGPerKwh')]).toEqual([
    'mgo',
    215,
  ]);
  const grams = 0.75 * 9930 * 165 * 3.206 + 496.5 * 215 * 3.114;
  expect(options[0].designIndex.attained).toBeCloseTo(grams / (81_200 * 14), 6);
  expect(warnings.join()).toContain('215 g/kWh of HFO, in place of test data');
  expect(lastYear).toBe(2017 + 25 - 1);
  const gas = { mainEngines: [{ mcrKw: 9930, engine: 'hpdf-2s', sfcGPerKwh: 136 }] };
  expect(() => study(undefined, {}, gas)).toThrow(/mainEngines\[0\]\.fuel/);
});
