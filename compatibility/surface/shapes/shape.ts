/**
 * What a value can be, whether a type, a schema or a command describes it. Shapes may form cycles.
 *
 * A word is a kind (`number`), a literal (`"pass"`), a bound (`>=0`, `length<=20`) or a fixed fact
 * (`default=4180`). A member's label is a field's name, with `?` if it may be absent; `[]` for a
 * list's items; `{}` for a record's values; `when …` for one variant of a union; `type …` for an
 * exported type; or `takes …` for what flows the other way, such as an argument or a request.
 */
export interface Shape {
  words: string[];
  members: Map<string, Shape>;
  /** A hint for the reader, and no part of the promise. */
  name?: string;
  /** A union, until `normalised` merges it. */
  anyOf?: Shape[];
}

export type Member = readonly [label: string, shape: Shape];

export const shapeOf = (words: string[], members: Iterable<Member> = []): Shape => ({
  words,
  members: new Map(members),
});

export const leaf = (...words: string[]): Shape => shapeOf(words);

export const group = (members: Iterable<Member>): Shape => shapeOf([], members);

export const anyOf = (shapes: Shape[]): Shape => ({ ...leaf(), anyOf: shapes });

export const literal = (value: unknown): string => JSON.stringify(value);

export const isText = (word: string): boolean => word.startsWith('"');

export const labelled = (name: string, isOptional: boolean): string =>
  isOptional ? `${name}?` : name;

export const bare = (label: string): string => label.replace(/\?$/, '');

/** Whether a label names a field or an argument, which is either required or not. */
export const isField = (label: string): boolean => !/^(\[\]$|\{\}$|when )/.test(label);

/** Every shape under `root`, in the order of a walk. */
export function shapesUnder(root: Shape): Shape[] {
  const found = new Set([root]);
  for (const shape of found) for (const member of shape.members.values()) found.add(member);
  return [...found];
}
