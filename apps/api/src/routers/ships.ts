import { TRPCError } from '@trpc/server';
import { InputError } from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { assessOptionsSchema, rerun, rerunSchema } from '@wakeline/studies';
import { z } from 'zod';
import { historyOf, historySchema } from '../history';
import { hash } from '../store/hash';
import { listShipVersions } from '../store/history';
import * as store from '../store/ships';
import {
  assessForSaving,
  savedAssessmentSchema,
  savedShipSchema,
  shipListingSchema,
} from './saved';
import { procedure, router } from './trpc';

const tags = ['Saved ships'];
const idShape = { id: z.uuid('must be the id of a saved ship.') };

function notFound(): never {
  throw new TRPCError({ code: 'NOT_FOUND', message: 'No saved ship has this id.' });
}

function conflict(): never {
  const message = 'This ship was changed since you opened it. Open it again, or save a copy.';
  throw new TRPCError({ code: 'CONFLICT', message });
}

export function shipsRouter(registry: Registry) {
  const saveSchema = assessOptionsSchema
    .pick({ rules: true, asOf: true, settings: true, dataset: true })
    .extend({ ship: registry.shipSchema });

  return router({
    list: procedure({ method: 'GET', path: '/ships', tags, summary: 'List the ships' }, z.void())
      .output(z.object({ ships: z.array(shipListingSchema) }))
      .query(async ({ ctx }) => ({ ships: await store.listShips(ctx.db) })),

    get: procedure(
      { method: 'GET', path: '/ships/{id}', tags, summary: 'A ship and its latest assessment' },
      z.object(idShape),
    )
      .output(savedShipSchema)
      .query(async ({ ctx, input }) => (await store.findShip(ctx.db, input.id)) ?? notFound()),

    assessments: procedure(
      {
        method: 'GET',
        path: '/ships/{id}/assessments',
        tags,
        summary: 'Every assessment of a ship',
      },
      z.object(idShape),
    )
      .output(z.object({ assessments: z.array(savedAssessmentSchema) }))
      .query(async ({ ctx, input }) => {
        const assessments = await store.listAssessments(ctx.db, input.id);
        return assessments.length > 0 ? { assessments } : notFound();
      }),

    history: procedure(
      {
        method: 'GET',
        path: '/ships/{id}/history',
        tags,
        summary: 'What changed in a ship, and when',
      },
      z.object(idShape),
    )
      .output(historySchema)
      .query(async ({ ctx, input }) => {
        const versions = await listShipVersions(ctx.db, input.id);
        return versions.length > 0 ? historyOf(versions) : notFound();
      }),

    rerun: procedure(
      { method: 'POST', path: '/ships/{id}/rerun', tags, summary: 'Run a saved assessment again' },
      z.strictObject({
        ...idShape,
        /** Without it, the latest. */
        revision: z.int32().min(1).optional(),
        /** Under the packs as they are now, not as they were saved. */
        current: z.boolean().optional(),
        asOf: assessOptionsSchema.shape.asOf,
      }),
    )
      .output(rerunSchema)
      .query(async ({ ctx, input: { id, revision, current, asOf } }) => {
        const all = await store.listAssessments(ctx.db, id);
        if (all.length === 0) notFound();
        const saved = all.find(({ shipRevision }) => shipRevision === (revision ?? shipRevision));
        if (!saved)
          throw InputError.at(['revision'], `this ship has revisions 1 to ${all.length}.`);
        return rerun(saved, { ...ctx, hash }, asOf ?? (current ? ctx.today() : undefined));
      }),

    create: procedure(
      { method: 'POST', path: '/ships', tags, summary: 'Assess and save a ship' },
      saveSchema,
    )
      .output(savedShipSchema)
      .mutation(async ({ ctx, input }) => {
        const saved = await store.saveShip(ctx.db, input.ship, assessForSaving(input, ctx));
        return saved ?? notFound();
      }),

    update: procedure(
      { method: 'PUT', path: '/ships/{id}', tags, summary: 'Assess and save a new revision' },
      saveSchema.extend({ ...idShape, revision: z.int32().min(1).max(2e9) }),
    )
      .output(savedShipSchema)
      .mutation(async ({ ctx, input: { id, revision, ...input } }) => {
        const assessment = assessForSaving(input, ctx);
        const saved = await store.saveShip(ctx.db, input.ship, assessment, { id, revision });
        return saved ?? ((await store.findShip(ctx.db, id)) ? conflict() : notFound());
      }),

    delete: procedure(
      { method: 'DELETE', path: '/ships/{id}', tags, summary: 'Delete a ship and its assessments' },
      z.object(idShape),
    )
      .output(z.object(idShape))
      .mutation(async ({ ctx, input }) =>
        (await store.deleteShip(ctx.db, input.id)) ? input : notFound(),
      ),
  });
}
