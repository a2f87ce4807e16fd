import { isRecord, type Activity, type FuelUse, type Ship } from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import { yesOrNo, type Cell } from '../../findings/table';
import type { Compliance } from '../schema';

const snake = (name: string): string =>
  name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();

function cellsOf(name: string, value: unknown): [string, Cell][] {
  if (Array.isArray(value)) return value.flatMap((item, at) => cellsOf(`${name}[${at}]`, item));
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, item]) => cellsOf(`${name}.${key}`, item));
  if (typeof value === 'boolean') return [[name, yesOrNo(value)]];
  return typeof value === 'number' || typeof value === 'string' ? [[name, value]] : [];
}

const fieldsOf = (group: object, prefix = ''): [string, Cell][] =>
  Object.entries(group).flatMap(([key, value]) =>
    cellsOf(typeof value === 'object' ? key : prefix + snake(key).replace(/^mass_/, ''), value),
  );

/** A row has one column for each fuel, so one with two lots of a fuel is split, distance and all. */
function linesOf({ fuels, shorePowerKwh, ...row }: Activity): [string, Cell][][] {
  const lots = [...grouped(fuels, ({ fuel }) => fuel).values()];
  const count = Math.max(1, ...lots.map(({ length }) => length));
  const ofLot = ({ fuel, ...lot }: FuelUse): [string, Cell][] => fieldsOf(lot, `${fuel}_`);
  const shared = Object.entries({ ...row, shorePowerKwh }).map(
    ([key, value]): [string, unknown] => [
      key,
      typeof value === 'number' && /(?:Nm|Kwh)$/.test(key) ? value / count : value,
    ],
  );
  return Array.from({ length: count }, (_, at) => [
    ...fieldsOf(Object.fromEntries(shared)),
    ...lots.flatMap((same) => (same[at] ? ofLot(same[at]) : [])),
  ]);
}

/** The plan as an activity table, header first. Without a plan it has no rows. */
export function complyActivity({ replay }: Pick<Compliance, 'replay'>): Cell[][] {
  const ships = (replay?.ships ?? []) as unknown as Ship[];
  const lines = ships.flatMap(({ name, activity = [], ...particulars }) =>
    activity
      .flatMap(linesOf)
      .map((line) => new Map([['ship', name], ...fieldsOf(particulars), ...line])),
  );
  const header = [...new Set(['ship', ...lines.flatMap((line) => [...line.keys()])])];
  return [header, ...lines.map((line) => header.map((column) => line.get(column) ?? ''))];
}
