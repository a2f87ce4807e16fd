import { readdirSync } from 'node:fs';
import type { MiddlewareHandler } from 'hono';
import { log } from '../log/log';

const MOST_SEGMENTS = 8;

/** The words that routes and the web app's files are named with. */
export function wordsOf(routes: readonly string[], webFolder: string): Set<string> {
  const files = readdirSync(webFolder, { recursive: true, encoding: 'utf8' });
  return new Set([...routes, ...files].flatMap((path) => path.split(/[/\\]/)));
}

/** Any other part of a path may be a ship's number, or a token that was pasted by mistake. */
function masked(path: string, words: ReadonlySet<string>): string {
  const segments = path.split('/', MOST_SEGMENTS + 1);
  return segments
    .map((segment) => (segment === '' || words.has(segment) ? segment : '*'))
    .join('/');
}

/** One line a request. It takes nothing from the headers, the query or the body. */
export const requestLog =
  (words: ReadonlySet<string>): MiddlewareHandler =>
  async (c, next) => {
    const began = performance.now();
    await next();
    const { status } = c.res;
    const line = {
      method: c.req.method,
      path: masked(c.req.path, words),
      status,
      durationMs: Math.round(performance.now() - began),
      err: c.error,
    };
    const isProbe = status === 200 && c.req.path === '/healthz';
    const usual = isProbe ? 'debug' : 'info';
    log[status === 500 ? 'error' : status > 500 ? 'warn' : usual](line, 'request');
  };
