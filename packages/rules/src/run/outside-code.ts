import { HOOKS, type RulePack } from '../contract/pack';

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
