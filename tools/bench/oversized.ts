// Inputs past each limit of docs/limits.md, for the tests of the command and for the benchmark.
import { strToU8, zipSync } from 'fflate';

const HEADER = 'ship,type,deadweight_t,year,distance_nm,hfo_t\n';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

interface Parts {
  rows?: string;
  afterRows?: string;
  texts?: string;
  styles?: string;
  /** They all name the same part. */
  sheets?: number;
}

function workbook({
  rows = '',
  afterRows = '',
  texts = '',
  styles = '',
  sheets = 1,
}: Parts): Buffer {
  const link = (type: string): string =>
    `<Relationship Id="${type}" Type="${LINKS}/${type}" Target="${type}.xml"/>`;
  const parts = {
    'xl/worksheet.xml': `<worksheet><sheetData>${rows}</sheetData>${afterRows}</worksheet>`,
    'xl/workbook.xml': `<workbook>${times(sheets, (at) => `<sheet name="${at}" id="worksheet"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<all>${['worksheet', 'sharedStrings', 'styles'].map(link).join('')}</all>`,
    'xl/sharedStrings.xml': `<sst>${texts}</sst>`,
    'xl/styles.xml': `<cellXfs>${styles}</cellXfs>`,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)] as const);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}

/** A workbook whose directory gives its sheet another size. APPNOTE.TXT 4.3.12 has the offsets. */
function claiming(sizeBytes: number, bytes: Buffer): Buffer {
  bytes.writeUInt32LE(sizeBytes, bytes.readUInt32LE(bytes.length - 6) + 24);
  return bytes;
}

const cell = (reference: string): string => `<c r="${reference}"><v>1</v></c>`;
const LAST_ROW = `<row r="1048576">${cell('A1048576')}</row>`;

/** By file name: the words of its refusal, and how to make it. */
export const OVERSIZED: Record<string, [refusal: string, make: () => string | Uint8Array]> = {
  'large.json': ['limit of 20 MB', () => ' '.repeat(20_000_001)],
  'values.json': ['limit of 2,500,000 values', () => `[${'0,'.repeat(9e6)}0]`],
  'values.yaml': ['limit of 1,500,000 values', () => '- 0\n'.repeat(4e6)],
  'deep.json': ['limit of 100 levels', () => '['.repeat(1e6)],
  'deep.yaml': ['limit of 100 levels', () => '- '.repeat(500_000)],
  'fields.yaml': ['limit of 20,000 fields', () => times(20_001, (at) => `k${at}: 1\n`)],
  'aliases.yaml': [
    'aliases written out, is over the limit of 1,500,000 values',
    () => `a0: &a0 [1]\n${times(40, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]\n`)}`,
  ],
  'aliased-text.yaml': [
    'aliases written out, is over the limit of 20 MB',
    () => `- &a ${'x'.repeat(100_000)}\n${'- *a\n'.repeat(9000)}`,
  ],
  'problems.json': ['limit of 10,000 problems', () => `[${'{},'.repeat(100_000)}{}]`],
  'problems.csv': [
    'limit of 10,000 problems',
    () => HEADER + 'A,tanker,9000,2024,-1,1\n'.repeat(150_000),
  ],
  'rows.csv': ['limit of 1,048,576 rows', () => HEADER + '1\n'.repeat(1_048_576)],
  'columns.csv': ['limit of 1,000 columns', () => HEADER + ','.repeat(40e6)],
  'cells.csv': ['limit of 50,000,000 cells', () => HEADER + `${','.repeat(999)}\n`.repeat(50_000)],
  'cell.csv': ['row 2: a cell is over the limit of 32,767', () => `${HEADER}"${'""'.repeat(10e6)}`],
  'unzipped.xlsx': ['limit of 250 MB', () => claiming(250_000_001, workbook({}))],
  'understated.xlsx': ['damaged', () => claiming(1000, workbook({ rows: ' '.repeat(20e6) }))],
  'parts.xlsx': [
    'limit of 20,000 parts',
    () =>
      zipSync(
        Object.fromEntries(Array.from({ length: 20_001 }, (_, at) => [`${at}.xml`, strToU8('')])),
        { level: 0 },
      ),
  ],
  'sheets.xlsx': ['limit of 5,000 sheets', () => workbook({ sheets: 5001 })],
  'far-columns.xlsx': [
    'limit of 25,000,000 cells',
    () => workbook({ rows: `<row>${cell('ALL1')}</row>`.repeat(200_000) }),
  ],
  'far-rows.xlsx': ['limit of 25,000,000 cells', () => workbook({ rows: LAST_ROW, sheets: 5000 })],
  'merges.xlsx': [
    'limit of 25,000,000 cells',
    () => workbook({ rows: LAST_ROW, afterRows: '<mergeCell ref="A1:A1048576"/>'.repeat(9000) }),
  ],
  'texts.xlsx': [
    'limit of 5,000,000 shared texts',
    () => workbook({ texts: '<si/>'.repeat(5_000_001) }),
  ],
  'repeated-text.xlsx': [
    'the text of its cells is over the limit of 250 MB',
    () =>
      workbook({
        texts: `<si><t>${'x'.repeat(30_000)}</t></si>`,
        rows: '<row><c t="s"><v>0</v></c></row>'.repeat(9000),
      }),
  ],
  'styles.xlsx': ['limit of 100,000 styles', () => workbook({ styles: '<xf/>'.repeat(1e6) })],
  'deep.xlsx': ['limit of 100 levels', () => workbook({ rows: '<a>'.repeat(1e6) })],
  'element.xlsx': ['limit of 5 MB', () => workbook({ rows: `<row ${' '.repeat(20e6)}/>` })],
};

/** The heap in which each of them is refused. */
export const HEAP_MB = 300;
