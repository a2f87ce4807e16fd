import {
  ENGINE_NAMES,
  FUEL_NAMES,
  inSentence,
  isRecord,
  PROPULSION_NAMES,
  SHIP_TYPE_NAMES,
  type Path,
} from '@wakeline/core';
import type { FormField } from '@wakeline/rules';
import { fieldName, unitOf } from './field-names';

const CHOICES: ReadonlyMap<unknown, Readonly<Record<string, string>>> = new Map(
  Object.entries({
    type: SHIP_TYPE_NAMES,
    fuel: FUEL_NAMES,
    engine: ENGINE_NAMES,
    propulsion: PROPULSION_NAMES,
    vlsfoGrade: FUEL_NAMES,
  }),
);

/** A value with every digit that it was given with. */
export function exactText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') {
    return String(value).replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
  }
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** The single values within a value, each with its path. */
export function leavesOf(value: unknown, path: Path = []): [Path, unknown][] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, child]) =>
    leavesOf(child, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

/** Words for the fields of a ship, of a row of its activity, or of the settings. */
export class FieldWords {
  private readonly declared: ReadonlyMap<string, FormField>;

  /** `declared` are the fields that packs add, with their own labels and units. */
  constructor(declared: readonly FormField[] = []) {
    this.declared = new Map(declared.map((field) => [field.path.join('.'), field]));
  }

  name(path: Path): string {
    return this.declared.get(path.join('.'))?.label ?? fieldName(path);
  }

  /** "81,200 t", "Bulk carrier", "yes". */
  value(path: Path, value: unknown): string {
    const key = path.at(-1);
    if (typeof value === 'string') {
      const names = CHOICES.get(key);
      return names && Object.hasOwn(names, value) ? String(names[value]) : value;
    }
    if (typeof value === 'number' && (key === 'year' || key === 'yearBuilt')) return String(value);
    const unit = this.declared.get(path.join('.'))?.unit ?? unitOf(String(key));
    return unit && typeof value !== 'boolean' ? `${exactText(value)} ${unit}` : exactText(value);
  }

  /** The values of a group, each with its name: "year: 2025; HFO 90 t". */
  group(group: unknown): string {
    const { fuels, ...rest } = isRecord(group) ? group : {};
    const { fuel, massT, ...more } = rest;
    if (fuel !== undefined && massT !== undefined) {
      const details = this.group(more);
      const use = `${this.value(['fuel'], fuel)} ${this.value(['massT'], massT)}`;
      return details ? `${use} (${details})` : use;
    }
    return [
      ...leavesOf(rest).map(
        ([path, value]) => `${inSentence(this.name(path))}: ${this.value(path, value)}`,
      ),
      ...(Array.isArray(fuels) ? fuels.map((use) => this.group(use)) : []),
    ].join('; ');
  }
}
