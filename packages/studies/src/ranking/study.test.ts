import { compareFuels } from '@wakeline/fuels';
import { describe, expect, it } from 'vitest';
import { formatChance, formatOdds, oddsFinding, rankFuels, rankingNotes, tornadoFinding } from '.';

const rank = (request) => rankFuels({ draws: 1000, ...request });
const rowOf = (study, id, at = 0) => study.horizons[at].rows.find((row) => row.id === id);
const near = (value, within) => expect.toSatisfy((found) => Math.abs(found - value) < within);

describe('with slip alone uncertain, LNG is linear in it', () => {
  // From the ICCT's tables over 100 years: LNG is (21.5 + 56.5 + 0.018 × 36 + 0.0016 × 298) g/MJ
  // at 3.6 / 0.5 MJ/kWh, and 36 for each gram that slips; MGO is at 3.6 / 0.53 MJ/kWh.
  const lng = (slip) => 7.2 * (21.5 + 56.5 + 0.018 * 36 + 0.0016 * 298) + 36 * slip;
  const mgo = (3.6 / 0.53) * (17.4 + 73.6 + 0.00075 * 36 + 0.0039 * 298);
  const study = rankFuels({
    candidates: ['lng@lpdf-2s'],
    gwp: 100,
    draws: 100_000,
    defaultRanges: false,
    ranges: { 'lpdf-2s.slipGPerKwh': '1..4' },
  });

  it('has the band of the range’s ends', () => {
    expect(rowOf(study, 'lng@lpdf-2s')).toMatchObject({
      central: expect.closeTo(lng(2.5), 6),
      p5: near(lng(1), 0.8),
      median: near(lng(2.5), 0.5),
      p95: near(lng(4), 0.8),
    });
  });

  it('beats MGO as often as its slip is below the break-even', () => {
    // σ = 1.5 / 1.6449 = 0.9119, and the break-even is 1.569 g/kWh: Φ(−1.021) = 0.1536.
    expect((mgo - lng(0)) / 36).toBeCloseTo(1.569, 3);
    expect(rowOf(study, 'lng@lpdf-2s').probabilityBelowBaseline).toEqual(near(0.1536, 0.004));
    expect(study.finding).toMatch(
      /^MGO warms the climate least over 100 years \(8[45]% likely\)\. LNG in a low-pressure two-stroke is 1[56]% likely to beat MGO\.$/,
    );
  });

  it('has one bar in its tornado, which crosses nil', () => {
    expect(study.horizons[0].tornado.swings).toMatchObject([
      {
        ends: '1 to 4 g/kWh',
        atLow: expect.closeTo(lng(1) - mgo),
        atHigh: expect.closeTo(lng(4) - mgo),
      },
    ]);
    expect(tornadoFinding(study)).toContain(
      'One input alone can reverse their order over 100 years',
    );
  });
});

describe('the draws', () => {
  const bands = (study, id) => study.horizons.map((_, at) => rowOf(study, id, at).p95);

  it('are the same for a seed, and others for another', () => {
    expect(rank({ seed: 7 })).toEqual(rank({ seed: 7 }));
    expect(bands(rank({ seed: 7 }), 'mgo@ssd')).not.toEqual(bands(rank({ seed: 8 }), 'mgo@ssd'));
  });

  it('of one fuel do not depend on the others, or on the other horizon', () => {
    const id = 'e-ammonia@hpdf-2s';
    const alone = bands(rank({ candidates: [id] }), id);
    expect(bands(rank({}), id)).toEqual(alone);
    expect(bands(rank({ candidates: ['lng', 'blue-ammonia', id] }), id)).toEqual(alone);
    expect(bands(rank({ candidates: [id], gwp: 100 }), id)).toEqual([alone[1]]);
  });

  it('move one engine’s slip together, in whatever unit each candidate states it', () => {
    // 3.6% of 156.25 g/kWh is 5.625 g/kWh, a little above the dataset's 5.5.
    const oddsAgainst = (slip) =>
      rank({ candidates: ['lng', { fuel: 'lng', ...slip }], gwp: 20 }).horizons[0].beats[2][1];
    expect(oddsAgainst({ slipGPerKwh: 5.625 })).toBe(0);
    // As a share it also falls with a higher efficiency, which now and then closes the 2% gap.
    expect(oddsAgainst({ slipPercent: 3.6 })).toBeLessThan(0.2);
  });

  it('give every ammonia the same N2O', () => {
    const pair = { tornado: 'e-ammonia', against: 'blue-ammonia', defaultRanges: false };
    const study = rank({ candidates: ['mgo'], ...pair, ranges: { n2oGPerKwh: '0..2' }, gwp: 100 });
    expect(study.horizons[0].tornado.swings).toEqual([]);
    // Alone, 2 g/kWh more of it is 2 × 298 gCO2e/kWh.
    const alone = rank({ ...pair, alone: true, ranges: { n2oGPerKwh: '0..2' }, gwp: 100 });
    const [{ atLow, atHigh }] = alone.horizons[0].tornado.swings;
    expect(atHigh - atLow).toBeCloseTo(596, 6);
  });
});

