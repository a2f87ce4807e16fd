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
import type { Match, StoredShip } from './match';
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

/** A step, with its row for the staging table as JSON. */
type Worked = [step: Step, row?: string];

const rowOf = (id: string, revision: number, ship: Ship): string =>
  JSON.stringify({ id, revision, ...identityOf(ship), ship });

/** A fault may lie in the stored values, and the line names a place in the file. */
function ofMerged({ ship }: StoredShip, given: object, problem: Problem): Problem {
  const [field = ''] = problem.path;
  const isOfFile = field === 'activity' || (field in given && problem.path.length === 1);
  if (isOfFile || isRequiredProblem(problem)) return problem;
  const message = `${problem.message} The file is laid over what the fleet holds of ${quote(ship.name)}.`;
  return { ...problem, message };
}

function added(value: unknown, schema: Lenient<Ship>): Worked {
  const stagedId = randomUUID();
  return [{ status: 'added', stagedId }, rowOf(stagedId, 1, parseInput(schema, value))];
}

export function stepFor(
  value: unknown,
  { stored, problem, note }: Match,
  schema: Lenient<Ship>,
): Worked {
  if (problem) return [{ problems: [problem] }];
  const given = stored && isRecord(value) ? givenIn(value) : {};
  try {
    if (!stored) return added(value, schema);
    const { ship, isChanged, yearsReplaced, notes } = mergeShip(stored.ship, given, schema);
    const warnings = [...(note ? [note] : []), ...notes].map(
      (text) => `${quote(stored.ship.name)} ${text}`,
    );
    if (!isChanged) return [{ status: 'unchanged', warnings }];
    return [
      { status: 'changed', stagedId: stored.id, yearsReplaced, warnings },
      rowOf(stored.id, stored.revision + 1, ship),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [
      { problems: error.problems.map((one) => (stored ? ofMerged(stored, given, one) : one)) },
    ];
  }
}
