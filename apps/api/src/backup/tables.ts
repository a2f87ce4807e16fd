import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getTableName } from 'drizzle-orm';
import { z } from 'zod';
import { fleetCounter, fleetRemovals, importJobs, stagedShips } from '../store/fleet-schema';

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

/** The state of running processes, which means nothing in another store. */
const LEFT_OUT: readonly string[] = [fleetCounter, fleetRemovals, importJobs, stagedShips].map(
  getTableName,
);

const snapshotSchema = z.object({
  tables: z.record(
    z.string(),
    z.object({
      name: z.string(),
      columns: z.record(z.string(), z.object({ name: z.string(), type: z.string() })),
      foreignKeys: z.record(z.string(), z.object({ tableTo: z.string() })),
    }),
  ),
});

/**
 * The tables of users' data after a migration, each behind those that it refers to. They are read
 * from the migration's own snapshot, so a new table is in, and another program's table is not.
 */
export function tablesAfter(tag: string, migrationsFolder: string): Table[] {
  const file = join(migrationsFolder, 'meta', `${tag.replace(/_.*/, '')}_snapshot.json`);
  const all = Object.values(snapshotSchema.parse(JSON.parse(readFileSync(file, 'utf8'))).tables);
  const seen = new Set(LEFT_OUT);
  const withParents = (name: string): Table[] => {
    const table = all.find((other) => other.name === name);
    if (!table || seen.has(name)) return [];
    seen.add(name);
    const parents = Object.values(table.foreignKeys).flatMap(({ tableTo }) => withParents(tableTo));
    return [...parents, { name, columns: Object.values(table.columns) }];
  };
  return all.flatMap(({ name }) => withParents(name));
}
