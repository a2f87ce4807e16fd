import { createRegistry } from '@wakeline/rules';
import { expect, it } from 'vitest';
import { INSTALLATION, openTestDatabase } from '../../test/database';
import { bulker } from '../../test/samples';
import { saveFleetShip } from '../store/fleet-changes';
import { databaseBehind, relayTo } from '../store/relay';
import { askFleet } from './host';

const { db } = await openTestDatabase();

it('answers though a ship is added before every statement, and catches up once for all who wait', async () => {
  const [relay, statements] = [relayTo(db), []];
  const busy = databaseBehind(async (statement) => {
    statements.push(statement.text);
    await saveFleetShip(db, bulker(5000, { name: `Ship ${statements.length}` }));
    return relay(statement);
  });
  const services = { db: busy, registry: createRegistry(), workers: INSTALLATION.workers };
  const countShips = async () =>
    (await askFleet(services, (fleet) => fleet.table({ asOf: '2028-01-01' }))).totals.ships;

  const counts = await Promise.all(Array.from({ length: 5 }, countShips));
  expect(statements.filter((text) => text.includes('from "fleet_ships"'))).toHaveLength(1);
  expect(new Set(counts).size).toBe(1);

  // A later call sees every write that was acknowledged before it.
  const acknowledged = statements.length;
  expect(await countShips()).toBeGreaterThanOrEqual(acknowledged);
});
