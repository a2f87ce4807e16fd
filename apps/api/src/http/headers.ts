import { createHash } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { every } from 'hono/combine';
import { secureHeaders } from 'hono/secure-headers';

const INLINE_SCRIPT = /<script\b[^>]*>(.*?)<\/script>/gs;

/**
 * The content security policy of one of our own pages, which allows just the inline scripts that
 * it holds. Never pass it a user's text.
 */
export function policyFor(html: string): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].flatMap(([, script]) =>
    script ? `'sha256-${createHash('sha256').update(script).digest('base64')}'` : [],
  );
  return [
    "default-src 'none'",
    ["script-src 'self'", ...new Set(hashes)].join(' '),
    // Charts carry their styles, and so does a report, whose frame inherits this policy.
    "style-src 'self' 'unsafe-inline'",
    // A PNG is drawn from an SVG in a blob, with its font inside.
    "img-src 'self' blob: data:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'self'",
  ].join('; ');
}

/** For an answer that states no other. */
const DEFAULTS = {
  'content-security-policy':
    "default-src 'none'; form-action 'none'; base-uri 'none'; frame-ancestors 'self'",
  'cache-control': 'no-store',
};

export const securityHeaders: MiddlewareHandler = every(
  secureHeaders({
    // Under `no-referrer` a browser sends `Origin: null` with a form.
    referrerPolicy: 'same-origin',
    permissionsPolicy: { camera: [], microphone: [], geolocation: [] },
    // It binds every port of the host name, so it is for whoever holds the certificate to send.
    strictTransportSecurity: false,
    originAgentCluster: false,
    crossOriginOpenerPolicy: false,
  }),
  async (c, next) => {
    await next();
    const { headers } = c.res;
    for (const [name, value] of Object.entries(DEFAULTS)) {
      if (!headers.has(name)) headers.set(name, value);
    }
    // A browser sends Sec-Fetch-Site only to HTTPS and loopback, and elsewhere calls this an error.
    if (c.req.header('sec-fetch-site')) headers.set('cross-origin-opener-policy', 'same-origin');
  },
);
