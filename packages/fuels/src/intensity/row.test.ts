// Expected values write out Regulation (EU) 2023/1805, annexes I and II.
import { describe, expect, it } from 'vitest';
import { openLab } from '../lab/lab';
import { setUp } from '../lab/setup';
import { compareFuels } from './compare';
import { fuelRow } from './row';

const near = (value) => expect.closeTo(value, 9);
const rows = (fuel, more) =>
  compareFuels({ dataset: 'fueleu-2023', fuels: [fuel], gwp: 100, ...more }).rows;
const row = (fuel, engine, more) => rows(fuel, { engine, ...more })[0];

const MGO = {
  upstream: 14.4,
  combustion: (3.206 + 25 * 0.00005 + 298 * 0.00018) / 0.0427,
  slip: 0,
};
const LNG = {
  upstream: 18.5,
  combustion: (0.969 * (2.75 + 298 * 0.00011)) / 0.0491,
  slip: (0.031 * 25) / 0.0491,
};
const mixed = (gas, times = 1) =>
  Object.fromEntries(
    Object.keys(LNG).map((stage) => [
      stage,
      near(times * (gas * LNG[stage] + (1 - gas) * MGO[stage])),
    ]),
  );

it('gives each stage by the MJ and by the kWh, and the slip as a share of the gas alone', () => {
  const found = row('lng', 'lpdf-4s', { pilotShare: 0.1, efficiencyPercent: 45, explain: true });
  expect(found).toMatchObject({
    stagesGPerMj: mixed(0.9),
    stagesGPerKwh: mixed(0.9, 8),
    slipPercent: near(3.1),
    slipGPerKwh: near((0.031 * 0.9 * 8000) / 49.1),
  });
  const step = (symbol, nodes) => nodes.find((node) => node.symbol === symbol);
  const perMj = step('WtW_MJ', found.trace.at(-1).children);
  expect(perMj.value).toEqual(near(found.wellToWakeGPerMj));
  expect(step('pilot', perMj.children).value).toEqual(near(MGO.upstream + MGO.combustion));
});

describe('a blend', () => {
  it('weighs each part by its energy with its pilot, and by its own efficiency', () => {
    // 45 MJ of gas take 5 of pilot, and give 6.25 kWh at 45%; 55 MJ of oil give 5.5 kWh at 36%.
    const settings = { 'lpdf-4s.gasEfficiencyPercent': 45, 'lpdf-4s.oilEfficiencyPercent': 36 };
    expect(row('lng:45+mgo:55/energy', 'lpdf-4s', { pilotShare: 0.1, settings })).toMatchObject({
      stagesGPerMj: mixed(45 / 105),
      pilotShare: near(5 / 105),
      efficiencyPercent: near((100 * 11.75 * 3.6) / 105),
      slipGPerKwh: near((0.031 * 45_000) / 49.1 / 11.75),
      slipPercent: near(3.1),
    });
  });

  it('is listed in the engines that burn all of it, and else in that of its hardest part', () => {
    const engines = (fuel) => rows(fuel).map(({ engine }) => engine);
    expect(engines('lng:50+mgo:50')).toContain('lpdf-4s');
    expect(engines('lng:50+mgo:50')).not.toContain('lbsi');
    const usual = (fuel) => setUp(openLab({ dataset: 'fueleu-2023' }), { fuel }).engine;
    expect(usual('mgo:50+methanol:50')).toBe(usual('methanol'));
    expect(usual('methanol:50+lng:50')).toBe(usual('lng'));
  });

  it('drops a part without a share', () => {
    expect(row('mgo:100+lng:0', 'ssd').fuel).toBe('mgo');
  });
});

it('is partial where only the pilot fuel’s well-to-tank is a total', () => {
  const settings = { 'mgo.upstreamCo2eGPerMj': 14 };
  const partial = (pilotShare) =>
    row('lng', 'lpdf-4s', { dataset: 'icct-2020', gwp: 20, settings, pilotShare }).partial;
  expect([0, 0.1].map(partial)).toEqual([false, true]);
});

it.each([
  ['lng', 'lpdf-4s', {}, 48],
  ['lng', 'lpdf-4s', { 'lpdf-4s.otherEfficiencyPercent': 40 }, 48],
  ['methanol', 'lpdf-4s', { 'lpdf-4s.otherEfficiencyPercent': 40 }, 40],
  ['methanol', 'lpdf-4s', { 'lpdf-4s.gasEfficiencyPercent': 44 }, 44],
  ['methanol', 'lpdf-4s', {}, 48],
  ['methanol', 'ssd', {}, 53],
  ['hydrogen', 'fuel-cell', {}, 50],
])('runs %s in %s with %j at %i per cent', (fuel, engine, settings, percent) => {
  expect(row(fuel, engine, { settings }).efficiencyPercent).toBe(percent);
});

it('lets a candidate’s own slip stand in for the comparison’s, and keeps the rest', () => {
  const lab = openLab({ dataset: 'fueleu-2023', slipPercent: 5, efficiencyPercent: 40 });
  const found = fuelRow(setUp(lab, { fuel: 'lng', engine: 'lpdf-4s', slipGPerKwh: 2 }), 100);
  expect(found).toMatchObject({ slipGPerKwh: near(2), efficiencyPercent: 40 });
});

it('reads a slip curve in any order, and only at loads with hours', () => {
  const running = { slipCurve: '100:3,25:12,50:6', hoursAtLoad: '10:0,75:1' };
  expect(row('lng', 'lpdf-4s', running).slipGPerKwh).toEqual(near(4.5));
});

it('counts an ammonia engine’s N2O for ammonia alone', () => {
  expect(row('mgo', 'ssd', { n2oGPerKwh: 1 }).stagesGPerMj).toEqual(mixed(0));
});

it.each([
  [{ pilotShare: -0.01 }, 'must be a share of the energy'],
  [{ hoursAtLoad: '50:1,75' }, 'must list each load'],
])('refuses %j', (query, message) => {
  expect(() => compareFuels(query)).toThrow(message);
});
