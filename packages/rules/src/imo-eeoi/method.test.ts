import { expect, it } from 'vitest';
import { EEOI_METHOD } from './method';

it('has the carbon factors of MEPC.1/Circ.684, which differ from the EEDI’s for fuel oil', () => {
  const printed = { mgo: 3.206, lfo: 3.15104, hfo: 3.1144, propane: 3, butane: 3.03, lng: 2.75 };
  for (const [fuel, value] of Object.entries(printed)) {
    expect(EEOI_METHOD.carbonFactors[fuel]).toEqual({
      value,
      source: expect.stringContaining('Circ.684'),
    });
  }
});
