import { quote } from '@wakeline/core';
import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  type Document,
  type Pair,
  type ParsedNode,
} from 'yaml';
import { FILE_LIMITS, overLimit } from '../limits';
import { addKey, checkDepth } from './extent';
import { SyntaxFault } from './syntax';

type Child = ParsedNode | null;

/** What a node holds once its aliases are written out. */
interface Extent {
  values: number;
  characters: number;
  depth: number;
}

/** `2027` and `"2027"` are two keys to YAML, and one once they are read. Merge keys may repeat. */
function checkKey(keys: Set<string>, key: Child, offset: number): void {
  if (key !== null && !isScalar(key)) {
    throw new SyntaxFault('the name of a field must be text, not a list or a group.', offset);
  }
  const name = key?.value ?? '';
  if (typeof name !== 'symbol') addKey(keys, typeof name === 'string' ? name : quote(name), offset);
}

/**
 * Puts in each alias's place the node that it stands for, and holds the result to the limits of a
 * file. The library's own count misses an alias of a long list, and it searches the whole document
 * for each anchor.
 */
export function writeOutAliases(documents: readonly Document.Parsed[]): void {
  const anchors = new Map<string, Extent & { node: ParsedNode }>();
  const total = { values: 0, characters: 0 };
  /** The deepest level within the node that is being read. */
  let deepest = 0;

  function add({ values, characters, depth }: Extent, offset: number): void {
    checkDepth((deepest = Math.max(deepest, depth)), offset);
    total.values += values;
    total.characters += characters;
    const limit =
      (total.values > FILE_LIMITS.yamlValues && overLimit(FILE_LIMITS.yamlValues, 'values')) ||
      (total.characters > FILE_LIMITS.documentMb * 1e6 && overLimit(FILE_LIMITS.documentMb, 'MB'));
    if (limit)
      throw new SyntaxFault(`the file, with any aliases written out, is ${limit}.`, offset);
  }

  function readPair(pair: Pair<Child, Child>, level: number, keys: Set<string>): void {
    const offset = (pair.key ?? pair.value)?.range[0] ?? 0;
    pair.key = read(pair.key, level);
    checkKey(keys, pair.key, offset);
    // A key is no value of its own.
    if (pair.key && pair.value) total.values -= 1;
    pair.value = read(pair.value, level);
  }

  function readItems(node: ParsedNode, level: number): void {
    if (!isMap(node) && !isSeq(node)) return;
    const items = node.items as (Child | Pair<Child, Child>)[];
    const keys = new Set<string>();
    items.forEach((item, at) => {
      if (isPair<Child, Child>(item)) readPair(item, level, isMap(node) ? keys : new Set());
      else items[at] = read(item, level);
    });
  }

  function read(node: Child, level: number): Child {
    if (!node) return node;
    const [offset, end] = node.range;
    if (isAlias(node)) {
      const found = anchors.get(node.source);
      const message = `this is not valid YAML: the alias ${quote(node.source)} needs an anchor that ends before it.`;
      if (!found) throw new SyntaxFault(message, offset);
      add({ ...found, depth: level + found.depth }, offset);
      return found.node;
    }
    const before = { ...total, deepest };
    const { anchor } = node;
    if (anchor) anchors.delete(anchor);
    deepest = 0;
    const own = isScalar(node) ? { characters: end - offset, depth: level } : undefined;
    add({ values: 1, characters: 0, depth: level + 1, ...own }, offset);
    readItems(node, level + 1);
    // An anchor of the same name within this node is the later one, and holds.
    if (anchor && !anchors.has(anchor)) {
      const [values, characters] = [
        total.values - before.values,
        total.characters - before.characters,
      ];
      anchors.set(anchor, { node, values, characters, depth: deepest - level });
    }
    deepest = Math.max(deepest, before.deepest);
    return node;
  }

  for (const document of documents) {
    anchors.clear();
    document.contents = read(document.contents, 0);
  }
}
