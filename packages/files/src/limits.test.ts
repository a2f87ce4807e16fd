import { expect, it } from 'vitest';
import { lines, read, rowsIn } from '../test/read';
import { row, workbook } from '../test/workbook';
import { readDocument } from './documents/document';
import { openWorkbook } from './xlsx/workbook';

const valueOf = (name, text) => readDocument(name, Buffer.from(text)).value;
const HEADER = ['ship', 'year', 'distance_nm', 'hfo_t', 'remarks'];

it.each([
  ['a.json', (levels) => `${'['.repeat(levels)}1${']'.repeat(levels)}`],
  ['a.yaml', (levels) => `${'['.repeat(levels)}1${']'.repeat(levels)}`],
  ['a.yaml', (levels) => `${'- '.repeat(levels)}1`],
  ['a.yaml', (levels) => `- &a ${'['.repeat(levels - 2)}1${']'.repeat(levels - 2)}\n- [*a]`],
])('reads %s at 100 levels, and not at 101', (name, nested) => {
  expect(valueOf(name, nested(100)).flat(Infinity)).toContain(1);
  expect(() => valueOf(name, nested(101))).toThrow('over the limit of 100 levels');
});

it('takes an alias in each ship of a large fleet, and none that holds itself', () => {
  const fleet = valueOf('a.yaml', `- &a { fuel: mgo }\n${'- *a\n'.repeat(11_000)}`);
  expect(fleet).toEqual(Array(11_001).fill({ fuel: 'mgo' }));
  expect(() => valueOf('a.yaml', 'a: 1\nb: &b [*b]')).toThrow(
    'line 2: this is not valid YAML: the alias "b"',
  );
});

it('reads a cell as long as Excel’s, and no longer', () => {
  const csv = (length) => lines(HEADER.join(), `A,2024,10,1,"a,""b""${'x'.repeat(length - 5)}"`);
  const xlsx = (length) => ({
    'a.xlsx': workbook([{ rows: [HEADER, ['A', 2024, 10, 1, 'x'.repeat(length)]] }]),
  });
  for (const file of [csv, xlsx]) {
    expect(rowsIn(file(32_767))).toEqual(['A 2024 10 hfo=1']);
    expect(read(file(32_768)).problems[0]).toContain('row 2: a cell is over the limit of 32,767');
  }
});

it('loses no row of a workbook to a second one of its number, or to a number that is none', () => {
  for (const number of [2, 0, 'x']) {
    const rows = [HEADER, ['A', 2024, 10, 1], row(number, ['B', 2024, 10, 1])];
    expect(read({ 'a.xlsx': workbook([{ rows }]) }).problems[0]).toContain('is damaged');
  }
});

it('does not take many empty rows for one long element', () => {
  const empty = `<row r="2" spans="1:5" x14ac:dyDescent="${'0'.repeat(200)}"/>`.repeat(30_000);
  const [tab] = openWorkbook('a.xlsx', workbook([{ rows: [HEADER, empty, [7]] }]));
  expect([...tab.rows()].map(({ cells }) => cells[0])).toEqual(['ship', 7]);
});
