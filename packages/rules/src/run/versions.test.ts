import { expect, it } from 'vitest';
import { createRegistry } from '../registry/registry';
import { applyRules } from './apply-rules';

const amended = (parent) => ({
  id: `${parent.split('@')[0]}@new`,
  extends: parent,
  title: 'Amended',
  status: 'adopted',
  adoptedOn: '2026-06-01',
  inForceFrom: '2027-01-01',
});
const registry = createRegistry([amended('imo-cii@2025')]);
const fuels = [{ fuel: 'hfo', massT: 6000 }];

it.each([
  // No version of the CII has a target before 2023, or after 2030.
  ['imo-cii', undefined, ['2025', '2025', '2025', 'new', 'new']],
  ['imo-cii', '2026-01-01', ['2025', '2025', '2025', '2025', '2025']],
  ['imo-cii', '2023-01-01', ['2022', '2022', '2022', '2022', '2022']],
])('gives %s as of %s no version before its time', (regulation, asOf, versions) => {
  const ship = registry.shipSchema.parse({
    name: 'A',
    type: 'tanker',
    deadweightT: 100_000,
    grossTonnage: 57_000,
    activity: [2020, 2023, 2026, 2027, 2035].map((year) => ({ year, distanceNm: 50_000, fuels })),
  });
  const { results } = applyRules({ ships: [ship], asOf }, registry);
  expect(results.map(({ rules }) => rules).filter((id) => id.startsWith(regulation))).toEqual(
    versions.map((version) => `${regulation}@${version}`),
  );
});
