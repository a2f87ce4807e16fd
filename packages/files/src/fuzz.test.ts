import { InputError, shipSchema } from '@wakeline/core';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { awkwardText, BOTH, fragment, fuzz, mutatedBytes, mutatedText, runs } from '../test/fuzz';
import { gridWorkbook, mrvFleet, mrvGrid } from '../test/mrv-workbook';
import { lines, read } from '../test/read';
import { STYLE, workbook } from '../test/workbook';
import { readDate } from './cells/dates';
import { readNumber } from './cells/numbers';
import { readDocument } from './documents/document';
import { isMrvWorkbook, readMrv } from './mrv/read';

const GRID = [
  ['Fleet report', 'Year: 2024'],
  ['ship', 'imo_number', 'type', 'DWT', 'date', 'distance_nm', 'HFO (t)', 'lng_t', 'engine'],
  ['Aurora', 9074729, 'Tanker', 50_000, '2024-03-01', 1200.5, 100, 20, 'ME-GI'],
  ['Aurora', 9074729, 'Tanker', 50_000, '25/03/2024', 800, '60 t', '-', 'ME-GI'],
  ['Borealis', '', 'bulk carrier', 81_200, '1 Apr 2024', 1000, 90, '', 'ssd'],
  ['Total', '', '', '', '', 3000.5, 250, 20, ''],
];
const CSV = lines(...GRID.map((cells) => cells.join(',').replace('Borealis', '"Borealis, II"')));
const YAML = `- &a
  name: "Aurora" # ours
  type: tanker
  deadweightT: 50000
  mainEngines: [&e { mcrKw: 9000, fuel: mgo }, *e]
  activity:
    - { year: 2024, distanceNm: 1000, fuels: [{ fuel: hfo, massT: 90 }] }
- <<: *a
  name: >-
    Borealis
`;
const BOOK = workbook(
  [
    {
      rows: GRID.with(3, [
        ...['<c t="s"><v>0</v></c>', 9074729, undefined, '<c><f>D3</f><v>50000</v></c>'],
        ...[`<c s="${STYLE.customDate}"><v>45376</v></c>`, 800, 60],
      ]),
      merges: ['C3:C4'],
    },
  ],
  { strings: ['<r><t>Aur</t></r><r><t>ora</t></r>'] },
);
const MRV_GRID = mrvGrid(2023, mrvFleet(2));

const soup = fc.array(fragment, { maxLength: 40 }).map((parts) => parts.join(''));

const withCells = (grid) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), awkwardText), { maxLength: 5 })
    .map((edits) => {
      const copy = grid.map((cells) => [...cells]);
      for (const [row, column, text] of edits) {
        const cells = copy[row % copy.length];
        cells[column % (cells.length || 1)] = text;
      }
      return copy;
    });

/** A sound archive, of which one part's XML is changed. */
function withXml(bytes) {
  const parts = unzipSync(bytes);
  const changed = Object.entries(parts).map(([path, part]) => ({
    weight: path.includes('worksheets') ? 6 : 1,
    arbitrary: mutatedText(strFromU8(part)).map((xml) =>
      zipSync({ ...parts, [path]: strToU8(xml) }, { level: 0 }),
    ),
  }));
  return fc.oneof(...changed);
}

const shipsOf = (name) => (content) => {
  const { ships, problems, warnings } = read({ [name]: content }, { schema: shipSchema });
  if (problems.length > 0) throw new InputError(problems.map((message) => ({ path: [], message })));
  return { ships, warnings };
};

describe('any input gives ships or a clear error:', () => {
  const asCsv = (grid) => lines(...grid.map((cells) => cells.join(';')));
  it.each([
    ['a.csv', fc.oneof(mutatedText(CSV), withCells(GRID).map(asCsv), soup)],
    ['a.xlsx', fc.oneof(withXml(BOOK), withXml(BOOK), mutatedBytes(BOOK))],
    ['a.yaml', fc.oneof(mutatedText(YAML), soup)],
    ['a.json', fc.oneof(mutatedText(JSON.stringify(parse(YAML, { merge: true }), null, 1)), soup)],
    [
      'unnamed',
      fc.oneof(mutatedBytes(Buffer.from(CSV, 'utf16le')), mutatedText(YAML), fc.uint8Array()),
    ],
  ])('%s', async (name, contents) => {
    expect(await fuzz(contents, shipsOf(name), 150)).toEqual(BOTH);
  });
});

it('reads any MRV workbook, or gives a clear error', async () => {
  const bytes = gridWorkbook({ 2023: MRV_GRID });
  const changed = withCells(MRV_GRID).map((grid) => gridWorkbook({ 2023: grid }));
  const readOne = (content) => {
    const file = { name: 'mrv.xlsx', bytes: content };
    return [isMrvWorkbook(file), readMrv(file)];
  };
  expect(await fuzz(fc.oneof(changed, withXml(bytes), mutatedBytes(bytes)), readOne, 100)).toEqual(
    BOTH,
  );
});

it('reads from any cell only finite numbers and days that exist', () => {
  const digits = fc.stringMatching(/^[-+(]?[\d.,' /e%-]{1,14}[a-z)]{0,3}$/);
  const days = fc.stringMatching(/^\d{1,4}[./ -](\d{1,2}|Feb|may)[./ -]\d{1,4}$/);
  const property = fc.property(fc.oneof(digits, days, awkwardText), (text) => {
    const { point = 0, comma = 0 } = readNumber(text);
    expect([point, comma].every(Number.isFinite)).toBe(true);
    for (const day of Object.values(readDate(text))) {
      if (day !== undefined) expect(new Date(day).toISOString().slice(0, 10)).toBe(day);
    }
  });
  fc.assert(property, runs(1000));
});

it('reads back any value from JSON, and from YAML with aliases', () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 3 }), (any) => {
    const once = JSON.parse(JSON.stringify({ any }));
    const value = [once, { again: once }];
    for (const [name, text] of Object.entries({
      'a.json': JSON.stringify(value),
      'a.yaml': stringify(value),
    })) {
      expect(JSON.stringify(readDocument(name, Buffer.from(text)).value)).toBe(
        JSON.stringify(value),
      );
    }
  });
  fc.assert(property, runs(100));
});
