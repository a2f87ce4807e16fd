import Link from 'next/link';
import { createSerializer, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import type { Draft } from '../ship/draft';

/** The study that sent its ship to the Ship page, packed, so that its inputs come back with the ship. */
const VISIT = {
  from: parseAsStringLiteral(['dual-fuel', 'measures', 'hull']),
  study: parseAsString,
};

const addressOf = createSerializer({
  ship: parseAsString,
  from: parseAsString,
  study: VISIT.study,
});

/** Leaves room for a packed study in the 128 kB of headers that the server takes. */
const LONGEST_SHIP = 100_000;

/** A long log of voyages does not. */
export const fitsLink = (ship: unknown): boolean =>
  encodeURIComponent(JSON.stringify(ship)).length <= LONGEST_SHIP;

export const shipVisitLink = (ship: unknown, from: string, study?: string): string =>
  addressOf('/ship/', { ship: JSON.stringify(ship), ...(study && { from, study }) });

/** From the Ship page to a study of this ship. Its activity goes along, as its record. */
export function useStudyLink(ship: Draft): (name: string) => string {
  const [{ from, study }] = useQueryStates(VISIT);
  const json = JSON.stringify(ship);
  return (name) =>
    addressOf(`/decide/${name}/`, { ship: json, study: name === from ? study : null });
}

export function BackToStudy({ ship }: { ship: Draft }): ReactNode {
  const [{ from }] = useQueryStates(VISIT);
  const linkTo = useStudyLink(ship);
  return (
    from && (
      <p className="card print:hidden">
        <Link href={linkTo(from)} prefetch={false} className="link font-semibold">
          Back to your study, with this ship
        </Link>
      </p>
    )
  );
}
