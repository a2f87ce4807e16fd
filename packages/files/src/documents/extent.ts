import { DEEPEST_NESTING, quote } from '@wakeline/core';
import { FILE_LIMITS, overLimit } from '../limits';
import { SyntaxFault } from './syntax';

export function checkDepth(depth: number, offset: number): void {
  if (depth <= DEEPEST_NESTING) return;
  const limit = overLimit(DEEPEST_NESTING, 'levels');
  throw new SyntaxFault(`the file is nested too deeply, ${limit}.`, offset);
}

export function checkValueCount(values: number, limit: number, offset: number): void {
  if (values <= limit) return;
  throw new SyntaxFault(`the file is ${overLimit(limit, 'values')}.`, offset);
}

/** Adds a key to those of its group. Of two equal keys, one would be lost without a word. */
export function addKey(keys: Set<string>, key: string, offset: number): void {
  if (keys.has(key)) throw new SyntaxFault(`${quote(key)} is given twice.`, offset);
  if (keys.add(key).size <= FILE_LIMITS.fields) return;
  throw new SyntaxFault(`a group is ${overLimit(FILE_LIMITS.fields, 'fields')}.`, offset);
}
