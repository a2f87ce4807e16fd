import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRegistry } from '@wakeline/rules';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { addressFor } from '../src/http/access/address';
import { checkedToken } from '../src/http/access/token';
import { createApp } from '../src/http/app';
import { INSTALLATION, openTestDatabase, temporaryFolder } from './database';

const TOKEN = 'a-token-for-tests-of-32-letters!';
const OTHER = 'another-token-that-is-as-long-as-it';
const BEARER = { authorization: `Bearer ${TOKEN}` };
const TEAM = 'wakeline.example';

const web = temporaryFolder();
mkdirSync(join(web, 'ship'));
writeFileSync(join(web, 'ship/index.html'), '<script src="/a.js"></script><script>go()</script>');
writeFileSync(join(web, '404.html'), 'Not here');
writeFileSync(join(web, 'a.js'), '');

const { db } = await openTestDatabase();
const { workers } = INSTALLATION;
const services = { db, workers, registry: createRegistry(), codeVersion: '1', today: () => '' };

/** One process, asked in memory. `line` is a method and a path. */
function server(access) {
  const app = createApp(services, web, access);
  return async (line, headers = {}, body = undefined) => {
    const [method, path] = line.split(' ');
    return app.request(`http://localhost:4180${path}`, { method, headers, body });
  };
}
const open = server({});
const shared = server({ token: TOKEN, allowedHosts: [TEAM] });

const signIn = (on, token, headers) => on('POST /session', headers, new URLSearchParams({ token }));
const cookieOf = (response) => response.headers.get('set-cookie').split(';')[0];
const statusOf = async (answer) => (await answer).status;

describe('the token', () => {
  it('is needed off loopback, and must be long', async () => {
    for (const host of ['127.0.0.1', '127.0.0.2', '::1', '::ffff:127.0.0.1']) {
      expect(await addressFor(host, undefined)).toBe(host);
    }
    for (const host of ['0.0.0.0', '::']) {
      await expect(addressFor(host, undefined)).rejects.toThrow('export WAKELINE_TOKEN=');
      expect(await addressFor(host, TOKEN)).toBe(host);
    }
    expect(checkedToken(`${TOKEN}\n`)).toBe(TOKEN);
    for (const weak of ['', ' ', TOKEN.slice(1), `${TOKEN} x`, `${TOKEN}é`]) {
      expect(() => checkedToken(weak)).toThrow('at least 32 characters');
    }
  });

  it('is declared, and guards every route but /healthz', async () => {
    const api = await (await shared('GET /api/openapi.json', BEARER)).json();
    expect(api.security).toEqual([{ accessToken: [] }]);
    expect(api.components.securitySchemes.accessToken).toMatchObject({ scheme: 'bearer' });
    expect(JSON.stringify(api.paths)).not.toContain('"security"');
    const described = Object.entries(api.paths).flatMap(([path, route]) =>
      Object.keys(route).map((method) => `${method.toUpperCase()} /api${path}`),
    );
    expect(described).toContain('POST /api/imports');
    const odd = ['/', '/ship/', '/a.js', '/nowhere', '/api/openapi.json', '/trpc/rules.list'];
    odd.push('/healthz/', '//healthz', '/healthz/../a.js', '/healthz%2f..%2fa.js', '/session/');
    odd.push('/%61pi/ships', '/a%0Ab', '/api/a%0Db', '/a%E2%80%A8', '/%', `/a.js?token=${TOKEN}`);
    const methods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
    const others = odd.flatMap((path) => methods.map((method) => `${method} ${path}`));
    for (const line of [...described, ...others, 'POST /healthz', 'GET /session']) {
      const { status, headers } = await shared(line);
      expect([line, status, headers.get('www-authenticate')]).toEqual([
        line,
        401,
        'Bearer realm="Wakeline"',
      ]);
    }
    expect(await statusOf(shared('GET /healthz', { host: 'any-name:4180' }))).toBe(200);
  });

  it.each([
    [200, `bearer ${TOKEN}`],
    [401, `Bearer ${TOKEN}x`],
    [401, `Bearer ${TOKEN.slice(0, -1)}`],
    [401, 'Bearer '],
    [401, TOKEN],
  ])('gets %i as "%s"', async (status, authorization) => {
    expect(await statusOf(shared('GET /api/ships', { authorization }))).toBe(status);
  });
});

