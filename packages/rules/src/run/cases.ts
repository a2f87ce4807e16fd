import { InputError, mapAll, within, type Ship } from '@wakeline/core';
import type { Subject } from '../contract/pack';
import type { Job, PackRun } from './pack-run';
import { turnsOf, type OrderOf } from './subjects';
import type { Circles } from './ties';

/** A subject, with what each pack makes of it. */
export interface Case {
  /** The ship's. */
  index: number;
  subject: Subject;
  jobs: Job[];
}

export interface Plan {
  ships: readonly Ship[];
  circles: Circles;
  orderOf?: OrderOf;
  /** The runs that `assess` has used so far. */
  runs: readonly PackRun[];
  subjectsOf(ship: Ship): Subject[];
  assess(subject: Subject, index: number): Job[];
}

function assessShip(plan: Plan, index: number): Case[] {
  return plan
    .subjectsOf(plan.ships[index] as Ship)
    .map((subject) => ({ index, subject, jobs: plan.assess(subject, index) }));
}

/** One refusal ends the run, but the user is told of every ship's at once. */
function assessOrRefuse(plan: Plan, index: number): Case[] {
  try {
    return assessShip(plan, index);
  } catch (error) {
    if (!(error instanceof InputError) || error.problems[0]?.path[0] === 'settings') throw error;
    mapAll(plan.ships, (_ship, at) => within(['ships', at], () => void assessShip(plan, at)));
    throw error.under('ships', index);
  }
}

/** Settles the ship's circle, and leaves the cases of its other ships `waiting` for their turn. */
function settleCircle(plan: Plan, index: number, waiting: Map<number, Case[]>): Case[] {
  const circle = plan.circles[index];
  let own: Case[] = [];
  for (const member of circle ?? [index]) {
    const cases = assessOrRefuse(plan, member);
    if (member === index) own = cases;
    else waiting.set(member, cases);
  }
  for (const run of plan.runs) run.settle();
  return own;
}

/**
 * Every case, settled, in input order. It holds a case only from when its circle of ships is
 * settled until its turn, so a fleet without pools passes through one ship at a time.
 */
export function* casesOf(plan: Plan): Generator<Case, void, undefined> {
  const waiting = new Map<number, Case[]>();
  const turns = plan.orderOf && turnsOf(plan, plan.orderOf);
  if (turns) {
    for (const { index, year } of turns) {
      const cases = waiting.get(index) ?? settleCircle(plan, index, waiting);
      const at = cases.findIndex(({ subject }) => subject.year === year);
      yield* cases.splice(at, 1);
      if (cases.length > 0) waiting.set(index, cases);
      else waiting.delete(index);
    }
    return;
  }
  for (let index = 0; index < plan.ships.length; index++) {
    const held = plan.circles[index] && waiting.get(index);
    if (held) waiting.delete(index);
    for (const settled of held ?? settleCircle(plan, index, waiting)) yield settled;
  }
}
