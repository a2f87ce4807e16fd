import { expect, it } from 'vitest';
import { faultWarnings } from './faults';

it('names the first hundred failures of a fleet, and counts the rest', () => {
  const faults = Array.from({ length: 1500 }, (_, n) => ({
    ship: `S${n}`,
    rules: 'own@1',
    message: 'no',
  }));
  expect(faultWarnings(faults).slice(99)).toEqual([
    'S99, own@1: the pack failed: no',
    expect.stringContaining('1,400 more'),
  ]);
  expect(faultWarnings(faults.slice(0, 100))).toHaveLength(100);
});
