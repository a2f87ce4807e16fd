import { InputError, type TraceNode } from '@wakeline/core';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { timed } from '../../test/timed-solver';
import { assess } from '../assessment/assess';
import { complianceSchema } from './schema';
import { comply } from './study';

const highs = timed(await loadHighs());

/** 5,000 t of HFO over 50,000 nm between EU ports. */
const bulker = (name = 'A', massT = 5000, year = 2026) => ({
  ...{ name, type: 'bulk-carrier', deadweightT: 80_000, grossTonnage: 43_000 },
  activity: [{ year, scope: 'intra-eu', distanceNm: 50_000, fuels: [{ fuel: 'hfo', massT }] }],
});

const BIODIESEL = { fuel: 'biodiesel', certifiedGPerMj: 15, cropBased: false, maxBlendPercent: 30 };
const DEVICE = {
  id: 'device',
  actsOn: 'propulsion',
  category: 'A',
  savingPercent: 10,
  capitalUsd: 1e6,
  lifeYears: 10,
};

/** One year, no options, no discounting, and a dollar to the euro. */
const plan = (request: object) =>
  comply(
    {
      ...{
        ships: [bulker()],
        firstYear: 2026,
        lastYear: 2026,
        rating: 'E',
        rules: ['eu-fueleu@2023'],
      },
      ...{ fuels: [], measures: [], speedStepsPercent: [], gapPercent: 0, ratingMarginPercent: 0 },
      ...{
        discountRatePercent: 0,
        exchangeRate: { EUR: 1 },
        fuelPricesUsdPerT: { hfo: 500, biodiesel: 1000 },
      },
      ...request,
    },
    highs,
  );

const firstYearOf = (request: object) => plan(request).plan.ships[0].years[0];

function problemOf(request: object): string {
  try {
    plan(request);
  } catch (error) {
    if (error instanceof InputError)
      return error.problems.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n');
    throw error;
  }
  return 'accepted';
}

// Regulation (EU) 2023/1805, annexes I and II. A gram of either oil gives 0.00005 g of methane and
// 0.00018 g of N2O, at 25 and 298. A biofuel's CO2 from burning comes off its certified value.
const OTHER_GASES = 0.00005 * 25 + 0.00018 * 298;
const HFO = 13.5 + (3.114 + OTHER_GASES) / 0.0405;
const BIO = 15 + OTHER_GASES / 0.037;
const LIMIT = 91.16 * 0.98;
const ENERGY_MJ = 5000 * 40_500;
const penaltyEur = (deficitT: number, rate = 2400) => (1e6 * deficitT * rate) / (HFO * 41_000);
const DEFICIT_T = ((HFO - LIMIT) * ENERGY_MJ) / 1e6;

// MEPC.353(78), 354(78) and 338(76): a bulk carrier's line, 11% lower in 2026; C ends at 1.06 of it.
const REQUIRED = 4745 * 80_000 ** -0.622 * 0.89;
const ciiOf = (co2T: number) => (1e6 * co2T) / (80_000 * 50_000);

/** The share of 5,000 t of HFO's energy that biodiesel must have, for a limit. It is bought at 37.2 MJ/kg and counted at 37. */
const shareFor = (limit: number) => (HFO - limit) / (HFO - limit + ((limit - BIO) * 37) / 37.2);
const biodieselT = (share: number, hfoT = 5000) => (share * hfoT * 40.5) / 37.2;

