import { scryptSync } from 'node:crypto';
import type { Context } from 'hono';
import { deleteCookie, getSignedCookie, setSignedCookie } from 'hono/cookie';

export const SIGN_IN_DAYS = 7;
const LIFE_SECONDS = SIGN_IN_DAYS * 86_400;

export interface SignInCookie {
  give(c: Context): Promise<void>;
  isHeld(c: Context): Promise<boolean>;
  remove(c: Context): void;
}

/** A proxy ends the TLS, so only the browser's page can tell that there is any. */
const attributesFor = (c: Context): Parameters<typeof deleteCookie>[2] => ({
  httpOnly: true,
  // With Strict, a link in mail or chat would arrive without the cookie.
  sameSite: 'Lax',
  secure: c.req.header('origin')?.startsWith('https:'),
});

/**
 * A browser's proof of its sign-in: the time at which it ends, signed with a key made from the
 * token. Any process with that token can check it, and none with another.
 */
export function signInCookie(token: string): SignInCookie {
  // A slow derivation, so that a copied cookie is of little use for guessing the token.
  const derived = scryptSync(token, 'wakeline sign-in', 36).toString('hex');
  // A browser shares a host's cookies among its ports, so each token has a name of its own.
  const [name, key] = [`wakeline-${derived.slice(0, 8)}`, derived.slice(8)];
  return {
    give: (c) =>
      setSignedCookie(c, name, String(Date.now() + LIFE_SECONDS * 1000), key, {
        ...attributesFor(c),
        maxAge: LIFE_SECONDS,
      }),
    isHeld: async (c) => Number(await getSignedCookie(c, key, name)) > Date.now(),
    remove: (c) => void deleteCookie(c, name, attributesFor(c)),
  };
}
