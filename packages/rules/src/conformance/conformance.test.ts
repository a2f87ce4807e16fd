// Each pack is a sound one, broken in one way.
import { shipFields, step } from '@wakeline/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { toyPack } from '../../test/toy';
import { notApplicable } from '../contract/outcome';
import { createRegistry } from '../registry/registry';
import { testPack } from './test-pack';

const LIMIT = step({ symbol: 'L', label: 'Limit' });
const example = (crew, fields) => ({
  title: 'A crew',
  source: 'Counted',
  ships: [{ name: 'A', type: 'tanker', crew }],
  expect: [fields],
});

function assess({ ship, parameters, trace }) {
  const required = trace.parameter(LIMIT, parameters.limit, 'limit');
  return { verdict: ship.crew <= required ? 'pass' : 'fail', attained: ship.crew, required };
}

const sound = (change) =>
  toyPack({
    inputs: z.object({ crew: z.int().min(0).max(500) }),
    parameters: { limit: 20 },
    examples: [example(25, { verdict: 'fail', attained: [25, 0] })],
    assess,
    ...change,
  });
const attaining = (valueOf) => ({
  examples: [],
  assess: (c) => ({ ...assess(c), attained: valueOf(c) }),
});
const amending = (parent, more) => ({
  id: `${parent.split('@')[0]}@ours`,
  extends: parent,
  title: 'Ours',
  ...more,
});
const withTable = (rows, rule) =>
  sound({ parameters: { limit: 20, rows }, bands: rule && { rows: rule } });
const RANGES = { from: 'from', to: 'to' };

function findings(pack, name, level = 'fail', options = {}) {
  const { checks } = testPack(pack, { ships: 40, ...options });
  const found = checks.find((check) => check.name === name).findings;
  return found
    .filter((finding) => finding.level === level)
    .map(({ message }) => message)
    .join('\n');
}

it('finds nothing in a sound pack, and counts what it looked at', () => {
  const { passed, checks } = testPack(sound());
  expect([passed, checks.flatMap((check) => check.findings)]).toEqual([true, []]);
  expect(checks.map(({ summary }) => summary)).toEqual(
    expect.arrayContaining([
      '1 parameter: 1 published, 0 derived, 0 unconfirmed, 0 assumptions',
      '200 of 200 generated ships reached a pass or a fail',
    ]),
  );
});

it('passes a five-line data pack, and warns that it has no source and no example', () => {
  const report = testPack(
    amending('imo-cii@2025', { parameters: { reductionPercent: { 2027: 20 } } }),
  );
  expect(report.passed).toBe(true);
  const warned = report.checks.filter(({ status }) => status === 'warn');
  expect(warned.map(({ name }) => name)).toEqual(['examples', 'sources']);
});

let calls = 0;
const exemptBetween = (valueOf) => (context) => {
  const { from, to } = context.parameters;
  return valueOf(context) >= from && valueOf(context) < to
    ? notApplicable('No band.')
    : assess(context);
};
const withHole = (from, to, valueOf, more) =>
  sound({
    parameters: { limit: 20, from, to },
    examples: [],
    assess: exemptBetween(valueOf),
    ...more,
  });

