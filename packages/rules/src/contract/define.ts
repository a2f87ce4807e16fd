import { InputError, isRecord, once, parseSeldom, quote, type Citation } from '@wakeline/core';
import { z } from 'zod';
import {
  bandsSchema,
  citationsSchema,
  CONTRACT_VERSION,
  exampleSchema,
  outputsSchema,
  versionShape,
  type Bands,
  type Basis,
  type Behaviour,
  type DesignContext,
  type Example,
  type RulePack,
  type Version,
  type YearContext,
} from './pack';
import { checkedParameters, tabulate } from './parameters';

interface Declaration<Parameters, Inputs, Settings, Row, B> extends Version {
  /** The version of the contract that the pack is written for. Another one refuses it. */
  contract?: number;
  basis: B;
  /** What a version can change. */
  parameterSchema: z.ZodType<Parameters>;
  parameters: NoInfer<Parameters>;
  /** Units by parameter path, where the name does not hold it. */
  units?: Record<string, string>;
  /** Sources by parameter path. A parameter without one is cited to the pack's `source`. */
  citations?: Record<string, Citation>;
  /** The tables that the conformance kit checks for gaps and overlaps, by parameter path. */
  bands?: Bands;
  /**
   * The ship's fields that the pack reads: the core's, from `shipFields`, and its own, which ship
   * files may then hold. A ship without a required one is `missing-data`, and is not passed on.
   */
  inputs?: z.ZodObject & z.ZodType<Inputs>;
  /** The same, for each row of activity. */
  activityInputs?: z.ZodObject & z.ZodType<Row>;
  /** What the user chooses for a run, such as a price: `--set NAME=VALUE`. */
  settings?: z.ZodObject & z.ZodType<Settings>;
  outputs: RulePack['outputs'];
  examples?: Example[];
}

export type PackDefinition<Parameters, Inputs, Settings, Row, B extends Basis> = Declaration<
  Parameters,
  Inputs,
  Settings,
  Row,
  B
> &
  Behaviour<
    NoInfer<
      B extends 'year'
        ? YearContext<Parameters, Inputs, Settings, Row>
        : DesignContext<Parameters, Inputs, Settings>
    >
  >;

const functionSchema = z.custom<never>(
  (value) => typeof value === 'function',
  'must be a function.',
);
const objectSchema = z
  .custom<z.ZodObject>((value) => value instanceof z.ZodObject, 'must be a z.object() of zod 4.')
  .default(() => z.object({}));

const definitionSchema = z.strictObject({
  ...versionShape,
  contract: z.number().optional(),
  basis: z.enum(['design', 'year']),
  parameterSchema: z.custom((value) => value instanceof z.ZodType, 'must be a schema of zod 4.'),
  parameters: z.record(z.string(), z.unknown()),
  units: z.record(z.string(), z.string()).default({}),
  citations: citationsSchema.default({}),
  bands: bandsSchema.optional(),
  inputs: objectSchema,
  activityInputs: objectSchema,
  settings: objectSchema,
  outputs: outputsSchema,
  assess: functionSchema,
  concerns: functionSchema.optional(),
  covers: functionSchema.optional(),
  chart: functionSchema.optional(),
  settle: functionSchema.optional(),
  examples: z.array(exampleSchema).default([]),
});

const madeSchema = definitionSchema.loose().extend({
  parameterTable: z.instanceof(Map, { error: 'is missing. Make the pack with definePack().' }),
  inputs: objectSchema.unwrap(),
  activityInputs: objectSchema.unwrap(),
  settings: objectSchema.unwrap(),
  outputs: outputsSchema.loose(),
  examples: z.array(z.unknown()),
});

/** Asked before all else, as a pack of another contract may differ in any field. */
function requireThisContract({ id, contract = CONTRACT_VERSION }: Record<string, unknown>): void {
  if (contract === CONTRACT_VERSION) return;
  throw InputError.at(
    ['contract'],
    `${quote(id)} is built for version ${quote(contract)} of the pack contract, ` +
      `and this Wakeline has version ${CONTRACT_VERSION}.`,
  );
}

/** Whether a plugin is meant as a code pack, and not as the plain data of a data pack. */
export const isCodePack = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && ('assess' in value || 'contract' in value);

/** Checks a pack that may have been made by another copy of Wakeline, or changed afterwards. */
export function checkedCodePack(value: Record<string, unknown>): RulePack {
  if (!('contract' in value)) {
    throw InputError.at([], 'a pack with an "assess" function must be made by definePack().');
  }
  requireThisContract(value);
  parseSeldom(madeSchema, value);
  return value as unknown as RulePack;
}

/** Makes the first version of a regulation. Built-in packs and plugins alike are made here. */
export function definePack<
  Parameters,
  B extends Basis,
  Inputs = unknown,
  Settings = unknown,
  Row = unknown,
>(definition: PackDefinition<Parameters, Inputs, Settings, Row, B>): RulePack<Parameters> {
  if (isRecord(definition)) requireThisContract(definition);
  const { citations, ...declared } = parseSeldom(definitionSchema, definition);
  const { parameterSchema } = definition;
  const parameters = checkedParameters(parameterSchema, declared.parameters);
  const { units, source } = declared;
  const table = once(() => tabulate(parameters, { units, citations, fallback: { source } }));
  return Object.freeze({
    ...declared,
    contract: CONTRACT_VERSION,
    parameterSchema,
    parameters,
    citedPaths: Object.keys(citations),
    get parameterTable(): RulePack['parameterTable'] {
      return table();
    },
  });
}