describe('FuelEU', () => {
  it('blends just enough to meet the limit, where that is cheaper than the penalty', () => {
    const { plan: best, doingNothing, solver, savingUsd } = plan({ fuels: [BIODIESEL] });
    const share = shareFor(LIMIT);
    expect(best.years[0].offersT[0]).toBeCloseTo(biodieselT(share), 1);
    expect(best.presentValue.rulesUsd).toEqual([0]);
    expect(doingNothing.presentValue.totalUsd).toBeCloseTo(2.5e6 + penaltyEur(DEFICIT_T), 0);
    expect(savingUsd).toBeCloseTo(
      penaltyEur(DEFICIT_T) - 1000 * biodieselT(share) + share * 2.5e6,
      -1,
    );
    expect(solver.modelledUsd).toBeCloseTo(solver.replayedUsd, 0);
  });

  it('says where to burn a blend: where it counts, and not on the other voyages', () => {
    const ship = bulker();
    const activity = [...ship.activity, { ...ship.activity[0], scope: 'non-eu' }];
    const { blends, blendPercent } = firstYearOf({
      ships: [{ ...ship, activity }],
      fuels: [BIODIESEL],
    });
    const share = shareFor(LIMIT);
    expect(blends).toEqual([
      {
        ...{ offer: 'Biodiesel', scope: 'intra-eu', isAtSea: true },
        ...{ percent: expect.closeTo(100 * share, 3), massT: expect.closeTo(biodieselT(share), 1) },
      },
    ]);
    expect(blendPercent[0]).toBeCloseTo(50 * share, 3);
  });

  it('pays the penalty where the fuel is dearer', () => {
    const year = firstYearOf({ fuels: [{ ...BIODIESEL, priceUsdPerT: 3000 }] });
    expect(year.offersT).toEqual([0]);
    expect(year.cost.rulesUsd[0]).toBeCloseTo(penaltyEur(DEFICIT_T), 0);
  });

  it('follows a data pack that lowers the penalty, or the limit', () => {
    const amended = (parameters: object) => ({
      fuels: [BIODIESEL],
      rules: ['eu-fueleu@trial'],
      packs: [{ id: 'eu-fueleu@trial', extends: 'eu-fueleu@2023', title: 'Trial', parameters }],
    });
    expect(firstYearOf(amended({ penalty: { eurPerT: 240 } })).cost.rulesUsd[0]).toBeCloseTo(
      penaltyEur(DEFICIT_T, 240),
      0,
    );
    expect(firstYearOf(amended({ reductionPercent: { 2025: 10 } })).offersT[0]).toBeCloseTo(
      biodieselT(shareFor(91.16 * 0.9)),
      1,
    );
  });

  it('re-linearises the penalty, which a blend short of the limit raises on each tonne left', () => {
    const { plan: best, solver } = plan({
      fuels: [{ ...BIODIESEL, maxBlendPercent: 30 }],
      firstYear: 2045,
      lastYear: 2045,
      ships: [bulker('A', 5000, 2045)],
    });
    const [hfoMj, bioMj] = [0.7 * ENERGY_MJ, (0.3 * ENERGY_MJ * 37) / 37.2];
    const intensity = (hfoMj * HFO + bioMj * BIO) / (hfoMj + bioMj);
    const expected = ((intensity - 91.16 * 0.38) * (hfoMj + bioMj) * 2400) / (intensity * 41_000);
    expect(best.presentValue.rulesUsd[0]).toBeCloseTo(expected, 0);
    expect(solver.modelledUsd).toBeCloseTo(solver.replayedUsd, -2);
    expect(solver.gapPercent).toBeLessThan(0.001);
  });

  it('counts the reward for an e-fuel, which is not linear, and still meets the limit', () => {
    const offer = {
      fuel: 'e-ammonia',
      replaces: 'oil',
      ships: ['A'],
      certifiedGPerMj: 5,
      priceUsdPerT: 1200,
    };
    const year = firstYearOf({ fuels: [offer] });
    // It counts twice, so a share x of the energy meets the limit where
    // (HFO × (1 − x) + 5x) / (1 + x) = limit. Its certified value covers its burning.
    expect(year.blendPercent[0] / 100).toBeCloseTo((HFO - LIMIT) / (HFO + LIMIT - 5), 4);
    expect(year.cost.rulesUsd).toEqual([0]);
  });

  it('buys no more biofuel for an e-fuel being on offer, whose reward bends the balance both ways', () => {
    const parameters = { reductionPercent: { 2025: 50 } };
    const { plan: best, solver } = plan({
      rules: ['eu-fueleu@trial'],
      packs: [{ id: 'eu-fueleu@trial', extends: 'eu-fueleu@2023', title: 'Trial', parameters }],
      fuels: [
        { ...BIODIESEL, maxBlendPercent: 100 },
        {
          fuel: 'e-ammonia',
          replaces: 'oil',
          ships: ['A'],
          certifiedGPerMj: 5,
          priceUsdPerT: 9000,
        },
      ],
    });
    const share = shareFor(91.16 * 0.5);
    expect(best.years[0].offersT).toEqual([expect.closeTo(biodieselT(share), 0), 0]);
    expect(solver.boundUsd).toBeLessThan(1000 * biodieselT(share) + (1 - share) * 2.5e6 + 100);
  });

  it('borrows nothing in the last year, and carries in a run of deficits', () => {
    // MGO's deficit is within the 2% that may be borrowed.
    const ship = {
      ...bulker(),
      activity: [
        {
          year: 2025,
          scope: 'intra-eu',
          distanceNm: 50_000,
          fuels: [{ fuel: 'mgo', massT: 4000 }],
        },
      ],
    };
    const intensity = 14.4 + (3.206 + OTHER_GASES) / 0.0427;
    const year = firstYearOf({ ships: [ship], borrowing: 'part' });
    expect(year.balance.borrowedT).toBe(0);
    expect(year.cost.rulesUsd[0]).toBeCloseTo(
      (1.1 * (intensity - LIMIT) * 4000 * 42_700 * 2400) / (intensity * 41_000),
      0,
    );
  });

  it('starts from a bank that the rows state', () => {
    const ship = bulker();
    const year = firstYearOf({
      ships: [{ ...ship, activity: [{ ...ship.activity[0], carriedBalanceT: 300 }] }],
    });
    expect(year.balance.penalisedT).toBeCloseTo(DEFICIT_T - 300, 3);
  });
});

