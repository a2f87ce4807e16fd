import { formatNumber } from '@wakeline/core';
import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { gridGroups } from './layout';
import type { FleetAnswer } from './use-rows';

/** The grid holds only the rows in sight, so paper gets a table of its own, made when it is needed. */
export function PrintedTable({ answer }: { answer: FleetAnswer }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), options);
    addEventListener('afterprint', () => setPrinting(false), options);
    return (): void => listening.abort();
  }, []);
  if (!isPrinting) return null;

  const { rows, totals } = answer;
  const groups = gridGroups(answer);
  return (
    <table className="hidden w-full text-[0.65rem] tabular-nums print:table [&_.text-xs]:text-[0.55rem]">
      {totals.rows > rows.length && (
        <caption className="text-muted text-left">
          The first {rows.length} of {formatNumber(totals.rows)} rows.
        </caption>
      )}
      <thead>
        <tr className="text-left align-bottom">
          {groups.map(({ title, unit, columns }, at) => (
            <th key={at} scope="col" className="pr-2 pb-1 font-semibold">
              {title} <span className="text-muted font-normal">{unit}</span>
              <span className="text-muted block font-normal">
                {columns.map((column) => column.title).join(', ')}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className="border-line break-inside-avoid border-t align-top">
            {groups.map(({ columns }, at) => (
              <td key={at} className="py-1 pr-2">
                <div className="flex flex-wrap items-start gap-x-1.5">
                  {columns.map(({ cell, name }) => (
                    <span key={name} className="max-w-40">
                      {cell(row)}
                    </span>
                  ))}
                </div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
