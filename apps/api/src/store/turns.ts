import { Queue } from '../workers/queue';
import type { Database } from './database';
import { isOutage } from './faults';

/** One that holds the lock, and one that is ready to take it. */
const MOST_AT_THE_LOCK = 2;

const gates = new WeakMap<Database, { passed: number; queue: Queue<undefined> }>();

/**
 * Lets the fleet's writers wait in this process. Each that waits for the lock in the database holds
 * a connection, so behind an import's commit ten of them would leave none for any other request.
 */
export async function inTurn<T>(db: Database, write: () => Promise<T>): Promise<T> {
  const gate = gates.get(db) ?? { passed: 0, queue: new Queue<undefined>() };
  gates.set(db, gate);
  if (gate.passed < MOST_AT_THE_LOCK) gate.passed += 1;
  else await gate.queue.join();
  try {
    return await write();
  } catch (error) {
    // Otherwise each in turn would wait for its own timeout.
    if (isOutage(error)) gate.queue.failAll(error);
    throw error;
  } finally {
    if (!gate.queue.serve(undefined)) gate.passed -= 1;
  }
}
