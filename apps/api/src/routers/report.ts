import { TRPCError } from '@trpc/server';
import { diffOptionsSchema, type Registry } from '@wakeline/rules';
import { assessOptionsSchema, dossierOf, dossierOfSaved, type Dossier } from '@wakeline/studies';
import { z } from 'zod';
import { hash } from '../store/hash';
import { listAssessments } from '../store/ships';
import { procedure, router } from './trpc';

const htmlSchema = z.object({ html: z.string() });

async function written(dossier: Dossier): Promise<z.output<typeof htmlSchema>> {
  // Loaded late, so that a server which writes no report does not pay for the charts.
  const { reportHtml } = await import('@wakeline/charts');
  return { html: reportHtml(dossier) };
}

/** The HTML reports of one ship and of a rule change. They are for the web app, with no REST route. */
export function reportRouter(registry: Registry) {
  const sha256 = z.hash('sha256').optional();
  const about = {
    files: z.array(z.strictObject({ name: z.string(), sha256 })).optional(),
    remarks: z.array(z.string()).optional(),
  };
  return router({
    diff: procedure(
      undefined,
      diffOptionsSchema.extend({ ships: z.array(registry.shipSchema), ...about }),
    )
      .output(htmlSchema)
      .query(async ({ ctx, input: { files, remarks, ...request } }) => {
        const { diffReport } = await import('@wakeline/charts');
        return diffReport({ request, madeOn: ctx.today(), files, remarks }, { ...ctx, hash });
      }),

    ship: procedure(undefined, assessOptionsSchema.extend({ ship: registry.shipSchema, ...about }))
      .output(htmlSchema)
      .query(({ ctx, input: { ship, files, remarks, ...options } }) => {
        const madeOn = ctx.today();
        const request = { ...options, asOf: options.asOf ?? madeOn, ships: [ship] };
        return written(dossierOf({ request, madeOn, files, remarks }, { ...ctx, hash }));
      }),

    saved: procedure(undefined, z.strictObject({ id: z.uuid(), revision: z.int32() }))
      .output(htmlSchema)
      .query(async ({ ctx, input: { id, revision } }) => {
        const all = await listAssessments(ctx.db, id);
        const saved = all.find(({ shipRevision }) => shipRevision === revision);
        if (!saved)
          throw new TRPCError({ code: 'NOT_FOUND', message: 'This ship is no longer saved.' });
        const about = {
          madeOn: saved.createdAt.toISOString().slice(0, 10),
          scope: `Revision ${revision} of a saved ship, with its results as they were saved.`,
        };
        return written(dossierOfSaved(saved, about, ctx.registry.packs));
      }),
  });
}
