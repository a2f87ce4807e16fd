import type { Context, HonoRequest } from 'hono';

export const isOfApi = (path: string): boolean => /^\/(api|trpc)(\/|$)/.test(path);

/** Whether a person is to read the answer in a browser's window. */
export const isForPage = (request: HonoRequest): boolean =>
  request.method === 'GET' && (request.header('accept') ?? '').includes('text/html');

export function refuse(c: Context, status: 403 | 413, code: string, message: string): Response {
  return isForPage(c.req) ? c.text(message, status) : c.json({ code, message }, status);
}
