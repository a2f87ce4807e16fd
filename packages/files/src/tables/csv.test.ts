import { csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatCsv } from './csv';
import { GrowingCsv } from './growing-csv';

it('keeps text from running as a formula, and numbers as numbers', () => {
  expect(formatCsv([['=1+1', '@A', 'a,"b"', -1.5]])).toBe('\ufeff\'=1+1,\'@A,"a,""b""",-1.5\n');
});

it('writes any text so that another parser reads it back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab ,"\n7é·远😀') });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, fc.double(), text), { minLength: 1 }), (rows) => {
      expect(csvParseRows(formatCsv(rows).slice(1))).toEqual(rows.map((row) => row.map(String)));
    }),
    { seed: 6 },
  );
});

it('fills the columns that appear late into the rows before them, across chunks', () => {
  const csv = new GrowingCsv(1);
  const early = Array.from({ length: 30_000 }, (_, at) => [`Ægir, ${at}`, 'a\nb']);
  for (const cells of [...early, ['one', 1, 'x'], ['two', '', 2, 3, 'y']]) csv.add(cells);
  const chunks = [...csv.chunks(['ship', 'p', 'q', 'r', 'notes'])];
  const text = Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))).toString();
  expect(chunks.length).toBeGreaterThan(4);
  expect(csvParseRows(text)).toEqual([
    ['\ufeffship', 'p', 'q', 'r', 'notes'],
    ...early.map(([ship, notes]) => [ship, '', '', '', notes]),
    ['one', '1', '', '', 'x'],
    ['two', '', '2', '3', 'y'],
  ]);
});
