import { randomUUID } from 'node:crypto';
import {
  InputError,
  isRecord,
  isRequiredProblem,
  parseInput,
  quote,
  type Lenient,
  type Problem,
  type Ship,
} from '@wakeline/core';
import { identityOf } from '../store/fleet-identity';
import type { Match } from './match';
import { mergeShip } from './merge';
import { givenIn } from './overlay';

/** What becomes of one ship of the files. */
export interface Step {
  status?: 'added' | 'changed' | 'unchanged';
  stagedId?: string;
  yearsReplaced?: number;
  problems?: readonly Problem[];
  warnings?: string[];
}

/** A step, with its row for the staging table as JSON, and the ship to put before the packs. */
type Worked = [step: Step, row?: string, ship?: Ship];

const rowOf = (id: string, revision: number, ship: Ship): string =>
  JSON.stringify({ id, revision, ...identityOf(ship), ship });

/** A fault may lie in the stored values, and the line names a place in the file. */
export function worded(problem: Problem, value: unknown, { stored }: Match): Problem {
  if (!stored || !isRecord(value)) return problem;
  const [given, [field = '']] = [givenIn(value), problem.path];
  const isOfFile = field === 'activity' || (field in given && problem.path.length === 1);
  if (isOfFile || isRequiredProblem(problem)) return problem;
  const message = `${problem.message} The file is laid over what the fleet holds of ${quote(stored.ship.name)}.`;
  return { ...problem, message };
}

function added(value: unknown, schema: Lenient<Ship>): Worked {
  const stagedId = randomUUID();
  const ship = parseInput(schema, value);
  return [{ status: 'added', stagedId }, rowOf(stagedId, 1, ship), ship];
}

export function stepFor(
  value: unknown,
  { stored, problem, note }: Match,
  schema: Lenient<Ship>,
): Worked {
  if (problem) return [{ problems: [problem] }];
  try {
    if (!stored || !isRecord(value)) return added(value, schema);
    const { ship, withOwnRows, isChanged, yearsReplaced, notes } = mergeShip(
      stored.ship,
      givenIn(value),
      schema,
    );
    const warnings = [...(note ? [note] : []), ...notes].map(
      (text) => `${quote(stored.ship.name)} ${text}`,
    );
    if (!isChanged) return [{ status: 'unchanged', warnings }];
    return [
      { status: 'changed', stagedId: stored.id, yearsReplaced, warnings },
      rowOf(stored.id, stored.revision + 1, ship),
      withOwnRows,
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ problems: error.problems }];
  }
}
