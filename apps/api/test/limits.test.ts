import { expect, it } from 'vitest';
import { openApp } from './app';
import { bulker } from './samples';

const call = await openApp();

it.each([
  ['/api/assess', (body) => body.message],
  ['/trpc/assess', (body) => body.error.message],
])('%s answers 400 to a small body that would take much work', async (path, messageOf) => {
  for (const [body, refusal] of [
    [`{"ships":[],"settings":{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`, '100 levels'],
    [{ ships: Array(200_000).fill({}) }, '10,000 problems'],
    [{ ships: [], rules: Array(200_000).fill(1) }, 'at most 100'],
  ]) {
    const answer = await call('POST', path, body);
    expect(answer.status).toBe(400);
    expect(messageOf(answer.body)).toContain(refusal);
  }
});

it('takes a batch of 20 calls, and not of 21', async () => {
  const batch = (calls) =>
    call('POST', `/trpc/${Array(calls).fill('rules.list').join()}?batch=1`, {});
  expect((await batch(20)).body).toHaveLength(20);
  const { status, body } = await batch(21);
  expect(status).toBe(400);
  expect(JSON.stringify(body)).toContain('over the limit of 20 calls');
});

it('refuses the derivations of a large fleet, but not its results or those of one ship', async () => {
  const fleet = (length, more) =>
    Array.from({ length }, (_, at) => bulker(5000, { name: `Ship ${at}`, ...more }));
  const [row] = bulker().activity;
  const activity = Array.from({ length: 20 }, (_, at) => ({ ...row, year: 2020 + at }));
  const ships = fleet(1001);
  const versions = { from: 'imo-cii@2022', to: 'imo-cii@2025' };
  for (const [path, body, refusal] of [
    ['/api/assess', { ships }, '1,001 ships are over the limit of 1,000'],
    ['/api/study/cii', { ships }, '1,001 ships'],
    ['/api/rules/diff', { ships, ...versions }, '1,001 ships'],
    ['/api/assess', { ships: fleet(501, { activity }) }, '10,020 ship-years'],
  ]) {
    const answer = await call('POST', path, { ...body, explain: true });
    expect([answer.status, answer.body.data.problems], path).toEqual([
      400,
      [{ path: ['explain'], message: expect.stringContaining(refusal) }],
    ]);
  }
  for (const [path, body] of [
    ['/api/assess', { ships, rules: [versions.to] }],
    ['/api/assess', { ships: ships.slice(1), rules: ['imo-eedi@2021'], explain: true }],
    ['/api/rules/diff', { ships, ...versions, only: 7, explain: true }],
  ]) {
    expect((await call('POST', path, body)).status, path).toBe(200);
  }
});
