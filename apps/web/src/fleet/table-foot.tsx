import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { Failure } from '../ui/states';
import { OPEN, PROVISIONAL } from './cells';
import { useFleetDownload } from './use-fleet-download';
import type { FleetAnswer } from './use-rows';

const FORMATS = { csv: 'CSV', xlsx: 'XLSX', json: 'JSON', html: 'HTML report' };

/** The downloads of the view, and how to read the table. */
export function TableFoot({ answer }: { answer: FleetAnswer }): ReactNode {
  const { view, totals, columns } = answer;
  const { mutate, isPending, error } = useFleetDownload();
  const has = (count: 'provisional' | 'costOpen'): boolean =>
    totals.byColumn.some((tally) => tally[count] > 0);
  return (
    <div className="text-muted space-y-2 text-sm">
      <div
        role="group"
        aria-label="Download these rows"
        className="flex flex-wrap items-baseline gap-x-4 print:hidden"
      >
        <span className="text-ink font-semibold">Download these rows</span>
        {Object.entries(FORMATS).map(([format, name]) => (
          <Button
            key={format}
            look="link"
            aria-disabled={isPending}
            onClick={() => isPending || mutate(['table', { ...view, format }])}
          >
            {name}
          </Button>
        ))}
        <span role="status">{isPending && 'Writing the file…'}</span>
      </div>
      {error && <Failure message={error.message} />}
      <p>
        <span className="print:hidden">
          Select a result for its derivation, a name for the ship, and a header to sort; the arrow
          keys and Enter do the same.{' '}
        </span>
        Under each attained value stands the required one. A ship can miss it and pass, by its
        rating or through a pool, banking or borrowing.
        {columns
          .filter(({ units }) => units.length > 1)
          .map(
            ({ label, units }) => ` ${label} is in ${units.join(' or ')}, depending on the ship.`,
          )}
        {has('provisional') &&
          ` ${PROVISIONAL} Provisional: it rests on a target or price that the law has not set.`}
        {has('costOpen') && ` ${OPEN} A price, a target or some data is missing from this cost.`}
      </p>
      <p>Rules: {columns.flatMap(({ rules }) => rules).join(', ') || 'none gives a result'}.</p>
    </div>
  );
}
