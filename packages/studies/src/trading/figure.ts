import { Recorder, step, type Path, type Step, type Trace, type TraceNode } from '@wakeline/core';
import type { Factor } from '@wakeline/fuels';
import type { Assumptions } from '../economics';

/** A number with its derivation. Inputs are worked out once, and many totals then cite them. */
export type Figure = TraceNode & { value: number };

export const named = (symbol: string, label: string, unit = ''): Step =>
  step({ symbol, label, unit });

export function computed<Value extends number | string>(
  { symbol, label, unit }: Step,
  formula: string,
  value: Value,
  children: readonly TraceNode[] = [],
): TraceNode & { value: Value } {
  const beneath = children.length > 0 && { children: [...children] };
  return { symbol, label, value, unit, origin: 'computed', formula, ...beneath };
}

/** The last step that `work` records, which has to be that of the number it returns. */
export function recorded(work: (trace: Trace) => number): Figure {
  const recorder = new Recorder();
  const value = work(recorder);
  const last = recorder.nodes.at(-1);
  if (!last) throw new Error('A figure was worked out without a step.');
  return { ...last, value };
}

export const cited = (text: Step, factor: Factor): Figure =>
  recorded((trace) => trace.cited(text, factor, factor.value));

/** A derivation in which a figure that several steps rest on is unfolded only the first time. */
export function unfoldedOnce(root: TraceNode): TraceNode {
  const seen = new Set<TraceNode>();
  const visit = (node: TraceNode): TraceNode => {
    const { children, ...own } = node;
    if (!children) return node;
    if (seen.has(node)) return { ...own, formula: 'as above' };
    seen.add(node);
    return { ...own, children: children.map(visit) };
  };
  return visit(root);
}

/** Reads one group of a request's fields, such as an option's, and lists the defaults it takes. */
export class Defaults<Group extends object> {
  constructor(
    readonly given: Group,
    readonly path: Path,
    readonly assumptions: Assumptions,
  ) {}

  /** The user's number, or else the usual one. `grounds` are the figures that it follows from. */
  number(
    field: keyof Group & string,
    text: Step,
    usual: Factor | (() => Factor & { grounds?: TraceNode[] }),
  ): Figure {
    const given = this.given[field];
    if (typeof given === 'number') return recorded((trace) => trace.given(text, given));
    const { grounds, ...factor }: Factor & { grounds?: TraceNode[] } =
      typeof usual === 'function' ? usual() : usual;
    const path = [...this.path, field];
    const figure = recorded((trace) => this.assumptions.take(path, text, undefined, factor, trace));
    return grounds?.length ? { ...figure, children: grounds } : figure;
  }

  choice<Field extends keyof Group & string>(
    field: Field,
    label: string,
    usual: NonNullable<Group[Field]> & (string | boolean),
    why: string,
  ): NonNullable<Group[Field]> {
    const given = this.given[field];
    if (given !== undefined && given !== null) return given;
    const source = `Our assumption: ${why}`;
    this.assumptions.add({ path: [...this.path, field], label, value: usual, unit: '', source });
    return usual;
  }
}
