import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { gridWorkbook, mrvFleet, mrvGrid, mrvWorkbook } from '../../test/mrv-workbook';
import { isMrvWorkbook, readMrv } from './read';

const FIGURES = {
  ...{ fuelT: 1000, co2T: 3114, intraEuCo2T: 1000, outboundCo2T: 800, inboundCo2T: 1200 },
  ...{ berthCo2T: 114, hoursAtSea: 2000, co2KgPerNm: 311.4, co2GPerTnm: 7.5 },
};
const ALPHA = { imoNumber: '9000001', name: 'ALPHA & CO', type: 'Bulk carrier', ...FIGURES };
const BETA = { ...ALPHA, imoNumber: '9000002', name: 'BETA' };

const fileOf = (sheets) => ({ name: 'mrv.xlsx', bytes: gridWorkbook(sheets) });
const readGrid = (grid) => readMrv(fileOf({ 2023: grid }));
const reportOf = (cells) => readMrv(mrvWorkbook(2023, [{ ...ALPHA, ...cells }])).reports[0];
const withHeader = (from, to) =>
  mrvGrid(2023, [ALPHA]).map((row) => row.map((cell) => (cell === from ? to : cell)));

describe('the layout', () => {
  it.each([2018, 2023])('of %i is read, with each figure’s cell and the edition', (year) => {
    const publication = readMrv(mrvWorkbook(year, [ALPHA], { version: 69 }));
    expect(publication).toMatchObject({ year, version: 69, date: `${year + 1}-06-30` });
    expect(publication.reports).toMatchObject([{ ...ALPHA, row: 4 }]);
    expect(publication.warnings).toEqual([]);
    // Where EMSA's own files have them.
    const { fuelT, co2T, hoursAtSea, co2KgPerNm } = publication.sheets[0].columns;
    const letters = [fuelT, co2T, hoursAtSea, co2KgPerNm].map(({ letter }) => letter);
    expect(letters).toEqual(['W', 'Y', 'AG', 'AN']);
  });

  it('is found by its headers when the columns move and a title is added', () => {
    const moved = mrvGrid(2023, [ALPHA]).map((row) => [undefined, ...row.toReversed()]);
    const { reports } = readGrid([['Our copy'], [], ...moved]);
    expect(reports).toMatchObject([{ ...ALPHA, row: 6 }]);
  });

  it('from 2024 has a company, other gases and a sheet of partial reports', () => {
    const gases = { ch4T: 0.05, n2oT: 0.18, co2eT: 3163.1, portCo2T: 120, etsCo2T: 2114 };
    const partial = [{ ...BETA, period: '2024 (1/1 - 21/10)' }];
    const { reports, sheets, warnings } = readMrv(
      mrvWorkbook(2024, [{ ...ALPHA, ...gases }], { partial }),
    );
    expect(reports).toMatchObject([
      { ...ALPHA, ...gases, company: 'An invented company', sheet: 0 },
      { ...BETA, partial: '2024 (1/1 - 21/10)', sheet: 1 },
    ]);
    expect(reports[0].partial).toBeUndefined();
    expect(warnings).toEqual([]);
    // Where public programs that read EMSA's file of 2024 find them.
    const places = { fuelT: 'X', co2T: 'AC', portCo2T: 'AH', etsCo2T: 'AL', co2eT: 'BG' };
    for (const [field, letter] of Object.entries({
      ...places,
      hoursAtSea: 'BS',
      co2KgPerNm: 'CH',
    })) {
      expect(sheets[0].columns[field].letter).toBe(letter);
    }
  });

  it('is refused where a total is in another unit, and doubted without a scope', () => {
    const co2 = 'Total CO₂ emissions [m tonnes]';
    expect(() => readGrid(withHeader(co2, 'Total CO₂ emissions [kg]'))).toThrow(
      'mrv.xlsx, sheet "2023", row 3: no column is headed "Total CO2 emissions [m tonnes]".',
    );
    const inbound = 'CO₂ emissions from all voyages to ports under a MS jurisdiction [m tonnes]';
    expect(readGrid(withHeader(inbound, 'Remarks')).warnings).toEqual([
      expect.stringContaining('no column is headed "CO2 emissions from all voyages to ports'),
    ]);
  });
});

