import { z } from 'zod';
import { anyOf, labelled, leaf, literal, shapeOf, type Shape } from './shape';

type JsonSchema = z.core.JSONSchema.JSONSchema;

const BOUNDS = {
  minimum: '>=',
  exclusiveMinimum: '>',
  maximum: '<=',
  exclusiveMaximum: '<',
  minLength: 'length>=',
  maxLength: 'length<=',
  minItems: 'items>=',
  maxItems: 'items<=',
};

function conditionsOf(schema: JsonSchema): string[] {
  const { format, pattern, default: usual } = schema;
  const bounds = Object.entries(BOUNDS).flatMap(([key, sign]) => {
    const limit = schema[key];
    const isStated = typeof limit === 'number' && Math.abs(limit) !== Number.MAX_SAFE_INTEGER;
    return isStated ? `${sign}${limit}` : [];
  });
  // A format's pattern is zod's own, and changes with zod.
  const form = format ? `format=${format}` : pattern && `pattern=${literal(pattern)}`;
  return [...bounds, form ?? [], usual === undefined ? [] : `default=${literal(usual)}`].flat();
}

/** The shape of a JSON Schema, whose references point into `document`. */
export function fromJsonSchema(root: unknown, document: unknown = root): Shape {
  const made = new Map<unknown, Shape>();
  const target = (reference: string): unknown =>
    reference
      .split('/')
      .slice(1)
      .reduce((part, key) => (part as Record<string, unknown>)[key], document);

  function read(given: unknown): Shape {
    if (typeof given !== 'object' || given === null) return leaf('unknown');
    const known = made.get(given);
    if (known) return known;
    const schema = given as JsonSchema;
    const shape = leaf(...conditionsOf(schema));
    const parts = schema.$ref
      ? [target(schema.$ref)]
      : (schema.anyOf ?? schema.oneOf ?? schema.allOf);
    if (parts) {
      const union = { ...anyOf([]), name: /\/([A-Z]\w*)$/.exec(schema.$ref ?? '')?.[1] };
      made.set(given, union);
      union.anyOf?.push(...(shape.words.length > 0 ? [shape] : []), ...parts.map(read));
      return union;
    }
    made.set(given, shape);
    const {
      properties = {},
      required = [],
      additionalProperties,
      prefixItems = [],
      items,
    } = schema;
    const values = 'const' in schema ? [schema.const] : schema.enum;
    const kinds = [schema.type ?? 'unknown'].flat().map((kind) => kind.replace('array', 'list'));
    shape.words.push(...(values?.map(literal) ?? kinds));
    for (const [name, field] of Object.entries(properties)) {
      shape.members.set(labelled(name, !required.includes(name)), read(field));
    }
    if (additionalProperties) shape.members.set('{}', read(additionalProperties));
    const keys = typeof schema.propertyNames === 'object' && schema.propertyNames.enum;
    if (keys) shape.members.set('{keys}?', leaf(...keys.map(literal)));
    const listed = [...prefixItems, ...(items ? [items] : [])];
    if (listed.length > 0) shape.members.set('[]', anyOf(listed.map(read)));
    return shape;
  }
  return read(root);
}

/** What a schema accepts. */
export function fromSchema(schema: z.ZodType): Shape {
  if (schema instanceof z.ZodVoid) return shapeOf(['object']);
  return fromJsonSchema(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }));
}
