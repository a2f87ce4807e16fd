import {
  capitalised,
  ENGINE_NAMES,
  formatNumber,
  FUEL_NAMES,
  ICE_CLASSES,
  inSentence,
  listed,
  SHIP_TYPE_NAMES,
  type Path,
} from '@wakeline/core';
import type { Shape } from '@wakeline/rules';
import { keysOf, type Place, type Section } from './layout';

const KINDS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'Ship type': {
    ...SHIP_TYPE_NAMES,
    'high-speed-ro-ro-passenger': 'High-speed ro-ro passenger ship',
  },
  Fuel: FUEL_NAMES,
  Engine: ENGINE_NAMES,
  'Ice class': Object.fromEntries(ICE_CLASSES.map((name) => [name, name])),
};
const NAMES = new Map(Object.values(KINDS).flatMap((names) => Object.entries(names)));

const UNIT_ENDING =
  /(?<=[a-z\d])(Percent|Per|G|Kg|T|Tco2e|Co2e|Kj|Mj|Gj|Kw|Kwh|M3|Gt|Eur|Usd|Months)+$/;
const ABBREVIATION =
  /\b(co2|ch4|n2o|lcv|lng|gwp|ghg|cop|ets|eua|eu|eur|usd|mj|rfnbo|vlsfo|[a-e]$)\b/g;

/** A parameter's name in words. The unit that ends a name is left off where it is shown anyway. */
export function labelOf(key: string | number, hasUnit = false): string {
  const name = String(key);
  // A symbol of a formula keeps its case.
  if (name.length <= 2) return name;
  const bare = hasUnit ? name.replace(UNIT_ENDING, '') : name;
  // "eurPerT" is nothing but its unit.
  const words = (`x${capitalised(bare)}`.replace(UNIT_ENDING, '') === 'x' ? name : bare)
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(ABBREVIATION, (short) => short.toUpperCase());
  return capitalised(words);
}

const isYear = (key: string | number): boolean => /^(19|20|21)\d\d$/.test(String(key));

/** An entry's key as people say it. A list counts from 1. */
export function keyLabel(key: string | number): string {
  if (typeof key === 'number') return String(key + 1);
  return NAMES.get(key) ?? (/^\d{5,15}$/.test(key) ? formatNumber(Number(key)) : key);
}

export const keysLabel = (keys: Path): string => keys.map(keyLabel).join(', ');

/** A value's name: its schema's title, or else its path from depth `from` in words. */
export function nameOf({ path, shape, keyTitle }: Place, from: number, hasUnit: boolean): string {
  const words = path.slice(from).map((key) => NAMES.get(String(key)) ?? labelOf(key, hasUnit));
  if (keyTitle === undefined && shape.title) return shape.title;
  const named = keyTitle ? words.with(-1, `${keyTitle} ${words.at(-1) ?? ''}`) : words;
  return named.map((word, depth) => (depth > 0 ? inSentence(word) : word)).join(', ');
}

/** Whether keys of this pattern can only be years. */
function takesYears(pattern: unknown): boolean {
  if (typeof pattern !== 'string') return false;
  return new RegExp(pattern).test('2030') && !new RegExp(pattern).test('30');
}

/** Headings that say nothing of a table's content. */
const isVague = (heading: string): boolean => ['Name', 'Number'].includes(heading);

/** What the keys of a record are, as far as its schema, its keys or its own name tell. */
export function kindOfKeys({ propertyNames }: Shape, name = '*', keys: Path = []): string {
  const [first] = propertyNames?.enum ?? keys;
  const [known] = Object.entries(KINDS).find(([, names]) => String(first) in names) ?? [];
  const stated = propertyNames?.title ?? known;
  if (stated) return stated;
  if (takesYears(propertyNames?.pattern) || (keys.length > 0 && keys.every(isYear))) return 'Year';
  if (name === 'bands') return 'Least size';
  if (/[^s]s$/.test(name)) return labelOf(name.slice(0, -1));
  return typeof first === 'string' && !/^\d/.test(first) ? 'Name' : 'Number';
}

/** The headings of the columns that hold a table's keys. */
export function keyHeadings({ pattern, levels, collections }: Section): string[] {
  const names = pattern.flatMap((key, depth) => (key === '*' ? [pattern[depth - 1]] : []));
  return levels.map((level, depth) =>
    kindOfKeys(
      level,
      names[depth],
      collections.flatMap((collection) => collection.keys[depth] ?? keysOf(collection)),
    ),
  );
}

export function titleOf(section: Section, hasUnit: boolean): string {
  const names = section.pattern.filter((key) => key !== '*');
  const words = names.map((name) => labelOf(name, hasUnit));
  const title =
    section.levels.at(-1)?.title ??
    words.map((word, depth) => (depth > 0 ? inSentence(word) : word)).join(': ');
  const kinds = keyHeadings(section).map((heading) =>
    isVague(heading) ? 'entry' : inSentence(heading),
  );
  const isTelling = kinds.some((kind) => kind !== 'entry' && !title.toLowerCase().includes(kind));
  return isTelling ? `${title}, by ${listed(kinds)}` : title || 'General';
}
