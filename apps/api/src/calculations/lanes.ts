import type { AnyTRPCProcedure, AnyTRPCRouter } from '@trpc/server';
import type { OpenApiMeta } from 'trpc-to-openapi';

/** `input` calculates on the request alone, and `stored` on what it reads from the store. */
export type Lane = 'input' | 'stored';

/**
 * By the procedure's tRPC path. The others stay with the server: they write, do little, or have
 * threads of their own.
 */
const LANES: [Lane, RegExp][] = [
  ['input', /^(assess|eeoi|resistance|rules\.diff|packs\.(check|schema|schemaForAny))$/],
  ['input', /^(study\.(?!comply$)|fuels\.|pathways\.(?!definition$)|report\.(?!saved$))/],
  ['stored', /^(mrv\.(?!list$)|ships\.rerun$|report\.saved$)/],
];

interface Calculation {
  name: string;
  lane: Lane;
  /** Matches "POST /api/assess" as the REST adapter does. */
  rest?: RegExp;
}

function queriesOf(router: AnyTRPCRouter): [string, AnyTRPCProcedure][] {
  const procedures = router._def.procedures as Record<string, AnyTRPCProcedure>;
  return Object.entries(procedures).filter(([, { _def }]) => _def.type === 'query');
}

function calculationsOf(router: AnyTRPCRouter): Calculation[] {
  return queriesOf(router).flatMap(([name, { _def: procedure }]) => {
    const [lane] = LANES.find(([, names]) => names.test(name)) ?? [];
    if (!lane) return [];
    const { openapi } = procedure.meta as OpenApiMeta;
    const path = openapi?.path.replace(/\{.+?\}/g, '[^/]+');
    return { name, lane, rest: openapi && new RegExp(`^${openapi.method} /api${path}/?$`, 'i') };
  });
}

/** A batch of queries of which only some calculate. */
interface MixedBatch {
  names: string[];
}

/** Tells the lane of a request over REST or tRPC. A batch has one only if each of its calls has. */
export function laneFinder(
  router: AnyTRPCRouter,
): (method: string, path: string) => Lane | MixedBatch | undefined {
  const calculations = calculationsOf(router);
  const byName = new Map(calculations.map(({ name, lane }) => [name, lane]));
  const queries = new Set(queriesOf(router).map(([name]) => name));
  return (method, path) => {
    if (!path.startsWith('/trpc/')) {
      return calculations.find(({ rest }) => rest?.test(`${method} ${path}`))?.lane;
    }
    const names = path.slice('/trpc/'.length).split(/,|%2C/i);
    const lanes = names.map((name) => byName.get(name));
    if (!lanes.some(Boolean) || !['GET', 'POST'].includes(method)) return undefined;
    if (lanes.every(Boolean)) return lanes.includes('stored') ? 'stored' : 'input';
    // tRPC refuses a batch of queries and writes, which must not get through call by call.
    return names.every((name) => queries.has(name)) ? { names } : undefined;
  };
}
