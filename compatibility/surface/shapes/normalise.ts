// Gives equal shapes one form, so that only a change of meaning changes the record.
import { bare, isField, isText, labelled, leaf, shapesUnder, type Shape } from './shape';

const alternativesOf = (shape: Shape): Shape[] => shape.anyOf?.flatMap(alternativesOf) ?? [shape];

function wordsOf(shapes: Shape[]): string[] {
  const words = new Set(shapes.flatMap((shape) => shape.words));
  if (words.has('true') && words.has('false')) words.add('boolean');
  if (words.has('boolean')) for (const word of ['true', 'false']) words.delete(word);
  const rank = (word: string): number => Number(/^[^"]*[<>=]/.test(word));
  return [...words].sort().sort((a, b) => rank(a) - rank(b));
}

/** The objects of a union by the values of the field that tells them apart, if one does. */
function variantsOf(objects: Shape[]): [string, Shape[]][] | undefined {
  if (objects.length < 2) return undefined;
  for (const label of [...(objects[0]?.members.keys() ?? [])].filter((own) => own === bare(own))) {
    const tags = objects.map(({ members }) =>
      wordsOf(alternativesOf(members.get(label) ?? leaf('absent'))),
    );
    const all = tags.flat();
    if (!all.every(isText) || new Set(all).size < all.length) continue;
    return objects.flatMap((object, at) =>
      (tags[at] ?? []).map((tag): [string, Shape[]] => [
        `when ${label} is ${tag.slice(1, -1)}`,
        [object],
      ]),
    );
  }
  return undefined;
}

/** In a union without variants, a field that one object lacks is optional. */
function membersOf(shapes: Shape[]): [string, Shape[]][] {
  const objects = shapes.filter(({ words }) => words.includes('object'));
  const variants = variantsOf(objects);
  const rest = variants ? shapes.filter((shape) => !objects.includes(shape)) : shapes;
  const all = rest.flatMap(({ members }) => [...members]);
  const fields = [...new Set(all.map(([label]) => bare(label)))].map((name): [string, Shape[]] => {
    const own = all.filter(([label]) => bare(label) === name);
    const isOptional =
      own.some(([label]) => label !== name) ||
      (isField(name) && !variants && objects.some(({ members }) => !members.has(name)));
    return [labelled(name, isOptional), own.map(([, shape]) => shape)];
  });
  return [...(variants ?? []), ...fields].sort(([a], [b]) => (bare(a) < bare(b) ? -1 : 1));
}

function withoutUnions(root: Shape): Shape {
  const ids = new Map<Shape, number>();
  const idOf = (shape: Shape): number => ids.get(shape) ?? ids.set(shape, ids.size).size - 1;
  const made = new Map<string, Shape>();
  function merged(given: Shape[]): Shape {
    const shapes = [...new Set(given.flatMap(alternativesOf))];
    const key = shapes.map(idOf).sort().join();
    const known = made.get(key);
    if (known) return known;
    const name = [...given, ...shapes].find((one) => one.name)?.name;
    const shape = { ...leaf(...wordsOf(shapes)), name };
    made.set(key, shape);
    for (const [label, own] of membersOf(shapes)) shape.members.set(label, merged(own));
    return shape;
  }
  return merged([root]);
}

/** Splits the shapes into classes until no member tells two of a class apart, then keeps one each. */
function withoutTwins(root: Shape): Shape {
  const shapes = shapesUnder(root);
  let classOf = new Map<Shape, number>();
  let firsts: Shape[] = [];
  for (let before = -1; firsts.length > before;) {
    before = firsts.length;
    const [classes, next] = [new Map<string, number>(), new Map<Shape, number>()];
    firsts = [];
    for (const shape of shapes) {
      const members = [...shape.members].map(([label, member]) => [label, classOf.get(member)]);
      const key = JSON.stringify([shape.words, members]);
      if (!classes.has(key)) classes.set(key, firsts.push(shape) - 1);
      next.set(shape, classes.get(key) ?? 0);
    }
    classOf = next;
  }
  const kept = (shape: Shape): Shape => firsts[classOf.get(shape) ?? 0] ?? shape;
  for (const shape of shapes) {
    kept(shape).name ??= shape.name;
    for (const [label, member] of shape.members) shape.members.set(label, kept(member));
  }
  return root;
}

export const normalised = (root: Shape): Shape => withoutTwins(withoutUnions(root));
