import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { importListingSchema, importSchema, shownImport, type Import } from '../imports/job';
import { settleImports } from '../imports/start';
import type { Database } from '../store/database';
import { findImport, listImports, updateImport } from '../store/imports';
import { procedure, router } from './trpc';

const tags = ['Imports'];
const idSchema = z.object({ id: z.uuid('must be the id of an import.') });

async function current(db: Database, id: string): Promise<Import> {
  await settleImports(db);
  const job = await findImport(db, id);
  if (job) return shownImport(job);
  throw new TRPCError({ code: 'NOT_FOUND', message: 'No import has this id.' });
}

/** An import starts at `uploadRoute`. Any process on the same database can follow and cancel it. */
export const importsRouter = router({
  list: procedure(
    { method: 'GET', path: '/imports', tags, summary: 'The latest imports' },
    z.void(),
  )
    .output(z.object({ imports: z.array(importListingSchema) }))
    .query(async ({ ctx }) => {
      await settleImports(ctx.db);
      return { imports: (await listImports(ctx.db)).map(shownImport) };
    }),

  get: procedure(
    { method: 'GET', path: '/imports/{id}', tags, summary: 'An import’s progress or outcome' },
    idSchema,
  )
    .output(importSchema)
    .query(({ ctx, input }) => current(ctx.db, input.id)),

  cancel: procedure(
    {
      method: 'DELETE',
      path: '/imports/{id}',
      tags,
      summary: 'Cancel an import, unless it has ended',
    },
    idSchema,
  )
    .output(importSchema)
    .mutation(async ({ ctx, input }) => {
      await updateImport(ctx.db, input.id, { state: 'cancelled' });
      return current(ctx.db, input.id);
    }),
});
