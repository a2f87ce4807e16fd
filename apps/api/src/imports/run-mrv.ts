import type { Database } from '../store/database';
import { changePublications, listPublications, putPublication, readVersion } from '../store/mrv';
import type { ImportReport, PublicationOutcome } from './job';
import type { Workbook } from './mrv-reading';
import { markDone, markSaving, type Run } from './run';

type Sound = Workbook & Required<Pick<Workbook, 'publication'>>;

async function store(
  tx: Database,
  { publication, version }: Sound,
  warnings: string[],
): Promise<PublicationOutcome> {
  const { year, fileName, ships, sha256 } = publication;
  const before = (await listPublications(tx)).find((stored) => stored.year === year);
  const outcome = { year, fileName, ships };
  if (before?.sha256 === sha256) return { ...outcome, status: 'unchanged' };
  const storedVersion = before && (await readVersion(tx, year));
  if (version !== undefined && storedVersion !== undefined && version < storedVersion) {
    warnings.push(
      `${fileName}: is version ${version} of ${year}, and replaces the newer version ${storedVersion}. Import that again to go back.`,
    );
  }
  await putPublication(tx, publication);
  return before
    ? { ...outcome, status: 'replaced', replaces: before.fileName }
    : { ...outcome, status: 'added' };
}

/** Imports MRV workbooks. It gives the report of a refusal, and nothing where it is done. */
export async function importMrv(run: Run): Promise<ImportReport | undefined> {
  const { db, worker, files } = run;
  const years = new Map<number, Sound>();
  const problems: string[] = [];
  const warnings: string[] = [];
  for (const [at, file] of files.entries()) {
    run.progress.fraction = at / files.length;
    const workbook = await worker.call((thread) => thread.readWorkbook(file));
    const { publication } = workbook;
    problems.push(...workbook.problems);
    warnings.push(...workbook.warnings);
    if (!publication) continue;
    const twin = years.get(publication.year)?.publication;
    if (!twin) years.set(publication.year, { ...workbook, publication });
    else if (twin.sha256 === publication.sha256)
      warnings.push(`${file.name}: is a copy of ${twin.fileName}, and is read once.`);
    else
      problems.push(
        `${file.name}: holds ${publication.year}, as ${twin.fileName} does. Give one workbook for a year.`,
      );
  }
  if (problems.length > 0) return { problems, warnings };

  await markSaving(run);
  await changePublications(db, async (tx) => {
    const publications: PublicationOutcome[] = [];
    for (const [, workbook] of [...years].sort(([a], [b]) => a - b))
      publications.push(await store(tx, workbook, warnings));
    await markDone(tx, run, { publications, problems, warnings });
  });
  return undefined;
}
