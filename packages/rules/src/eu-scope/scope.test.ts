import { describe, expect, it } from 'vitest';
import { hfo, said, tanker, under } from '../../test/priced';
import { flatten, run } from '../../test/ships';
import { createRegistry } from '../registry/registry';

const [fuelEu, ets] = [under('eu-fueleu@2023'), under('eu-ets@2023')];

const voyage = (fromPort, toPort, more) =>
  hfo(2027, 100, { scope: undefined, fromPort, toPort, distanceNm: 900, ...more });

/** The percentages of a row that FuelEU and the ETS count. */
function shares(row) {
  const energyMj = fuelEu([row])[0].details.energyMj ?? 0;
  const emissionsT = ets([row])[0].details.emissionsT ?? 0;
  const tPerT = row.year < 2026 ? 3.114 : 3.114 + 28 * 0.00005 + 265 * 0.00018;
  return [energyMj / 40_500, emissionsT / tPerT].map((value) => Number(value.toFixed(6)));
}

describe('the share that counts (FuelEU, article 2(1); Directive (EU) 2023/959)', () => {
  it.each([
    ['two EU ports', voyage('NLRTM', 'DE HAM'), [100, 100]],
    ['one EU port', voyage('GBFXT', 'NLRTM'), [50, 50]],
    ['no EU port', voyage('SGSIN', 'CNSHA'), [0, 0]],
    ['the Canaries and Spain', voyage('ESCAD', 'ESLPA'), [50, 0]],
    ['the same, after 2030', voyage('ESCAD', 'ESLPA', { year: 2031 }), [50, 100]],
    ['the Canaries and Madeira', voyage('ESSCT', 'PTFNC'), [50, 100]],
    ['the Azores and Madeira', voyage('PTPDL', 'PTCNL'), [50, 0]],
    ['Guadeloupe and France', voyage('FRLEH', 'GPPTP'), [50, 0]],
    ['Réunion and Mauritius', voyage('MUPLU', 'RELPT'), [50, 50]],
    ['a stay in the Canaries', voyage('ESLPA', 'ESLPA', { distanceNm: 0 }), [100, 100]],
    ['a round trip from there', voyage('ESLPA', 'ESLPA'), [50, 0]],
    ['the Faroes', voyage('DKAAR', 'FOTHO'), [50, 50]],
    ['Greenland and Curaçao', voyage('GLGOH', 'CWWIL'), [0, 0]],
    ['Svalbard, by its old code', voyage('NOLYR', 'SJLYR'), [0, 0]],
    ['Norway', voyage('NOOSL', 'DEKEL'), [100, 100]],
    ['Norway, before FuelEU is EEA law', voyage('NOOSL', 'DEKEL', { year: 2025 }), [50, 100]],
    [
      'a stated scope that the ports refine',
      voyage('ESCAD', 'ESLPA', { scope: 'intra-eu' }),
      [50, 0],
    ],
  ])('%s', (_title, row, expected) => {
    expect(shares(row)).toEqual(expected);
  });
});

it('keeps a stated scope that the ports contradict, and says so', () => {
  const row = voyage('SGSIN', 'NLRTM', { scope: 'intra-eu', voyage: '12' });
  expect(shares(row)).toEqual([100, 100]);
  expect(said(ets([row])[0])).toContain('voyage 12 is intra-eu, but SGSIN to NLRTM is extra-eu');
});

it('shows how each row’s scope was found', () => {
  const rows = [voyage('NLRTM', 'NLRTM', { distanceNm: 0 }), hfo(2027, 1, { scope: 'non-eu' })];
  expect(flatten(ets(rows)[0].trace).filter(({ symbol }) => symbol === 'scope')).toMatchObject([
    { value: 'eu-berth', origin: 'computed' },
    { value: 'non-eu', origin: 'given' },
  ]);
});

describe('a port’s name', () => {
  it.each(['Genoa', 'GENOA', 'TOKYO', 'SEOUL', 'Rotterdam', 'AT SEA', 'MIAMI', 'nlrtm'])(
    '%s is not read as a code',
    (name) => {
      const [result] = ets([voyage(name, 'DE HAM')]);
      expect(result.missing).toEqual(['activity[0].scope']);
      expect(result.reason).toContain(`"${name}"`);
    },
  );

  it('may be any five capitals, in a log that writes names in capitals', () => {
    const named = voyage('ANTWERP', 'HAMBURG', { scope: 'intra-eu' });
    expect(ets([named, voyage('FROYA', 'DE HAM')])[0].reason).toContain('write "FR OYA"');
    expect(ets([named, voyage('NL RTM', 'DE HAM')])[0].verdict).toBe('pass');
  });
});

