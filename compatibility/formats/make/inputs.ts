import { z } from 'zod';

const record = z.record(z.string(), z.unknown());
const named = z.looseObject({ name: z.string() });
const pack = z.looseObject({ id: z.string() });
const reports = z.array(z.record(z.string(), z.union([z.string(), z.number()])));
const withRevisions = <Revision extends z.ZodType>(
  revision: Revision,
): z.ZodArray<z.ZodType<{ revisions: z.output<Revision>[]; deleted?: boolean }>> =>
  z.array(z.object({ revisions: z.array(revision), deleted: z.boolean().optional() }));

/** What a user does to make a format's files: its `inputs.json`. */
export const inputsSchema = z.object({
  /** A revision of `null` deletes the pack. */
  packs: withRevisions(pack.nullable()),
  ships: withRevisions(record),
  imports: z.array(
    z.union([
      z.object({ state: z.string(), name: z.string(), text: z.string() }),
      z.object({
        state: z.string(),
        mrv: z.object({ year: z.int(), version: z.int(), reports, partial: reports.optional() }),
      }),
    ]),
  ),
  /** A revision with a `source` is what that import should give. The others are made by hand. */
  fleet: withRevisions(z.object({ ship: named, source: z.string().optional() })),
  assessed: z.object({ ships: z.array(named), pack, rules: z.array(z.string()), set: z.string() }),
  links: z.array(
    z.object({
      page: z.string(),
      fill: z.record(z.string(), z.string()).default({}),
      file: record.optional(),
      download: z.object({ button: z.string(), as: z.string() }).optional(),
    }),
  ),
});

export type Inputs = z.output<typeof inputsSchema>;
