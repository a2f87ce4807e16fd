import { isIP } from 'node:net';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import { isLoopback } from './address';
import { isOfApi, refuse } from './refusal';

export interface Access {
  token?: string;
  /** What the server listens on. Its other ports may hold other sites. */
  host?: string;
  /** The names of proxies and others besides this machine's own, in lower case. */
  allowedHosts?: readonly string[];
}

/**
 * Another site can point a name of its own at this machine, and its pages then count as ours. It
 * cannot do so with an address, but a browser tells who asks only to a loopback one.
 */
function isOurs(hostname: string, { token, host, allowedHosts = [] }: Access): boolean {
  const name = hostname.replace(/\.$/, '');
  const address = name.replace(/^\[(.*)\]$/, '$1');
  if (name === host?.toLowerCase() || allowedHosts.includes(name)) return true;
  if (/(^|\.)localhost$/.test(name)) return true;
  return isIP(address) !== 0 && (token !== undefined || isLoopback(address));
}

/** A proxy may replace the Host header, or drop its port. */
function isOurOrigin(origin: URL, own: URL, { allowedHosts = [] }: Access): boolean {
  if (origin.host === own.host) return true;
  const isProxied = origin.protocol === 'https:' || origin.hostname !== own.hostname;
  return isProxied && allowedHosts.includes(origin.hostname);
}

/** A link to a page or to the API's description, which by itself starts no work. */
const isFollowedLink = (request: HonoRequest): boolean =>
  request.method === 'GET' &&
  request.header('sec-fetch-dest') === 'document' &&
  (!isOfApi(request.path) || request.path === '/api/openapi.json');

const advice = (name: string): string =>
  `If it is yours, start Wakeline with --allow-host ${name}.`;

function objectionTo(request: HonoRequest, access: Access): string | undefined {
  const own = new URL(request.url);
  const host = URL.parse(`http://${request.header('host') ?? own.host}`);
  if (!host) return 'The Host header must name this server.';
  // A health probe may come by any name, and where there is a token it reaches nothing else.
  const isProbe = access.token !== undefined && request.path === '/healthz';
  if (!isProbe && !isOurs(host.hostname, access)) {
    return `This server does not answer to the name ${host.hostname}. ${advice(host.hostname)}`;
  }
  const foreign = 'A page of another site cannot use this server.';
  const site = request.header('sec-fetch-site') ?? 'none';
  if (site !== 'none' && site !== 'same-origin' && !isFollowedLink(request)) {
    return `${foreign} Open the address yourself, or call it from a program.`;
  }
  const stated = request.header('origin');
  if (stated === undefined) return undefined;
  const origin = URL.parse(stated);
  if (!origin) return `${foreign} Open the address yourself, or call it from a program.`;
  if (isOurOrigin(origin, host, access)) return undefined;
  return `${foreign} This request came from ${origin.origin}. ${advice(origin.hostname)}`;
}

/** Refuses what a browser sends on behalf of another site. Programs send none of these marks. */
export const ownSiteOnly =
  (access: Access): MiddlewareHandler =>
  async (c, next) => {
    const objection = objectionTo(c.req, access);
    return objection ? refuse(c, 403, 'FORBIDDEN', objection) : next();
  };
