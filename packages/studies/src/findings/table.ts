export type Cell = string | number;

/** A result as the page, the terminal and a spreadsheet lay it out. */
export interface ResultTable {
  /** One with `decimals` is numeric. */
  columns: { title: string; decimals?: number }[];
  rows: { key: string; cells: Cell[] }[];
}

export type Column<Row> = [title: string, cell: (row: Row) => Cell | undefined, decimals?: number];

/** A column that no row fills is left out. A row without a `key` goes by its place. */
export function tableOf<Row extends object>(
  rows: readonly Row[],
  all: readonly Column<Row>[],
): ResultTable {
  const columns = all.filter(([, cell]) => rows.some((row) => cell(row) !== undefined));
  return {
    columns: columns.map(([title, , decimals]) => ({ title, decimals })),
    rows: rows.map((row, at) => ({
      key: 'key' in row && typeof row.key === 'string' ? row.key : `${at}`,
      cells: columns.map(([, cell]) => cell(row) ?? ''),
    })),
  };
}

export const yesOrNo = (is?: boolean): string => (is ? 'yes' : 'no');
