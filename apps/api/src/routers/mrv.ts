import { TRPCError } from '@trpc/server';
import { label, yearSchema } from '@wakeline/core';
import {
  MRV_METRIC_IDS,
  mrvExposure,
  mrvExposureSchema,
  mrvPeerValues,
  mrvRequestSchema,
  mrvSelectionSchema,
  mrvShip,
  mrvShipSchema,
  mrvSpread,
  mrvSpreadSchema,
  mrvTermsSchema,
  mrvTotals,
  mrvTotalsSchema,
} from '@wakeline/studies';
import type { OpenApiMeta } from 'trpc-to-openapi';
import { z } from 'zod';
import { ownShipsAmong } from '../mrv/own-ships';
import { publicationReader } from '../mrv/publications';
import { shipList, shipListRequestSchema, shipListSchema } from '../mrv/ship-list';
import { listPublications, removePublication } from '../store/mrv';
import { procedure, router } from './trpc';

const route = (
  method: 'GET' | 'POST' | 'DELETE',
  path: string,
  summary: string,
): OpenApiMeta['openapi'] => ({ method, path: `/mrv/${path}`, tags: ['EU fleet'], summary });

const listingSchema = z.object({
  year: z.number(),
  fileName: z.string(),
  /** Of the workbook's bytes. */
  sha256: z.string(),
  /** The number of full reports. */
  ships: z.number(),
  importedAt: z.iso.datetime(),
});

const ofYear = z.strictObject({ year: yearSchema });

function notFound(message: string): never {
  throw new TRPCError({ code: 'NOT_FOUND', message });
}

const noYear = (year: number): never => notFound(`No workbook of ${year} is stored.`);

/** The studies of the stored EU MRV publications. */
export function mrvRouter() {
  const stored = publicationReader();
  return router({
    list: procedure(route('GET', 'publications', 'List the stored workbooks'), z.void())
      .output(z.object({ publications: z.array(listingSchema) }))
      .query(async ({ ctx }) => ({
        publications: (await listPublications(ctx.db)).map((row) => ({
          ...row,
          importedAt: row.importedAt.toISOString(),
        })),
      })),

    remove: procedure(route('DELETE', 'publications/{year}', 'Remove a year’s workbook'), ofYear)
      .output(z.object({ year: z.number() }))
      .mutation(async ({ ctx, input }) =>
        (await removePublication(ctx.db, input.year)) ? input : noYear(input.year),
      ),

    totals: procedure(route('POST', 'totals', 'Totals by year and ship type'), mrvSelectionSchema)
      .output(mrvTotalsSchema)
      .query(async ({ ctx, input }) => mrvTotals(await stored(ctx.db), input)),

    spread: procedure(route('POST', 'spread', 'Efficiency by ship type'), mrvSelectionSchema)
      .output(mrvSpreadSchema)
      .query(async ({ ctx, input }) => mrvSpread(await stored(ctx.db), input)),

    exposure: procedure(
      route('POST', 'exposure', 'The EU ETS and a levy, by ship type'),
      mrvRequestSchema,
    )
      .output(mrvExposureSchema)
      .query(async ({ ctx, input }) => mrvExposure(await stored(ctx.db), input, ctx.registry)),

    ships: procedure(
      route('POST', 'ships', 'Search and sort a year’s ships'),
      shipListRequestSchema,
    )
      .output(shipListSchema)
      .query(async ({ ctx, input }) => shipList(await stored(ctx.db), input, ctx)),

    ship: procedure(
      route('POST', 'ships/{imoNumber}', 'One ship’s years, ranks and exposure'),
      mrvTermsSchema.extend({ imoNumber: label, explain: z.boolean().optional() }),
    )
      .output(mrvShipSchema)
      .query(async ({ ctx, input: { imoNumber, ...request } }) => {
        const all = await stored(ctx.db);
        if (!all.some(({ reports }) => reports.some((one) => one.imoNumber === imoNumber)))
          notFound(`No stored workbook has a ship with the IMO number ${imoNumber}.`);
        const own = await ownShipsAmong(ctx.db, [{ imoNumber }]);
        return mrvShip(all, imoNumber, request, ctx.registry, own);
      }),

    /** The values that a rank is taken among, for the page's histogram. It has no REST route. */
    peers: procedure(undefined, ofYear.extend({ type: label, metric: z.enum(MRV_METRIC_IDS) }))
      .output(z.array(z.number()))
      .query(async ({ ctx, input: { year, type, metric } }) => {
        const publication = (await stored(ctx.db)).find((one) => one.year === year);
        return mrvPeerValues(publication ?? noYear(year), type, metric);
      }),
  });
}