describe.each(
  Object.entries({
    examples: [
      ['attained is 25, not 24 ± 0.5', sound({ examples: [example(25, { attained: [24, 0.5] })] })],
      ['details.x is absent', sound({ examples: [example(25, { 'details.x': 1 })] })],
      ['it expects nothing', sound({ examples: [example(25, {})] })],
      ['its input is refused', sound({ examples: [example(-1, { verdict: 'pass' })] })],
    ],
    sources: [
      ['No source is cited for limit', sound({ citations: { limit: { source: 'TODO' } } })],
      ['No source is cited for limit', { ...sound(), parameters: { limit: 21 } }],
      [
        '"L" cites a parameter path',
        sound(attaining(({ trace }) => trace.parameter(LIMIT, 1, 'limt'))),
      ],
    ],
    bands: [
      [
        'nothing for 2031 to 2034',
        amending('imo-cii@2025', { parameters: { reductionPercent: { 2035: 40 } } }),
      ],
      [
        'a gap at year 2028,',
        amending('imo-cii@2025', { parameters: { reductionPercent: { 2028: null } } }),
      ],
      [
        'phases has an overlap: 4 starts at 2024-01-01',
        amending('imo-eedi@2021', { parameters: { phases: { 4: { start: '2024-01-01' } } } }),
      ],
      [
        '20000.phaseStart has an overlap',
        amending('imo-eedi@2021', {
          parameters: {
            lines: { tanker: { bands: { 20000: { phaseStart: { 3: '2019-01-01' } } } } },
          },
        }),
      ],
      [
        'a gap at deadweightT 50000',
        amending('imo-eedi@2021', {
          parameters: {
            lines: {
              tanker: {
                bands: {
                  50000: { reductionPercent: {} },
                  60000: { reductionPercent: { 0: 0, 1: 10, 2: 20, 3: 30 } },
                },
              },
            },
          },
        }),
      ],
      [
        'a gap: 0 ends at 10, and 1 starts at 11',
        withTable([{ from: 0, to: 10 }, { from: 11 }], RANGES),
      ],
      ['an overlap: 1 ends at 10, and 0 starts at 9', withTable([{ from: 9 }, { to: 10 }], RANGES)],
      [
        'an overlap',
        withTable([{ to: '2020-01-01' }, { from: '2020-01-01' }], { ...RANGES, inclusive: true }),
      ],
      ['a gap at crew 130', withHole(130, 131, ({ ship }) => ship.crew)],
      ['a gap at grossTonnage 5000', withHole(5000, 5001, ({ ship }) => ship.grossTonnage)],
      [
        'a gap at dates 2019-12-31',
        withHole('2019-12-31', '2020-01-01', ({ ship }) => ship.dates.keel),
      ],
    ],
    dates: [
      ['before it is adopted', sound({ inForceFrom: '2019-01-01' })],
      [
        'adopted before imo-cii@2025',
        amending('imo-cii@2025', { status: 'adopted', adoptedOn: '2024-01-01' }),
      ],
      [
        'same day as imo-cii@2025',
        amending('imo-cii@2022', { status: 'adopted', adoptedOn: '2025-04-11' }),
      ],
    ],
    reach: [['commonest reason: Never.', sound({ assess: () => notApplicable('Never.') })]],
    valid: [
      ['attained: must be a number', sound(attaining(({ ship }) => 1 / ship.crew))],
      [
        'attained: must be a number',
        sound({
          settings: z.object({ share: z.number().min(0).max(1).default(1) }),
          ...attaining(({ settings }) => 1 / settings.share),
        }),
      ],
      [
        'attained: must be a number',
        sound({ basis: 'year', ...attaining(({ activity }) => 1 / activity[0].distanceNm) }),
      ],
      [
        'has a schema that throws',
        sound({ inputs: z.object({ crew: z.int().refine((crew) => crew.a.b) }) }),
      ],
    ],
    repeatable: [['Run again, attained is', sound(attaining(() => (calls += 1)))]],
    order: [
      [
        'attained is',
        sound({ basis: 'year', ...attaining(({ activity }) => activity[0].distanceNm) }),
      ],
      [
        'attained is',
        sound({
          settle: (ledger) => ledger.map(({ outcome }, attained) => ({ ...outcome, attained })),
        }),
      ],
    ],
    tracing: [
      [
        'With its derivation, attained is',
        sound(attaining(({ trace }) => trace.nodes?.length ?? 0)),
      ],
      ['as the step "L"', sound(attaining(({ trace }) => (trace.note(LIMIT, '0 / 0', NaN), 1)))],
    ],
    input: [['at dates.keel', sound(attaining(({ ship }) => Number(delete ship.dates.keel)))]],
  }),
)('the check of %s', (name, cases) => {
  it.each(cases)('finds: %s', (message, pack) => {
    expect(findings(pack, name)).toContain(message);
  });
});

