/* eslint-disable @nx/enforce-module-boundaries -- the page of limits spans every layer */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEEPEST_NESTING, MOST_PROBLEMS } from '@wakeline/core';
import { FILE_LIMITS as FILES } from '@wakeline/files';
import {
  BILL_LIMITS,
  COMPLY_LIMITS,
  DUAL_FUEL_LIMITS,
  RANKING_LIMITS,
  REPORT_LIMITS,
} from '@wakeline/studies';
import { expect, it } from 'vitest';
import { PACK_LIMITS } from '../../../packages/rules/src/data-packs/plain-data';
import { MOST_REPEATED_ROWS } from '../../../packages/rules/src/diff/ahead';
import { HEAP_MB, OVERSIZED } from '../../../tools/bench/oversized';
import { LONGEST_LINE_MB } from '../../api/src/backup/format';
import {
  LARGEST_BODY_MB,
  LARGEST_HEADER_BYTES,
  MOST_BATCHED_CALLS,
  MOST_EXPLAINED,
} from '../../api/src/http/limits';
import { LARGEST_UPLOAD_MB, MOST_AT_ONCE, MOST_FILES } from '../../api/src/imports/limits';
import { LARGEST_DOCUMENT_BYTES, LONGEST_PACKED } from '../../web/src/files/document-link';
import { LARGEST_FILE_MB, LARGEST_REQUEST_MB } from '../../web/src/files/limits';
import { execute, folderWith, ROOT } from './wakeline';

const capped = (args, cwd) =>
  execute(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, join(ROOT, 'dist/wakeline.cjs'), ...args],
    { cwd },
  );

it('states in docs/limits.md the figures that the code holds to', () => {
  const page = readFileSync(join(ROOT, 'docs/limits.md'), 'utf8');
  const rows = [...page.matchAll(/^\| (.+?) +\| ([^|]*\d[^|]*)\|/gm)].map(([, what, limit]) => [
    what,
    limit.match(/\d[\d,]*/g).map((figure) => Number(figure.replaceAll(',', ''))),
  ]);
  const {
    ships,
    years,
    shipYears,
    rows: plannedRows,
    fuels,
    speedSteps,
    measuresPerShip,
  } = COMPLY_LIMITS;
  expect(Object.fromEntries(rows)).toEqual({
    'CSV or XLSX file': [FILES.tableMb],
    'Any other file': [FILES.documentMb],
    Sheet: [FILES.rows, FILES.columns],
    Cell: [FILES.cellCharacters],
    'Cells of a CSV file': [FILES.csvCells],
    'Sheets or tables of a file': [FILES.tables],
    'Problems found': [MOST_PROBLEMS],
    Unzipped: [FILES.unzippedMb],
    'Parts of the archive': [FILES.zipParts],
    Cells: [FILES.workbookCells],
    'Text of all cells': [FILES.unzippedMb],
    'Shared texts': [FILES.sharedTexts],
    'Merged ranges of a sheet': [FILES.merges],
    'Styles or links': [FILES.styles],
    'One element of XML': [FILES.xmlElementMb],
    Nesting: [DEEPEST_NESTING],
    'Values of JSON': [FILES.values],
    'Values of YAML': [FILES.yamlValues],
    'Fields of one group': [FILES.fields],
    'Data pack': [PACK_LIMITS.values, PACK_LIMITS.characters, PACK_LIMITS.depth],
    Ranking: [RANKING_LIMITS.candidates],
    'Draws of a ranking': [RANKING_LIMITS.work / 2, RANKING_LIMITS.work],
    'Dual fuel': [DUAL_FUEL_LIMITS.options, DUAL_FUEL_LIMITS.lifeYears, DUAL_FUEL_LIMITS.draws],
    Bill: [BILL_LIMITS.shipYears, BILL_LIMITS.rows],
    'Rule diff, looking ahead': [MOST_REPEATED_ROWS],
    'Fleet of a compliance plan': [ships, years, shipYears, plannedRows],
    'Options of a compliance plan': [fuels, speedSteps, measuresPerShip, COMPLY_LIMITS.choices],
    'Solver time': [COMPLY_LIMITS.seconds],
    'Report, in full': [REPORT_LIMITS.shipYears, REPORT_LIMITS.activityRows],
    'Report, results': [REPORT_LIMITS.results],
    'Body of a request': [LARGEST_BODY_MB],
    'Address and headers': [LARGEST_HEADER_BYTES / 1024],
    "A request's `explain`": [MOST_EXPLAINED.ships, MOST_EXPLAINED.shipYears],
    'tRPC batch': [MOST_BATCHED_CALLS],
    Import: [MOST_FILES, LARGEST_UPLOAD_MB],
    'Imports at once': [MOST_AT_ONCE],
    'Line of a backup': [LONGEST_LINE_MB],
    'File opened on a page': [LARGEST_FILE_MB],
    'Its ships, as JSON': [LARGEST_REQUEST_MB],
    'File or study in a link': [LARGEST_DOCUMENT_BYTES / 1e6, LONGEST_PACKED],
  });
  expect(LARGEST_REQUEST_MB).toBe(LARGEST_BODY_MB);
});

// The command reads all the files that it is given, so a few processes show every refusal.
it.each(['.xlsx', '.csv', '.yaml', '.json'])(
  'refuses each oversized %s file in a small heap',
  async (extension) => {
    const cwd = folderWith();
    const names = Object.keys(OVERSIZED).filter((name) => name.endsWith(extension));
    for (const name of names) writeFileSync(join(cwd, name), OVERSIZED[name][1]());
    // The first is refused before any file is read, and the second's lines would hide the others'.
    const alone = names.filter((name) => /^(large|problems)\./.test(name));
    for (const files of [
      names.filter((name) => !alone.includes(name)),
      ...alone.map((name) => [name]),
    ]) {
      const { status, stderr } = await capped(['assess', ...files], cwd);
      expect(status).toBe(2);
      const lines = stderr.split('\n');
      files.forEach((name, at) => expect(lines[at], name).toContain(OVERSIZED[name][0]));
    }
  },
);

it.skipIf(process.platform === 'win32')(
  'stops reading a device that never ends, and reads a pipe that does',
  async () => {
    for (const args of [
      ['assess', '/dev/zero'],
      ['--config', '/dev/zero', 'rules', 'list'],
    ]) {
      expect(await capped(args, folderWith())).toMatchObject({
        status: 2,
        stderr: '/dev/zero: the file is over the limit of 20 MB.\n',
      });
    }
    const script =
      'cat examples/ships/kamsarmax-lng.json | "$0" dist/wakeline.cjs assess /dev/stdin';
    const { stdout } = await execute('sh', ['-c', script, process.execPath], { cwd: ROOT });
    expect(stdout).toContain('imo-eedi');
  },
);