describe('the CII', () => {
  const heavy = { ships: [bulker('A', 6000)], rating: 'C', rules: [] };
  // MEPC.1/Circ.905: a certified biofuel's factor is its intensity × its calorific value.
  const bioCo2T = (15 * 37) / 1000;

  it('blends up to the boundary, and stays on the better side of it', () => {
    const year = firstYearOf({ ...heavy, fuels: [BIODIESEL] });
    expect(year.cii.rating).toBe('C');
    expect(year.cii.attained).toBeLessThan(1.06 * REQUIRED);
    expect(year.cii.attained).toBeCloseTo(1.06 * REQUIRED, 4);
    const hfoT = year.fuelT - year.offersT[0];
    expect(ciiOf(3.114 * hfoT + bioCo2T * year.offersT[0])).toBeCloseTo(1.06 * REQUIRED, 2);
    expect(
      firstYearOf({ ...heavy, fuels: [BIODIESEL], ratingMarginPercent: 2 }).cii.attained,
    ).toBeCloseTo(0.98 * 1.06 * REQUIRED, 6);
  });

  it('names the ship, the year and the best rating where none holds', () => {
    const result = plan({ ...heavy, rating: 'A', measures: [DEVICE], propulsionPercent: 100 });
    expect(result).toMatchObject({
      status: 'infeasible',
      finding: 'No plan holds A: with every option, A reaches only D in 2026.',
    });
    expect(result.plan).toBeUndefined();
    expect(result.obstacles).toMatchObject([
      { kind: 'rating', ship: 'A', year: 2026, bestRating: 'D' },
    ]);
    expect(result.obstacles[0].needed).toBeCloseTo(ciiOf(0.9 * 6000 * 3.114), 6);
    expect(result.obstacles[0].available).toBeCloseTo(0.86 * REQUIRED, 4);
  });

  it('names a supply that two ships cannot both live on', () => {
    const neededT = firstYearOf({ ...heavy, fuels: [BIODIESEL] }).offersT[0];
    const ships = [bulker('A', 6000), bulker('B', 6000)];
    const { obstacles, finding } = plan({
      ...heavy,
      ships,
      fuels: [{ ...BIODIESEL, supplyT: 1.5 * neededT }],
    });
    expect(obstacles).toMatchObject([{ kind: 'supply', offer: 'Biodiesel', year: 2026 }]);
    expect(obstacles[0].needed).toBeCloseTo(2 * neededT, 2);
    expect(finding).toBe('No plan holds C: the supply of Biodiesel falls short in 2026.');
  });

  it('names a budget that fits one ship of two', () => {
    const ships = [bulker('A', 5300), bulker('B', 5300)];
    const { obstacles } = plan({ ...heavy, ships, measures: [DEVICE], capitalBudgetUsd: 1.9e6 });
    expect(obstacles).toMatchObject([{ kind: 'budget', needed: 2e6, available: 1.9e6 }]);
  });

  it('names both where neither more fuel nor more capital would do alone', () => {
    // With the device A is still rated D, and B may not take the fuel.
    const ships = [bulker('A', 6000), bulker('B', 5300)];
    const fuels = [{ ...BIODIESEL, ships: ['A'], supplyT: 0 }];
    const { obstacles } = plan({ ...heavy, ships, fuels, measures: [DEVICE], capitalBudgetUsd: 0 });
    expect(obstacles.map(({ kind }) => kind)).toEqual(['supply', 'budget']);
  });

  it('claims no rating for a ship that has none', () => {
    const { finding } = plan({ ships: [{ ...bulker(), grossTonnage: 4000 }], rating: 'C' });
    expect(finding).toMatch(/^The cheapest plan for A in 2026/);
  });

  it('carries the last target on as an assumption, by the step given', () => {
    const later = { firstYear: 2032, lastYear: 2032, rules: [] };
    const line = REQUIRED / 0.89;
    // 21.5% in 2030, and the step of 2.625 points that led there in each of two more years.
    expect(firstYearOf(later).cii.required).toBeCloseTo(0.7325 * line, 6);
    expect(plan(later).assumptions.map(({ path }) => path[0])).toContain('laterStepPercent');
    expect(firstYearOf({ ...later, laterStepPercent: { 'imo-cii': 2 } }).cii.required).toBeCloseTo(
      0.745 * line,
      6,
    );
    // That step would pass 100% in 2060, and stops at 99%.
    const far = { ...later, firstYear: 2060, lastYear: 2060, rating: 'E' };
    expect(firstYearOf(far).cii.required).toBeCloseTo(0.01 * line, 6);
    expect(() => plan({ ...far, laterStepPercent: { 'imo-cii': 3 } })).toThrow('100% in 2057');
    const packs = [{ id: 'own-cii@1', extends: 'imo-cii@2025', title: 'A copy' }];
    const copy = { ...later, packs, rules: ['own-cii@1'], laterStepPercent: { 'own-cii': 2 } };
    expect(firstYearOf(copy).cii.required).toBeCloseTo(0.745 * line, 6);
    expect(() => plan({ ...later, laterStepPercent: { cii: 2 } })).toThrow('imo-cii');
  });
});

