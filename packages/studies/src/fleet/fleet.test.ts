import { parseShip } from '@wakeline/core';
import { applyRules, createRegistry, definePack } from '@wakeline/rules';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import {
  diffFleet,
  explainMember,
  FleetAssessor,
  fleetMember,
  fleetOf,
  fleetWindow,
  selectFleet,
  tallyText,
} from '.';

const registry = createRegistry();
const HULL = { type: 'container-ship', deadweightT: 30_000, grossTonnage: 25_000 };
const onHfo = (year, massT, more) => ({
  ...{ year, scope: 'intra-eu', distanceNm: 20_000 },
  ...{ fuels: [{ fuel: 'hfo', massT }], ...more },
});
const onLng = (year, more) =>
  onHfo(year, 0, { fuels: [{ fuel: 'lng', massT: 1000, engine: 'hpdf-2s' }], ...more });
const member = (name, activity, more) =>
  fleetMember(name, 1, parseShip({ name, ...HULL, activity, ...more }));
const KAMSARMAX = {
  ...{ type: 'bulk-carrier', deadweightT: 81_200, referenceSpeedKn: 14 },
  dates: { contract: '2021-03-01' },
  mainEngines: [{ mcrKw: 9930, fuel: 'mgo', sfcGPerKwh: 165 }],
  auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
};

function windowOf(members, view = {}, assessor = new FleetAssessor(), packs = registry) {
  const table = assessor.table(fleetOf(members), view, packs);
  return fleetWindow(selectFleet(table, view), 0, Infinity);
}
const namesOf = ({ rows }) => rows.map(({ ship }) => ship);
const tallyOf = ({ totals }, id) => totals.byColumn.find(({ column }) => column === id);

// 1,000 t of HFO in 2025: (91.7442 − 89.3368) × 40.5 = 97.50 t short, at 2,400 EUR for each
// 41,000 MJ. Under the ETS, 70% of 3,114 t of CO2.
const PENALTY_EUR = 62_208.77;
const ALLOWANCES_T = 0.7 * 3114;
const GAS = member('Gas', [onLng(2025, { pool: 'A' })]);
const POOLED = member('Pooled', [onHfo(2025, 1000, { pool: 'A' })]);
const ALONE = member('Alone', [onHfo(2025, 1000)]);

describe('pools', () => {
  it('counts a ship that the filter hides', () => {
    const { rows } = windowOf([GAS, POOLED, ALONE], { filter: { text: 'pooled' } });
    expect(rows).toMatchObject([{ results: { 'eu-fueleu': { verdict: 'pass' } } }]);
    const failing = windowOf([GAS, POOLED, ALONE], { filter: { verdict: 'fail' } });
    expect(namesOf(failing)).toEqual(['Alone']);
    expect(tallyOf(failing, 'eu-fueleu').costs[0].amount).toBeCloseTo(PENALTY_EUR, 1);
  });

  it('derives a ship with its pool', () => {
    const { results } = explainMember(fleetOf([GAS, POOLED, ALONE]), POOLED, {}, registry);
    const { details, trace } = results.find(({ rules }) => rules === 'eu-fueleu@2023');
    expect(details.pooledTco2e).toBeCloseTo(97.5, 2);
    expect(trace.length).toBeGreaterThan(0);
  });

  it('derives a rule change for a ship with its pool', () => {
    const change = { from: 'eu-ets@2023', to: 'eu-fueleu@2023', year: 2025 };
    const fleet = fleetOf([GAS, POOLED, ALONE]);
    const { ships, summary } = diffFleet(fleet, change, registry, { most: 5, only: POOLED });
    expect(ships).toMatchObject([{ id: 'Pooled', to: { verdict: 'pass' } }]);
    expect(summary.assessed).toBe(2);
  });

  it('after any run of edits, gives what `assess` gives for the ships as they stand', () => {
    const pool = fc.constantFrom('A', 'B', undefined);
    const row = (year) =>
      fc
        .tuple(fc.boolean(), fc.integer({ min: 100, max: 9000 }), pool)
        .map(([isGas, massT, pool]) =>
          isGas ? onLng(year, { pool }) : onHfo(year, massT, { pool }),
        );
    const activity = fc.oneof(
      fc.tuple(row(2026), row(2025)),
      fc.tuple(row(2025)),
      fc.constant(undefined),
    );
    const edits = fc.array(fc.tuple(fc.constantFrom(...'abcde'), activity), {
      minLength: 8,
      maxLength: 14,
    });
    const property = fc.property(
      edits,
      fc.constantFrom('stated', 'fleet'),
      (all, fuelEuPooling) => {
        const [assessor, members] = [new FleetAssessor(), new Map()];
        const law = { settings: { fuelEuPooling, euaPriceEur: 70 } };
        for (const [name, rows] of all) {
          if (rows) members.set(name, member(name, rows));
          else members.delete(name);
          const shown = windowOf(members.values(), law, assessor).rows.flatMap(
            ({ ship, year, results }) =>
              Object.values(results).map((cell) => ({ ship, year, ...cell })),
          );
          const ships = fleetOf(members.values()).members.map(({ ship }) => ship);
          const essence = (list) =>
            list
              .map((r) => JSON.stringify([r.ship, r.year, r.rules, r.verdict, r.rating, r.cost]))
              .sort();
          expect(essence(shown)).toEqual(essence(applyRules({ ships, ...law }, registry).results));
        }
      },
    );
    fc.assert(property, { seed: 6, numRuns: 30 });
  });
});

