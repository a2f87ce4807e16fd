/** A cell of the grid. Row -1 is the header. */
export interface Place {
  row: number;
  column: number;
}

interface Extent {
  rows: number;
  columns: number;
  rowsInSight: number;
}

/** Where a key moves to, as in the ARIA grid pattern. `undefined` for a key that does not move. */
export function movedBy(
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  { row, column }: Place,
  { rows, columns, rowsInSight }: Extent,
): Place | undefined {
  const isFar = ctrlKey || metaKey;
  const moves: Record<string, [row: number, column: number]> = {
    ArrowDown: [isFar ? rows : row + 1, column],
    ArrowUp: [isFar ? 0 : row - 1, column],
    ArrowRight: [row, column + 1],
    ArrowLeft: [row, column - 1],
    PageDown: [row + rowsInSight, column],
    PageUp: [Math.max(row - rowsInSight, Math.min(row, 0)), column],
    Home: [isFar ? 0 : row, 0],
    End: [isFar ? rows : row, columns],
  };
  const to = moves[key];
  return (
    to && {
      row: Math.max(-1, Math.min(to[0], rows - 1)),
      column: Math.max(0, Math.min(to[1], columns - 1)),
    }
  );
}

/** Scrolls sideways until a column is clear of the edge, and of the names that stay at the left. */
export function showColumn(grid: HTMLElement, header: HTMLElement, column: number): void {
  const namesPx = header.parentElement?.firstElementChild?.clientWidth ?? 0;
  const { offsetLeft, offsetWidth } = header;
  const least = offsetLeft + offsetWidth - grid.clientWidth;
  const left = Math.min(Math.max(grid.scrollLeft, least), offsetLeft - namesPx);
  grid.scrollTo({ left: column === 0 ? 0 : left });
}
