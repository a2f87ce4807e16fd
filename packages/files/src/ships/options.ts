import { z } from 'zod';

/** What a column is called to leave it out. */
export const IGNORE = 'ignore';

/** What a user can say about tables that do not speak for themselves. */
export const tableChoicesSchema = z.strictObject({
  /** By header, or by letter where it has none of its own: the name of the column that it stands for, or `ignore`. */
  columns: z.record(z.string(), z.string()).optional(),
  /** For numbers such as "1,234", where their own column does not settle it. */
  decimal: z.enum(['point', 'comma']).optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  /** Without them, every visible sheet that holds a table. */
  sheets: z.array(z.string()).optional(),
});

export type TableChoices = z.output<typeof tableChoicesSchema>;

/** The choices that say how a cell is written. */
export type Convention = 'decimal' | 'dateOrder';

/** The sentences that tell a user how to make each choice: by a flag, or by a control on a page. */
export interface Remedies {
  column(key: string, guess?: string): string;
  /** For a column that no other name would mend. */
  ignore?(key: string): string;
  decimal: string;
  dateOrder: string;
  sheets: string;
}

export interface ReadOptions extends TableChoices {
  /** The schema of one ship. Its fields are the columns that a table can have. */
  schema: z.ZodType;
  remedies: Remedies;
  /** Called now and then with the rows that have been read, of those in all tables. It may throw to stop. */
  onProgress?: (done: number, total: number) => void;
}