describe('other priced rules', () => {
  it('lets the price of an allowance decide on a measure', () => {
    // It costs 150,000 a year, and saves 8.5% of 5,000 t: 85,000 at 200 a tonne, and 1,344 allowances.
    const request = {
      rules: ['eu-ets@2023'],
      measures: [{ ...DEVICE, capitalUsd: 1.5e6 }],
      fuelPricesUsdPerT: { hfo: 200 },
    };
    expect(firstYearOf({ ...request, settings: { euaPriceEur: 47 } }).measures).toEqual([]);
    expect(firstYearOf({ ...request, settings: { euaPriceEur: 50 } }).measures).toEqual(['device']);
  });

  it('blends away the dear tier of the IMO’s draft, and pays for the cheap one', () => {
    // Biodiesel abates at about 180 USD a tonne here, between the tiers' 100 and 380.
    const request = {
      rules: ['imo-nzf@2025-draft'],
      firstYear: 2030,
      lastYear: 2030,
      fuels: [BIODIESEL],
    };
    const { replay, warnings } = plan(request);
    const { details } = assess(replay).results.find(({ rules }) => rules.startsWith('imo-nzf'));
    expect(details.tier2DeficitT).toBeCloseTo(0, 0);
    expect(details.tier1DeficitT).toBeGreaterThan(2000);
    expect(warnings.join()).toContain('stood alone');
  });
});

