// Which energy counts, and how: Regulation (EU) 2023/1805, articles 2, 5 and 10, and annexes I, II and V.
import { describe, expect, it } from 'vitest';
import { hfo, row, said, under, use } from '../../test/priced';
import { stepOf } from '../../test/ships';

const fuelEu = under('eu-fueleu@2023');
const first = (...args) => fuelEu(...args)[0];
const near = (value) => expect.closeTo(value, 4);

const OIL_GASES = 25 * 0.00005 + 298 * 0.00018;
const HFO = 13.5 + (3.114 + OIL_GASES) / 0.0405;
const MGO = 14.4 + (3.206 + OIL_GASES) / 0.0427;
const HALF = { scope: 'extra-eu' };
const eMethanol = (massT, certifiedGPerMj) => use('e-methanol', massT, { certifiedGPerMj });

it('applies from 2025, and asks for the tonnage only of a ship that calls at the EU', () => {
  expect(first([hfo(2024, 1)]).reason).toBe('FuelEU Maritime applies from 2025.');
  const unsized = (scope) => first([hfo(2025, 1, { scope })], {}, { grossTonnage: undefined });
  expect(first([hfo(2025, 1)], {}, { grossTonnage: 5001 }).verdict).toBe('fail');
  expect(unsized('intra-eu').missing).toEqual(['grossTonnage']);
  expect(unsized('non-eu').verdict).toBe('not-applicable');
});

it('claims nothing for a ship that only burns oil', () => {
  const balance = near((91.16 * 0.98 - HFO) * 40.5);
  const { details, notes = [], provisional } = first([hfo(2025, 1000)]);
  expect(details).toEqual({
    energyMj: 40.5e6,
    balanceTco2e: balance,
    adjustedBalanceTco2e: balance,
    deficitYears: 1,
  });
  expect([notes, provisional]).toEqual([[], undefined]);
});

describe('lots', () => {
  it('are kept apart by engine, by certificate and by feedstock', () => {
    const lng = (engine) => use('lng', 10, { engine });
    expect(first([row(2025, [lng('lpdf-4s'), lng('hpdf-2s')])]).attained).toBeCloseTo(
      (89.2 + 76.08) / 2,
      2,
    );
    const bio = (certifiedGPerMj, cropBased) => use('hvo', 10, { certifiedGPerMj, cropBased });
    expect(first([row(2025, [bio(10), bio(30), bio(30, true)])]).attained).toEqual(
      near((10 + 30 + (2 * OIL_GASES) / 0.044 + HFO) / 3),
    );
  });

  it('say that a feedstock is assumed, whichever of their rows leaves it out', () => {
    const bio = (cropBased) => row(2025, [use('hvo', 10, { certifiedGPerMj: 10, cropBased })]);
    const assumed = 'is taken as not made from food or feed crops';
    expect(said(first([bio(false), bio()]))).toContain(assumed);
    expect(said(first([bio(), bio(false)]))).toContain(assumed);
    expect(said(first([bio(false), bio(false)]))).not.toContain(assumed);
  });

  it('need no factors where nothing was burnt, and need fuel where there is a distance', () => {
    expect(first([row(2025, [use('hfo', 1), use('ethane', 0)])]).attained).toEqual(near(HFO));
    const sailed = (more) => first([hfo(2025, 1), row(2025, [], { distanceNm: 90, ...more })]);
    expect(sailed().missing).toEqual(['activity[1].fuels']);
    expect(sailed({ shorePowerKwh: 1000 }).details.energyMj).toEqual(near(40_500 + 3600));
  });

  it('of hydrogen emit N2O in an engine, and none in a fuel cell', () => {
    const hydrogen = (engine) => first([row(2025, [use('hydrogen', 1, { engine })])]).attained;
    expect(hydrogen('fuel-cell')).toEqual(near(132));
    expect(hydrogen('lpdf-4s')).toEqual(near(132 + (298 * 0.00018) / 0.12));
  });
});