describe('totals', () => {
  it('keeps currencies apart', () => {
    const settings = { euaPriceEur: 70, levyPriceUsd: 100 };
    const view = { rules: ['eu-ets@2023', 'eu-fueleu@2023', 'levy@1'], settings };
    const { totals, rows } = windowOf([ALONE], view);
    expect(totals.costs.map(({ currency }) => currency)).toEqual(['EUR', 'USD']);
    expect(totals.costs[0].amount).toBeCloseTo(PENALTY_EUR + 70 * ALLOWANCES_T, 1);
    expect(rows[0].total).toHaveLength(2);
    expect(() => windowOf([ALONE], { ...view, sort: { by: 'total' } })).toThrow('EUR or USD');
  });

  it('never passes off a cost without a price as none', () => {
    const answer = windowOf([ALONE, GAS]);
    expect(answer.finding).toBe(
      '1 of 2 ships fails at least one regulation in 2025. The known costs come to EUR 62,200.',
    );
    expect(answer.rows[0].results['eu-ets']).toMatchObject({ costOpen: true, cost: undefined });
  });

  it('says how many ships a regulation has no inputs for', () => {
    const unscoped = member('Unscoped', [onHfo(2025, 1000, { scope: undefined })]);
    const answer = windowOf([ALONE, unscoped], { settings: { euaPriceEur: 70 } });
    const column = answer.columns.find(({ id }) => id === 'eu-ets');
    expect(tallyText(tallyOf(answer, 'eu-ets'), column, answer.totals)).toBe(
      '1 ship is charged; no inputs for 1.',
    );
    expect(answer.finding).toContain('The known costs come to');
  });

  it('does not miss inputs in a year before a regulation began', () => {
    // FuelEU applies from 2025, and the ETS from 2024.
    const twice = member('Twice', [onHfo(2024, 1000), onHfo(2025, 1000)]);
    const answer = windowOf([twice], { settings: { euaPriceEur: 70 } });
    const column = answer.columns.find(({ id }) => id === 'eu-fueleu');
    expect(tallyText(tallyOf(answer, 'eu-fueleu'), column, answer.totals)).toBe(
      '1 of 1 ship-year fails; not yet in force for 1.',
    );
    expect(answer.finding).toContain('The cost comes to');
  });

  it('shows a design in each of its years, and counts it once', () => {
    const twice = member('Twice', [onHfo(2025, 900), onHfo(2024, 900)], KAMSARMAX);
    const answer = windowOf([twice, member('Unbuilt', undefined, KAMSARMAX)]);
    // MEPC.364(79) appendix 4, case 1: 3.76, where phase 2 allows 0.8 × 961.79 × 81,200^−0.477 = 3.50.
    expect(
      answer.rows.map(({ year, results }) => [year, results['imo-eedi'].attained.toFixed(2)]),
    ).toEqual([
      [2024, '3.76'],
      [2025, '3.76'],
      [undefined, '3.76'],
    ]);
    const column = answer.columns.find(({ id }) => id === 'imo-eedi');
    expect(tallyText(tallyOf(answer, 'imo-eedi'), column, answer.totals)).toBe(
      '2 of 2 ships fail.',
    );
  });
});

