// A version that is adopted in 2026 and in force from 2027, as every study that sees it must take it.
import { createRegistry, diffRules } from '@wakeline/rules';
import { describe, expect, it } from 'vitest';
import { bill } from '../bill';
import { ciiOutlook } from '../cii';
import { pinned, rerun } from '../saved';
import { assess } from './assess';

const FROM_2027 = { status: 'adopted', adoptedOn: '2026-10-16', inForceFrom: '2027-01-01' };
const CII = {
  ...{ id: 'imo-cii@new', extends: 'imo-cii@2025', title: 'New', ...FROM_2027 },
  parameters: {
    reductionPercent: { 2027: 14 },
    lines: { 'bulk-carrier': { bands: { 0: { a: 4700 } } } },
  },
};
const FUELEU = { id: 'eu-fueleu@new', extends: 'eu-fueleu@2023', title: 'New', ...FROM_2027 };
const registry = createRegistry([CII, FUELEU]);

const bulker = (activity) => ({
  ...{ name: 'Bulker', type: 'bulk-carrier', deadweightT: 81_200, grossTonnage: 43_000 },
  activity,
});
// 6,200 t × 3.114 / (81,200 × 58,000) is a CII of 4.100. D runs from 1.06 to 1.18 of the required
// value: from 4.044 in 2025, 3.955 in 2026, and 3.786 to 4.214 on the new line in 2027.
const sailed = (year, more) => ({
  ...{ year, distanceNm: 58_000, fuels: [{ fuel: 'hfo', massT: 6200 }] },
  ...more,
});
const required = (a, percent) => expect.closeTo(a * 81_200 ** -0.622 * (1 - percent / 100), 9);
const BY_YEAR = [required(4745, 9), required(4745, 11), required(4700, 14)];
const THREE_YEARS = [bulker([2025, 2026, 2027].map((year) => sailed(year)))];

it('leaves earlier years under the old version, and counts their Ds towards the third', () => {
  const { results } = assess({ ships: THREE_YEARS }, registry);
  expect(results.map((one) => [one.rules, one.rating, one.details.correctiveAction])).toEqual([
    ['imo-cii@2025', 'D', undefined],
    ['imo-cii@2025', 'D', undefined],
    ['imo-cii@new', 'D', true],
  ]);
  expect(results.map((one) => one.required)).toEqual(BY_YEAR);
});

it('applies it to every year where it is named', () => {
  const { results } = assess({ ships: THREE_YEARS, rules: [CII.id] }, registry);
  expect(results[0].required).toEqual(required(4700, 9));
});

it('still gives it a year that no version in force has a target for', () => {
  const late = {
    ...CII,
    inForceFrom: '2032-01-01',
    parameters: { reductionPercent: { 2031: 30 } },
  };
  const { results } = assess({ ships: [bulker([sailed(2031)])] }, createRegistry([late]));
  expect(results).toMatchObject([{ rules: CII.id, required: required(4745, 30) }]);
});

it('reruns both versions from their pins', () => {
  const installed = (packs) => ({ registry: packs, codeVersion: '1', hash: JSON.stringify });
  const request = { ships: THREE_YEARS };
  const saved = pinned(request, assess(request, registry), installed(registry));
  expect(rerun(saved, installed(createRegistry())).outcome).toBe('same');
});

it('projects the ratings under each year’s version', () => {
  const [ship] = ciiOutlook({ ships: [bulker([sailed(2025)])] }, registry).ships;
  const years = ship.years.filter(({ year }) => year >= 2025 && year <= 2027);
  expect(years.map((one) => one.required)).toEqual(BY_YEAR);
  expect(ship.correctiveActionYear).toBe(2027);
  expect(ship.notes.join()).toContain('in force from 2027-01-01');
});

it('keeps a banked surplus, in an assessment and on the bill', () => {
  // 1,000 t of LNG at about 76 g/MJ leave some 650 t below 89.34; 1,000 t of HFO are 97.5 t short.
  const burning = (year, fuel) =>
    sailed(year, { scope: 'intra-eu', fuels: [{ ...fuel, massT: 1000 }] });
  const ships = [
    bulker([burning(2026, { fuel: 'lng', engine: 'hpdf-2s' }), burning(2027, { fuel: 'hfo' })]),
  ];
  const covered = { rules: FUELEU.id, year: 2027, cost: { amount: 0, currency: 'EUR' } };
  expect(assess({ ships }, registry).results).toContainEqual(expect.objectContaining(covered));
  const billed = bill({ ships, untilYear: 2027, settings: { euaPriceEur: 0 } }, registry);
  expect(billed.total).toMatchObject({ complete: true, money: [{ amount: 0 }] });
});

describe('a diff', () => {
  const diff = (ships, more) =>
    diffRules({ from: 'imo-cii@2025', to: CII.id, ships, all: true, ...more }, registry);

  it('looks ahead on the last full year, with the old version until the new is in force', () => {
    const partYear = sailed(2025, { date: '2025-03-31', distanceNm: 1000 });
    const { ships, notes } = diff([bulker([sailed(2024), partYear])], { untilYear: 2027 });
    expect(ships.map(({ year, repeatsYear, to }) => [year, repeatsYear, to.rules])).toEqual([
      [2024, undefined, 'imo-cii@2025'],
      [2025, undefined, 'imo-cii@2025'],
      [2026, 2024, 'imo-cii@2025'],
      [2027, 2024, 'imo-cii@new'],
    ]);
    expect(ships[3].to).toMatchObject({ attained: expect.closeTo(4.1, 2), required: BY_YEAR[2] });
    expect(notes.join()).toMatch(/Our assumption.*2024 for 1 ship.*stay under imo-cii@2025/);
  });

  it('counts the years before it towards a third D', () => {
    const { ships } = diff([bulker([sailed(2025)])], { untilYear: 2027, year: 2027 });
    expect(ships[0].to.details.correctiveAction).toBe(true);
  });

  it('says that it tries the new version on past years, unless it looks ahead', () => {
    const { ships, notes } = diff([bulker([sailed(2025)])]);
    expect(ships[0].to.required).toEqual(required(4700, 9));
    expect(notes.join()).toContain('compared as if it applied to them');
  });

  it('refuses to look ahead for a design, or over too many rows', () => {
    const design = { from: 'imo-eedi@2014', to: 'imo-eedi@2021', untilYear: 2030 };
    expect(() => diff(THREE_YEARS, design)).toThrow('judges a design');
    const busy = bulker(Array.from({ length: 12_001 }, () => sailed(2025)));
    expect(() => diff([busy], { untilYear: 2050 })).toThrow('would repeat 300,025 rows');
  });
});
