import { skipToken, useQuery } from '@tanstack/react-query';
import { SHIP_TYPE_NAMES } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import type { AssessRequest } from '@wakeline/studies';
import { useEffect, useRef, type ReactNode } from 'react';
import { api, codeOf, messageOf } from '../api/client';
import { formatInstant } from '../ship/saving/saved-stamp';
import { Button } from '../ui/button';
import { Failure, Loading } from '../ui/states';
import { hasEdits } from './use-edits';
import { NEW_SHIP, type Answers, type Places } from './use-record';
import { Workspace } from './workspace';

export interface FleetShipProps extends Places {
  /** Of a stored ship, or `new`. */
  id: string;
  law: Pick<AssessRequest, 'rules' | 'asOf' | 'settings'>;
  packs: readonly PackSummary[];
}

function facts({ ship, revision, updatedAt, source }: Answers['get']): string {
  const origin = source ? `imported from ${source}` : 'saved';
  return [
    SHIP_TYPE_NAMES[ship.type],
    ship.imoNumber && `IMO ${ship.imoNumber}`,
    `Revision ${revision}, ${origin} on ${formatInstant(updatedAt)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** One ship of the user's own fleet: its results, its particulars and activity, and its history. */
export function FleetShip(props: FleetShipProps): ReactNode {
  const { id, onClose } = props;
  const isNew = id === NEW_SHIP;
  const { data, error, refetch } = useQuery(
    api.fleetShips.get.queryOptions(isNew ? skipToken : { id }),
  );
  const isGone = codeOf(error) === 'NOT_FOUND';
  const stored = isGone ? undefined : data;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [id]);

  return (
    <section aria-label="One ship" className="space-y-4">
      <header>
        <Button look="link" onClick={onClose}>
          Back to the fleet
        </Button>
        <h2
          ref={heading}
          tabIndex={-1}
          className="font-serif text-2xl font-semibold wrap-anywhere outline-none sm:text-3xl"
        >
          {isNew ? 'A new ship' : (data?.name ?? 'Ship')}
        </h2>
        {stored && <p className="text-muted wrap-anywhere">{facts(stored)}</p>}
      </header>
      {error && (
        <Failure
          message={
            isGone && hasEdits(id)
              ? 'This ship has been deleted. What you typed is kept: add it again, or discard it.'
              : messageOf(error)
          }
          retry={codeOf(error) ? undefined : refetch}
        />
      )}
      {isNew || stored || (isGone && hasEdits(id)) ? (
        <Workspace key={id} {...props} stored={stored} />
      ) : (
        !error && <Loading lines={10} />
      )}
    </section>
  );
}
