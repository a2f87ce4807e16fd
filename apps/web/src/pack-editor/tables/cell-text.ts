import { jsonOrText, quantity } from '@wakeline/core';
import type { Shape } from '@wakeline/rules';
import { allows, branchesOf } from './shapes';

const NUMBER = quantity(-Number.MAX_VALUE, Number.MAX_VALUE);

/** The values to choose from, where there are no others. */
export function choicesOf(shape: Shape): unknown[] | undefined {
  const choices = branchesOf(shape).map((branch) =>
    branch.type === 'boolean' ? [true, false] : 'const' in branch ? [branch.const] : branch.enum,
  );
  return choices.every(Boolean) ? choices.flat() : undefined;
}

const isPlain = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && /^[^,;[{]+$/.test(value));

export function cellText(value: unknown): string {
  if (value === undefined) return '';
  if (Array.isArray(value) && value.length > 0 && value.every(isPlain)) return value.join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function readList(shape: Shape, text: string): unknown {
  const { items = {} } = branchesOf(shape).find(({ type }) => type === 'array') ?? {};
  // Numbers pasted from a row of a table come apart by spaces or tabs. "20 000" is one number.
  const isRow = /^\d+\.\d+(\s+\d+(\.\d+)?)+$/.test(text);
  return text
    .split(isRow ? /\s+/ : /[,;]/)
    .filter((part) => part.trim() !== '')
    .map((part, at) => readCell(Array.isArray(items) ? (items[at] ?? {}) : items, part));
}

/** What was typed, as a value of the cell's shape. What is none stays text, for the check to name. */
export function readCell(shape: Shape, typed: string): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  const chosen = choicesOf(shape)?.find((choice) => cellText(choice) === text);
  if (chosen !== undefined) return chosen;
  const isNumeric = allows(shape, 'number', 'integer');
  if (allows(shape, 'array') && !text.startsWith('[')) {
    // Where a number or a list may stand, "12,5" could be either.
    if (isNumeric && /^\d+,\d+$/.test(text)) return text;
    if (!isNumeric || /[,;]/.test(text)) return readList(shape, text);
  }
  if (isNumeric)
    return NUMBER.safeParse(text).data ?? (text.startsWith('[') ? jsonOrText(text) : text);
  return allows(shape, 'string') ? text : jsonOrText(text);
}
