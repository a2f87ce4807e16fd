import { jsonOrText } from '@wakeline/core';
import { sql, type SQL } from 'drizzle-orm';
import type { Database } from '../store/database';
import { refusalIn } from '../store/faults';
import { BATCH_CHARACTERS, endSchema, headingSchema, rowSchema, type RowCounts } from './format';
import type { BackupReader } from './reader';
import type { Table } from './tables';

/** Values to store in place of the backup's, by `table.column`. */
export type Overrides = Readonly<Record<string, SQL>>;

function insertion(table: Table, lines: readonly string[], overrides: Overrides): SQL {
  const names = table.columns.map(({ name }) => sql.identifier(name));
  const values = table.columns.map(
    ({ name, type }, index) =>
      overrides[`${table.name}.${name}`] ?? sql.raw(`(line ->> ${index})::${type}`),
  );
  return sql`insert into ${sql.identifier(table.name)} (${sql.join(names, sql`, `)})
    select ${sql.join(values, sql`, `)}
    from jsonb_array_elements(${`[${lines.join()}]`}::jsonb) as line`;
}

/** Inserts a backup's rows. It throws unless the file holds just these tables, to its last row. */
export async function load(
  tx: Database,
  reader: BackupReader,
  tables: readonly Table[],
  overrides: Overrides = {},
): Promise<RowCounts> {
  let [text, value, number]: [string, unknown, number] = ['', undefined, 1];
  const advance = async (): Promise<void> => {
    const next = await reader.lines.next();
    [text, value] = next.done ? ['', undefined] : [next.value, jsonOrText(next.value)];
    number += 1;
  };
  const unexpected = (expected: string): Error =>
    reader.damaged(value === undefined ? 'it is cut short' : `line ${number} is not ${expected}`);

  async function loadTable(table: Table): Promise<number> {
    const heading = headingSchema.safeParse(value).data;
    const columns = table.columns.map(({ name }) => name);
    if (heading?.table !== table.name || heading.columns.join() !== columns.join()) {
      throw unexpected(`the heading of ${table.name}`);
    }
    await advance();
    let count = 0;
    while (Array.isArray(value)) {
      const batch: string[] = [];
      for (let size = 0; size < BATCH_CHARACTERS && Array.isArray(value);) {
        if (rowSchema.safeParse(value).data?.length !== columns.length) {
          throw unexpected(`a row of ${table.name}`);
        }
        batch.push(text);
        size += text.length;
        await advance();
      }
      await tx.execute(insertion(table, batch, overrides)).catch((error: unknown) => {
        const { code = '', message } = refusalIn(error) ?? {};
        // Classes 22 and 23 of SQLSTATE: a value does not fit its column, or breaks a constraint.
        throw /^2[23]/.test(code) ? reader.damaged(`in ${table.name}, ${String(message)}`) : error;
      });
      count += batch.length;
    }
    return count;
  }

  const rows: RowCounts = {};
  await advance();
  for (const table of tables) rows[table.name] = await loadTable(table);
  const end = endSchema.safeParse(value).data;
  if (!end) throw unexpected('its last line');
  const short = tables.find(({ name }) => end.rows[name] !== rows[name]);
  if (short) throw reader.damaged(`${short.name} has not the number of rows that was written`);
  // Gzip's checksum is tested only at the very end.
  if (!(await reader.lines.next()).done) throw reader.damaged('it goes on after its last line');
  return rows;
}
