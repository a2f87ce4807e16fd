import { expect, it } from 'vitest';
import { openApp } from './app';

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
