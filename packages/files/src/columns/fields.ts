import { formatPath, FUEL_IDS, quantity, shipSchema, type FuelId, type Path } from '@wakeline/core';
import { z } from 'zod';
import { unitEndings, wordsOf, type Unit } from './units';

/** A single value of the ship schema, which a column can hold. */
export interface Field {
  /** What it belongs to: the ship, a row of its activity, or one fuel of that row. */
  level: 'ship' | 'row' | 'fuel';
  path: Path;
  fuel?: FuelId;
  /** Its column in a clean file: `deadweight_t`, `hfo_t`, `mainEngines[0].mcrKw`. */
  name: string;
  /** A page knows a plugin's fields by name alone, so they are of `any` kind. */
  kind: 'number' | 'date' | 'flag' | 'choice' | 'text' | 'any';
  /** The unit in its name. */
  unit?: Unit;
  schema: z.core.$ZodType;
}

/** The schema under those that make it optional or lenient. */
function innerOf(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodPipe) {
    return innerOf(schema.in instanceof z.ZodTransform ? schema.out : schema.in);
  }
  // Two packs may declare one field.
  if (schema instanceof z.ZodIntersection) return innerOf(schema.def.left);
  const { def } = schema._zod;
  return 'innerType' in def ? innerOf(def.innerType as z.core.$ZodType) : schema;
}

function kindOf(schema: z.core.$ZodType): Field['kind'] | undefined {
  const { def } = schema._zod;
  if (def.type === 'number') return 'number';
  if (def.type === 'boolean') return 'flag';
  if (def.type === 'enum' || def.type === 'literal') return 'choice';
  if (def.type === 'string') return 'format' in def && def.format === 'date' ? 'date' : 'text';
  return ['union', 'unknown', 'any'].includes(def.type) ? 'any' : undefined;
}

export function nameOf(path: Path, fuel?: FuelId): string {
  if (path.length > 1) return formatPath(path);
  const snake = String(path[0])
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .toLowerCase();
  if (fuel) return `${fuel}_${snake.replace(/^mass_/, '')}`;
  return snake === 'name' ? 'ship' : snake;
}

function leavesOf(schema: z.core.$ZodType, level: Field['level'], path: Path): Field[] {
  const inner = innerOf(schema);
  if (inner instanceof z.ZodObject) {
    return Object.entries<z.core.$ZodType>(inner.shape).flatMap(([key, field]) =>
      leavesOf(field, level, [...path, key]),
    );
  }
  if (inner instanceof z.ZodArray) {
    const key = formatPath(path);
    if (level === 'ship' && key === 'activity') return leavesOf(inner.element, 'row', []);
    if (level === 'row' && key === 'fuels') return leavesOf(inner.element, 'fuel', []);
    return leavesOf(inner.element, level, [...path, 0]);
  }
  const kind = kindOf(inner);
  if (!kind || (level === 'fuel' && path[0] === 'fuel')) return [];
  const [ending] =
    kind === 'number' || kind === 'any' ? unitEndings(wordsOf(String(path.at(-1)))) : [];
  const unit = ending?.unit.dimension === 'count' ? undefined : ending?.unit;
  return [{ level, path, name: nameOf(path), kind: unit ? 'number' : kind, unit, schema }];
}

export const EU_SHARE = 'eu_share_percent';

/** Only a table has it: its row becomes one row within the EU's scope, and one outside. */
const euShareFields = (): Field[] => leavesOf(quantity(0, 100, '%'), 'row', ['euSharePercent']);

const SIDE_COLUMNS = ['sea_days', 'port_days', 'year_built', EU_SHARE];

/** No verdict is improved by leaving one of these out, so a fault in it is only a warning. */
export const isSide = (field?: Field): boolean => SIDE_COLUMNS.includes(field?.name ?? '');

/** The fields of the core's ship and of `schema`, with the first item of each list. */
export function fieldsOf(schema: z.ZodType): Field[] {
  const leaves = [shipSchema, schema].flatMap((ship) => leavesOf(ship, 'ship', []));
  const all = [...new Map(leaves.map((field) => [field.level + field.name, field])).values()];
  const ofFuel = all.filter(({ level }) => level === 'fuel');
  const ofRow = all.filter(({ level }) => level === 'row');
  const engine = ofFuel.filter(({ name }) => name === 'engine');
  return [
    ...all.filter(({ level }) => level === 'ship'),
    ...ofRow,
    ...euShareFields(),
    // In a table, a row has an engine for all of its fuels.
    ...engine.map((field): Field => ({ ...field, level: 'row' })),
    ...FUEL_IDS.flatMap((fuel) =>
      ofFuel.map((field) => ({ ...field, fuel, name: nameOf(field.path, fuel) })),
    ),
  ];
}

export const isFuelMass = (field?: Field): boolean =>
  field?.level === 'fuel' && field.path[0] === 'massT';

/** Whether the values of several rows add up, so that one value must never stand for several. */
export const addsUp = (field?: Field): boolean =>
  field?.level !== 'ship' &&
  field?.name !== 'cargo_t' &&
  ['mass', 'distance', 'energy'].includes(field?.unit?.dimension ?? '');

export const identifies = (field?: Field): boolean =>
  field?.name === 'ship' || field?.name === 'imo_number';

/** The names that a column can be given, in groups for a menu. */
export function columnNames(schema: z.ZodType): Record<string, string[]> {
  const fields = fieldsOf(schema);
  const names = (test: (field: Field) => boolean): string[] =>
    fields.filter(test).map(({ name }) => name);
  return {
    'Fuel burnt': names(isFuelMass),
    'Voyage or year': names(({ level }) => level === 'row'),
    Ship: names(({ level }) => level === 'ship'),
    'More on each fuel': names((field) => field.level === 'fuel' && !isFuelMass(field)),
  };
}
