import { z } from 'zod';

const changeSchema = z
  .object({
    /** An index counts in the newer version, but that of a removed item in the older one. */
    path: z.array(z.union([z.string(), z.number()])),
    /** `reordered` is said of a list, and has neither `from` nor `to`. */
    change: z.enum(['added', 'removed', 'changed', 'reordered']),
    /** What tells the list items on the path from their neighbours, such as "2025, hfo". */
    item: z.string().optional(),
    from: z.unknown().optional(),
    to: z.unknown().optional(),
  })
  .meta({ id: 'Change' });

const historyEntrySchema = z
  .object({
    /** Of a deletion, the revision that was deleted. */
    revision: z.int(),
    at: z.iso.datetime(),
    event: z.enum(['created', 'changed', 'deleted']),
    /** Where the version came from, such as an imported file. */
    source: z.string().optional(),
    /** Against the revision before. Empty unless the event is `changed` and that one is known. */
    changes: z.array(changeSchema),
  })
  .meta({ id: 'HistoryEntry' });

/** Newest first. */
export const historySchema = z.object({ history: z.array(historyEntrySchema) });

export type Change = z.output<typeof changeSchema>;
export type HistoryEntry = z.output<typeof historyEntrySchema>;
export type History = z.output<typeof historySchema>;
