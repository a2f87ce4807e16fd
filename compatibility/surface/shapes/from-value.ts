import { anyOf, leaf, shapeOf, type Shape } from './shape';

/** The shape of one sample, for an answer that has neither a schema nor a named type. */
export function fromValue(value: unknown): Shape {
  if (value === null) return leaf('null');
  if (Array.isArray(value)) return shapeOf(['list'], [['[]', anyOf(value.map(fromValue))]]);
  if (typeof value !== 'object') return leaf(typeof value);
  return shapeOf(
    ['object'],
    Object.entries(value).map(([name, field]) => [name, fromValue(field)]),
  );
}
