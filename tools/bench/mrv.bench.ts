// Reads one EU MRV workbook with Wakeline and with ExcelJS, each time in a new process. The workbook
// is the one that WAKELINE_MRV_FILE names, or else an invented one of the same size and layout.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { sum } from '@wakeline/core';
import { readMrv } from '@wakeline/files';
import { mrvFleet, mrvWorkbook } from '../../packages/files/test/mrv-workbook';
import { report } from './comparison';
import { median, peakMbOf, stopwatch } from './timing';

const SHIPS = 12_820;
const RUNS = Number(process.env.RUNS ?? 3);
const HEADER_ROW = 3;
const CO2_HEADER = 'Total CO₂ emissions [m tonnes]';

interface Totals {
  reports: number;
  co2T: number;
}

interface Measured extends Totals {
  seconds: number;
  cpuSeconds: number;
  peakMb: number;
}

type Reader = (file: string) => Promise<Totals> | Totals;

function withWakeline(name: string): Totals {
  const { reports } = readMrv({ name, bytes: readFileSync(name) });
  return { reports: reports.length, co2T: sum(reports.map(({ co2T }) => Number(co2T) || 0)) };
}

/** Its reader of streams is no rival: it stops at "invalid signature" in EMSA's archives. */
async function loadExcelJs(): Promise<Reader> {
  const { default: excel } = await import('exceljs');
  return async (file) => {
    const totals = { reports: 0, co2T: 0 };
    const workbook = await new excel.Workbook().xlsx.readFile(file);
    for (const sheet of workbook.worksheets) {
      const column = (sheet.getRow(HEADER_ROW).values as unknown[]).indexOf(CO2_HEADER);
      sheet.eachRow((row, number) => {
        if (number <= HEADER_ROW) return;
        totals.reports += 1;
        totals.co2T += Number(row.getCell(column).value) || 0;
      });
    }
    return totals;
  };
}

async function measure(reader: string, file: string): Promise<Measured> {
  const read: Reader = reader === 'ExcelJS' ? await loadExcelJs() : withWakeline;
  const stop = stopwatch();
  const { reports, co2T } = await read(file);
  const { elapsed: seconds, cpu: cpuSeconds } = stop();
  const peakMb = peakMbOf(process.resourceUsage().maxRSS);
  return { reports, co2T, seconds, cpuSeconds, peakMb };
}

const inChild = (...args: string[]): string =>
  execFileSync(process.execPath, [process.argv[1] ?? '', ...args], { encoding: 'utf8' });

function compare(file: string): void {
  const runsOf = (reader: string): Measured[] =>
    Array.from({ length: RUNS }, () => JSON.parse(inChild(reader, file)) as Measured);
  const ours = runsOf('wakeline');
  const { reports = 0, co2T = 0 } = ours[0] ?? {};
  console.log(`  ${basename(file)}: ${reports} reports; median of ${RUNS} processes`);
  const name = 'ExcelJS';
  const theirs = runsOf(name);
  if (theirs.some((run) => run.reports !== reports || Math.abs(run.co2T - co2T) > 0.01)) {
    throw new Error(`${name} reads other totals: ${JSON.stringify([ours[0], theirs[0]])}`);
  }
  const line = (work: string, unit: string, key: keyof Measured): void => {
    const [measured = NaN, value = NaN] = [ours, theirs].map((runs) =>
      median(runs.map((run) => run[key])),
    );
    report({ work, unit, measured, baseline: { name, value }, most: 1 / 3 });
  };
  line('time', 's', 'seconds');
  line('CPU time', 's', 'cpuSeconds');
  line('peak memory of the process', 'MB', 'peakMb');
}

const [task, path = ''] = process.argv.slice(2);
if (task === 'write') writeFileSync(path, mrvWorkbook(2023, mrvFleet(SHIPS)).bytes);
else if (task) console.log(JSON.stringify(await measure(task, path)));
else if (process.env.WAKELINE_MRV_FILE) compare(process.env.WAKELINE_MRV_FILE);
else {
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-bench-'));
  try {
    const file = join(folder, 'invented.xlsx');
    // A child starts with its parent's peak memory, so the parent must stay small.
    inChild('write', file);
    compare(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
