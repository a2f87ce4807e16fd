import { formatNumber } from '@wakeline/core';
import stringWidth from 'string-width';

export interface Column<Row> {
  title: string;
  cell(row: Row): string | undefined;
  numeric?: boolean;
}

/** A column of numbers. `null` shows as a dash, and `undefined` as nothing. */
export function numeric<Row>(
  title: string,
  decimals: number,
  valueOf: (row: Row) => number | null | undefined,
): Column<Row> {
  const cell = (row: Row): string | undefined => {
    const value = valueOf(row);
    return value === null ? '–' : value === undefined ? value : formatNumber(value, decimals);
  };
  return { title, cell, numeric: true };
}

/** Latin letters and the signs of our units, which all take one place. */
const NARROW = /^[ -~°-ÿ–€₂]*$/;

/** Pads by the width on screen, which for Chinese or Korean names is not their length. */
function aligned(cells: readonly string[], toRight?: boolean): string[] {
  const widths = cells.map((cell) => (NARROW.test(cell) ? cell.length : stringWidth(cell)));
  const widest = widths.reduce((a, b) => Math.max(a, b));
  return cells.map((cell, index) => {
    const padding = ' '.repeat(widest - (widths[index] ?? 0));
    return toRight ? padding + cell : cell + padding;
  });
}

/** A plain table. A column with nothing in it is left out. */
export function formatTable<Row>(rows: readonly Row[], all: readonly Column<Row>[]): string {
  const columns = all.flatMap((column) => {
    const cells = rows.map((row) => column.cell(row));
    if (cells.every((cell) => cell === undefined)) return [];
    return [aligned([column.title, ...cells.map((cell) => cell ?? '')], column.numeric)];
  });
  const lines = (columns[0] ?? []).map((_, line) => columns.map((cells) => cells[line]).join('  '));
  return lines.map((line) => line.trimEnd()).join('\n');
}
