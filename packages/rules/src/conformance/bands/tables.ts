import { dayNumber, isRecord } from '@wakeline/core';
import type { Bands, RulePack } from '../../contract/pack';
import { isGroup } from '../../run/values';
import { isDate } from '../generate/landmarks';
import { fail, warn, type Finding } from '../report';

type Ranges = Exclude<Bands[string], string>;
type Table = [path: string, rows: object];

/** The groups and lists at a dotted path, in which `*` is any key. */
function tablesAt(parameters: unknown, pattern: string): Table[] {
  let found: [string[], unknown][] = [[[], parameters]];
  for (const wanted of pattern.split('.')) {
    found = found.flatMap(([path, group]) =>
      Object.entries(isGroup(group) ? group : {})
        .filter(([key]) => wanted === '*' || key === wanted)
        .map(([key, child]): [string[], unknown] => [[...path, key], child]),
    );
  }
  return found.flatMap(([path, rows]): Table[] => (isGroup(rows) ? [[path.join('.'), rows]] : []));
}

function skippedKeys([path, rows]: Table): string[] {
  const keys = Object.keys(rows)
    .map(Number)
    .sort((a, b) => a - b);
  if (!keys.every(Number.isInteger)) return [`${path} has a key that is not a whole number.`];
  return keys.flatMap((key, index) => {
    const [first, last] = [key + 1, (keys[index + 1] ?? key + 1) - 1];
    if (first > last) return [];
    return `${path} has a gap: nothing for ${first === last ? first : `${first} to ${last}`}.`;
  });
}

const positionOf = (bound: unknown): number | undefined =>
  isDate(bound) ? dayNumber(bound) : typeof bound === 'number' ? bound : undefined;

/** Rows with an end may stand in any order. Those without follow each other as they are keyed. */
function brokenRanges([path, table]: Table, ranges: Ranges, moved: object = {}): string[] {
  const rows = Object.entries(table).map(([key, row]: [string, unknown]) => {
    const fields = isRecord(row) ? row : {};
    const from: unknown = Reflect.get(moved, key) ?? fields[ranges.from];
    const to = ranges.to === undefined ? undefined : fields[ranges.to];
    return { key, from, to, start: positionOf(from) ?? -Infinity, end: positionOf(to) ?? Infinity };
  });
  if (rows.length > 0 && rows.every(({ start }) => start === -Infinity)) {
    return [`${path} has no row with a number or date in "${ranges.from}".`];
  }
  if (ranges.to) rows.sort((a, b) => a.start - b.start);
  return rows.flatMap((row, index) => {
    const next = rows[index + 1];
    if (row.end < row.start) return `${path}.${row.key} ends before it starts.`;
    if (!next) return [];
    const starts = `${next.key} starts at ${String(next.from)}`;
    if (!ranges.to) {
      return next.start > row.start
        ? []
        : `${path} has an overlap: ${starts}, and ${row.key} only at ${String(row.from)}.`;
    }
    const step = next.start - row.end - (ranges.inclusive ? 1 : 0);
    const ends = row.end === Infinity ? 'has no end' : `ends at ${String(row.to)}`;
    const kind = step > 0 ? 'a gap' : 'an overlap';
    return step === 0 ? [] : `${path} has ${kind}: ${row.key} ${ends}, and ${starts}.`;
  });
}

function problemsOf(table: Table, rule: Bands[string], parameters: unknown): string[] {
  if (rule === 'consecutive') return skippedKeys(table);
  const own = brokenRanges(table, rule);
  if (own.length > 0 || !rule.movedBy) return own;
  return tablesAt(parameters, rule.movedBy).flatMap(([path, moved]) =>
    brokenRanges([path, table[1]], rule, moved),
  );
}

/** Lists and groups whose rows look like ranges by the names of their fields. */
function likelyRanges(value: unknown, path: string[] = []): [Table, Ranges][] {
  if (!isGroup(value)) return [];
  const rows: unknown[] = Object.values(value);
  const isFlat = (row: unknown): boolean => isRecord(row) && !Object.values(row).some(isGroup);
  const keys =
    Array.isArray(value) || rows.every(isFlat)
      ? rows.filter(isRecord).flatMap((row) => Object.keys(row))
      : [];
  const from = keys.find((key) => /^(from|min|start)([A-Z]|$)/.test(key));
  const to = keys.find((key) => /^(to|max|end|below|until)([A-Z]|$)/.test(key));
  if (from && to && path.length > 0) return [[[path.join('.'), value], { from, to }]];
  return Object.entries(value).flatMap(([key, child]) => likelyRanges(child, [...path, key]));
}

/** Whether a row's end is part of it is not known, so the reading that fits better is taken. */
function undeclaredProblems(table: Table, ranges: Ranges): string[] {
  const exclusive = brokenRanges(table, ranges);
  const inclusive = brokenRanges(table, { ...ranges, inclusive: true });
  return (inclusive.length < exclusive.length ? inclusive : exclusive).slice(0, 1);
}

/** Gaps and overlaps in the tables that a pack declares. In those that it does not, only warnings. */
export function checkTables({ bands = {}, parameters }: RulePack): {
  count: number;
  findings: Finding[];
} {
  const declared = Object.entries(bands).map(([pattern, rule]) => ({
    pattern,
    rule,
    tables: tablesAt(parameters, pattern),
  }));
  const paths = declared.flatMap(({ tables }) => tables.map(([path]) => path));
  const guessed = likelyRanges(parameters).filter(([[path]]) => !paths.includes(path));
  const findings = [
    ...declared.flatMap(({ pattern, rule, tables }) =>
      tables.length === 0
        ? warn(`"bands" declares ${pattern}, which is no table of the parameters.`)
        : tables.flatMap((table) => problemsOf(table, rule, parameters)).map((text) => fail(text)),
    ),
    ...guessed
      .flatMap(([table, ranges]) => undeclaredProblems(table, ranges))
      .map((text) => warn(`${text} Declare in "bands" how its rows are meant.`)),
  ];
  return { count: paths.length + guessed.length, findings };
}