describe('a certificate', () => {
  it('counts at exactly half of 94 g/MJ', () => {
    const { attained } = first([row(2025, [use('hvo', 1, { certifiedGPerMj: 47 })])]);
    expect(attained).toEqual(near(47 + OIL_GASES / 0.044));
  });

  it.each(['e-hydrogen', 'blue-hydrogen'])('of %s counts up to 30%% of 94 g/MJ', (fuel) => {
    const attained = (certifiedGPerMj) =>
      first([row(2034, [use(fuel, 1, { certifiedGPerMj, engine: 'fuel-cell' })])]).attained;
    expect([28.2, 28.3].map(attained)).toEqual([near(28.2), near(132)]);
  });

  it.each(['e-ammonia', 'blue-ammonia'])('is what tells %s from ammonia of gas', (fuel) => {
    expect(first([row(2025, [use(fuel, 1)])]).attained).toEqual(near(121 + OIL_GASES / 0.0186));
  });

  it('does not count for a fossil fuel', () => {
    const result = first([row(2025, [use('mgo', 1, { certifiedGPerMj: 10 })])]);
    expect(result.attained).toEqual(near(MGO));
    expect(said(result)).toContain('a fossil fuel takes the defaults');
  });

  it('of an e-fuel is not voided by the column for crops', () => {
    const fuels = [{ ...eMethanol(1, 10), cropBased: true }];
    expect(first([row(2034, fuels)]).attained).toEqual(near(10));
  });
});

it.each([
  ['extra-eu', {}, 0.5],
  ['eu-berth', {}, 1],
  [undefined, { fromPort: 'ESCAD', toPort: 'ESLPA' }, 1],
])('counts shore power in a row of scope %s %j at %f', (scope, ports, share) => {
  const { details } = first([row(2025, [], { scope, ...ports, shorePowerKwh: 1000 })]);
  expect(details.energyMj).toEqual(near(share * 3600));
});

it('takes the least of differing wind ratios, and says so', () => {
  const windy = (...ratios) => first(ratios.map((windRatio) => hfo(2025, 1, { windRatio })));
  expect(windy(0.15, 0.05).details.windFactor).toBe(0.99);
  expect(said(windy(0.15, 0.05))).toContain('The least, 0.05, is used');
  expect(said(windy(0.15, 0.15))).not.toContain('The least');
});

describe('cleanest first', () => {
  const CLEANEST = { fuelEuAllocation: 'cleanest-first' };

  // Each lot is 19.9 × 44 GJ, and the counted half of the voyage has room for one of them.
  const MJ = 19.9 * 44_000;
  const BIO = 5 + OIL_GASES / 0.044;
  const voyage = row(2025, [use('hvo', 19.9, { certifiedGPerMj: 5 }), eMethanol(44, 25)], HALF);

  it.each([
    [0, 'biofuel', () => BIO],
    [100, 'e-fuel', (oilMj) => (oilMj * HFO + MJ * 25) / (oilMj + 2 * MJ)],
  ])('beside %i t of oil takes the %s, as the reward is worth more', (oilT, _fuel, expected) => {
    const { attained } = first([voyage, hfo(2025, oilT)], CLEANEST);
    expect(attained).toEqual(near(expected(oilT * 40_500)));
  });

  it('deducts for ice from the dirtiest fuel', () => {
    const result = first([row(2025, [use('mgo', 405), use('hfo', 427)])], CLEANEST, {
      iceClass: 'IA',
    });
    // Two equal energies, so 5% of both is a tenth of one.
    expect(result.attained).toEqual(near((MGO + 0.9 * HFO) / 1.9));
    expect(result.details.allocation).toBe('cleanest-first');
  });
});

