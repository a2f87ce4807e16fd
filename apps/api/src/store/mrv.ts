import { asc, eq, sql } from 'drizzle-orm';
import type { Database } from './database';
import { mrvPublications } from './fleet-schema';

export type PublicationListing = Omit<typeof mrvPublications.$inferSelect, 'publication'>;

/** With the publication as JSON text: it is some megabytes, and a worker can parse it. */
export type PublicationText = PublicationListing & { json: string };

const { year, fileName, sha256, ships, importedAt } = mrvPublications;
const LISTING = { year, fileName, sha256, ships, importedAt };

/** Cheap enough for every request: `sha256` tells whether a year held in memory is stale. */
export function listPublications(db: Database): Promise<PublicationListing[]> {
  return db.select(LISTING).from(mrvPublications).orderBy(asc(year));
}

export async function readPublication(
  db: Database,
  ofYear: number,
): Promise<PublicationText | undefined> {
  const [row] = await db
    .select({ ...LISTING, json: sql<string>`${mrvPublications.publication}::text` })
    .from(mrvPublications)
    .where(eq(year, ofYear));
  return row;
}

/** Stores a year's publication, in place of any that is there. */
export async function putPublication(
  db: Database,
  { json, ...listing }: Omit<PublicationText, 'importedAt'>,
): Promise<void> {
  await db
    .insert(mrvPublications)
    .values({ ...listing, publication: sql`${json}::text::json` })
    .onConflictDoUpdate({
      target: year,
      set: { ...listing, publication: sql`excluded.publication`, importedAt: sql`now()` },
    });
}

/** Says whether there was one. */
export async function removePublication(db: Database, ofYear: number): Promise<boolean> {
  const removed = await db.delete(mrvPublications).where(eq(year, ofYear)).returning({ year });
  return removed.length > 0;
}

/** EMSA's version of a stored year, where its file's name had one. */
export async function readVersion(db: Database, ofYear: number): Promise<number | undefined> {
  const [row] = await db
    .select({ version: sql<number | null>`(${mrvPublications.publication} ->> 'version')::float8` })
    .from(mrvPublications)
    .where(eq(year, ofYear));
  return row?.version ?? undefined;
}

/** Runs a change while other writers of publications wait. Readers do not. */
export function changePublications(
  db: Database,
  change: (tx: Database) => Promise<void>,
): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`lock table ${mrvPublications} in exclusive mode`);
    await change(tx);
  });
}
