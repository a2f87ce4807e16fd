// The record as text: a file for each part, a line for each member, and shared shapes under `@names`.
import { bare, group, leaf, shapeOf, shapesUnder, type Shape } from './shape';

const SHARED = 'shared';
const MOST_REPEATED = { members: 2, words: 5 };
const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;
const LINE = new RegExp(`^( *)(${QUOTED}|[^:"]+?)((?:\\[\\])*)(?:: (.*))?$`);
const WORD = new RegExp(`(?:${QUOTED}|[^\\s"])+`, 'g');

function itemsOf({ words, members }: Shape): Shape | undefined {
  return words.join() === 'list' && members.size === 1 ? members.get('[]') : undefined;
}

function innermost(shape: Shape): Shape {
  const items = itemsOf(shape);
  return items ? innermost(items) : shape;
}

/** Whether it reads better in each place than under a name. Such a shape is in no cycle. */
function isBrief({ words, members }: Shape): boolean {
  if (members.has('takes request')) return true;
  const isPlain = (member: Shape): boolean => member.members.size === 0 && isBrief(member);
  const isShort = members.size <= MOST_REPEATED.members && words.length <= MOST_REPEATED.words;
  return isShort && [...members.values()].map(innermost).every(isPlain);
}

/** Each shape that is used twice, by its own name or else by that of its first use. */
function namesIn(root: Shape): Map<Shape, string> {
  const uses = new Map<Shape, string[]>();
  for (const { members } of shapesUnder(root).filter((shape) => !itemsOf(shape))) {
    for (const [label, member] of members) {
      const inner = innermost(member);
      uses.set(inner, [...(uses.get(inner) ?? []), label]);
    }
  }
  const names = new Map<Shape, string>();
  const taken = new Set<string>();
  for (const [shape, labels] of uses) {
    if (labels.length < 2 || isBrief(shape)) continue;
    const stem = `@${
      shape.name ??
      bare(labels[0] ?? '')
        .replace('{}', 'value')
        .replace(/\W+/g, '-')
    }`;
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}~${count}`;
    names.set(shape, name);
    taken.add(name);
  }
  return names;
}

/** The text of each member of `root`, by its label, and that of the shapes which they share. */
export function printed(root: Shape): Record<string, string> {
  const names = namesIn(root);
  function lines(label: string, shape: Shape, indent: string): string[] {
    let [head, inner] = [
      indent + (/[:"]|.\[\]$/.test(label) ? JSON.stringify(label) : label),
      shape,
    ];
    for (let items = itemsOf(inner); items; items = itemsOf(inner)) {
      [head, inner] = [`${head}[]`, items];
    }
    const name = names.get(inner);
    if (name && name !== label) return [`${head}: ${name}`];
    return [
      [head, inner.words.join(' ')].filter(Boolean).join(': '),
      ...[...inner.members].flatMap(([own, member]) => lines(own, member, `${indent}  `)),
    ];
  }
  const shared = [...names].map(([shape, name]) => [name, shape] as const);
  shared.sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(
    [...root.members, [SHARED, group(shared)] as const].map(([part, { members }]) => [
      part,
      [...members].flatMap(([label, shape]) => lines(label, shape, '')).join('\n') + '\n',
    ]),
  );
}

function parsedPart(text: string): Shape {
  const open = [leaf()];
  for (const line of text.split('\n').filter(Boolean)) {
    const [, indent = '', label, lists = '', words = ''] = LINE.exec(line) ?? [];
    const parent = open[indent.length / 2];
    if (!label || !parent) throw new Error(`This line of the record cannot be read: ${line}`);
    const inner = leaf(...(words.match(WORD) ?? []));
    let shape = inner;
    for (let depth = lists.length / 2; depth > 0; depth--)
      shape = shapeOf(['list'], [['[]', shape]]);
    parent.members.set(label.startsWith('"') ? String(JSON.parse(label)) : label, shape);
    open.splice(indent.length / 2 + 1, Infinity, inner);
  }
  return open[0] ?? leaf();
}

/** The reverse of `printed`. */
export function parsed(texts: Record<string, string>): Shape {
  const root = group(Object.entries(texts).map(([part, text]) => [part, parsedPart(text)]));
  const shared = root.members.get(SHARED);
  for (const { members } of shapesUnder(root)) {
    for (const [label, { words }] of members) {
      const [name = ''] = words;
      if (!name.startsWith('@')) continue;
      const shape = shared?.members.get(name);
      if (!shape) throw new Error(`The record uses ${name}, and does not define it.`);
      members.set(label, shape);
    }
  }
  root.members.delete(SHARED);
  return root;
}
