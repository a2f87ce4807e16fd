import { parseShip } from '@wakeline/core';
import { createRegistry } from '@wakeline/rules';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Plan } from './plan';

const registry = createRegistry();

/** The fleet after an import of `values`, with the plan's summary. */
function imported(stored, values, isTyped = false) {
  const fleet = new Map(stored.map((ship, at) => [String(at), parseShip(ship)]));
  const plan = new Plan(values, registry);
  plan.learn(
    [...fleet].map(([id, ship]) => ({ id, revision: 1, isTyped, json: JSON.stringify(ship) })),
  );
  for (let batch; (batch = plan.advance());)
    for (const { id, ship } of JSON.parse(batch.json)) fleet.set(id, ship);
  return { ships: [...fleet.values()], ...plan.summary() };
}

const aurora = { name: 'Aurora', type: 'tanker', deadweightT: 50_000 };
const numbered = (imoNumber) => ({ ...aurora, imoNumber });
const row = (year, massT = 100) => ({ year, fuels: [{ fuel: 'hfo', massT }] });

describe('which stored ship a file means', () => {
  it('gives a ship known by name its IMO number, and finds it by either after that', () => {
    const { ships, warnings } = imported([aurora], [{ name: 'AURORA', imo: 'IMO 9074729' }]);
    expect(ships).toEqual([numbered('9074729')]);
    expect(warnings).toEqual([expect.stringContaining('had no IMO number')]);
    for (const value of [
      { name: 'aurora' },
      { imoNumber: 9074729 },
      { name: 'IMO 9074729', imoNumber: '9074729' },
    ])
      expect(imported(ships, [value]).outcome).toMatchObject({ added: 0, unchanged: 1 });
  });

  it('renames by IMO number, and keeps namesakes with other numbers apart', () => {
    const files = [{ name: 'Borealis', imoNumber: '9074729' }, numbered('9176187')];
    const { ships } = imported([numbered('9074729')], files);
    expect(ships).toEqual([{ ...numbered('9074729'), name: 'Borealis' }, numbered('9176187')]);
  });

  it.each([
    ['could be any of several', [numbered('9074729'), numbered('9176187')], [aurora]],
    ['could both be', [aurora], [numbered('9074729'), numbered('9176187')]],
    ['the same ship as an earlier one', [], [aurora, aurora]],
  ])('does not guess: "%s"', (words, stored, values) => {
    expect(imported(stored, values).problems).toEqual([
      { path: [values.length - 1, 'name'], message: expect.stringContaining(words) },
    ]);
  });
});

describe('merging', () => {
  const engine = { mcrKw: 9000, fuel: 'mgo', sfcGPerKwh: 170 };
  const stored = { ...aurora, dates: { contract: '2020-01-01' }, mainEngines: [engine] };
  const merged = (given) => imported([stored], [{ name: 'Aurora', ...given }]);

  it('overlays fields, and leaves what the file omits or leaves blank', () => {
    const given = {
      DWT: 51_000,
      type: '',
      dates: { delivery: '2022-01-01', contract: null },
      mainEngines: [{ mcrKw: 9100, fuel: 'MDO' }],
    };
    expect(merged(given).ships).toEqual([
      {
        ...aurora,
        deadweightT: 51_000,
        dates: { contract: '2020-01-01', delivery: '2022-01-01' },
        mainEngines: [{ ...engine, mcrKw: 9100 }],
      },
    ]);
  });

  it('does not carry one fuel’s consumption over to another', () => {
    const { ships, warnings } = merged({ mainEngines: [{ mcrKw: 9000, fuel: 'methanol' }] });
    expect(ships[0].mainEngines).toEqual([{ mcrKw: 9000, fuel: 'methanol' }]);
    expect(warnings).toEqual([expect.stringContaining('mainEngines[0]')]);
  });

  it('validates the ship as merged', () => {
    expect(merged({ dates: { delivery: '2019-01-01' } }).problems).toEqual([
      {
        path: [0, 'dates', 'delivery'],
        message: expect.stringMatching(/2020-01-01.*the fleet holds/),
      },
    ]);
  });

  it('refuses what a pack finds impossible', () => {
    const { problems } = merged({
      dates: { delivery: '2022-01-01' },
      grossTonnage: 30_000,
      referenceSpeedKn: 14,
      auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
      shaftGenerator: { outputKw: 500, limitedShaftPowerKw: 20_000 },
    });
    expect(problems[0].path).toEqual([0, 'shaftGenerator', 'limitedShaftPowerKw']);
  });

  it('warns where a year of voyages gives way to fewer rows', () => {
    const { warnings } = imported(
      [{ ...aurora, activity: [row(2024), row(2024)] }],
      [{ ...aurora, activity: [row(2024)] }],
    );
    expect(warnings).toEqual([expect.stringContaining('had 2 rows for 2024')]);
  });

  it('warns where one month gives way to the next, and not where it is corrected', () => {
    const on = (date, massT) => [{ ...aurora, activity: [{ ...row(2024, massT), date }] }];
    expect(imported(on('2024-01-31'), on('2024-02-29')).warnings).toEqual([
      expect.stringMatching(/had 1 row for 2024 .2024-01-31.*2024-02-29/),
    ]);
    expect(imported(on('2024-01-31'), on('2024-01-31', 90)).warnings).toEqual([]);
  });

  it('warns where it replaces what was typed in, and not where it only adds', () => {
    const over = (given) => imported([aurora], [{ name: 'Aurora', ...given }], true).warnings;
    expect(over({ DWT: 51_000 })).toEqual([expect.stringMatching(/by hand.*deadweightT/)]);
    expect(over({ grossTonnage: 30_000, activity: [row(2024)] })).toEqual([]);
  });

  it('takes the file’s years, keeps the others, and changes nothing the second time', () => {
    const rows = fc.array(
      fc.tuple(fc.integer({ min: 2020, max: 2024 }), fc.nat(3)).map((pair) => row(...pair)),
    );
    const property = fc.property(rows, rows, (before, given) => {
      const files = [{ name: 'Aurora', activity: given }];
      const { ships } = imported([{ ...aurora, activity: before }], files);
      for (let year = 2020; year <= 2024; year++) {
        const of = (all) => all.filter((one) => one.year === year);
        expect(of(ships[0].activity)).toEqual(of(given).length > 0 ? of(given) : of(before));
      }
      expect(imported(ships, files).outcome.unchanged).toBe(1);
    });
    fc.assert(property, { seed: 6 });
  });
});