describe('unasked', () => {
  const euResults = (...activity) =>
    run([tanker('A', activity)])
      .results.filter(({ rules }) => !rules.startsWith('imo-cii'))
      .map(({ year, rules, verdict }) => `${year} ${rules} ${verdict}`);

  it('a log that says nothing of scope gets no priced result', () => {
    expect(euResults(voyage('Genoa', 'TOKYO'), voyage(undefined, undefined))).toEqual([]);
  });

  it('each rule starts in its own year, and no draft is applied', () => {
    expect(euResults(hfo(2023, 1), hfo(2024, 1), hfo(2028, 1))).toEqual([
      '2024 eu-ets@2023 pass',
      '2028 eu-ets@2023 pass',
      '2028 eu-fueleu@2023 fail',
    ]);
  });

  it('a year without scope, of a ship that has it elsewhere, is missing data', () => {
    expect(euResults(hfo(2023, 1), hfo(2024, 1, { scope: undefined }))).toEqual([
      '2024 eu-ets@2023 missing-data',
    ]);
  });
});

it.each([
  ['eu-ets', { surrenderPercent: { 2023: 20 } }],
  ['eu-fueleu', { reductionPercent: { 2023: 1 } }],
])('an adopted version of %s that starts earlier is applied unasked', (regulation, parameters) => {
  const id = `${regulation}@earlier`;
  const version = { status: 'in-force', adoptedOn: '2024-06-01', title: 'Earlier' };
  const registry = createRegistry([{ id, extends: `${regulation}@2023`, ...version, parameters }]);
  const { results } = run([tanker('A', [hfo(2022, 100), hfo(2023, 100)])], {}, registry);
  expect(results.filter(({ rules }) => rules === id).map(({ year }) => year)).toEqual([2023]);
});

describe('a row that is easily misread', () => {
  it.each([
    ['two ports without a distance', voyage('ESCAD', 'ESLPA', { distanceNm: undefined }), [50, 0]],
    ['a code with a space', voyage('ES CAD', 'ES-LPA'), [50, 0]],
    ['a shift of berth', voyage('ESLPA', 'ESLPA', { scope: 'eu-berth' }), [100, 100]],
    [
      'a stated round trip',
      voyage('ESLPA', 'ESLPA', { scope: 'intra-eu', distanceNm: 0 }),
      [50, 0],
    ],
  ])('%s', (_title, row, expected) => {
    expect(shares(row)).toEqual(expected);
    expect(said(ets([row])[0])).not.toContain('contradict');
  });

  it.each([
    ['NLRTM', 'extra-eu'],
    ['SGSIN', 'eu-berth'],
  ])('one port, %s, that cannot be %s', (port, scope) => {
    expect(said(ets([voyage(port, port, { scope })])[0])).toContain(
      `row 1 of the year is ${scope}`,
    );
  });

  it.each([
    [{ distanceNm: 5 }, 'missing-data'],
    [{ shorePowerKwh: 5 }, 'missing-data'],
    [{ fuels: [0, 1].map((massT) => ({ fuel: 'hfo', massT })) }, 'missing-data'],
    [{}, 'pass'],
  ])('without a scope or fuel but with %j is %s', (more, verdict) => {
    const rows = [hfo(2027, 1), hfo(2027, 0, { scope: undefined, ...more })];
    expect(ets(rows)[0].verdict).toBe(verdict);
  });

  it('a container ship’s stop at a transhipment port', () => {
    const warns = (type, port) =>
      /not a port of call/.test(said(ets([voyage(port, 'NLRTM')], {}, { type })[0]));
    expect(warns('container-ship', 'MAPTM')).toBe(true);
    expect([warns('tanker', 'MAPTM'), warns('container-ship', 'MACAS')]).toEqual([false, false]);
  });
});

it('brings in the EU’s rules unasked for a row with two codes, and not for one', () => {
  const unasked = (row) => run([tanker('A', [row])]).results.map(({ rules }) => rules);
  expect(unasked(voyage('NLRTM', 'SGSIN'))).toContain('eu-ets@2023');
  expect(unasked(voyage('NLRTM', undefined))).not.toContain('eu-ets@2023');
});
