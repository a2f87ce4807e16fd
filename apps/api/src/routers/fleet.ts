import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { askFleet } from '../fleet/host';
import {
  diffAnswerSchema,
  diffRequestSchema,
  explainAnswerSchema,
  explainRequestSchema,
  tableAnswerSchema,
  tableRequestSchema,
} from '../fleet/requests';
import { countFleet, readFleetCounter } from '../store/fleet';
import { emptyFleet } from '../store/fleet-changes';
import { WorkerLost } from '../workers/start';
import { procedure, router } from './trpc';

const tags = ['Fleet'];

async function answerOf<T>(asked: Promise<T | undefined>): Promise<T> {
  const answer = await asked.catch((cause: unknown) => {
    if (!(cause instanceof WorkerLost)) throw cause;
    throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: cause.message, cause });
  });
  if (answer !== undefined) return answer;
  throw new TRPCError({ code: 'NOT_FOUND', message: 'The fleet has no ship with this id.' });
}

export const fleetRouter = router({
  status: procedure(
    { method: 'GET', path: '/fleet', tags, summary: 'How many ships your fleet has' },
    z.void(),
  )
    .output(z.object({ ships: z.int(), changes: z.int() }))
    .query(async ({ ctx }) => ({
      changes: await readFleetCounter(ctx.db),
      ships: await countFleet(ctx.db),
    })),

  years: procedure(undefined, z.void())
    .output(z.object({ years: z.array(z.number()) }))
    .query(async ({ ctx }) => ({ years: await answerOf(askFleet(ctx, (fleet) => fleet.years())) })),

  table: procedure(
    {
      method: 'POST',
      path: '/fleet/table',
      tags,
      summary: 'A window of the fleet’s results, with the totals of the filter',
    },
    tableRequestSchema,
  )
    .output(tableAnswerSchema)
    .query(({ ctx, input }) =>
      answerOf(
        askFleet(ctx, (fleet) => fleet.table({ ...input, asOf: input.asOf ?? ctx.today() })),
      ),
    ),

  explain: procedure(
    {
      method: 'POST',
      path: '/fleet/explain',
      tags,
      summary: 'One ship’s results with their derivations, its pool included',
    },
    explainRequestSchema,
  )
    .output(explainAnswerSchema)
    .query(({ ctx, input: { id, ...law } }) =>
      answerOf(
        askFleet(ctx, (fleet) => fleet.explain(id, { ...law, asOf: law.asOf ?? ctx.today() })),
      ),
    ),

  diff: procedure(
    { method: 'POST', path: '/fleet/diff', tags, summary: 'A rule diff over the whole fleet' },
    diffRequestSchema,
  )
    .output(diffAnswerSchema)
    .query(({ ctx, input: { id, ...comparison } }) =>
      answerOf(askFleet(ctx, (fleet) => fleet.diff(comparison, id))),
    ),

  empty: procedure(
    { method: 'DELETE', path: '/fleet', tags, summary: 'Delete every ship, with its history' },
    z.void(),
  )
    .output(z.object({ deleted: z.int() }))
    .mutation(async ({ ctx }) => ({ deleted: await emptyFleet(ctx.db) })),
});
