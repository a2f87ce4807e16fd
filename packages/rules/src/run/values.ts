import { isRecord, type Path } from '@wakeline/core';

/** A list, or a group of named values. */
export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A value of a class, which a pack's own schema may have made, is shared and not copied. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T;
}

/** The path of the first place at which two values are not `same`. */
export function differenceOf(
  a: unknown,
  b: unknown,
  same: (a: unknown, b: unknown) => boolean = Object.is,
): Path | undefined {
  if (same(a, b)) return undefined;
  if (!isGroup(a) || !isGroup(b)) return [];
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const below = differenceOf(a[key], b[key], same);
    if (below) return [Array.isArray(a) ? Number(key) : key, ...below];
  }
  return undefined;
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((group, key) => (isGroup(group) ? group[key] : undefined), value);
}