describe('a browser’s cookie', () => {
  it('hides the token, holds in any process with that token, and lasts 7 days', async () => {
    const answer = await signIn(shared, TOKEN);
    expect(answer.headers.get('set-cookie')).toMatch(
      /; Max-Age=604800; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    const cookie = cookieOf(answer);
    expect(decodeURIComponent(cookie)).not.toContain(TOKEN);
    const ships = (on, sent = cookie) => statusOf(on('GET /api/ships', { cookie: sent }));
    expect(await ships(server({ token: TOKEN }))).toBe(200);

    const changed = server({ token: OTHER });
    const second = cookieOf(await signIn(changed, OTHER));
    const [[name], [secondName]] = [cookie.split('='), second.split('=')];
    expect(secondName).not.toBe(name);
    expect(await ships(changed, cookie.replace(name, secondName))).toBe(401);
    for (const on of [shared, changed]) expect(await ships(on, `${cookie}; ${second}`)).toBe(200);
    expect(await ships(shared, cookie.replace('=', '=9'))).toBe(401);

    const now = Date.now();
    const clock = vi.spyOn(Date, 'now');
    onTestFinished(() => clock.mockRestore());
    clock.mockReturnValue(now + 6.99 * 86_400_000);
    expect(await ships(shared)).toBe(200);
    clock.mockReturnValue(now + 7 * 86_400_000);
    expect(await ships(shared)).toBe(401);
  });

  it('is Secure behind TLS, and starts no calculation by a link', async () => {
    const answer = await signIn(shared, TOKEN, { origin: `https://${TEAM}` });
    expect(answer.headers.get('set-cookie')).toContain('; Secure');
    expect(await statusOf(shared('GET /trpc/rules.list', { cookie: cookieOf(answer) }))).toBe(401);
  });

  it('is not given for a wrong token', async () => {
    for (const [token, status] of [
      [OTHER, 401],
      ['x'.repeat(5000), 413],
    ]) {
      const answer = await signIn(shared, token);
      expect([answer.status, answer.headers.get('set-cookie')]).toEqual([status, null]);
    }
  });
});

describe('Host and Origin', () => {
  const from = (site, dest = 'empty') => ({ 'sec-fetch-site': site, 'sec-fetch-dest': dest });
  const RULES = 'POST /trpc/rules.list';
  const JSON_BODY = { 'content-type': 'application/json' };

  it.each([
    [200, RULES, {}],
    [200, RULES, { host: '127.0.0.1:4180', origin: 'http://127.0.0.1:4180' }],
    [200, RULES, { host: '[::1]:4180', origin: 'http://[::1]:4180' }],
    [200, RULES, { host: 'LOCALHOST:9000', origin: 'http://localhost:9000' }],
    [200, 'GET /ship/', from('cross-site', 'document')],
    [403, 'GET /ship/', from('cross-site', 'iframe')],
    [403, 'GET /ship/', { host: 'other.example:4180' }],
    [403, 'GET /healthz', { host: 'other.example:4180' }],
    [403, RULES, { host: 'localhost.other.example' }],
    [403, RULES, { host: '127.0.0.1.other.example' }],
    [403, RULES, { host: '0.0.0.0:4180' }],
    [403, RULES, { origin: 'https://other.example' }],
    [403, RULES, { origin: 'http://localhost:3000' }],
    [403, RULES, { origin: 'null' }],
    [403, 'POST /api/imports', from('same-site', 'document')],
    [403, 'GET /trpc/rules.list', from('cross-site', 'image')],
    [403, 'GET /trpc/rules.list', from('cross-site', 'document')],
    [403, 'GET /%74rpc/rules.list', from('cross-site', 'document')],
  ])('a local server answers %i to %s with %j', async (status, line, headers) => {
    expect(await statusOf(open(line, { ...JSON_BODY, ...headers }))).toBe(status);
  });

  it.each([
    [200, { host: TEAM, origin: `https://${TEAM}` }],
    [200, { host: TEAM, origin: `https://${TEAM}:8443` }],
    [200, { host: '127.0.0.1:4180', origin: `https://${TEAM}` }],
    [200, { host: '192.0.2.7:4180', origin: 'http://192.0.2.7:4180' }],
    [403, { host: `${TEAM}:4180`, origin: `http://${TEAM}:8080` }],
    [403, { host: TEAM, origin: `https://blog.${TEAM}` }],
  ])('a shared server answers %i to %j', async (status, headers) => {
    expect(await statusOf(shared(RULES, { ...BEARER, ...JSON_BODY, ...headers }))).toBe(status);
  });

  it('answers to the name that it listens on, but not to a page on another of its ports', async () => {
    const named = server({ token: TOKEN, host: 'Box.example' });
    for (const [status, headers] of [
      [200, { host: 'box.example:4180', origin: 'http://box.example:4180' }],
      [403, { host: 'box.example:4180', origin: 'https://box.example:8443' }],
      [403, { host: 'localhost:4180', origin: 'http://box.example:3000' }],
    ]) {
      expect(await statusOf(named(RULES, { ...BEARER, ...JSON_BODY, ...headers }))).toBe(status);
    }
  });

  it('says which flag is missing', async () => {
    for (const headers of [{ host: `${TEAM}:443` }, { origin: `https://${TEAM}` }]) {
      expect((await (await open(RULES, headers)).json()).message).toContain(`--allow-host ${TEAM}`);
    }
  });
});

it('allows a page its own inline scripts alone, and any other answer none', async () => {
  const hash = createHash('sha256').update('go()').digest('base64');
  const page = await open('GET /ship/');
  expect(page.headers.get('content-security-policy')).toContain(
    `; script-src 'self' 'sha256-${hash}';`,
  );
  for (const { headers } of [await open('GET /api/ships'), await shared('GET /a.js')]) {
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; form-action/);
    expect(headers.get('x-content-type-options')).toBe('nosniff');
    expect(headers.get('cache-control')).toBe('no-store');
  }
});
