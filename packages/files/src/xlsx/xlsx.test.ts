import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { read, rowsIn, shipsIn } from '../../test/read';
import { row, STYLE, workbook } from '../../test/workbook';
import { openWorkbook } from './workbook';
import { formatXlsx } from './write';

const book = (rows, more, options) => ({ 'a.xlsx': workbook([{ rows, ...more }], options) });
const styled = (style, value) => `<c s="${STYLE[style]}"><v>${value}</v></c>`;
const HEADER = ['ship', 'hfo_t'];

describe('a cell', () => {
  it('is read from shared, rich and escaped text, without its phonetic guide', () => {
    const strings = ['<r><t>A &amp; </t></r><r><t>B_x000D_</t></r><rPh><t>no</t></rPh>'];
    expect(rowsIn(book([HEADER, ['<c t="s"><v>0</v></c>', 5]], {}, { strings }))).toEqual([
      'A & B hfo=5',
    ]);
  });

  it('is never in doubt as a number, whatever its format', () => {
    expect(rowsIn(book([HEADER, ['A', 81.234], ['A', styled('tonnes', 45_366)]]))).toEqual([
      'A hfo=81.234',
      'A hfo=45366',
    ]);
  });

  it('is a date by its format, counted from 1900 or 1904', () => {
    const dateOf = (cell, properties) =>
      shipsIn(
        book(
          [
            [...HEADER, 'date'],
            ['A', 1, cell],
          ],
          {},
          { properties },
        ),
      )[0].activity[0].date;
    expect(dateOf(styled('date', 45_366.75))).toBe('2024-03-15');
    expect(dateOf(styled('customDate', 45_366 - 1462), 'date1904="1"')).toBe('2024-03-15');
    expect(dateOf('<c t="d"><v>2024-03-15T00:00:00</v></c>')).toBe('2024-03-15');
  });

  it('is a share by its format, and yes or no by its type', () => {
    const rows = [
      ['ship', 'overrides.fw', 'high speed'],
      ['A', styled('percent', 0.95), '<c t="b"><v>1</v></c>'],
    ];
    expect(shipsIn(book(rows))).toEqual([{ name: 'A', overrides: { fw: 0.95 }, highSpeed: true }]);
  });

  it('gives the saved result of its formula, and is refused without one', () => {
    const cells = ['<c><f>2+3</f><v>5</v></c>', '<c t="str"><f>""</f><v></v></c>'];
    expect(
      rowsIn(
        book([
          [...HEADER, 'mgo_t'],
          ['A', ...cells],
        ]),
      ),
    ).toEqual(['A hfo=5']);
    const bad = ['<c><f>2+3</f><v/></c>', '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>'];
    expect(read(book([HEADER, ...bad.map((cell) => ['A', cell])])).problems).toEqual([
      expect.stringMatching(
        /^a.xlsx, sheet "Data", row 2, column "hfo_t": this formula has no saved/,
      ),
      expect.stringMatching(/row 3, column "hfo_t": the cell holds the error #DIV\/0!/),
    ]);
  });

  it('does not give the 0 that a program has saved for a formula without calculating it', () => {
    const rows = [HEADER, ['A', '<c><f>2+3</f><v>0</v></c>']];
    expect(read(book(rows)).problems).toEqual([]);
    expect(read(book(rows, {}, { calculation: 'fullCalcOnLoad="1"' })).problems).toEqual([
      expect.stringContaining('no saved result'),
    ]);
  });

  it('holds for all the rows that it is merged over, but an amount counts once', () => {
    const rows = [
      ['ship', 'year', 'distance', 'hfo_t'],
      ['A', 2024, 10, 5],
      [undefined, undefined, 20],
    ];
    expect(rowsIn(book(rows, { merges: ['A2:A3', 'B2:B3', 'D2:D3'] }))).toEqual([
      'A 2024 10 hfo=5',
      'A 2024 20',
    ]);
  });
});

it('numbers rows as the sheet does, and reads hidden ones with a warning', () => {
  const { problems, warnings } = read(book([row(4, HEADER), row(9, ['A', 'x'], 'hidden="1"')]));
  expect([problems, warnings]).toEqual([
    [expect.stringContaining('row 9,')],
    [expect.stringContaining('row 9: hidden')],
  ]);
});

describe('sheets', () => {
  const files = {
    'a.xlsx': workbook([
      { name: 'Read me', rows: [['Figures of the fleet']] },
      {
        name: 'Ships',
        rows: [
          ['ship', 'dwt'],
          ['A', 5000],
        ],
      },
      { name: 'Empty', rows: [] },
      { name: 'Log', rows: [HEADER, ['A', 5]] },
      { name: 'Old', state: 'hidden', rows: [HEADER, ['A', 9]] },
    ]),
  };

  it('are joined, and each that is passed over is named', () => {
    expect(read(files)).toMatchObject({
      ships: [{ deadweightT: 5000, activity: [{ fuels: [{ massT: 5 }] }] }],
      warnings: [expect.stringContaining('"Old": is hidden'), expect.stringContaining('"Read me"')],
    });
  });

  it('give their name as the year of rows that have none', () => {
    const rows = [HEADER, ['A', 5], [undefined, 6]];
    expect(rowsIn(book(rows, { name: '2024', merges: ['A2:A3'] }))).toEqual([
      'A 2024 hfo=5',
      'A 2024 hfo=6',
    ]);
  });

  it('can be chosen', () => {
    expect(rowsIn(files, { sheets: ['old'] })).toEqual(['A hfo=9']);
    expect(read(files, { sheets: ['Logs'] }).problems).toEqual([
      expect.stringContaining('It has "Read me", "Ships"'),
    ]);
    expect(read(files, { sheets: ['Log', 'Shps'] }).problems).toEqual([
      'No workbook has a sheet "Shps".',
    ]);
  });

  it('are refused where a named ship’s figures stand under no header that is known', () => {
    const sheets = [
      { rows: [HEADER, ['A', 5]] },
      {
        name: 'More',
        rows: [
          ['ship', 'HF0'],
          ['A', 6],
        ],
      },
    ];
    expect(read({ 'a.xlsx': workbook(sheets) }).problems).toEqual([
      expect.stringContaining('column "HF0"'),
    ]);
  });
});

describe('a file that cannot be read', () => {
  const whole = book([HEADER, ['A', 5]])['a.xlsx'];
  /** The archive's directory gives each part's unzipped size, 24 bytes into its entry. */
  const swollen = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(9) }, { level: 0 }));
  swollen.writeUInt32LE(300e6, swollen.lastIndexOf('PK\x01\x02') + 24);

  it.each([
    [
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      'an old Excel workbook (.xls), or one with a password',
    ],
    [
      zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }),
      'an OpenDocument file',
    ],
    [whole.slice(0, 200), 'damaged or cut short'],
    [book(['<row><c><v>1</c>'])['a.xlsx'], 'damaged or cut short'],
    [swollen, 'once unzipped, is over the limit of 250 MB'],
    [book([row(2_000_000, HEADER)])['a.xlsx'], 'over the limit of 1,048,576 rows'],
  ])('says why (%#)', (bytes, message) => {
    expect(read({ 'a.xlsx': bytes }).problems).toEqual([expect.stringContaining(message)]);
  });

  it('is one with a changed digit, whether it is read whole or row by row', () => {
    const merges = Array.from({ length: 500 }, (_, at) => `C${at + 3}:D${at + 3}`);
    const sound = book([HEADER, ['A', 5600]], { merges })['a.xlsx'];
    const bytes = Buffer.from(zipSync(unzipSync(sound), { level: 0 }));
    expect(rowsIn({ 'a.xlsx': bytes })).toEqual(['A hfo=5600']);
    bytes.write('1', bytes.indexOf('5600'));
    const [tab] = openWorkbook('a.xlsx', bytes);
    expect(() => tab.read()).toThrow('damaged');
    expect(() => [...tab.rows()]).toThrow('damaged');
  });
});

it('writes numbers as numbers, and text as text that no spreadsheet will run', () => {
  const rows = [
    ['a', 'b'],
    ['=1+1', 0.1 + 0.2],
    ['<&> \x07 _x0041_ 船', '007'],
  ];
  const bytes = formatXlsx(rows);
  expect(openWorkbook('a.xlsx', bytes)[0].read().rows).toEqual(rows);
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(xml).toContain('<c r="A2" t="inlineStr"><is><t xml:space="preserve">=1+1</t>');
  expect(xml).toContain('<c r="B2"><v>0.30000000000000004</v></c>');
});
