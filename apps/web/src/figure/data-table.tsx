import type { Table } from '@wakeline/charts';
import { formatNumber } from '@wakeline/core';
import type { Cell } from '@wakeline/files';
import type { ReactNode } from 'react';
import { Derivable } from '../derivation/derivable';
import { ScrollingRegion } from './scrolling-region';

interface DataTableProps {
  table: Table;
  caption: string;
  /** Makes each number open its row's derivation. */
  onPick?: (key: string) => void;
}

/** A date or a short name stays on its line. Longer text wraps, to leave room for the numbers. */
const wrapping = (cell: Cell): string =>
  typeof cell === 'string' && cell.length > 14 ? 'min-w-32 wrap-anywhere' : 'whitespace-nowrap';

export function DataTable({
  table: { columns, rows },
  caption,
  onPick,
}: DataTableProps): ReactNode {
  const align = (index: number): string =>
    columns[index]?.decimals === undefined ? 'text-left' : 'text-right';
  const show = (cell: Cell, index: number, key: string): ReactNode => {
    if (typeof cell === 'string') return cell;
    const text = formatNumber(cell, columns[index]?.decimals);
    if (!onPick) return text;
    return <Derivable onOpen={() => onPick(key)}>{text}</Derivable>;
  };
  return (
    <ScrollingRegion label={caption}>
      <table className="w-full text-sm tabular-nums">
        <thead className="bg-surface sticky top-0">
          <tr>
            {columns.map(({ title }, index) => (
              <th
                key={title}
                scope="col"
                className={`${align(index)} px-2 py-2 align-bottom font-semibold`}
              >
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells }) => (
            <tr key={key} className="border-line border-t">
              {cells.map((cell, index) => (
                <td key={index} className={`${align(index)} px-2 py-1.5 ${wrapping(cell)}`}>
                  {show(cell, index, key)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollingRegion>
  );
}