describe('filter and order', () => {
  const SHIPS = [
    member('Éole 10', [onHfo(2025, 3000)], { imoNumber: '9074729' }),
    member('Eole 9', [onHfo(2025, 1000)]),
    member('100% Gas', undefined, { type: 'tanker' }),
  ];

  it.each([
    [{}, ['100% Gas', 'Eole 9', 'Éole 10']],
    [{ filter: { text: 'EOLE-1' } }, ['Éole 10']],
    [{ filter: { text: 'IMO 9074' } }, ['Éole 10']],
    [{ filter: { text: '%' } }, ['100% Gas']],
    [{ filter: { type: 'tanker' } }, ['100% Gas']],
    // 15.6 and 5.2 gCO2/(t·nm), where the line is 0.91 × 1984 × 30,000^−0.489 = 11.68.
    [{ filter: { ratings: ['D', 'E'] } }, ['Éole 10']],
    [{ filter: { column: 'imo-cii', verdict: 'pass' } }, ['Eole 9']],
    [{ sort: { by: 'cost', of: 'eu-fueleu' } }, ['Eole 9', 'Éole 10', '100% Gas']],
    [
      { sort: { by: 'rating', of: 'imo-cii', descending: true } },
      ['Éole 10', 'Eole 9', '100% Gas'],
    ],
  ])('%j', (view, names) => expect(namesOf(windowOf(SHIPS, view))).toEqual(names));

  it.each([
    ['', ['=1+1', 'Ægir Bjørn', 'Tanker 11']],
    ['aegir bjorn', ['Ægir Bjørn']],
    ['=1+1', ['=1+1']],
  ])('reads Nordic letters and symbols in a search for "%s"', (text, names) => {
    const ships = ['Tanker 11', 'Ægir Bjørn', '=1+1'].map((name) => member(name));
    expect(namesOf(windowOf(ships, { filter: { text } }))).toEqual(names);
  });
});

describe('packs', () => {
  it('makes a column of what an outside pack declares, and runs it only when it must', () => {
    const seen = [];
    const dues = definePack({
      ...{ id: 'dues@1', title: 'Dues', source: 'A test', status: 'in-force', basis: 'year' },
      ...{ contract: 1, parameterSchema: z.object({}), parameters: {}, citations: {} },
      outputs: { ratings: ['gold', 'tin'], cost: { label: 'Harbour dues' } },
      assess({ ship }) {
        seen.push(ship.name);
        const cost = { amount: 5, currency: 'NOK' };
        return { verdict: 'pass', rating: 'tin', cost, provisional: true };
      },
    });
    const [packs, assessor] = [createRegistry([dues]), new FleetAssessor()];
    windowOf([ALONE], { settings: { euaPriceEur: 70 } }, assessor, packs);
    const answer = windowOf([ALONE, GAS], { settings: { euaPriceEur: 80 } }, assessor, packs);
    expect(seen).toEqual(['Alone', 'Gas']);
    expect(answer.columns.at(-1)).toMatchObject({
      label: 'Harbour dues',
      shows: ['rating', 'cost'],
    });
    expect(answer.totals.costs).toContainEqual({ amount: 10, currency: 'NOK', provisional: 10 });
    const ets = answer.rows[0].results['eu-ets'];
    expect(ets.cost.amount).toBeCloseTo(80 * ALLOWANCES_T, 2);
  });

  it('sets aside a ship that a pack refuses, in the table and in a diff', () => {
    const impossible = { ...KAMSARMAX, unenhancedDeadweightT: 1000 };
    const members = [member('Bad', undefined, impossible), member('Good', undefined, KAMSARMAX)];
    const { rows } = windowOf(members, { rules: ['imo-eedi@2014', 'imo-eedi@2021'] });
    expect(rows.map(({ results }) => results['imo-eedi@2021'].verdict)).toEqual(['error', 'fail']);
    expect(rows[0].results['imo-eedi@2021'].reason).toContain('unenhancedDeadweightT');

    const change = { from: 'imo-eedi@2014', to: 'imo-eedi@2021' };
    const diff = diffFleet(fleetOf(members), change, registry, { most: 5 });
    expect(diff.summary.assessed).toBe(1);
    expect(diff.notes.at(-1)).toContain('1 ship. The first is Bad, unenhancedDeadweightT');
  });
});
