import { sql } from 'drizzle-orm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeError } from '../src/log/errors';
import { log } from '../src/log/log';
import { openApp } from './app';
import { bulker } from './samples';

it('logs a line a request, and a failed statement without its values', async () => {
  const call = await openApp();
  await call.db.execute(sql`alter table ships add constraint never check (false)`);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  log.level = 'info';

  const headers = { authorization: 'Bearer SECRET', cookie: 'a=SECRET', referer: '/?SECRET' };
  await call.app.request('/api/packs/SECRET@1?ship=SECRET', { headers });
  await call('GET', '/healthz');
  const failed = await call('POST', '/api/ships', { ship: bulker(5000, { name: 'SECRET' }) });

  const text = write.mock.calls.map(([line]) => line).join('');
  expect(text + JSON.stringify(failed.body)).not.toContain('SECRET');
  const [refused, fault, request, ...more] = text.trim().split('\n').map(JSON.parse);
  expect(refused).toMatchObject({
    level: 'info',
    method: 'GET',
    path: '/api/packs/*',
    status: 400,
  });
  expect(request).toMatchObject({ level: 'error', path: '/api/ships', status: 500 });
  expect(more).toEqual([]);
  expect(fault.procedure).toBe('ships.create');
  expect(fault.err.at(-2).query).toContain('insert into "ships"');
  // PostgreSQL's manual, appendix A: check_violation.
  expect(fault.err.at(-1)).toMatchObject({ code: '23514', constraint: 'never' });
});

it('keeps an error’s place in the code, and none of the text that it was given', () => {
  const cause = new TypeError("Cannot read properties of undefined (reading 'SECRET')");
  const described = describeError(new Error('SECRET\n    at SECRET:1:1', { cause }));
  expect(JSON.stringify([described, describeError('SECRET')])).not.toContain('SECRET');
  expect(described[0].stack[0]).toContain('log.test.ts');
  expect(described[1]).toMatchObject({
    type: 'TypeError',
    message: 'Cannot read properties of undefined',
  });
});
