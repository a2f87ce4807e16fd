import type { Ship } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import { parseAsString, useQueryState } from 'nuqs';
import { useShipFiles, type ShipFileSource } from '../files/use-ship-files';
import { useFleetStatus } from '../fleet/use-fleet-status';
import { useShipSchema } from '../ship/use-assessment';
import { EXAMPLE_FLEETS, STORED_FLEET } from './examples';

export interface DiffSource extends ShipFileSource<Ship> {
  /** Set where the stored fleet is chosen. Its ships stay on the server. */
  stored?: { ships?: number };
}

/** The ships that a change is tried on: an example, the user's files, or the stored fleet. */
export function useDiffSource(packs: readonly PackSummary[]): DiffSource {
  const files = useShipFiles({ schema: useShipSchema(packs), examples: EXAMPLE_FLEETS });
  const [asked] = useQueryState('example', parseAsString);
  const isStored = asked === STORED_FLEET.file;
  const ships = useFleetStatus(isStored).data?.ships;
  const source = { ...files, examples: [STORED_FLEET, ...EXAMPLE_FLEETS] };
  if (!isStored) return source;
  const unread = { ships: undefined, read: undefined, retry: undefined, isLoading: false };
  return { ...source, ...unread, example: STORED_FLEET, stored: { ships } };
}
