// A table's columns have no type, so each command is run and the header of its CSV file is read.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { csvParseRows } from 'd3-dsv';
import { TEMPLATES } from '@wakeline/files';
import { mrvFleet, mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import { group, leaf, type Member } from '../shapes/shape';
import { ROOT } from './source';

const PRICES = '--set euaPriceEur=70';

/** The arguments of each sample, by its command. `ex/` is the examples, and `tmp/` a scratch folder. */
const SAMPLES: Record<string, string[]> = {
  assess: [
    'ex/ships/kamsarmax-lng.json --as-of 2026-01-01',
    `ex/tables/eu-voyages.csv ${PRICES} --as-of 2026-01-01 --save tmp/saved.json`,
  ],
  rerun: ['tmp/saved.json'],
  eeoi: ['ex/tables/bulker-voyages.csv --rolling 6'],
  fleet: ['', '--list', '--spread', PRICES, '--ship 9000001', '--estimate'].map(
    (flags) => `tmp/mrv.xlsx ${flags}`,
  ),
  resistance: ['ex/hulls/holtrop-mennen.yaml --speed-kn 20'],
  fuels: ['lng'],
  datasets: ['lng', 'lng --factors'],
  pathway: ['', 'blue-ammonia'],
  columns: ['ex/tables/fleet-years.csv'],
  template: Object.keys(TEMPLATES),
  'rules diff': ['', 'ex/tables/fleet-years.csv'].map(
    (file) => `imo-cii@2021 imo-cii@2025 ${file}`,
  ),
  'study bill': [`ex/tables/fleet-bill.csv ${PRICES} --as-of 2026-01-01`],
  'study break-even': [''],
  'study cii': ['ex/tables/fleet-years.csv'],
  'study comply': ['plan', 'activity'].map(
    (table) =>
      `ex/tables/fleet-years.csv --rating E --first-year 2027 --last-year 2027 --table ${table}`,
  ),
  'study dual-fuel': ['ex/studies/dual-fuel.yaml'],
  'study e-fuels': ['', '--chart n2o', '--chart tanks'],
  'study hull': ['ex/studies/hull.json'],
  'study lng-versus-oil': [''],
  'study measures': ['ex/studies/measures.json'],
  'study power-limit': ['ex/ships/boxship-2005.json'],
  'study ranking': ['', '--chart odds', '--chart tornado'].map((flags) => `--draws 1000 ${flags}`),
  'study reference-line': ['ex/tables/synthetic-fleet.csv'],
  'study scale-up': [''],
  'study seemp': ['ex/tables/fleet-years.csv --ship Kamsarmax --plan ex/plans/seemp.json'],
};

/** The columns of each sample, by its command's full name. It writes into `scratch`. */
export async function sampleTables(
  program: () => Command,
  scratch: string,
): Promise<Map<string, Member[]>> {
  writeFileSync(join(scratch, 'mrv.xlsx'), mrvWorkbook(2023, mrvFleet(30)).bytes);
  const output = join(scratch, 'table.csv');
  const placed = (word: string): string =>
    word.replace(/^ex\//, `${ROOT}/examples/`).replace(/^tmp\//, `${scratch}/`);
  const tables = new Map<string, Member[]>();
  for (const [command, samples] of Object.entries(SAMPLES)) {
    const members: Member[] = [];
    for (const sample of samples) {
      const words = `${command} ${sample}`.trim().split(' ').map(placed);
      await program().parseAsync([...words, '--no-config', '--output', output], { from: 'user' });
      const [header = []] = csvParseRows(readFileSync(output, 'utf8').replace(/^\uFEFF/, ''));
      members.push([`csv ${sample}`.trim(), group(header.map((column) => [column, leaf()]))]);
    }
    tables.set(`wakeline ${command}`, members);
  }
  return tables;
}
