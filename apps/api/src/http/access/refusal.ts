import type { Context } from 'hono';

export const isOfApi = (path: string): boolean => /^\/(api|trpc)(\/|$)/.test(path);

/** Whether a person is to read the answer in a browser's window. */
export const isForPage = ({ req }: Context): boolean =>
  req.method === 'GET' && (req.header('accept') ?? '').includes('text/html');

export function refuse(c: Context, status: 403 | 413, code: string, message: string): Response {
  return isForPage(c) ? c.text(message, status) : c.json({ code, message }, status);
}
