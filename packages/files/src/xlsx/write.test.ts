import { csvParseRows } from 'd3-dsv';
import ExcelJS from 'exceljs';
import { expect, it } from 'vitest';
import { formatCsv } from '../tables/csv';
import { formatXlsx } from './write';

function* counting(count, cellsOf) {
  for (let row = 0; row < count; row += 1) yield cellsOf(row);
}

async function readBack(bytes) {
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes.buffer)).worksheets;
  return sheet
    .getSheetValues()
    .slice(1)
    .map((cells) => cells.slice(1));
}

it.each([1, 999, 1000, 1001, 3000])(
  'writes all of %i rows that come one at a time',
  async (count) => {
    const cellsOf = (row) => [`Ship ${row} 船`, row / 7];
    expect(await readBack(formatXlsx(counting(count, cellsOf)))).toEqual([
      ...counting(count, cellsOf),
    ]);
  },
);

it('keeps quotes and line breaks within their cell, as CSV does', async () => {
  const rows = [
    ['name', 'note'],
    ['A "B",\n=1+1', '<i>\n'],
  ];
  expect(await readBack(formatXlsx(rows))).toEqual(rows);
  expect(csvParseRows(formatCsv(rows).slice(1))).toEqual(rows);
});

it('refuses what Excel cannot hold', () => {
  expect(() => formatXlsx(Array(1_048_577).fill([]))).toThrow('at most 1,048,576 rows. Write CSV');
  expect(() => formatXlsx(counting(1_048_577, () => []))).toThrow('at most 1,048,576 rows');
  expect(() => formatXlsx([Array(16_385).fill('')])).toThrow('at most 16,384 columns');
  expect(() => formatXlsx([['a'], [1, 'x'.repeat(32_768)]])).toThrow(/^B2 is too long.*32,767/);
  expect(() => formatXlsx([['x'.repeat(32_767)]])).not.toThrow();
});
