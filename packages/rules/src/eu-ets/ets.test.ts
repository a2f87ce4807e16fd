import { describe, expect, it } from 'vitest';
import { hfo, row, said, under, use } from '../../test/priced';
import { stepOf } from '../../test/ships';

const ets = under('eu-ets@2023');
const allowancesT = (...args) => ets(...args)[0].details.allowancesT;
const OIL_GASES = 28 * 0.00005 + 265 * 0.00018;

it('gives allowances and no cost without a price', () => {
  const [result] = ets([hfo(2024, 1000)]);
  expect(result.details.allowancesT).toBeCloseTo(0.4 * 3114, 6);
  expect(result.cost).toBeUndefined();
  expect(said(result)).toContain('euaPriceEur');
});

it.each([
  ['biodiesel', { certifiedGPerMj: 15 }, OIL_GASES],
  ['biodiesel', { certifiedGPerMj: 30, cropBased: true }, OIL_GASES],
  ['biodiesel', { certifiedGPerMj: 60 }, 2.834 + OIL_GASES],
  ['biodiesel', {}, 2.834 + OIL_GASES],
  ['bio-lng', { certifiedGPerMj: 20, engine: 'lpdf-4s' }, 0.969 * 265 * 0.00011 + 0.031 * 28],
  ['e-methanol', { certifiedGPerMj: 10 }, OIL_GASES],
])('counts the CO2 of %s as zero only where it is sustainable: %o', (fuel, more, tPerT) => {
  expect(allowancesT([row(2026, [use(fuel, 100, more)])])).toBeCloseTo(100 * tPerT, 6);
});

it.each([
  ['IA', 2030, 0.95],
  ['IA', 2031, 1],
  ['IB', 2030, 1],
])('asks of ice class %s in %i a share of %f', (iceClass, year, share) => {
  expect(allowancesT([hfo(year, 100)], {}, { iceClass })).toBeCloseTo(
    share * 100 * (3.114 + OIL_GASES),
    6,
  );
});

it('applies from 5,000 GT, and asks for the tonnage', () => {
  const verdicts = [4999, 5000, undefined].map(
    (grossTonnage) => ets([hfo(2026, 1)], {}, { grossTonnage })[0].verdict,
  );
  expect(verdicts).toEqual(['not-applicable', 'pass', 'missing-data']);
});

describe('LNG without an engine', () => {
  const rows = [row(2026, [use('lng', 100)])];
  const engines = (...kinds) => ({ mainEngines: kinds.map((engine) => ({ engine })) });

  it('is burnt in the ship’s one kind of gas engine', () => {
    const tPerT = 0.983 * (2.75 + 265 * 0.00011) + 0.017 * 28;
    expect(allowancesT(rows, {}, engines('lpdf-2s', 'msd'))).toBeCloseTo(100 * tPerT, 6);
  });

  it.each([[{}], [engines('lpdf-2s', 'lpdf-4s')], [engines('ssd')]])(
    'is missing data: %j',
    (ship) => {
      expect(ets(rows, {}, ship)[0].missing).toEqual(['activity[0].fuels[0].engine']);
    },
  );

  it('needs none while CO2 alone counts', () => {
    expect(allowancesT([row(2025, [use('lng', 100)])])).toBeCloseTo(0.7 * 275, 6);
  });
});

describe('a path of prices', () => {
  it.each([[{ 2026: 70, 2036: 150 }], ['2036:150, 2026:70'], ['{2026:70,2036:150}']])(
    'is joined by straight lines, and is level beyond its ends: %j',
    (euaPriceEur) => {
      const results = ets(
        [2024, 2026, 2031, 2050].map((year) => hfo(year, 1)),
        { euaPriceEur },
      );
      expect(results.map(({ details }) => details.priceEurPerT)).toEqual([70, 70, 110, 150]);
    },
  );

  it.each([[-1], ['dear'], [{}], [{ 26: 70 }], [{ 2026: -5 }], ['2026:70,2026:80'], [[70]]])(
    'is refused: %j',
    (euaPriceEur) => {
      expect(() => ets([hfo(2026, 1)], { euaPriceEur })).toThrow('settings.euaPriceEur');
    },
  );
});

it('starts in 2024, and is for a ship with a call at the EU', () => {
  const away = hfo(2024, 1000, { scope: 'non-eu' });
  expect(ets([hfo(2023, 1)])[0].reason).toBe('The EU ETS covers ships from 2024.');
  expect(ets([away])[0].reason).toBe('No call at an EU port in 2024.');
  expect(allowancesT([away, hfo(2024, 1000)])).toBeCloseTo(0.4 * 3114, 6);
});

it.each([
  ['a fossil fuel', 'mgo', 3.206],
  ['an e-fuel that saves under 70%', 'e-methanol', 1.375],
])('counts the CO2 of %s in spite of its certificate', (_title, fuel, tPerT) => {
  const rows = [row(2025, [use(fuel, 100, { certifiedGPerMj: 28.3 })])];
  expect(allowancesT(rows)).toBeCloseTo(70 * tPerT, 6);
});

it('exempts a domestic voyage to an outermost region through 2030', () => {
  const voyage = { scope: undefined, fromPort: 'ESCAD', toPort: 'ESLPA' };
  expect(allowancesT([hfo(2030, 100, voyage)])).toBe(0);
});

it('shows the rebate, and the years of CO2 alone, only where they hold', () => {
  const shown = (year, ship) => {
    const [result] = ets([row(year, [use('lng', 1, { engine: 'lbsi' })])], {}, ship);
    const [allowances, emissions] = ['A', 'G'].map((symbol) => stepOf(result, symbol).formula);
    return [result.details.iceRebatePercent, allowances, emissions, /no slip/.test(said(result))];
  };
  expect(shown(2025, { iceClass: 'IA Super' })).toEqual([
    5,
    'G × p × (1 − r_ice)',
    'Σ G_i, of CO2 alone',
    true,
  ]);
  expect(shown(2026)).toEqual([undefined, 'G × p', 'Σ G_i', false]);
});

it('refuses a path of prices of which a part cannot be read', () => {
  expect(() => ets([hfo(2026, 1)], { euaPriceEur: '2026:70, soon' })).toThrow('must be a price');
});
