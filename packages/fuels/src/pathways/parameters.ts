import {
  checkKeys,
  InputError,
  mapAll,
  parseInput,
  quantity,
  unknownName,
  within,
  type Path,
  type Trace,
} from '@wakeline/core';
import { fromUser, read } from '../datasets/factor';
import type { Link } from './chain';
import { PARAMETER_NAME, type Figure } from './definition';
import {
  COST_FIGURES,
  DRAWN,
  IMPLIED_BY,
  PLANT_FIGURES,
  STEP_FIGURE_NAMES,
  STEP_FIGURES,
  type FigureKind,
} from './figures';
import type { Declared, Whole } from './inherit';
import type { PathwayParameter } from './result';

export type Parameters = ReadonlyMap<string, PathwayParameter>;

interface Use {
  figure: Figure;
  kind: FigureKind;
  path: Path;
}

export const isName = (figure: Figure): boolean =>
  typeof figure === 'string' && PARAMETER_NAME.test(figure);

function usesOf({ step, feeds }: Link): Use[] {
  const at = (...field: Path): Path => ['pathway', ...(step.path ?? []), ...field];
  const drawn = feeds.flatMap(({ link, kgPerKg }) =>
    kgPerKg === undefined ? [] : [{ figure: kgPerKg, kind: DRAWN, path: at('from', link.step.id) }],
  );
  const own = STEP_FIGURE_NAMES.flatMap((field) => {
    const [figure, path] = [step[field], at(field)];
    if (figure === undefined) return [];
    const implied = (IMPLIED_BY[field] ?? []).map((name) => ({
      figure: name,
      kind: PLANT_FIGURES[name],
      path,
    }));
    return [{ figure, kind: STEP_FIGURES[field], path }, ...implied];
  });
  return [...drawn, ...own];
}

function resolve(
  name: string,
  declared: Declared,
  kinds: readonly FigureKind[],
  setting: unknown,
): PathwayParameter {
  const { source, basis, slider, label = name, unit = kinds[0]?.text.unit ?? '' } = declared;
  const min = Math.max(declared.min ?? 0, ...kinds.map((kind) => kind.min));
  const max = Math.min(declared.max ?? Infinity, ...kinds.map((kind) => kind.max));
  const place = ['pathway', 'parameters', name];
  if (min > max) throw InputError.at([...place, 'min'], `must be at most ${max}.`);
  if (slider && slider[0] >= slider[1]) {
    throw InputError.at([...place, 'slider'], 'must give the low end first.');
  }
  // Building a schema costs more than the whole chain, so a number in range goes without.
  const check = (path: Path, value: unknown): number =>
    typeof value === 'number' && value >= min && value <= max
      ? value
      : within(path, () => parseInput(quantity(min, max, unit), value));
  const defaultValue = check(place, declared.value);
  const value = setting === undefined ? defaultValue : check(['settings', name], setting);
  const span = slider?.map((end) => Math.min(Math.max(end, min), max));
  const factor =
    source === undefined || value !== defaultValue ? fromUser(value) : { value, source, basis };
  const costOnly = kinds.every((kind) => COST_FIGURES.includes(kind));
  return { name, label, unit, ...factor, defaultValue, min, max, slider: span, costOnly };
}

/** The parameters that the chain uses, each within its range, with the user's settings. */
export function parametersOf(
  whole: Whole,
  links: readonly Link[],
  settings: Readonly<Record<string, unknown>>,
): Parameters {
  const used = new Map<string, FigureKind[]>();
  mapAll(links.flatMap(usesOf), ({ figure, kind, path }) => {
    if (typeof figure === 'number' || !isName(figure))
      within(path, () => parseInput(kind.schema, figure));
    else if (whole.parameters.has(figure)) used.set(figure, [...(used.get(figure) ?? []), kind]);
    else throw InputError.at(path, unknownName('parameter', figure, [...whole.parameters.keys()]));
  });

  checkKeys(['settings'], 'parameter', settings, [...used.keys()]);
  const given = new Map(Object.entries(settings));
  const resolved = mapAll([...whole.parameters], ([name, declared]) => {
    const kinds = used.get(name);
    if (kinds) return [resolve(name, declared, kinds, given.get(name))];
    if (!declared.own) return [];
    const unknown = unknownName('parameter', name, [...used.keys()]);
    throw InputError.at(['pathway', 'parameters', name], `no step uses it: ${unknown}`);
  });
  return new Map(resolved.flat().map((parameter) => [parameter.name, parameter]));
}

/** The value of a figure that `parametersOf` has checked, recorded with its source. */
export function valueOf(
  figure: Figure,
  { text, schema }: FigureKind,
  parameters: Parameters,
  trace: Trace,
): number {
  const parameter = isName(figure) ? parameters.get(String(figure)) : undefined;
  if (!parameter) return trace.given(text, schema.parse(figure));
  const { label, name, unit } = parameter;
  return read(
    { ...text, unit, label: label === name ? name : `${label}, ${name}` },
    parameter,
    trace,
  );
}
