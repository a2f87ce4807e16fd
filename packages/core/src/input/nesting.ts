/** Of lists and groups in JSON and YAML, and of elements in XML. Far deeper would overflow the stack. */
export const DEEPEST_NESTING = 100;

export function isTooDeep(value: unknown, room = DEEPEST_NESTING): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((child) => isTooDeep(child, room - 1));
}