describe('a cell', () => {
  it.each([
    ['Division by zero!', 'division-by-zero'],
    ['#DIV/0!', 'division-by-zero'],
    ['N/A', 'not-applicable'],
    [undefined, undefined],
    [0, 0],
    ['12.5', 12.5],
    ['12,5', 12.5],
    ['1,250', 'unreadable'],
    [-1, 'unreadable'],
  ])('with %j is %j', (cell, figure) => {
    expect(reportOf({ co2KgPerNm: cell }).co2KgPerNm).toBe(figure);
  });

  it.each([
    ['EEDI (4.5 gCO₂/t·nm)', 'EEDI', 4.5],
    ['EEXI (12 gCO₂/t·nm)', 'EEXI', 12],
    ['EIV', 'EIV', undefined],
    ['3.76 gCO₂/t·nm', undefined, 3.76],
    ['Not Applicable (4 gCO₂/t·nm)', undefined, 'not-applicable'],
    ['good', undefined, 'unreadable'],
  ])('of technical efficiency with %j is %j, %j', (technical, ...expected) => {
    const { index, indexGPerTnm } = reportOf({ technical });
    expect([index, indexGPerTnm]).toEqual(expected);
  });

  it('that is no amount is named in a warning', () => {
    expect(readGrid(mrvGrid(2023, [{ ...ALPHA, fuelT: 'lots' }])).warnings).toEqual([
      'mrv.xlsx, sheet "2023", row 4, column "Total fuel consumption [m tonnes]": "lots" is not an amount, and is left out.',
    ]);
  });
});

describe('a row', () => {
  it('of a part of the year is partial, on any sheet', () => {
    expect(reportOf({ period: '2023 (3/5 - 31/12)' }).partial).toBe('2023 (3/5 - 31/12)');
    expect(reportOf({ period: '2023 (1/1 - 31/12)' }).partial).toBeUndefined();
  });

  it('counts once if it is repeated, and not at all if it is a sum', () => {
    const sum = { name: 'Total', period: undefined, co2T: 6228 };
    const { reports, warnings } = readGrid(mrvGrid(2023, [ALPHA, BETA, ALPHA, sum]));
    expect(reports.map(({ name }) => name)).toEqual(['ALPHA & CO', 'BETA']);
    expect(warnings.join('\n')).toMatch(/row 7: no ship[^]*row 6: IMO 9000001 repeats row 4/);
  });

  it('is read alike where the XML is not as EMSA writes it', () => {
    const ships = mrvFleet(60);
    const file = mrvWorkbook(2023, ships);
    const parts = unzipSync(file.bytes);
    const path = 'xl/worksheets/sheet1.xml';
    const xml = strFromU8(parts[path]).replace(/<c (r="\w+30") (s="0")/g, '<c $2 $1');
    const bytes = zipSync({ ...parts, [path]: strToU8(xml.replace('<row r="50">', '<row>')) });
    const { reports } = readMrv({ ...file, bytes });
    expect(reports.map(({ row, co2T }) => [row, co2T])).toEqual(
      ships.map(({ co2T }, at) => [at + 4, co2T]),
    );
  });
});

it.each([
  [[{ ...ALPHA, imoNumber: '900' }], 'row 4, column "IMO Number": "900" is not an IMO number'],
  [[{ ...ALPHA, period: 'soon' }], 'row 4, column "Reporting Period": "soon" is not a reporting'],
  [[ALPHA, { ...BETA, period: 2022 }], 'mixes the years 2023 (sheet "2023", row 4) and 2022'],
  [[], 'holds no report'],
])('refuses a workbook, saying where and why (%#)', (reports, message) => {
  expect(() => readGrid(mrvGrid(2023, reports))).toThrow(message);
});

it('tells a publication from other files, and from a download that was cut off', () => {
  const whole = mrvWorkbook(2023, [ALPHA]);
  const others = [
    fileOf({ Ships: [['IMO Number', 'Name', 'Ship type', 'Ice Class']] }),
    { name: 'mrv.xlsx', bytes: strToU8('IMO Number,Name') },
    { name: 'mrv.xlsx', bytes: whole.bytes.subarray(0, 900) },
  ];
  expect([whole, ...others].map(isMrvWorkbook)).toEqual([true, false, false, false]);
  for (const file of others) expect(() => readMrv(file)).toThrow(/^mrv\.xlsx: /);
});
