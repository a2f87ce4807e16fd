// Requests to the API processes, each timed and judged.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';

export const TOKEN = randomUUID();

/** A request that hangs is a failure too. */
const LONGEST_WAIT_MS = 240_000;

export type Kind = 'health' | 'read' | 'calculation' | 'write' | 'table';

/** The request got a 503 during an outage, as it should. A write may still have been stored. */
export class Unavailable extends Error {}

/** A write got a 409, and must have changed nothing. */
export class Conflict extends Error {}

const cleanRefusal = z.object({
  code: z.literal('SERVICE_UNAVAILABLE'),
  message: z.string().startsWith('The database cannot be reached'),
});

interface Options {
  /** Without it, the request is not in the figures. */
  kind?: Kind;
  method?: 'PUT';
  /** An object is sent as JSON. */
  body?: object | string;
}

/** The requests of one phase, and what became of them. */
export class Requests {
  readonly waitsMs: Record<Kind, number[]> = {
    ...{ health: [], read: [], calculation: [], write: [], table: [] },
  };
  conflicts = 0;
  refusals = 0;
  /** From the order to stop the database until both processes have answered /healthz again. */
  readonly outage = { from: Infinity, until: Infinity };

  /** The answer's bytes. Any other outcome than a 2xx throws. */
  async bytes(url: string, { kind, method, body }: Options = {}): Promise<Buffer> {
    const isForm = body instanceof FormData;
    const start = performance.now();
    const response = await fetch(url, {
      method: method ?? (body ? 'POST' : 'GET'),
      headers: {
        authorization: `Bearer ${TOKEN}`,
        ...(!isForm && { 'content-type': 'application/json' }),
      },
      body: isForm || typeof body === 'string' ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(LONGEST_WAIT_MS),
    }).catch((cause: unknown) => {
      throw new Error(`${url} gave no answer.`, { cause });
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const end = performance.now();
    if (kind) this.waitsMs[kind].push(end - start);
    if (response.ok) return bytes;
    if (response.status === 409 && method === 'PUT') {
      this.conflicts += 1;
      throw new Conflict();
    }
    const isInOutage = end >= this.outage.from && start <= this.outage.until;
    if (response.status === 503 && isInOutage) {
      cleanRefusal.parse(JSON.parse(String(bytes)));
      this.refusals += 1;
      throw new Unavailable();
    }
    throw new Error(`${url} answered ${response.status}: ${String(bytes).slice(0, 500)}`);
  }

  async json<T>(schema: z.ZodType<T>, url: string, options?: Options): Promise<T> {
    return schema.parse(JSON.parse(String(await this.bytes(url, options))));
  }
}

/** For a `catch`: lets only a rightful 503 pass. */
export function unlessUnavailable(error: unknown): undefined {
  if (!(error instanceof Unavailable)) throw error;
}
