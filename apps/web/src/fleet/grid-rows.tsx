import type { FleetRow, FleetSort } from '@wakeline/studies';
import { memo, type ReactNode } from 'react';
import { sortedBy, type GridColumn, type GridGroup } from './layout';

export const ROW_PX = 44;
export const HEADER_ROWS = 2;
export const HEADER_PX = 68;

const ROW = 'grid grid-cols-(--columns)';
const STUCK = 'border-line sticky left-0 z-1 border-r bg-inherit sm:pl-3';
const ACTIVE = 'outline-accent -outline-offset-2 group-focus-visible:outline-2';
const DERIVABLE = 'decoration-dotted underline-offset-2 hover:underline';

function lookOf({ isNumber, startsGroup }: GridColumn, at: number, isActive: boolean): string {
  return [
    'flex min-w-0 items-center px-1.5 whitespace-nowrap',
    isNumber && 'justify-end text-right',
    startsGroup && 'border-line border-l',
    at === 0 ? STUCK : 'relative',
    isActive && ACTIVE,
  ]
    .filter(Boolean)
    .join(' ');
}

interface RowProps {
  /** The grid's, from which each cell's is made. */
  id: string;
  /** The column that has the keyboard, if this row does. */
  active?: number;
  onChoose: (row: number, column: number) => void;
}

export const cellId = (id: string, row: number, column: number): string => `${id}-${row}-${column}`;

export const Header = memo(function Header(
  props: RowProps & { groups: readonly GridGroup[]; sort?: FleetSort },
): ReactNode {
  const { id, groups, sort, active, onChoose } = props;
  const columns = groups.flatMap((group) => group.columns);
  return (
    <div
      role="rowgroup"
      style={{ height: HEADER_PX }}
      className="bg-surface border-edge sticky top-0 z-2 grid grid-rows-[1fr_auto] border-b"
    >
      <div role="row" aria-rowindex={1} className={`${ROW} bg-inherit`}>
        {groups.map(({ title, unit, columns: own }, at) => (
          <div
            key={at}
            role={title ? 'columnheader' : 'gridcell'}
            aria-colspan={own.length}
            style={{ gridColumn: `span ${own.length}` }}
            className={`flex min-w-0 items-end px-1.5 leading-4 font-semibold ${at === 0 ? STUCK : title && 'border-line border-l'}`}
          >
            <span title={title} className="line-clamp-2">
              {title}{' '}
              <span className="text-muted text-xs font-normal whitespace-nowrap">{unit}</span>
            </span>
          </div>
        ))}
      </div>
      <div role="row" aria-rowindex={2} className={`${ROW} h-8 bg-inherit text-xs`}>
        {columns.map((column, at) => {
          const order = sortedBy(column, sort);
          return (
            <div
              key={at}
              id={cellId(id, -1, at)}
              role="columnheader"
              aria-label={column.name}
              aria-sort={order}
              title={`Sort by ${column.name}`}
              className={`${lookOf(column, at, at === active)} hover:text-accent cursor-pointer select-none ${order ? 'font-bold' : 'text-muted'}`}
              onClick={() => onChoose(-1, at)}
            >
              {column.title}
              {order && (order === 'ascending' ? ' ↑' : ' ↓')}
            </div>
          );
        })}
      </div>
    </div>
  );
});

/** A row whose data is still on its way keeps its place, and is blank. */
export const BodyRow = memo(function BodyRow(
  props: RowProps & { columns: readonly GridColumn[]; index: number; row?: FleetRow },
): ReactNode {
  const { id, columns, index, row, active, onChoose } = props;
  return (
    <div
      role="row"
      aria-rowindex={HEADER_ROWS + index + 1}
      aria-busy={!row}
      style={{ top: index * ROW_PX, height: ROW_PX }}
      className={`${ROW} bg-surface hover:bg-paper border-line absolute inset-x-0 cursor-pointer border-b contain-layout contain-size`}
    >
      {columns.map((column, at) => (
        <div
          key={at}
          id={cellId(id, index, at)}
          role={at === 0 && row ? 'rowheader' : 'gridcell'}
          title={row && column.hint?.(row)}
          className={`${lookOf(column, at, at === active)} ${DERIVABLE}`}
          onClick={() => onChoose(index, at)}
        >
          {row ? column.cell(row) : at === 0 && <span className="bg-line h-3 w-24 rounded" />}
        </div>
      ))}
    </div>
  );
});
