import { TRPCError } from '@trpc/server';
import { InputError, moving, quote, type Ship } from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { assessValid } from '@wakeline/studies';
import { z } from 'zod';
import { historyOf, historySchema, mergeEdits, type History } from '../history';
import {
  findFleetShip,
  listFleetShipVersions,
  type FleetShipRecord,
  type FleetShipVersion,
} from '../store/fleet';
import { deleteFleetShip, saveFleetShip } from '../store/fleet-changes';
import type { Target } from '../store/ships';
import { savedShipSchema } from './saved';
import { procedure, router, type Context } from './trpc';

const tags = ['Fleet'];
const path = '/fleet/ships/{id}';
const idShape = { id: z.uuid('must be the id of a ship of the fleet.') };
const revisionSchema = z.int32().min(1).max(2e9);

const fleetShipSchema = savedShipSchema
  .omit({ latest: true })
  /** The files that this revision was imported from. */
  .extend({ source: z.string().nullable() })
  .meta({ id: 'FleetShip' });

function notFound(): never {
  throw new TRPCError({ code: 'NOT_FOUND', message: 'The fleet has no ship with this id.' });
}

function conflict({ revision }: FleetShipRecord): never {
  const message = `This ship was changed since you opened it, and is now at revision ${revision}.`;
  throw new TRPCError({ code: 'CONFLICT', message });
}

function taken({ imoNumber }: Ship, { name }: FleetShipRecord): never {
  throw imoNumber
    ? InputError.at(['ship', 'imoNumber'], `is already that of ${quote(name)} in the fleet.`)
    : InputError.at(
        ['ship', 'name'],
        `is already that of ${quote(name)} in the fleet. Give an IMO number to tell them apart.`,
      );
}

async function save(ctx: Context, ship: Ship, target?: Target): Promise<FleetShipRecord> {
  // Some values, such as a shaft generator that leaves no power, only a pack can refuse.
  moving(['ships', 0], ['ship'], () =>
    assessValid({ ships: [ship], asOf: ctx.today() }, ctx.registry),
  );
  const saving = await saveFleetShip(ctx.db, ship, target);
  if (saving.status === 'saved') return saving.saved;
  if (saving.status === 'conflict') conflict(saving.current);
  return saving.status === 'taken' ? taken(ship, saving.other) : notFound();
}

const told = (newestFirst: readonly FleetShipVersion[]): History =>
  historyOf(
    newestFirst
      .toReversed()
      .map(({ savedAt, ship, ...rest }) => ({ ...rest, at: savedAt, document: ship })),
  );

export function fleetShipsRouter(registry: Registry) {
  const shipShape = { ship: registry.shipSchema };
  const editSchema = z.strictObject({ ...idShape, revision: revisionSchema, ...shipShape });

  return router({
    get: procedure(
      { method: 'GET', path, tags, summary: 'One ship of your fleet' },
      z.object(idShape),
    )
      .output(fleetShipSchema)
      .query(async ({ ctx, input }) => (await findFleetShip(ctx.db, input.id)) ?? notFound()),

    history: procedure(
      { method: 'GET', path: `${path}/history`, tags, summary: 'What changed in a ship, and when' },
      z.object(idShape),
    )
      .output(historySchema)
      .query(async ({ ctx, input }) => {
        const versions = await listFleetShipVersions(ctx.db, input.id);
        return versions.length > 0 ? told(versions) : notFound();
      }),

    create: procedure(
      { method: 'POST', path: '/fleet/ships', tags, summary: 'Add a ship to your fleet' },
      z.strictObject(shipShape),
    )
      .output(fleetShipSchema)
      .mutation(({ ctx, input }) => save(ctx, input.ship)),

    update: procedure(
      { method: 'PUT', path, tags, summary: 'Replace a ship, if it is still at this revision' },
      editSchema,
    )
      .output(fleetShipSchema)
      .mutation(({ ctx, input: { ship, ...target } }) => save(ctx, ship, target)),

    delete: procedure(
      { method: 'DELETE', path, tags, summary: 'Delete a ship and its history' },
      z.object(idShape),
    )
      .output(z.object(idShape))
      .mutation(async ({ ctx, input }) =>
        (await deleteFleetShip(ctx.db, input.id)) ? input : notFound(),
      ),

    // These two serve the web app alone, and have no REST route.
    deleteAt: procedure(undefined, editSchema.omit({ ship: true })).mutation(
      async ({ ctx, input: { id, revision } }) => {
        if (await deleteFleetShip(ctx.db, id, revision)) return { id };
        return conflict((await findFleetShip(ctx.db, id)) ?? notFound());
      },
    ),

    /** An edit of an earlier revision, joined with all that has been saved since. It stores nothing. */
    merge: procedure(undefined, editSchema).query(
      async ({ ctx, input: { id, revision, ship } }) => {
        const versions = await listFleetShipVersions(ctx.db, id);
        const [current = notFound()] = versions;
        const base = versions.find((version) => version.revision === revision);
        if (!base)
          throw InputError.at(['revision'], `this ship has revisions 1 to ${current.revision}.`);
        return {
          ...mergeEdits(base.ship, ship, current.ship),
          revision: current.revision,
        };
      },
    ),
  });
}
