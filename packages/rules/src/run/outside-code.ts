import {
  formatPath,
  InputError,
  isRecord,
  problemSchema,
  Recorder,
  traceNodeSchema,
  type Path,
  type Ship,
  type Trace,
  type TraceNode,
} from '@wakeline/core';
import { z } from 'zod';
import { HOOKS, type RulePack, type Subject } from '../contract/pack';
import { returned } from './returns';

// By function and not by pack, so that a data pack is guarded just where its parent's code is.
const OUTSIDE = new WeakSet<object>();

const hooksOf = (pack: RulePack): object[] =>
  HOOKS.flatMap((name) => (Reflect.get(pack, name) as object | undefined) ?? []);

export function noteOutsideCode(pack: RulePack, builtIn: readonly RulePack[]): void {
  const ours = new Set(builtIn.flatMap(hooksOf));
  for (const hook of hooksOf(pack)) if (!ours.has(hook)) OUTSIDE.add(hook);
}

export const runsOutsideCode = (pack: RulePack): boolean =>
  hooksOf(pack).some((hook) => OUTSIDE.has(hook));

const OWN = new WeakSet<object>();

const codeOf = (pack: RulePack): object[] => [...hooksOf(pack), pack.parameterSchema, pack.outputs];

export function noteOwnCode(builtIn: readonly RulePack[]): void {
  for (const part of builtIn.flatMap(codeOf)) OWN.add(part);
}

/** Whether a pack is built in, or differs from one that is in its parameters alone. */
export const runsOwnCode = (pack: RulePack): boolean => codeOf(pack).every((part) => OWN.has(part));

const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A value of a class, which a pack's own schema may have made, is shared and not copied. */
function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T;
}

/** The path of the first place at which two values are not `same`. */
export function differenceOf(
  a: unknown,
  b: unknown,
  same: (a: unknown, b: unknown) => boolean = Object.is,
): Path | undefined {
  if (same(a, b)) return undefined;
  if (!isGroup(a) || !isGroup(b)) return [];
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const below = differenceOf(a[key], b[key], same);
    if (below) return [Array.isArray(a) ? Number(key) : key, ...below];
  }
  return undefined;
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((group, key) => (isGroup(group) ? group[key] : undefined), value);
}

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
