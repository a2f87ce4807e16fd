import Link from 'next/link';
import type { ReactNode } from 'react';
import { fitsLink, useStudyLink } from '../decisions/ship-visit';
import type { Draft } from '../ship/draft';

/** From a ship's verdicts to its dual-fuel case. */
export function DualFuelLink({ ship }: { ship: Draft }): ReactNode {
  const fits = fitsLink(ship);
  const linkTo = useStudyLink(fits ? ship : { ...ship, activity: undefined });
  return (
    <section aria-label="The dual-fuel case" className="card space-y-1 print:hidden">
      <Link href={linkTo('dual-fuel')} prefetch={false} className="link font-semibold">
        Should this ship be dual-fuel?
      </Link>
      <p className="text-muted text-sm">
        LNG, LPG, methanol, ammonia and a biofuel blend against oil, over the ship’s life: the
        money, the ratings and the warming.
        {!fits &&
          ' Its activity is too long for a link. To study it on its record, choose it there as a saved ship, or from your spreadsheet.'}
      </p>
    </section>
  );
}
