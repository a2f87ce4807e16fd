import { TRPCError } from '@trpc/server';
import { InputError, problemSchema, quote, type Problem } from '@wakeline/core';
import { dataPackSchema, packIdSchema, type DataPack } from '@wakeline/rules';
import { z } from 'zod';
import { historyOf, historySchema } from '../history';
import { listPackVersions } from '../store/history';
import * as store from '../store/packs';
import { checkCreation, checkDeletion, checkUpdate, conflict } from './pack-changes';
import { packEditingProcedures } from './pack-editing';
import { shipListingSchema } from './saved';
import { procedure, router, type Context } from './trpc';

const tags = ['Saved packs'];
const idSchema = z.strictObject({ id: packIdSchema });

const recordShape = {
  ...shipListingSchema.pick({ revision: true, createdAt: true, updatedAt: true }).shape,
  id: z.string(),
  /** Why the pack cannot be used on this server. Empty where it can. */
  problems: z.array(problemSchema),
};
const listingSchema = z.object({
  ...recordShape,
  title: z.string(),
  extends: z.string(),
  status: z.string(),
});
const savedPackSchema = z
  .object({
    ...recordShape,
    // What was stored goes out as it is, so that a pack that no longer fits can be mended.
    pack: z.record(z.string(), z.unknown()) as unknown as z.ZodType<DataPack, DataPack>,
  })
  .meta({ id: 'SavedPack' });

function notFound(): never {
  throw new TRPCError({ code: 'NOT_FOUND', message: 'No saved pack has this id.' });
}

const withProblems = (
  row: store.PackRecord,
  { packProblems }: Context,
): store.PackRecord & { problems: Problem[] } => ({
  ...row,
  problems: [...(packProblems.get(row.id) ?? [])],
});

export const savedPacksRouter = router({
  ...packEditingProcedures,

  list: procedure({ method: 'GET', path: '/packs', tags, summary: 'List saved packs' }, z.void())
    .output(z.object({ packs: z.array(listingSchema) }))
    .query(async ({ ctx }) => ({
      packs: (await store.listPacks(ctx.db)).map((row) => {
        const { title, extends: parent, status = 'draft' } = row.pack;
        return { ...withProblems(row, ctx), title, extends: parent, status };
      }),
    })),

  get: procedure(
    { method: 'GET', path: '/packs/{id}', tags, summary: 'A saved pack, as it was stated' },
    idSchema,
  )
    .output(savedPackSchema)
    .query(async ({ ctx, input }) =>
      withProblems((await store.findSavedPack(ctx.db, input.id)) ?? notFound(), ctx),
    ),

  history: procedure(
    {
      method: 'GET',
      path: '/packs/{id}/history',
      tags,
      summary: 'What changed in a pack, and when',
    },
    idSchema,
  )
    .output(historySchema)
    .query(async ({ ctx, input }) => {
      const versions = await listPackVersions(ctx.db, input.id);
      return versions.length > 0 ? historyOf(versions) : notFound();
    }),

  create: procedure(
    { method: 'POST', path: '/packs', tags, summary: 'Save a data pack' },
    z.strictObject({ pack: dataPackSchema }),
  )
    .output(savedPackSchema)
    .mutation(({ ctx, input: { pack } }) =>
      store.changePacks(ctx.db, async (tx, saved) => {
        checkCreation(ctx.loaded, saved, pack);
        return { ...((await store.putPack(tx, pack)) ?? notFound()), problems: [] };
      }),
    ),

  update: procedure(
    { method: 'PUT', path: '/packs/{id}', tags, summary: 'Save a new revision of a pack' },
    idSchema.extend({ revision: z.int32().min(1), pack: dataPackSchema }),
  )
    .output(savedPackSchema)
    .mutation(({ ctx, input: { id, revision, pack } }) =>
      store.changePacks(ctx.db, async (tx, saved) => {
        const current = saved.find((row) => row.id === id) ?? notFound();
        if (pack.id !== id) {
          throw InputError.at(['pack', 'id'], `must stay ${quote(id)}. A new id is a new pack.`);
        }
        if (current.revision !== revision) {
          conflict('This pack was changed since you opened it. Open it again, or save a copy.');
        }
        checkUpdate(ctx.loaded, saved, pack);
        return { ...((await store.putPack(tx, pack)) ?? notFound()), problems: [] };
      }),
    ),

  delete: procedure(
    { method: 'DELETE', path: '/packs/{id}', tags, summary: 'Delete a saved pack' },
    idSchema,
  )
    .output(idSchema)
    .mutation(({ ctx, input }) =>
      store.changePacks(ctx.db, async (tx, saved) => {
        if (!saved.some(({ id }) => id === input.id)) notFound();
        checkDeletion(ctx.loaded, saved, input.id);
        await store.deletePack(tx, input.id);
        return input;
      }),
    ),
});
