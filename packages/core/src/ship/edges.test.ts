import { describe, expect, it } from 'vitest';
import { parseShip } from './ship';

const ship = (change) => parseShip({ name: 'A', type: 'tanker', ...change });
const oil = (fuel) => ({ fuel, sfcGPerKwh: 180 });
const engine = (more) => ({ mainEngines: [more] });
const burning = (parts) => ({
  activity: [{ year: 2024, fuels: [{ fuel: 'hfo', massT: 0.3, ...parts }] }],
});
const point = (advanceRatio) => ({ advanceRatio, thrustCoefficient: 0.2, torqueCoefficient: 0.03 });

it.each([
  engine({ mcrKw: 900, limitedMcrKw: 900 }),
  { propulsionMotors: { outputKw: 900, limitedOutputKw: 900 } },
  { dates: { contract: '1850-01-01', keel: '2199-12-31', delivery: '2199-12-31' } },
  burning({ reeferT: 0.1, heatingT: 0.1, pumpsT: 0.1 }),
  engine({ engine: 'hpdf-2s', fuel: 'lng', liquidMode: oil('mgo') }),
])('takes what is just possible: %j', (change) => {
  expect(ship(change)).toMatchObject(change);
});

it.each([
  [burning({ reeferT: 0.11, heatingT: 0.1, pumpsT: 0.1 }), 'massT: is all of this fuel'],
  [{ dates: { contract: '1849-12-31' } }, 'must be in the years 1850 to 2199'],
  [{ dates: { delivery: '2200-01-01' } }, 'must be in the years 1850 to 2199'],
  [engine({ engine: 'fuel-cell', fuel: 'hfo' }), 'engine: "fuel-cell" cannot burn'],
  [engine({ fuel: 'hfo', liquidMode: oil('mgo') }), 'liquidMode: is for a dual-fuel engine'],
  [engine({ fuel: 'lng', liquidMode: oil('methanol') }), 'liquidMode.fuel: must be an oil'],
  [engine({ engine: 'lbsi', fuel: 'lng', liquidMode: oil('mgo') }), 'liquidMode: "lbsi" cannot'],
  [{ speedPowerCurve: [5000, 6000].map((powerKw) => ({ speedKn: 12, powerKw })) }, 'more speed'],
  [{ adverseWeather: { openWater: [point(0.3), point(0.3)] } }, 'openWater[1].advanceRatio: must'],
  [{ imoNumber: '9074 IMO 729' }, 'must be seven digits'],
])('refuses %j', (change, message) => {
  expect(() => ship(change)).toThrow(message);
});

it.each([9074729, 'IMO9074729', ' imo 9074729 '])('reads the IMO number %j', (imoNumber) => {
  expect(ship({ imoNumber }).imoNumber).toBe('9074729');
});

describe('a row’s year', () => {
  const yearOf = (row) => ship({ activity: [{ fuels: [], ...row }] }).activity[0].year;

  it('is that of its date, unless it is stated', () => {
    expect(yearOf({ date: ' 31.12.2024 ' })).toBe(2024);
    expect(yearOf({ date: '2025-01-02', year: 2024 })).toBe(2024);
  });

  it('is not guessed from a date that cannot be read', () => {
    expect(() => yearOf({ date: 'Spring 2024' })).toThrow('activity[0].date: must be a date');
  });
});