describe('the energy deducted for sailing in ice', () => {
  const deductedT = (...rows) =>
    (first(rows, {}, { iceClass: 'IC' }).details.iceDeductionMj ?? 0) / 40_500;
  const open = hfo(2025, 100, { distanceNm: 1000 });
  const ice = (massT, more) => hfo(2025, massT, { distanceNm: 500, exclusion: 'ice', ...more });

  // Open water takes a tonne for 10 nm.
  it.each([
    ['is what is burnt beyond that', [open, ice(80)], 30],
    ['is at most 130% of that in open water', [open, ice(500)], 130],
    ['is never negative', [open, ice(40)], 0],
    ['is halved with the voyage', [open, ice(80, HALF)], 15],
    ['is all of it for a ship that is held fast', [open, ice(80, { distanceNm: 0 })], 80],
    ['is nothing without open water', [ice(80)], 0],
    ['is nothing without the distance in ice', [open, ice(80, { distanceNm: undefined })], 0],
    ['is nothing without the distance in open water', [hfo(2025, 100), ice(80)], 0],
    ['overlooks a row without fuel', [open, ice(80), row(2025, [])], 30],
  ])('%s', (_title, rows, tonnes) => {
    expect(deductedT(...rows)).toEqual(near(tonnes));
  });

  it('leaves the 5% of class IA Super where it cannot be worked out', () => {
    const result = first([ice(80)], {}, { iceClass: 'IA Super' });
    expect(result.details.iceDeductionMj).toEqual(near(4 * 40_500));
    expect(said(result)).toContain('needs a voyage in open water');
  });
});

describe('the e-fuel subtarget', () => {
  const ON = { fuelEuSubtarget: true };
  const burning = (year, eFuelT, settings = ON) => {
    const others = [use('hfo', 100), use('hvo', 900, { certifiedGPerMj: 15 }), use('e-lng', 0)];
    return first([row(year, [...others, eMethanol(eFuelT, 10), eMethanol(10)])], settings);
  };
  const shortMj = (eFuelT) =>
    0.02 * (100 * 40_500 + 900 * 44_000 + (eFuelT + 10) * 19_900) - eFuelT * 19_900;

  it('starts in 2034', () => {
    expect(burning(2033, 0).details.rfnboShortfallMj).toBeUndefined();
  });

  it('is met by certified e-fuels alone', () => {
    expect(burning(2034, 20).details.rfnboShortfallMj).toEqual(near(shortMj(20)));
    const met = burning(2034, 50);
    expect(met).toMatchObject({ verdict: 'pass', details: { rfnboShortfallMj: 0 } });
    expect(said(met)).toContain('not yet law');
    expect(said(met)).not.toContain('rfnboPriceGapEur');
  });

  it('fails a ship without a price too, whose cost then says what it lacks', () => {
    expect(burning(2034, 20)).toMatchObject({
      verdict: 'fail',
      cost: { amount: 0 },
      details: { costLacks: expect.stringContaining('rfnboPriceGapEur') },
    });
    expect(burning(2034, 20, { ...ON, rfnboPriceGapEur: 1 }).details.costLacks).toBeUndefined();
  });
});

it('says when missed shore power is not known, or costs nothing', () => {
  const notes = (type, ...kwh) =>
    said(
      first(
        kwh.map((missedShorePowerKwh) => hfo(2030, 1, { missedShorePowerKwh })),
        {},
        { type },
      ),
    );
  expect(notes('cruise-ship', undefined)).toContain('Shore power is required');
  expect(notes('cruise-ship', undefined, 0)).not.toContain('Shore power is required');
  expect(notes('tanker', 10)).toContain('costs nothing');
  expect(notes('tanker', 0)).not.toContain('costs nothing');
});

it('names in its derivation each term that it uses, and no other', () => {
  const formulas = (result) =>
    ['E_i', 'E', 'E_ice', 'I'].map((symbol) => stepOf(result, symbol)?.formula);
  expect(formulas(first([hfo(2025, 1)]))).toEqual(['E_full', 'Σ E_i', undefined, '10⁶ × G / E']);

  const rows = [row(2025, [eMethanol(100, 10)], { ...HALF, shorePowerKwh: 1000, windRatio: 0.1 })];
  const all = first(rows, {}, { iceClass: 'IA' });
  expect(formulas(all)).toEqual([
    'E_full + E_alloc − E_ice,i',
    'Σ E_i + E_shore',
    'r_class × E_voy',
    'f_wind × 10⁶ × G / E_RWD',
  ]);
  const mj = 100 * 19_900;
  expect(['E_alloc', 'E_ice,i', 'E_RWD'].map((symbol) => stepOf(all, symbol).value)).toEqual(
    [mj / 2, (0.05 * mj) / 2, 0.95 * mj + 1800].map(near),
  );
});
