import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shipSchema } from '../ship/ship';
import { compiledFor } from './compiled';
import { parseInput } from './parse';

function outcomeOf(schema, ship) {
  try {
    return JSON.stringify(parseInput(schema, ship));
  } catch (error) {
    return error.problems;
  }
}

it('compiles only for many values', () => {
  expect(compiledFor(1, shipSchema)).toBe(shipSchema);
  expect(compiledFor(100_000, shipSchema)).not.toBe(shipSchema);
});

it('gives the same ships and the same problems when compiled', () => {
  const any = fc.constantFrom;
  const row = fc.record(
    {
      date: any('2024-03-15', '15.03.2024', '2024-02-30'),
      year: any(2024, '2025', null),
      fuels: any([{ fuel: 'MDO', massT: '1 200' }], [{ fuel: 'hfo', massT: 1, reeferT: 2 }], []),
    },
    { requiredKeys: ['fuels'] },
  );
  const ship = fc.record(
    {
      name: any(' A ', 2021),
      type: any('tanker', 'Chemical tanker', 'Bulk Carrier'),
      DWT: any(81_200, '81,200.5', '81,200', ''),
      dates: any({ contract: '1 May 2020' }, { keel: '2021-01-01', delivery: '2020-01-01' }),
      activity: fc.array(row, { maxLength: 2 }),
    },
    { requiredKeys: ['name', 'type'] },
  );
  const compiled = compiledFor(100_000, shipSchema);
  fc.assert(
    fc.property(ship, (one) => {
      expect(outcomeOf(compiled, one)).toEqual(outcomeOf(shipSchema, one));
    }),
    { seed: 6, numRuns: 300 },
  );
});
