import { statSync } from 'node:fs';
import type * as Charts from '@wakeline/charts';
import type { Registry } from '@wakeline/rules';
import type { AssessRequest, DiffDossierRequest, Installation } from '@wakeline/studies';
import { readBytes } from '../input/files';
import { installationWith } from '../input/saved';
import type { ShipFileOptions } from '../input/ships';
import { today } from '../today';
import type { Output } from './emit';

interface Run<Request> {
  request: Request;
  files: readonly string[];
  /** The reader's. */
  warnings: readonly string[];
  options: ShipFileOptions;
  registry: Registry;
}

/** A pipe cannot be read a second time, so it has no hash. */
async function hashed(name: string): Promise<{ name: string; sha256?: string }> {
  if (!statSync(name).isFile()) return { name };
  // Loaded late, so that only a run that writes a report pays for it.
  const { createHash } = await import('node:crypto');
  return { name, sha256: createHash('sha256').update(readBytes(name)).digest('hex') };
}

function readingFlags({ column = [], decimal, dateOrder, sheet = [] }: ShipFileOptions): string[] {
  const flags = [
    ...column.map((pair) => `--column "${pair}"`),
    ...(decimal ? [`--decimal ${decimal}`] : []),
    ...(dateOrder ? [`--date-order ${dateOrder}`] : []),
    ...sheet.map((name) => `--sheet "${name}"`),
  ];
  return flags.length > 0 ? [`The files were read with ${flags.join(' ')}.`] : [];
}

type Writer<Request> = (
  asked: Omit<DiffDossierRequest, 'request'> & { request: Request },
  installation: Installation,
) => { html: string; leftOut: string[] };

/** A report has derivations whether or not `--explain` was given. */
function written<Request>(
  { request, files, warnings, options, registry }: Run<Request>,
  writerIn: (charts: typeof Charts) => Writer<Request>,
): Output['html'] {
  return async (charts) => {
    const { html, leftOut } = writerIn(charts)(
      {
        request,
        madeOn: today(),
        files: await Promise.all(files.map(hashed)),
        remarks: [...readingFlags(options), ...warnings.map((warning) => `Warning: ${warning}`)],
      },
      await installationWith(registry),
    );
    if (leftOut.length > 0) console.error(`Warning: ${leftOut.join(' ')}`);
    return html;
  };
}

export const reportOf = (run: Run<AssessRequest>): Output['html'] =>
  written(run, (charts) => charts.assessmentReport);

export const diffReportOf = (run: Run<DiffDossierRequest['request']>): Output['html'] =>
  written(run, (charts) => charts.diffReport);
