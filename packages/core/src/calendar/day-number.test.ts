import { expect, it } from 'vitest';
import { dayNumber } from './day-number';

it.each([1899, 1900, 2000, 2023, 2024, 2100])('counts the days of %i as Date does', (year) => {
  for (let month = 0; month < 12; month++) {
    const time = Date.UTC(year, month, 1);
    const day = new Date(time).toISOString().slice(0, 10);
    expect(dayNumber(day) - dayNumber('1970-01-01')).toBe(time / 86_400_000);
  }
});
