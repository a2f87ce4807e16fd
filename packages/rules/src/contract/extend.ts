import { InputError, isRecord, once, parseSeldom, type Citation } from '@wakeline/core';
import { z } from 'zod';
import { bounded } from '../data-packs/plain-data';
import { citationsSchema, exampleSchema, packIdSchema, versionShape, type RulePack } from './pack';
import { checkedParameters, mergePatch, tabulate, unknownKeys, type Patch } from './parameters';

const amendmentSchema = z.strictObject({
  ...versionShape,
  source: versionShape.source.optional(),
  // A version is a draft until it says otherwise, so that it is never applied unasked.
  status: versionShape.status.default('draft'),
  parameters: z.record(z.string(), z.unknown()).default({}),
  citations: citationsSchema.default({}),
  examples: z.array(exampleSchema).default([]),
});

/** A pack in YAML or JSON: an amendment that names its parent. */
export const dataPackSchema = bounded(
  amendmentSchema.extend({ extends: packIdSchema, $schema: z.string().optional() }),
).overwrite(({ $schema: _forEditors, ...pack }) => pack);

export type DataPack = z.input<typeof dataPackSchema>;

export type Amendment<Parameters> = Omit<z.input<typeof amendmentSchema>, 'parameters'> & {
  parameters?: Patch<Parameters>;
};

/** The part of a patch that removes things. */
function removals(patch: unknown): unknown {
  if (!isRecord(patch)) return patch === null ? null : undefined;
  const kept = Object.entries(patch)
    .map(([key, value]) => [key, removals(value)] as const)
    .filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** Each of a new version's parameters, with its source: the parent's, unless changed or cited anew. */
export function amendedTable(
  { units, parameterTable: inherited }: Pick<RulePack, 'units' | 'parameterTable'>,
  parameters: unknown,
  { id, source, citations = {} }: Pick<DataPack, 'id' | 'source' | 'citations'>,
): RulePack['parameterTable'] {
  const fallback: Citation = source
    ? { source }
    : { source: `Stated in ${id}, which names no source`, basis: 'assumption' };
  return tabulate(parameters, { units, citations, fallback, inherited });
}

/** A pack's table is made when it is first read, and a spread would read it. */
function withoutTable<P>(pack: RulePack<P>): Omit<RulePack<P>, 'parameterTable'> {
  const keys = Object.keys(pack).filter((key) => key !== 'parameterTable');
  return Object.fromEntries(keys.map((key) => [key, Reflect.get(pack, key)])) as RulePack<P>;
}

/** Makes a new version from what differs from its parent. */
export function extendPack<Parameters>(
  parent: RulePack<Parameters>,
  amendment: NoInfer<Amendment<Parameters>>,
): RulePack<Parameters> {
  const { citations, source, ...stated } = parseSeldom(amendmentSchema, amendment);
  const absent = unknownKeys(removals(stated.parameters), parent.parameters, ['parameters']);
  if (absent.length > 0) throw new InputError(absent);

  const merged = mergePatch(parent.parameters, stated.parameters);
  const parameters = checkedParameters(parent.parameterSchema, merged);
  const table = once(() => amendedTable(parent, parameters, { id: stated.id, source, citations }));
  return Object.freeze({
    ...withoutTable(parent),
    adoptedOn: undefined,
    inForceFrom: undefined,
    ...stated,
    extends: parent.id,
    source: source ?? `${parent.id}, with changes that name no source`,
    parameters,
    citedPaths: Object.keys(citations),
    get parameterTable(): RulePack['parameterTable'] {
      return table();
    },
  });
}
