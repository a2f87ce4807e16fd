import { counted, formatPath, isRecord, quote, type Path } from '@wakeline/core';
import type { RulePack } from '../contract/pack';
import { CHANGED_INPUT, checkSteps } from '../run/guard';
import type { Result } from '../run/result';
import { messageOf } from '../run/returns';
import { differenceOf, valueAt } from '../run/values';
import type { Bench, Run } from './bench';
import { rowsOf } from './generate/fleets';
import { check, fail, warn, type Check, type Finding } from './report';
import { evidence, type Tried } from './trials';

/** Sums in another order differ in their last digits. */
const ROUNDING = 1e-9;

const isClose = (a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number'
    ? Math.abs(a - b) <= ROUNDING * Math.max(1000, Math.abs(a))
    : a === b;

const keyOf = ({ ship, year }: Pick<Result, 'ship' | 'year'>): string => `${ship} ${String(year)}`;

/** Without the sentences, which may list things in the order in which they came. */
function figuresOf({ verdict, attained, required, rating, cost, details }: Result): unknown {
  const figures = Object.entries(details).filter(([, value]) => typeof value !== 'string');
  return { verdict, attained, required, rating, cost, details: Object.fromEntries(figures) };
}

/** Where the results of another run of the same ships are not those of the first. */
function differences(
  first: Tried,
  other: Run,
  when: string,
  view: (result: Result) => unknown,
  same?: (a: unknown, b: unknown) => boolean,
): Finding[] {
  const others = new Map(other.results.map((result) => [keyOf(result), result]));
  return first.run.results.flatMap((result) => {
    const shown = evidence(first, result.ship);
    const twin = others.get(keyOf(result));
    if (!twin) {
      const why = other.refusal ?? other.faults.find((f) => keyOf(f) === keyOf(result))?.message;
      return fail(`${when}, the pack gives no result: ${why ?? 'it failed.'}`, shown);
    }
    const path = differenceOf(view(result), view(twin), same);
    if (!path) return [];
    const at = (own: Result, where: Path): string => quote(valueAt(view(own), where));
    return fail(
      `${when}, ${formatPath(path)} is ${at(twin, path)}, not ${at(result, path)}.`,
      shown,
    );
  });
}

function undeclared({ outputs }: RulePack, { details, rating, cost }: Result): Finding[] {
  const keys = Object.keys(details).filter((key) => details[key] !== undefined);
  return [
    ...keys.filter((key) => !outputs.details?.[key]).map((key) => `details.${key}`),
    ...(rating !== undefined && !outputs.ratings ? ['ratings'] : []),
    ...(cost && !outputs.cost ? ['cost'] : []),
  ].map((path) => warn(`Results hold what outputs.${path} should declare.`));
}

function nonsenseIn({ trace = [] }: Result): string[] {
  try {
    checkSteps(trace);
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

const reversed = (ship: unknown): unknown =>
  isRecord(ship) && ship.activity ? { ...ship, activity: rowsOf(ship).reverse() } : ship;

/** Runs the fleets again: as they were, backwards, and with derivations, which it also returns. */
export function checkBehaviour(
  bench: Bench,
  fleets: readonly Tried[],
): { checks: Check[]; traced: Result[] } {
  const found = { valid: [], repeatable: [], order: [], tracing: [], input: [] } as Record<
    'valid' | 'repeatable' | 'order' | 'tracing' | 'input',
    Finding[]
  >;
  const traced: Result[] = [];
  for (const fleet of fleets) {
    for (const { ship, message } of fleet.run.faults) {
      const list = message.startsWith(CHANGED_INPUT) ? found.input : found.valid;
      list.push(fail(`The pack failed: ${message}`, evidence(fleet, ship)));
    }
    if (fleet.run.results.length === 0) continue;
    found.valid.push(...fleet.run.results.flatMap((result) => undeclared(bench.pack, result)));

    // Built-in code is given the ships themselves, and not copies that are watched.
    const ships = bench.read(fleet.ships);
    const again = bench.run(fleet, { charts: true }, ships);
    const changed = differenceOf(ships, bench.read(fleet.ships));
    if (changed)
      found.input.push(fail(`The pack ${CHANGED_INPUT}, at ${formatPath(changed.slice(1))}.`));
    found.repeatable.push(...differences(fleet, again, 'Run again', (result) => result));

    const backwards = bench.run({ ...fleet, ships: fleet.ships.map(reversed).reverse() });
    const order = 'With ships and rows in reverse order';
    found.order.push(...differences(fleet, backwards, order, figuresOf, isClose));

    const explained = bench.run(fleet, { charts: true, explain: true });
    const untraced = (result: Result): unknown => ({ ...result, trace: undefined });
    found.tracing.push(...differences(fleet, explained, 'With its derivation', untraced));
    for (const result of explained.results) {
      const shown = evidence(fleet, result.ship);
      found.tracing.push(...nonsenseIn(result).map((text) => fail(`The pack ${text}`, shown)));
    }
    traced.push(...explained.results);
  }
  const results = counted(fleets.flatMap(({ run }) => run.results).length, 'result');
  const steps = traced.filter(({ trace = [] }) => trace.length > 0).length;
  if (steps === 0 && traced.length > 0) {
    found.tracing.push(warn('No result has a derivation. Report the steps to "trace".'));
  }
  const checks = [
    check('valid', `${results} finite and well formed`, found.valid),
    check('repeatable', `${results} compared with a second run`, found.repeatable),
    check('order', `${results} compared with the input reversed`, found.order),
    check('tracing', `${results} compared with their derivations on`, found.tracing),
    check('input', 'ships compared before and after', found.input),
  ];
  return { checks, traced };
}
