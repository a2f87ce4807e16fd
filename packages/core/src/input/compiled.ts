import { z } from 'zod';

/** Compiling a ship's schema takes about as long as validating so many ships without. */
const WORTH_COMPILING = 1000;

const COMPILED = new WeakMap<z.ZodType, z.ZodType>();

/**
 * The schema to use on `count` values: for many, compiled to one function. It gives the same values
 * and the same problems, since zod hands whatever that function refuses back to the schema.
 */
export function compiledFor<S extends z.ZodType>(count: number, schema: S): S {
  if (count < WORTH_COMPILING) return schema;
  if (!COMPILED.has(schema)) COMPILED.set(schema, z.compile(schema));
  return COMPILED.get(schema) as S;
}
