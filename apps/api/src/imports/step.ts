import { randomUUID } from 'node:crypto';
import {
  formatPath,
  InputError,
  isRecord,
  isRequiredProblem,
  parseInput,
  quote,
  type Lenient,
  type Problem,
  type Ship,
} from '@wakeline/core';
import { changesBetween } from '../history';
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
  if (!isRecord(value)) return problem;
  const [given, [field = '']] = [givenIn(value), problem.path];
  if (!stored) {
    // Activity alone is right for the ships that the fleet has, so the stranger must be named.
    if (field !== 'type' || !isRequiredProblem(problem) || typeof given.name !== 'string')
      return problem;
    const message = `${quote(given.name)} is not in the fleet, and a new ship needs a "type". Check the name, or import its particulars first or with this file.`;
    return { path: ['name'], message };
  }
  const isOfFile = field === 'activity' || (field in given && problem.path.length === 1);
  if (isOfFile || isRequiredProblem(problem)) return problem;
  const message = `${problem.message} The file is laid over what the fleet holds of ${quote(stored.ship.name)}.`;
  return { ...problem, message };
}

const MOST_NAMED = 3;

/** What the file takes from a revision that someone typed in. */
function overwritten(typed: Ship, ship: Ship): string[] {
  const names = changesBetween(typed, ship)
    .filter(({ change }) => change === 'changed' || change === 'removed')
    .map(({ path }) => (path[0] === 'activity' ? 'rows of activity' : formatPath(path)));
  const lost = [...new Set(names)];
  if (lost.length === 0) return [];
  const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : '';
  const named = lost.slice(0, MOST_NAMED).join(', ') + more;
  return [`was last edited by hand, and the file replaces ${named}. Its history keeps the edit.`];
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
    if (stored.isTyped && isChanged) notes.push(...overwritten(stored.ship, ship));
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