describe('a fleet with the defaults', () => {
  const result = comply(
    { ships: [bulker('A', 5600), bulker('B', 4400)], lastYear: 2032, explain: true, ship: 'B' },
    highs,
  );

  it('is reproduced by assess', () => {
    const { results } = assess(JSON.parse(JSON.stringify(result.replay)));
    for (const { ship, years } of result.plan.ships) {
      for (const { year, cii, cost } of years) {
        const [rated, ...priced] = results.filter((one) => one.ship === ship && one.year === year);
        expect([rated.rating, rated.attained]).toEqual([cii.rating, cii.attained]);
        priced.forEach((one, at) =>
          expect(one.cost.amount / 0.85).toBeCloseTo(cost.rulesUsd[at], 4),
        );
      }
    }
    expect(result.plan.missedRatings).toBe(0);
    expect(result.doingNothing.missedRatings).toBeGreaterThan(0);
  });

  it('fits its schema, and lists what it assumed', () => {
    expect(complianceSchema.parse(result).status).toBe('optimal');
    expect(result.assumptions.map(({ path }) => path.join('.'))).toEqual(
      expect.arrayContaining([
        'fuels',
        'measures',
        'speedStepsPercent',
        'dayRateUsd',
        'rating',
        'settings.euaPriceEur',
        'pooling',
      ]),
    );
  });

  it('warns where it slows a ship whose speed or day rate is our guess', () => {
    const slowing = { speedStepsPercent: [10], speedKn: 12, fuelPricesUsdPerT: { hfo: 1500 } };
    expect(plan(slowing).warnings).toEqual([
      expect.stringContaining('slows A on our assumed day rate.'),
    ]);
    expect(plan({ ...slowing, dayRateUsd: 20_000 }).warnings).toEqual([]);
  });

  it('derives the chosen ship’s years, down to the packs’ own steps', () => {
    const [other, chosen] = result.plan.ships.map(({ years }) => years[0]);
    const symbols = (nodes: TraceNode[] = []): string[] =>
      nodes.flatMap(({ symbol, children }) => [symbol, ...symbols(children)]);
    expect(other.trace).toBeUndefined();
    expect(symbols(chosen.trace)).toEqual(
      expect.arrayContaining(['φ', 'C_fuel', 'I_limit', 'x_EUR']),
    );
    const parts = chosen.trace
      .filter(({ symbol }) => symbol.startsWith('C_'))
      .map(({ value }) => Number(value));
    expect(parts.reduce((a, b) => a + b)).toBeCloseTo(chosen.cost.totalUsd, 4);
    expect(result.plan.trace[0].value).toBeCloseTo(result.plan.presentValue.totalUsd, 4);
  });
});

