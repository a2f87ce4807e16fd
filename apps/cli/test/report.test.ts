import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import ExcelJS from 'exceljs';
import { parseHTML, DOMParser } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { example, folderWith, wakeline } from './wakeline';

/** Runs a command with `--output`, and gives the path of what it wrote. */
async function written(name, args, files) {
  const path = join(folderWith(), name);
  const { status, stderr } = await wakeline([...args, '--output', path], files);
  expect(status, stderr).toBe(0);
  return path;
}

const textOf = (path) => readFileSync(path, 'utf8');

it('writes a report with derivations, the files’ hashes, and the versions that --save pins', async () => {
  const files = [example('tables/eu-voyages.csv'), example('ships/kamsarmax-lng.json')];
  const saved = join(folderWith(), 'saved.json');
  const path = await written('report.html', [
    'assess',
    ...files,
    '--well-to-wake',
    '--save',
    saved,
  ]);
  const rows = [...parseHTML(textOf(path)).document.querySelectorAll('tr')].map(
    (tr) => tr.textContent,
  );
  const rowOf = (name) => rows.findLast((row) => row.startsWith(name));

  for (const file of files)
    expect(rowOf(file)).toContain(createHash('sha256').update(readFileSync(file)).digest('hex'));
  const { packs, datasets, codeVersion } = JSON.parse(textOf(saved));
  expect([packs.length, datasets.length]).toEqual([6, 1]);
  for (const { id, sha256 } of [...packs, ...datasets]) expect(rowOf(id)).toContain(sha256);
  expect(rowOf('Wakeline')).toContain(codeVersion);
  expect(textOf(path)).toContain('<b>P_AE = 496.5 kW</b>');
});

describe('a ship’s name stays text', () => {
  const NAMES = ['=1+1', '<b>', '@SUM(1)', '+A1', '-2+3', `"Q", it's`, '</title><script>&amp;'];
  const activity = [
    {
      year: 2024,
      scope: 'intra-eu',
      distanceNm: 50_000,
      cargoT: 9,
      fuels: [{ fuel: 'hfo', massT: 5000 }],
    },
  ];
  const shipNamed = (name) => ({
    name,
    type: 'tanker',
    deadweightT: 1e5,
    grossTonnage: 55_000,
    activity,
  });
  const files = { 'a.json': NAMES.map(shipNamed) };
  const assessed = (name) => written(name, ['assess', 'a.json', '--rules', 'imo-cii@2025'], files);

  it('in CSV, behind an apostrophe where it starts as a formula does', async () => {
    const rows = csvParse(textOf(await assessed('a.csv')).slice(1));
    expect(rows.map(({ ship }) => ship)).toEqual([
      "'=1+1",
      '<b>',
      "'@SUM(1)",
      "'+A1",
      "'-2+3",
      ...NAMES.slice(5),
    ]);
  });

  it.each([
    ['eeoi'],
    ['study cii'],
    ['study bill'],
    ['rules diff imo-cii@2021 imo-cii@2025 --all'],
  ])('in the CSV of %s', async (command) => {
    const one = { 'a.json': shipNamed('=1+1') };
    const text = textOf(await written('a.csv', [...command.split(' '), 'a.json'], one));
    expect(new Set(text.match(/.?=1\+1/g))).toEqual(new Set(["'=1+1"]));
  });

  it('in XLSX, as another reader sees it', async () => {
    const book = await new ExcelJS.Workbook().xlsx.readFile(await assessed('a.xlsx'));
    expect(book.worksheets[0].getColumn(1).values.slice(2)).toEqual(NAMES);
  });

  it('in JSON', async () => {
    const { results } = JSON.parse(textOf(await assessed('out.json')));
    expect(results.map(({ ship }) => ship)).toEqual(NAMES);
  });

  it('in HTML, also in the title', async () => {
    const { document } = parseHTML(textOf(await assessed('a.html')));
    expect([...document.querySelectorAll('nav li li')].map((li) => li.textContent)).toEqual(NAMES);
    expect(document.querySelectorAll('script, h3 b, h4 b, tr.subject b')).toHaveLength(0);
    const alone = await written('a.html', ['assess', 'a.json'], {
      'a.json': shipNamed(NAMES.at(-1)),
    });
    expect(textOf(alone)).toContain('<title>Assessment of &lt;/title&gt;&lt;script&gt;&amp;amp;');
    // The name is also in the style sheet, for the foot of each page.
    expect(textOf(alone)).toContain(String.raw`'Assessment of \3c \2f title\3e \3c script\3e `);
  });

  it('in SVG', async () => {
    const name = NAMES.join(' ');
    const path = await written('a.svg', ['study', 'cii', 'a.json'], { 'a.json': shipNamed(name) });
    const svg = new DOMParser().parseFromString(textOf(path), 'image/svg+xml');
    expect(svg.querySelector('title').textContent).toContain(name);
    expect(svg.querySelectorAll('b, script')).toHaveLength(0);
  });

  it('or is refused, where it holds a line break', async () => {
    const { status, stderr } = await wakeline(['assess', 'a.json'], {
      'a.json': shipNamed('A\n=1+1'),
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('name: must not hold control characters'),
    ]);
  });
});
