import { expect, it } from 'vitest';
import { isUnread } from './url-texts';

it('tells settings that were cut short, wherever that was, from whole and absent ones', () => {
  const whole = '{"euaPriceEur":"80","levyUsdPerT":"100"}';
  for (let length = 0; length < whole.length; length++)
    expect(isUnread(whole.slice(0, length))).toBe(true);
  expect([whole, '{}', null].map(isUnread)).toEqual([false, false, false]);
});
