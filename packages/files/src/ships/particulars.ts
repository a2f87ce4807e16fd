import { formatProblem, InputError, parseInput, quote } from '@wakeline/core';
import { z } from 'zod';
import { keyOf } from '../cells/text';
import type { Field } from '../columns/fields';
import type { Column } from '../tables/table';
import { givenOf, placeInEntry, type Draft, type RowPlace } from './draft';
import type { Findings } from './findings';

function agree({ schema, kind }: Field, a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((value) => z.safeParse(schema, value).data ?? value);
  if (kind === 'text') return keyOf(String(first)) === keyOf(String(second));
  return first === second;
}

function faultOf({ schema }: Field, value: unknown): string | undefined {
  try {
    parseInput(schema as z.ZodType, value);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map(formatProblem).join(' ');
  }
}

/** Reports a cell whose value does not agree with the one that its ship had before. */
export function checkParticular(
  draft: Draft,
  field: Field,
  cell: RowPlace & { column: Column },
  [before, value]: [unknown, unknown],
  findings: Findings,
): void {
  const { table } = cell;
  // An unreadable cell is reported already.
  if (Number.isNaN(value) || agree(field, before, value)) return;
  const fault = faultOf(field, value);
  if (fault) findings.refuseAt(table, cell, fault);
  if (fault || faultOf(field, before)) return;

  const earlier = givenOf(draft).get(field.name);
  const file = earlier?.table.sheet === table.sheet ? '' : `${earlier?.table.sheet.place ?? ''}, `;
  const place = earlier ? `${file}row ${earlier.row.number}` : placeInEntry(draft, field.path);
  if (field.name === 'ship') {
    findings.warn(
      `${table.sheet.place}: ${quote(value)} has the IMO number of ${quote(before)} (${place ?? ''}), and is read as that ship.`,
    );
    return;
  }
  const message = `${quote(value)} conflicts with ${quote(before)} in ${place ?? ''}, for the same ship. Correct one or, if these are two ships, give each its own name or IMO number.`;
  findings.refuseAt(table, cell, message);
}
