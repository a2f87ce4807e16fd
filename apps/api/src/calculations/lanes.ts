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

function calculationsOf(router: AnyTRPCRouter): Calculation[] {
  const procedures = router._def.procedures as Record<string, AnyTRPCProcedure>;
  return Object.entries(procedures).flatMap(([name, { _def: procedure }]) => {
    const [lane] = LANES.find(([, names]) => names.test(name)) ?? [];
    if (!lane || procedure.type !== 'query') return [];
    const { openapi } = procedure.meta as OpenApiMeta;
    const path = openapi?.path.replace(/\{.+?\}/g, '[^/]+');
    return { name, lane, rest: openapi && new RegExp(`^${openapi.method} /api${path}/?$`, 'i') };
  });
}

/** Tells the lane of a request over REST or tRPC. A batch has one only if each of its calls has. */
export function laneFinder(
  router: AnyTRPCRouter,
): (method: string, path: string) => Lane | undefined {
  const calculations = calculationsOf(router);
  const byName = new Map(calculations.map(({ name, lane }) => [name, lane]));
  return (method, path) => {
    if (!path.startsWith('/trpc/')) {
      return calculations.find(({ rest }) => rest?.test(`${method} ${path}`))?.lane;
    }
    const names = path.slice('/trpc/'.length).split(',');
    const lanes = names.map((name) => byName.get(name));
    if (lanes.includes(undefined) || !['GET', 'POST'].includes(method)) return undefined;
    return lanes.includes('stored') ? 'stored' : 'input';
  };
}
