import { checkKeys, fields, parseInput } from '@wakeline/core';
import type { z } from 'zod';
import { BUILT_IN } from './built-in/catalogue';
import { SHARED_PARAMETERS } from './built-in/shared';
import type { PathwayDefinition } from './definition';
import { PATHWAY_IDS, pathwayIdSchema, type PathwayId } from './ids';
import { pathway, PATHWAY_OPTIONS } from './pathway';
import type { PathwayResult } from './result';

/** The parameters that mean the same in every pathway that has them. */
export const SHARED_PARAMETER_NAMES: readonly string[] = Object.keys(SHARED_PARAMETERS);

const namesIn = (id: PathwayId): string[] =>
  pathway({ pathway: id }).parameters.map(({ name }) => name);

export const builtInPathwaysRequestSchema = fields(PATHWAY_OPTIONS);

/** Every built-in pathway. A setting applies to each that has the parameter. */
export function builtInPathways(
  request: z.input<typeof builtInPathwaysRequestSchema> = {},
): PathwayResult[] {
  const { settings = {}, ...options } = parseInput(builtInPathwaysRequestSchema, request);
  const given = Object.entries(settings);
  const all = PATHWAY_IDS.map((id) => ({ id, names: given.length > 0 ? namesIn(id) : [] }));
  const known = all.flatMap(({ names }) => names);
  checkKeys(['settings'], 'parameter', settings, known);
  return all.map(({ id, names }) => {
    const own = Object.fromEntries(given.filter(([name]) => names.includes(name)));
    return pathway({ ...options, pathway: id, settings: own });
  });
}

/** A built-in pathway written out in full, for a user to edit. */
export function pathwayDefinition(name: string): PathwayDefinition {
  const id = parseInput(pathwayIdSchema, name);
  const { title, fuel, parameters, steps } = BUILT_IN[id];
  const names = namesIn(id);
  const used = Object.entries({ ...SHARED_PARAMETERS, ...parameters }).filter(([parameter]) =>
    names.includes(parameter),
  );
  return structuredClone({ title, fuel, parameters: Object.fromEntries(used), steps });
}
