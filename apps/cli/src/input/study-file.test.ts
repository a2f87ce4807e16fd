import { join } from 'node:path';
import { fields, parseInput, quantity } from '@wakeline/core';
import { createRegistry } from '@wakeline/rules';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../test/wakeline';
import { withStudyFile } from './study-file';

const registry = createRegistry();
const shape = {
  years: quantity(1, 30).optional(),
  settings: z.record(z.string(), z.number()).optional(),
};
const SHIPS = { ship: registry.shipSchema, ships: z.array(registry.shipSchema) };
const ALFA = { name: 'Alfa', type: 'tanker' };
const TABLE = 'ship,type,deadweight_t\nAlfa,tanker,50000\nBravo,tanker,-1\n';

function read(files, options = {}, takes = 'ship') {
  const folder = folderWith(files);
  const schema = fields({ ...shape, [takes]: SHIPS[takes] });
  const form = { takes, fields: Object.keys(shape) };
  const output = options.output && join(folder, options.output);
  const file = join(folder, Object.keys(files)[0]);
  return withStudyFile([file], { ...options, output }, registry, form, (request) =>
    parseInput(schema, request),
  );
}

describe('a study file', () => {
  it('holds its ship, names its file, or is that file', () => {
    expect(read({ 's.json': { ship: ALFA, years: 5 } })).toMatchObject({ ship: ALFA, years: 5 });
    expect(read({ 's.yaml': 'ship: a.json', 'a.json': ALFA })).toMatchObject({ ship: ALFA });
    expect(read({ 'a.json': [ALFA] }, {}, 'ships')).toMatchObject({ ships: [ALFA] });
    expect(read({ 'f.csv': TABLE }, { ship: 'alfa' })).toMatchObject({ ship: ALFA });
  });

  it('gives way to the options, setting by setting', () => {
    const study = { ship: ALFA, years: 5, settings: { a: 1, b: 2 } };
    expect(read({ 's.json': study }, { years: '7', set: ['b=3'] })).toMatchObject({
      years: 7,
      settings: { a: 1, b: 3 },
    });
  });

  it.each([
    [{ 's.yaml': 'ship: f.csv', 'f.csv': TABLE }, { ship: 'Bravo' }, /f\.csv, row 3, column/],
    [{ 's.yaml': 'ship: f.csv', 'f.csv': TABLE }, {}, /^--ship: must name one of the 2/],
    [{ 's.yaml': 'ship: a.json\nyears: 99', 'a.json': ALFA }, {}, /s\.yaml, line 2, years: /],
    [{ 's.yaml': 'ship:\n  name: A\n  type: x' }, {}, /s\.yaml, line 3, ship\.type: /],
    [{ 's.yaml': 'years: 5' }, {}, /s\.yaml.*ship: is required/],
    [{ 's.json': { ship: ALFA } }, { set: ['a=x'] }, /^--set a: /],
    [{ 's.yaml': 'ship: f.csv', 'f.csv': TABLE }, { output: 'f.csv' }, /is also an input/],
  ])('places problem %# where it was written', (files, options, message) => {
    expect(() => read(files, options)).toThrow(message);
  });
});