it.each([
  ['kwh', 'wellToWakeGPerKwh'],
  ['mj', 'wellToWakeGPerMj'],
])('has the plain comparison’s figures as its central values, per %s', (per, field) => {
  const conditions = { dataset: 'fueleu-2023', fillGaps: true, pilotShare: 'preset', gwp: 35 };
  const candidates = ['lng:70+bio-lng:30/energy@lpdf-2s', 'e-ammonia', 'hvo'];
  const { rows } = rank({ ...conditions, candidates, per }).horizons[0];
  expect(rows).toHaveLength(4);
  for (const { fuel, engine, central } of rows)
    expect(central).toBe(compareFuels({ ...conditions, fuels: [fuel], engine }).rows[0][field]);
  expect(rows.map((row) => row.central)).toEqual(
    rows.map((row) => row.central).sort((a, b) => a - b),
  );
});

it('lists what lacks a factor as missing, and ranks the rest', () => {
  const study = rank({ dataset: 'imo-lca-2024', candidates: ['lng@lpdf-2s', 'vlsfo'] });
  expect(study.missing).toEqual([{ id: 'lng@lpdf-2s', factors: ['lng.upstreamCo2eGPerMj'] }]);
  expect(study.horizons[0].rows.map(({ fuel }) => fuel).sort()).toEqual(['mgo', 'vlsfo']);
  expect(rank({ fillGaps: false }).notes[0]).toContain(
    'e-ammonia@hpdf-2s (every factor of e-ammonia)',
  );
});

it('marks a finding that rests on a partial figure', () => {
  const asked = { dataset: 'fueleu-2023', candidates: ['lng@hpdf-2s'] };
  expect(rank(asked).finding).toMatch(
    /^LNG\* in a high-pressure two-stroke warms the climate least over both 20 and 100 .*partial/,
  );
  expect(rankingNotes(rank(asked)).join()).toContain('* marks a partial figure');
  expect(rank({ ...asked, gwp: 100 }).finding).not.toContain('*');
});

describe('the finding', () => {
  it('gives each chance with its horizon, and a verdict where there is no doubt', () => {
    const { finding } = rank({});
    expect(finding).toMatch(
      /best engine is \d+% likely to beat MGO over 20 years, and \d+% likely over 100 years\./,
    );
    expect(finding).toContain('E-ammonia almost certainly beats MGO.');
    expect(finding).toContain('Grey ammonia almost certainly does not beat MGO.');
  });

  it('says what electricity the e-fuels rest on, where any is ranked', () => {
    expect(rank({}).finding).toContain('lead rests on electricity that emits 0.02 kgCO2e/kWh');
    expect(rank({ gridKgCo2ePerKwh: 0.94 }).finding).toContain(
      'figures rest on electricity that emits 0.94',
    );
    expect(rank({ candidates: ['blue-ammonia'] }).finding).not.toContain('electricity');
  });

  it('does not name a winner without saying that fuels were left out', () => {
    const asked = { dataset: 'imo-lca-2024', candidates: ['lng', 'vlsfo'], gwp: 100 };
    expect(rank(asked).finding).toContain('Missing factors leave 1 fuel unranked.');
  });

  it('has one year in the singular', () => {
    expect(rank({ candidates: ['lng'], gwp: 1 }).finding).toMatch(/least over 1 year\b/);
  });
});

it('calls two names for one thing a tie', () => {
  const study = rank({ candidates: [{ fuel: 'mgo', slipPercent: 1 }], gwp: 100 });
  const [horizon] = study.horizons;
  expect(horizon.rows.map((row) => row.probabilityLowest)).toEqual([0.5, 0.5]);
  expect(formatOdds(horizon, 0, 1)).toBe('tie');
  expect(oddsFinding(horizon)).toContain('are level');
});

it('claims no certainty from a sample, and no chance without a range', () => {
  expect([0, 0.009, 0.5, 0.995, 1].map(formatChance)).toEqual([
    '<1%',
    '<1%',
    '50%',
    '>99%',
    '>99%',
  ]);
  // The ICCT's 1,168 against 769 is 52%; its factors give 53%.
  const asked = { candidates: ['lng'], baseline: 'mgo@lpdf-4s', gwp: 20, defaultRanges: false };
  expect(rank(asked).finding).toMatch(
    /least over 20 years\. LNG in a low-pressure four-stroke warms the climate 5[23]% more than MGO\./,
  );
});

it.each([
  [{ draws: 200_000 }, 'draws: must be at most 166,666 here'],
  [{ draws: 10 }, 'draws: must be between 1,000 and'],
  [{ seed: 1.5 }, 'seed: must be a whole number'],
  [{ candidates: ['mgo', 'lng@ssd'] }, 'candidates[1]: "ssd" cannot burn LNG'],
  [{ candidates: ['bio-lng@ssd'], fillGaps: false }, 'candidates[0]:'],
  [{ candidates: ['lng:60+bio-lng:30'] }, 'add up to 90%'],
  [{ dataset: 'imo-lca-2024', baseline: 'lng' }, 'baseline: imo-lca-2024 lacks'],
])('refuses %j', (request, message) => {
  expect(() => rank(request)).toThrow(message);
});

it('says that gaps were filled only where a row rests on one', () => {
  const filled = (fuel) => rankFuels({ candidates: [fuel], draws: 1000 }).gapsFilled;
  expect([filled('lng'), filled('e-ammonia')]).toEqual([false, true]);
});
