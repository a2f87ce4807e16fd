import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { policyFor } from '../headers';
import { signInCookie } from './cookie';
import { isForPage, refuse } from './refusal';
import { SIGN_IN_PAGE } from './sign-in-page';
import { isToken } from './token';

const LARGEST_FORM_BYTES = 4096;
const CHALLENGE = { 'www-authenticate': 'Bearer realm="Wakeline"' };
const NEEDED =
  'This server needs its access token. Send the header "Authorization: Bearer TOKEN", or sign in with a browser.';
const WRONG = 'That is not this server’s access token.';

/**
 * Over plain HTTP a browser does not say who sent it, and a link on any site carries the cookie.
 * A GET of tRPC can start a long calculation, and our own pages never make one.
 */
const mayUseCookie = ({ req: { method, path } }: Context): boolean =>
  method === 'POST' || !path.startsWith('/trpc');

function challenge(c: Context, message: string): Response {
  if (!isForPage(c) || !mayUseCookie(c)) {
    return c.json({ code: 'UNAUTHORIZED', message }, 401, CHALLENGE);
  }
  const policy = { 'content-security-policy': policyFor(SIGN_IN_PAGE) };
  return c.html(SIGN_IN_PAGE, 401, { ...CHALLENGE, ...policy });
}

/** Stands before every route that needs the token. `/session` is the browser's sign-in. */
export function signIn(token: string | undefined): Hono {
  const routes = new Hono();
  if (token === undefined) {
    routes.get('/session', (c) => c.json({ signedIn: false }));
    return routes;
  }
  const cookie = signInCookie(token);
  const limit = bodyLimit({
    maxSize: LARGEST_FORM_BYTES,
    onError: (c) => refuse(c, 413, 'PAYLOAD_TOO_LARGE', WRONG),
  });
  routes
    .post('/session', limit, async (c) => {
      const offered = new URLSearchParams(await c.req.text()).get('token') ?? '';
      if (!isToken(offered, token)) return challenge(c, WRONG);
      await cookie.give(c);
      return c.body(null, 204);
    })
    .use(async (c, next) => {
      // A proxy may have an Authorization header of its own, which leaves the cookie to decide.
      const [, bearer] = /^Bearer (.*)$/i.exec(c.req.header('authorization') ?? '') ?? [];
      if (bearer !== undefined && isToken(bearer, token)) return next();
      if (mayUseCookie(c) && (await cookie.isHeld(c))) return next();
      return challenge(c, bearer === undefined ? NEEDED : WRONG);
    })
    .get('/session', (c) => c.json({ signedIn: true }))
    .delete('/session', (c) => {
      cookie.remove(c);
      return c.body(null, 204);
    });
  return routes;
}
