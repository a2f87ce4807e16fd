import { InputError, parseInput } from '@wakeline/core';
import { Hono } from 'hono';
import { badRequest } from '../http/bad-request';
import { checkedRestRequest } from '../http/rest';
import type { Services } from '../routers/trpc';
import { WorkerLost } from '../workers/start';
import type { Download, Stamp } from './files';
import { askFleet } from './host';
import { DOWNLOAD_SCHEMAS } from './requests';

export const TYPES: Record<Download['extension'], string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  json: 'application/json',
  html: 'text/html; charset=utf-8',
  zip: 'application/zip',
};

/** The routes that answer with a file, under `/api/fleet`. */
export function fleetDownloads(services: Services): Hono {
  const app = new Hono();
  const stampNow = (): Stamp => ({ madeOn: services.today(), codeVersion: services.codeVersion });
  const offer = (path: string, stem: string, make: (body: unknown) => Promise<Download>): void => {
    app.post(path, async (c) => {
      try {
        const text = await (await checkedRestRequest(c.req.raw)).text();
        const { bytes, extension } = await make(JSON.parse(text || '{}'));
        // No text of a user's goes into the name.
        const name = `${stem}-${services.today()}.${extension}`;
        return c.body(bytes, 200, {
          'content-type': TYPES[extension],
          'content-disposition': `attachment; filename="${name}"`,
        });
      } catch (error) {
        if (error instanceof WorkerLost) {
          return c.json({ code: 'SERVICE_UNAVAILABLE', message: error.message }, 503);
        }
        if (!(error instanceof InputError)) throw error;
        return badRequest(error);
      }
    });
  };
  offer('/table/download', 'fleet', (body) => {
    const request = parseInput(DOWNLOAD_SCHEMAS.table, body);
    const stamp = stampNow();
    const asOf = request.asOf ?? stamp.madeOn;
    return askFleet(services, (fleet) => fleet.tableFile({ ...request, asOf }, stamp));
  });
  offer('/report/download', 'ship-report', async (body) => {
    const { id, ...law } = parseInput(DOWNLOAD_SCHEMAS.report, body);
    const stamp = stampNow();
    const asOf = law.asOf ?? stamp.madeOn;
    const file = await askFleet(services, (fleet) =>
      fleet.shipReportFile(id, { ...law, asOf }, stamp),
    );
    if (!file) throw InputError.at(['id'], 'the fleet has no ship with this id.');
    return file;
  });
  offer('/diff/download', 'fleet-affected', (body) => {
    const comparison = parseInput(DOWNLOAD_SCHEMAS.diff, body);
    return askFleet(services, (fleet) => fleet.diffFile(comparison, stampNow()));
  });
  offer('/inputs/download', 'fleet-inputs', (body) => {
    parseInput(DOWNLOAD_SCHEMAS.inputs, body);
    return askFleet(services, (fleet) => fleet.inputsFile());
  });
  return app;
}
