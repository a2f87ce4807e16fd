import type { Order } from '@wakeline/core';
import { findingAt, type Spot, type Table } from '../tables/table';
import type { Convention } from './options';

/** A line for the user, and where it stands among the others: by file, table, row and column. */
export interface Finding {
  order: Order;
  text: string;
}

export class Findings {
  readonly problems: Finding[] = [];
  readonly warnings = new Set<string>();
  readonly unsettled = new Set<Convention>();

  refuse(order: Order, text: string): void {
    this.problems.push({ order, text });
  }

  refuseAt(table: Table, spot: Spot, message: string): void {
    this.problems.push(findingAt(table, spot, message));
  }

  warn(text: string): void {
    this.warnings.add(text);
  }

  warnAt(table: Table, spot: Spot, message: string): void {
    this.warn(findingAt(table, spot, message).text);
  }

  warnOfRows(place: string, numbers: readonly number[], message: string): void {
    if (numbers.length > 0) this.warn(`${place}, ${rowsInWords(numbers)}: ${message}`);
  }
}

const MOST_LISTED = 8;

/** "row 3", "rows 3, 4 and 9", or the first few and how many more. */
export function rowsInWords(numbers: readonly number[]): string {
  const shown = numbers.slice(0, MOST_LISTED).map(String);
  const last = numbers.length > MOST_LISTED ? `${numbers.length - MOST_LISTED} more` : shown.pop();
  return shown.length > 0 ? `rows ${shown.join(', ')} and ${last ?? ''}` : `row ${last ?? ''}`;
}