describe('the time limit', () => {
  const ships = [bulker('A', 5000), bulker('B', 4400), bulker('C', 4700)];

  it('still gives a plan that holds the rating when it ends before the search begins', () => {
    const request = { ships, lastYear: 2032, timeLimitSeconds: 1 };
    const { status, plan: best, doingNothing, solver } = comply(request, timed(highs, 4));
    expect(doingNothing.missedRatings).toBeGreaterThan(0);
    expect([status, best.missedRatings]).toEqual(['time-limit', 0]);
    const least = comply(request, highs).solver;
    expect(solver.boundUsd).toBeLessThan(least.replayedUsd);
    expect(solver.replayedUsd).toBeGreaterThan(least.boundUsd);
  });

  it('still names the supply that falls short', () => {
    const fuels = [{ ...BIODIESEL, supplyT: 1 }];
    const request = { ships, fuels, measures: [], speedStepsPercent: [], timeLimitSeconds: 1 };
    const { status, obstacles } = comply({ ...request, lastYear: 2030 }, timed(highs, 4));
    expect([status, obstacles[0].kind]).toEqual(['infeasible', 'supply']);
  });

  it('returns the best plan so far with its gap, once the solver’s clock has passed it', () => {
    const request = {
      ships,
      lastYear: 2032,
      fuels: [{ ...BIODIESEL, supplyT: 300 }],
      gapPercent: 0,
      timeLimitSeconds: 10,
    };
    const { status, plan: best, solver, finding } = comply(request, timed(highs, 4));
    expect([status, best.missedRatings]).toEqual(['time-limit', 0]);
    expect(finding).toMatch(/^The best plan found/);
    expect(solver.gapPercent).toBeCloseTo(
      100 * (1 - solver.boundUsd / best.presentValue.totalUsd),
      9,
    );
    expect(solver.avoidableGapPercent).toBeGreaterThan(solver.gapPercent);
  });
});

describe('input', () => {
  const unscoped = {
    ...bulker('B'),
    activity: [{ year: 2026, distanceNm: 50_000, fuels: [{ fuel: 'hfo', massT: 5000 }] }],
  };

  it.each([
    [{ lastYear: 2025 }, 'lastYear: must not be before the first year, 2026.'],
    [{ lastYear: 2060 }, 'lastYear: the plan would have 35 years, and the limit is 25.'],
    [{ timeLimitSeconds: 600 }, 'timeLimitSeconds: must be between 0.1 and 120 s'],
    [{ ships: [{ ...bulker(), activity: [] }] }, 'ships.0.activity: must hold a full year'],
    [{ ships: [bulker(), unscoped] }, 'ships.1: eu-fueleu@2023 cannot assess B in 2026.'],
    [
      { rules: ['imo-eedi@2021'] },
      'rules.0: "imo-eedi@2021" is neither the CII nor a rule with a yearly cost.',
    ],
    [
      { settings: { fuelEuPooling: 'fleet' } },
      'settings.fuelEuPooling: is for the plan to decide.',
    ],
    [{ fuels: [{ ...BIODIESEL, ships: ['Z'] }] }, 'fuels.0.ships.0: unknown ship "Z"'],
    [{ fuels: [BIODIESEL, BIODIESEL] }, 'fuels.1.name: must tell it from the other offer'],
    [{ fuels: [{ fuel: 'e-methanol', replaces: 'oil' }] }, 'fuels.0.ships: is required'],
    [{ measures: ['slow-steaming'] }, 'measures.0: "slow-steaming" lowers the speed.'],
    [
      { speedStepsPercent: [10], operation: [{ ship: 'A', speedKn: 4 }] },
      'operation.0.speedKn: must be at least 5.8 kn',
    ],
  ])('refuses %j', (request, message) => {
    expect(problemOf(request)).toContain(message);
  });

  it('warns of an offer that earns nothing, and of a rule that is left out', () => {
    expect(plan({ fuels: [{ fuel: 'biodiesel' }] }).warnings.join()).toContain(
      'least favourable fossil fuel',
    );
    expect(plan({ ships: [unscoped], rules: undefined }).warnings.join()).toContain(
      'FuelEU Maritime is left out',
    );
  });
});
