import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../input/problem';
import { parseShip, shipFields } from './ship';

const SHIP = { name: 'A', type: 'tanker' };

it('needs only a name and a type', () => {
  expect(parseShip(SHIP)).toEqual(SHIP);
  expect(() => parseShip({})).toThrow('name: is required.\ntype: is required.');
});

it('turns what people type into ids and numbers', () => {
  const typed = {
    name: ' A ',
    type: 'Bulk Carrier',
    DWT: '81 200',
    IMO: 'IMO 9074729',
    lightweightT: null,
    commonStructuralRules: 'Yes',
    mainEngines: [{ engine: 'ME-GI', fuel: 'ＬＮＧ', pilot: { fuel: 'MDO', sfcGPerKwh: '1,5' } }],
  };
  expect(parseShip(typed)).toEqual({
    name: 'A',
    type: 'bulk-carrier',
    deadweightT: 81200,
    imoNumber: '9074729',
    commonStructuralRules: true,
    mainEngines: [{ engine: 'hpdf-2s', fuel: 'lng', pilot: { fuel: 'mgo', sfcGPerKwh: 1.5 } }],
  });
});

it.each([
  [{ deadweightT: -1 }, 'deadweightT: must be between'],
  [{ referenceSpeedKn: 0 }, 'referenceSpeedKn: must be between'],
  [{ comonStructuralRules: true }, 'Did you mean "commonStructuralRules"?'],
  [{ auxiliary: { sfcGperKwh: 200 } }, 'Did you mean "sfcGPerKwh"?'],
  [{ DWT: 1000, deadweightT: 2000 }, 'DWT: unknown field'],
  [{ DWT: 1000, dwt: 2000 }, 'unknown field'],
  [{ mainEngines: [] }, 'mainEngines: must list at least 1.'],
  [{ mainEngines: [{ engine: 'ssd', fuel: 'lng' }] }, 'mainEngines[0].engine: "ssd" cannot burn'],
  [{ mainEngines: [{ mcrKw: 900, limitedMcrKw: 901 }] }, 'limitedMcrKw: must not be above mcrKw'],
  [{ dates: { contract: '2021-01-01', delivery: '2020-01-01' } }, 'dates.delivery: must not be'],
  [{ auxiliary: { sfcGPerKwh: 160, sfcKjPerKwh: 7700 } }, 'sfcKjPerKwh: must not be given with'],
  [{ auxiliary: { powerKw: 500, loads: [{ powerKw: 400 }] } }, 'loads: must not be given with'],
  [{ auxiliary: { generatorEfficiency: 95 } }, 'generatorEfficiency: must be between 0.5 and 1'],
  [{ propulsionMotors: { outputKw: 900, limitedOutputKw: 901 } }, 'must not be above outputKw'],
  [
    {
      speedPowerCurve: [
        { speedKn: 12, powerKw: 5000 },
        { speedKn: 13, powerKw: 5000 },
      ],
    },
    'speedPowerCurve[1]: must have more speed and more power',
  ],
  [{ name: 'A\u001b[31m' }, 'name: must not hold control characters.'],
])('refuses %j', (change, message) => {
  expect(() => parseShip({ ...SHIP, ...change })).toThrow(message);
});

it('names every problem at once', () => {
  expect(() => parseShip({ ...SHIP, deadweightT: -1, auxiliary: { fuel: 'metanol' } })).toThrow(
    /deadweightT: .*\nauxiliary\.fuel: unknown fuel "metanol"\. Did you mean "methanol"\?/,
  );
});

it('answers any value in any field with a ship that reads the same again, or an input error', () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(shipFields)), fc.jsonValue(), (field, value) => {
      let ship;
      try {
        ship = parseShip({ ...SHIP, [field]: value });
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.problems[0].path[0]).toBe(field);
        return;
      }
      expect(parseShip(ship)).toEqual(ship);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('reads "Chemical Tanker" as a tanker that claims to be one', () => {
  expect(parseShip({ name: 'A', type: 'Chemical Tanker' })).toEqual({
    name: 'A',
    type: 'tanker',
    chemicalTanker: true,
  });
  expect(parseShip({ name: 'A', type: 'Oil tanker' })).toEqual({ name: 'A', type: 'tanker' });
});

it('writes the range of years as years are written', () => {
  expect(() => parseShip({ ...SHIP, activity: [{ year: 24 }] })).toThrow('between 1990 and 2100');
});
