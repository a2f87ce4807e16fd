import { formatNumber } from '@wakeline/core';
import { formatCsv, type Cell } from '@wakeline/files';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { download } from '../ui/download';

const FIRST_SHOWN = 12;
const MOST_SHOWN = 500;

export interface LongColumn<Row> {
  title: string;
  /** A column whose cells are all `undefined` is left out. */
  cell: (row: Row) => ReactNode;
  className?: string;
}

interface LongTableProps<Row> {
  /** Names the table and its download. */
  name: string;
  rows: readonly Row[];
  /** The first heads each row. */
  columns: readonly LongColumn<Row>[];
  csv: () => Cell[][];
  /** Where `rows` are only the first of more: how many there are, and how to download them all. */
  whole?: { rows: number; save: () => unknown };
  hint?: string;
}

/** A table that shows its first rows until asked for more. Print has them, whichever is shown. */
export function LongTable<Row>(props: LongTableProps<Row>): ReactNode {
  const { name, rows, columns, csv, hint } = props;
  const whole = props.whole ?? {
    rows: rows.length,
    save: (): void => download(name, 'csv', 'text/csv', formatCsv(csv())),
  };
  const [isOpen, setOpen] = useState(false);
  const kept = rows.slice(0, MOST_SHOWN);
  const filled = columns.filter(({ cell }) => kept.some((row) => cell(row) !== undefined));
  return (
    <>
      <div role="region" aria-label={name} tabIndex={0} className="overflow-x-auto">
        <table className="w-full text-sm tabular-nums">
          <thead>
            <tr className="text-left">
              {filled.map(({ title, className = '' }) => (
                <th key={title} scope="col" className={`${className} px-2 py-2 font-semibold`}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {kept.map((row, at) => (
              <tr
                key={at}
                className={`border-line border-t text-left align-baseline ${isOpen || at < FIRST_SHOWN ? '' : 'not-print:hidden'}`}
              >
                {filled.map(({ title, cell, className = '' }, column) =>
                  column === 0 ? (
                    <th key={title} scope="row" className={`${className} px-2 py-1.5 font-normal`}>
                      {cell(row)}
                    </th>
                  ) : (
                    <td key={title} className={`${className} px-2 py-1.5`}>
                      {cell(row)}
                    </td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="border-line text-muted flex flex-wrap items-baseline gap-x-4 border-t pt-3 text-sm">
        {rows.length > FIRST_SHOWN && (
          <Button look="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? 'Show fewer' : `Show ${formatNumber(kept.length - FIRST_SHOWN)} more`}
          </Button>
        )}
        <Button look="link" onClick={whole.save}>
          Download CSV
        </Button>
        {whole.rows > kept.length && (
          <span>
            The table stops at {kept.length} rows; the download has all {formatNumber(whole.rows)}.
          </span>
        )}
        {hint && <span className="print:hidden">{hint}</span>}
      </div>
    </>
  );
}
