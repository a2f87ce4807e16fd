import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type Context } from 'hono';
import { policyFor } from './headers';

async function describeFile(path: string, c: Context): Promise<void> {
  // Only these files have their content's hash in their names.
  const hashed = c.req.path.startsWith('/_next/static/');
  c.header('cache-control', `private, ${hashed ? 'max-age=31536000, immutable' : 'no-cache'}`);
  if (path.endsWith('.html')) {
    c.header('content-security-policy', policyFor(await readFile(path, 'utf8')));
  }
}

/** The web app's static files. */
export function pages(webFolder: string): Hono {
  const routes = new Hono();
  routes.get('*', serveStatic({ root: webFolder, onFound: describeFile })).get('*', async (c) => {
    const html = await readFile(join(webFolder, '404.html'), 'utf8');
    return c.html(html, 404, { 'content-security-policy': policyFor(html) });
  });
  return routes;
}
