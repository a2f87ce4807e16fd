import { useVirtualizer } from '@tanstack/react-virtual';
import { formatNumber, sum } from '@wakeline/core';
import type { FleetSort } from '@wakeline/studies';
import {
  useCallback,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { messageOf } from '../api/client';
import { Failure } from '../ui/states';
import type { OpenedCell } from './cell-dialog';
import { movedBy, showColumn, type Place } from './grid-keys';
import { BodyRow, cellId, Header, HEADER_PX, HEADER_ROWS, ROW_PX } from './grid-rows';
import { gridGroups, nextSort } from './layout';
import { useRows, type FleetAnswer } from './use-rows';

/** Browsers cut an element short at about 17 million pixels. */
const MOST_ROWS = 350_000;
const rowHeight = (): number => ROW_PX;

interface GridProps {
  answer: FleetAnswer;
  onSort: (sort: FleetSort) => void;
  onOpen: (id: string) => void;
  onDerive: (cell: OpenedCell) => void;
}

/** Draws the rows in sight alone. It is one stop for the Tab key, and the arrows move within it. */
export function Grid({ answer, onSort, onOpen, onDerive }: GridProps): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { view, totals } = answer;
  const count = Math.min(totals.rows, MOST_ROWS);
  const groups = useMemo(() => gridGroups(answer), [answer]);
  const columns = useMemo(() => groups.flatMap((group) => group.columns), [groups]);
  // eslint-disable-next-line react-hooks/incompatible-library -- the rows are memoised by hand
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: rowHeight,
    scrollMargin: HEADER_PX,
    scrollPaddingStart: HEADER_PX,
    overscan: 6,
  });
  const items = virtualizer.getVirtualItems();
  const [first = 0, last = 0] = [items[0]?.index, items.at(-1)?.index];
  const { rowAt, error, retry } = useRows(answer, first, last);

  const [place, setPlace] = useState<Place>({ row: -1, column: 0 });
  const active = {
    row: Math.min(place.row, count - 1),
    column: Math.min(place.column, columns.length - 1),
  };
  const order = JSON.stringify([view.filter, view.sort]);
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
    setPlace((old) => ({ ...old, row: Math.min(old.row, 0) }));
  }, [order]);

  const act = ({ row, column }: Place): void => {
    const [header, ship] = [columns[column], rowAt(row)];
    if (row < 0 && header) onSort(nextSort(header, view.sort));
    if (!ship) return;
    const derived = header?.derives?.(ship);
    if (derived?.rules.length) onDerive({ row: ship, ...derived });
    else onOpen(ship.id);
  };
  const latestAct = useRef(act);
  useEffect(() => void (latestAct.current = act));
  const onChoose = useCallback((row: number, column: number) => {
    setPlace({ row, column });
    // The end of a drag that selects a figure to copy is no click.
    if (row < 0 || getSelection()?.isCollapsed !== false) latestAct.current({ row, column });
  }, []);

  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    if (event.altKey) return;
    const rowsInSight = Math.floor((event.currentTarget.clientHeight - HEADER_PX) / ROW_PX);
    const to = movedBy(event, active, { rows: count, columns: columns.length, rowsInSight });
    if (!to && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (!to) {
      act(active);
      return;
    }
    setPlace(to);
    const header = document.getElementById(cellId(id, -1, to.column));
    if (header) showColumn(event.currentTarget, header, to.column);
    if (to.row >= 0) virtualizer.scrollToIndex(to.row);
  };

  const widths = columns.slice(1).map(({ widthPx }) => widthPx);
  const style = {
    '--columns': `var(--name) ${widths.map((px) => `minmax(${px}px, ${px}fr)`).join(' ')}`,
    minWidth: `calc(var(--name) + ${sum(widths)}px)`,
  } as CSSProperties;
  const isDrawn = active.row < 0 || (active.row >= first && active.row <= last);
  const activeIn = (row: number): number | undefined =>
    active.row === row ? active.column : undefined;
  return (
    <>
      <div
        ref={scroller}
        role="grid"
        aria-label="Results of the fleet"
        aria-readonly
        aria-rowcount={HEADER_ROWS + count}
        aria-colcount={columns.length}
        aria-activedescendant={isDrawn ? cellId(id, active.row, active.column) : undefined}
        tabIndex={0}
        className="group bg-surface border-line isolate -mx-3 max-h-[max(20rem,80dvh)] overflow-auto rounded border text-sm tabular-nums [--name:8.5rem] [overflow-anchor:none] sm:-mx-4 sm:[--name:11.5rem] print:hidden"
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={style}>
          <Header {...{ id, groups, onChoose }} sort={view.sort} active={activeIn(-1)} />
          <div role="rowgroup" className="relative" style={{ height: count * ROW_PX }}>
            {items.map(({ index }) => (
              <BodyRow
                key={index}
                {...{ id, columns, index, onChoose }}
                row={rowAt(index)}
                active={activeIn(index)}
              />
            ))}
          </div>
        </div>
      </div>
      {totals.rows > count && (
        <p className="text-muted text-sm print:hidden">
          The table stops at {formatNumber(count)} rows. Filter to see the rest; the totals and the
          downloads have all.
        </p>
      )}
      {error !== undefined && <Failure message={messageOf(error)} retry={retry} />}
    </>
  );
}
