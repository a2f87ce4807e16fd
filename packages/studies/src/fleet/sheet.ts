import type { FleetLaw } from './request';
import { fleetRowAt } from './rows';
import type { FleetCell } from './schema';
import type { FleetTable } from './table';

type Value = string | number | undefined;

const FIELDS: Record<string, (cell: FleetCell) => Value> = {
  rules: (cell) => cell.rules,
  verdict: (cell) => cell.verdict,
  rating: (cell) => cell.rating,
  attained: (cell) => cell.attained,
  required: (cell) => cell.required,
  unit: (cell) => cell.unit,
  cost: (cell) => cell.cost?.amount,
  currency: (cell) => cell.cost?.currency,
  cost_open: (cell) => (cell.costOpen ? 'yes' : undefined),
  provisional: (cell) => (cell.provisional ? 'yes' : undefined),
  reason: (cell) => cell.reason,
};

/**
 * The header and then the rows for a spreadsheet, unrounded. A field that no result in the fleet
 * has is left out. Each row names the date and the settings, so that it stands when copied alone.
 */
export function* fleetSheet(
  table: FleetTable,
  places: readonly number[],
  { asOf, settings = {} }: FleetLaw,
): Generator<(string | number)[]> {
  const fields = table.columns.flatMap(({ id, cells }) =>
    Object.entries(FIELDS)
      .filter(([, read]) => cells.some((cell) => cell && read(cell) !== undefined))
      .map(([name, read]) => ({ id, name, read })),
  );
  const stated = Object.entries(settings)
    .map(([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join('; ');
  yield [
    ...['ship', 'imo_number', 'type', 'year'],
    ...fields.map(({ id, name }) => `${id}_${name}`),
    ...table.currencies.map((currency) => `total_${currency.toLowerCase()}`),
    ...['as_of', 'settings'],
  ];
  for (const at of places) {
    const { ship, imoNumber, type, year, results, total } = fleetRowAt(table, at);
    yield [
      ...[ship, imoNumber, type, year],
      ...fields.map(({ id, read }) => results[id] && read(results[id])),
      ...table.currencies.map((code) => total.find(({ currency }) => currency === code)?.amount),
      ...[asOf, stated],
    ].map((value) => value ?? '');
  }
}
