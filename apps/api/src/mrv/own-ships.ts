import type { Ship } from '@wakeline/core';
import { sql } from 'drizzle-orm';
import type { Database } from '../store/database';
import { identityOf } from '../store/fleet-identity';
import { fleetShips } from '../store/fleet-schema';

/** The ships of the user's own fleet that have one of these IMO numbers. */
export async function ownShipsAmong(
  db: Database,
  reports: readonly { imoNumber: string }[],
): Promise<Ship[]> {
  // One parameter, as a statement takes only so many.
  const keys = JSON.stringify(
    reports.map(({ imoNumber }) => identityOf({ name: '', imoNumber }).key),
  );
  const rows = await db
    .select({ ship: fleetShips.ship })
    .from(fleetShips)
    .where(sql`${fleetShips.key} in (select json_array_elements_text(${keys}::text::json))`);
  return rows.map(({ ship }) => ship);
}
