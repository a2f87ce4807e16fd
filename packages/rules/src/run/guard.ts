import {
  formatPath,
  InputError,
  problemSchema,
  Recorder,
  traceNodeSchema,
  type Path,
  type Ship,
  type Trace,
  type TraceNode,
} from '@wakeline/core';
import { z } from 'zod';
import type { RulePack, Subject } from '../contract/pack';
import { returned } from './returns';
import { copyOf, differenceOf, valueAt } from './values';

// By name, because a package's own copy of Wakeline has its own class.
const refusalSchema = z.object({
  name: z.literal('InputError'),
  problems: z.array(problemSchema).min(1),
});

/** An `InputError` is the user's only where it points at what they gave. Else the pack has erred. */
export function refusalOf(error: unknown, input: object, pack: RulePack): InputError | undefined {
  const problems = refusalSchema.safeParse(error).data?.problems;
  const isGiven = (path: Path): boolean => path.length > 0 && valueAt(input, path) !== undefined;
  if (!problems?.every(({ path }) => isGiven(path))) return undefined;
  return new InputError(
    problems.map(({ path, message }) => ({ path, message: `${message} (${pack.id})` })),
  );
}

export const CHANGED_INPUT = 'changed the ship that it was given';

/** Throws at the innermost step that is not valid, as that is where a NaN starts. */
export function checkSteps(nodes: readonly TraceNode[]): void {
  for (const { children = [], ...node } of nodes) {
    checkSteps(children);
    returned(traceNodeSchema, node, `recorded, as the step "${node.symbol}",`);
  }
}

/**
 * Lends a pack copies of the ships, so that what it does to them reaches no other pack. Freezing
 * would not do: CommonJS ignores a write to a frozen object, and the pack would go on in error.
 */
export class Guard {
  private readonly copies = new Map<Ship, Ship>();

  lend<S extends Subject>(subject: S): S {
    const ship = this.copies.get(subject.ship) ?? copyOf(subject.ship);
    this.copies.set(subject.ship, ship);
    const activity = subject.activity && ship.activity?.filter(({ year }) => year === subject.year);
    return { ...subject, ship, ...(activity && { activity }) };
  }

  /** Once the ships that it has lent are settled. */
  takeBack(): void {
    this.copies.clear();
  }

  /** Throws where the pack has changed one of these ships, or recorded nonsense about it. */
  checkAfter(contexts: readonly { ship: Ship; trace: Trace }[]): void {
    for (const ship of new Set(contexts.map((context) => context.ship))) {
      const changed = differenceOf(ship, this.copies.get(ship) ?? ship);
      if (!changed) continue;
      this.copies.delete(ship);
      throw new Error(`${CHANGED_INPUT}, at ${formatPath(changed)}.`);
    }
    for (const { trace } of contexts) if (trace instanceof Recorder) checkSteps(trace.nodes);
  }
}
