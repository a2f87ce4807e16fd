import { readDocument } from '@wakeline/files';
import {
  createRegistry,
  findPack,
  mergePatch,
  minimalPatch,
  parameterShape,
} from '@wakeline/rules';
import { describe, expect, it } from 'vitest';
import { statedPack } from './draft';
import { packJson, packYaml } from './pack-text';
import { cellText, readCell } from './tables/cell-text';
import { cellsOf, matchingRows, rankOf } from './tables/finding';
import { labelOf, titleOf } from './tables/labels';
import { sectionsOf } from './tables/layout';
import { withParameter } from './tables/shapes';

const { packs } = createRegistry();
const tablesOf = (pack, now = pack.parameters) =>
  sectionsOf(parameterShape(pack), pack.parameters, now);
const CII = findPack(packs, 'imo-cii@2025', []);
const EEDI = findPack(packs, 'imo-eedi@2021', []);

describe.each(packs)('the editor on $id', (pack) => {
  const cells = tablesOf(pack).flatMap(({ rows }) => cellsOf(rows));
  const filled = cells.filter(({ now }) => now !== undefined);

  it('has one cell for every parameter', () => {
    const paths = filled.map(({ path }) => path.join('.'));
    expect(new Set(paths).size).toBe(paths.length);
    // The table holds a list as one parameter, and the editor a list of groups as rows.
    const listed = filled.map(({ path }) => {
      const index = path.findIndex((key) => typeof key === 'number');
      return (index < 0 ? path : path.slice(0, index)).join('.');
    });
    expect(new Set(listed)).toEqual(new Set(pack.parameterTable.keys()));
  });

  it('reads each cell’s text back as its value', () => {
    for (const { shape, now } of filled) expect(readCell(shape, cellText(now))).toEqual(now);
  });

  it.each([
    ['yaml', packYaml],
    ['json', packJson],
  ])('writes %s that reads back to the same parameters', (extension, write) => {
    const parameters = minimalPatch({}, pack.parameters);
    const draft = { id: 'test@1', extends: pack.id, title: '2027: no # "yes"', parameters };
    const bytes = new TextEncoder().encode(write(statedPack(draft)));
    const read = createRegistry([readDocument(`a.${extension}`, bytes).value]).packs.at(-1);
    expect(read).toMatchObject({ title: draft.title, parameters: pack.parameters });
  });
});

it('writes only what differs, as people write it', () => {
  const parameters = { reductionPercent: { 2027: 20, 2030: null } };
  const draft = { parameters, title: 'Steeper', source: '', status: 'draft', extends: CII.id };
  expect(packYaml(statedPack({ ...draft, id: 'imo-cii@steeper', citations: {} }))).toBe(
    'id: imo-cii@steeper\nextends: imo-cii@2025\ntitle: Steeper\n' +
      'parameters:\n  reductionPercent: { 2027: 20, 2030: null }\n',
  );
});

it.each([
  [CII, 'reductionPercent.*'],
  [EEDI, 'lines.*.bands.*'],
])('puts the reductions first, case %#', (pack, pattern) => {
  const [first] = tablesOf(pack).sort((a, b) => rankOf(a, pack) - rankOf(b, pack));
  expect(first.pattern.join('.')).toBe(pattern);
});

it('finds rows by their keys and columns', () => {
  const found = tablesOf(CII).flatMap((section) =>
    matchingRows(section, 'gas carrier boundaries').map(({ keys }) => [
      titleOf(section, false),
      ...keys,
    ]),
  );
  expect(found).toEqual([
    [expect.stringContaining('by ship type'), 'gas-carrier', '0'],
    [expect.stringContaining('by ship type'), 'gas-carrier', '65000'],
  ]);
});

it('drops the unit from a name, unless that is all of it', () => {
  expect(labelOf('reductionPercent', true)).toBe('Reduction');
  expect(labelOf('eurPerT', true)).toBe('EUR per t');
  expect(labelOf('priceUsd')).toBe('Price USD');
});

describe('edits', () => {
  const patchAfter = (pack, ...edits) => {
    const before = pack.parameters;
    const edit = (patch, [path, value]) => {
      const now = mergePatch(before, patch);
      const next = withParameter(parameterShape(pack), { before, now }, path.split('.'), value);
      return minimalPatch(before, next);
    };
    return edits.reduce(edit, {});
  };

  it('leave nothing behind once undone', () => {
    const path = 'lines.tanker.lowDeadweight.a';
    expect(patchAfter(EEDI, [path, 1], [path, undefined])).toEqual({});
  });

  it('remove an optional group with its last value', () => {
    const emptied = ['a', 'exponent', 'belowTPerGt'].map((key) => [
      `lines.vehicle-carrier.lowDeadweight.${key}`,
      undefined,
    ]);
    expect(patchAfter(EEDI, ...emptied)).toEqual({
      lines: { 'vehicle-carrier': { lowDeadweight: null } },
    });
  });

  it('keep a new row while its cells are blank', () => {
    expect(patchAfter(EEDI, ['phases.4.start', '2'], ['phases.4.start', undefined])).toEqual({
      phases: { 4: {} },
    });
  });
});

it('gives a list of groups a row for each, and replaces the list as a whole', () => {
  const items = { type: 'object', properties: { from: { type: 'number' } } };
  const shape = { type: 'object', properties: { steps: { type: 'array', items } } };
  const before = { steps: [{ from: 1 }, { from: 2 }] };
  expect(sectionsOf(shape, before, before)[0].rows.map(({ keys }) => keys)).toEqual([[0], [1]]);
  const now = withParameter(shape, { before, now: before }, ['steps', 1, 'from'], 3);
  expect(minimalPatch(before, now)).toEqual({ steps: [{ from: 1 }, { from: 3 }] });
});

const NUMBER = { type: 'number' };
const NUMBER_OR_PAIR = { anyOf: [NUMBER, { type: 'array', items: [NUMBER, NUMBER] }] };

it.each([
  [NUMBER, '13,5', 13.5],
  [NUMBER, '0', 0],
  [NUMBER, '1,000', '1,000'],
  [NUMBER_OR_PAIR, '0, 40', [0, 40]],
  [{ type: 'array', items: NUMBER }, '0.84\t0.92 1.04', [0.84, 0.92, 1.04]],
  [NUMBER_OR_PAIR, '12,5', '12,5'],
  [{ type: 'boolean' }, 'false', false],
])(
  'reads typed text, and leaves what is ambiguous to be refused: case %#',
  (shape, text, value) => {
    expect(readCell(shape, text)).toEqual(value);
  },
);