it.each([
  [
    'bands',
    'rows has a gap',
    withTable([
      { minGt: 0, maxGt: 10 },
      { minGt: 20, maxGt: 30 },
    ]),
  ],
  ['bands', 'declares row, which is no table', sound({ bands: { row: 'consecutive' } })],
  [
    'sources',
    'from 13.625% to 0.15%',
    amending('imo-cii@2025', { parameters: { reductionPercent: { 2027: 0.15 } } }),
  ],
  [
    'dates',
    'minGrossTonnage also applies to past years',
    amending('imo-cii@2025', {
      status: 'adopted',
      adoptedOn: '2026-06-01',
      parameters: { minGrossTonnage: 400 },
    }),
  ],
  ['sources', 'names limt', sound({ citations: { limt: { source: 'A text' } } })],
  ['valid', 'outputs.ratings', sound({ assess: (c) => ({ ...assess(c), rating: 'A' }) })],
])('the check of %s warns: %s', (name, message, pack) => {
  expect(findings(pack, name, 'warn')).toContain(message);
});

it('accepts ranges that meet, and an exemption that a worked example shows to be meant', () => {
  const days = [{ to: '2020-02-29' }, { from: '2020-03-01' }];
  const examples = [example(130, { verdict: 'not-applicable' })];
  for (const pack of [
    withTable(days, { ...RANGES, inclusive: true }),
    withTable([{ from: 10 }, { from: 0, to: 10 }], RANGES),
    withHole(130, 140, ({ ship }) => ship.crew, { examples }),
  ]) {
    expect(findings(pack, 'bands')).toBe('');
  }
});

it('generates nested, dated and listed inputs, and takes from examples what it cannot', () => {
  const inputs = z.object({
    iceClass: shipFields.iceClass,
    surveys: z.array(z.object({ on: z.iso.date(), by: z.enum(['flag', 'class']) })).min(1),
    code: z.string().regex(/^X\d{4}$/),
  });
  const ships = [{ name: 'A', type: 'tanker', code: 'X1234' }];
  const pack = toyPack({
    inputs,
    examples: [{ ...example(0, { verdict: 'missing-data' }), ships }],
  });
  expect(testPack(pack).checks.find(({ name }) => name === 'reach').summary).toMatch(/^200 of 200/);
});

it('finds a parent among the packs that it is given', () => {
  const registry = createRegistry([sound()]);
  expect(testPack(amending('toy@1'), { registry }).passed).toBe(true);
});

it('generates the same ships from one seed, and others from another', () => {
  const pack = sound(attaining(() => NaN));
  expect(testPack(pack, { seed: 7 })).toEqual(testPack(pack, { seed: 7 }));
  expect(testPack(pack, { seed: 8 })).not.toEqual(testPack(pack, { seed: 7 }));
});

it('warns of an overlap in an undeclared group, and not of rows that end on the eve of the next', () => {
  const named = { small: { from: 0, to: 30 }, large: { from: 20 } };
  expect(findings(withTable(named), 'bands', 'warn')).toContain('rows has an overlap');
  const phases = [{ from: '2013-01-01', to: '2014-12-31' }, { from: '2015-01-01' }];
  expect(findings(withTable(phases), 'bands', 'warn')).toBe('');
});

it('warns of a citation in a data pack that matches no parameter', () => {
  const pack = amending('imo-cii@2025', { citations: { reductionPercnt: { source: 'A paper' } } });
  expect(findings(pack, 'sources', 'warn')).toContain('names reductionPercnt, which is no');
});

it('warns where a version without a start takes its parent’s amendment back to past years', () => {
  const first = amending('imo-cii@2025', {
    status: 'adopted',
    adoptedOn: '2026-06-01',
    inForceFrom: '2027-01-01',
    parameters: { minGrossTonnage: 400 },
  });
  const second = amending(first.id, {
    id: 'imo-cii@later',
    status: 'adopted',
    adoptedOn: '2028-06-01',
    parameters: { reductionPercent: { 2031: 25 } },
  });
  const { checks } = testPack(second, { registry: createRegistry([first]), ships: 20 });
  expect(JSON.stringify(checks)).toContain('minGrossTonnage also applies to past years');
});
