import { DEEPEST_NESTING } from '@wakeline/core';
import { decode, Parser } from 'saxen';
import { checkLimit, FILE_LIMITS } from '../limits';

export { decode };

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const LONGEST_TAG = 2000;

/** Some programs write `x:row` for `row`. */
const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** What is not yet whole is searched again with every piece. */
function checkElementSize(place: string, characters: number): void {
  checkLimit(place, 'one element of its XML', characters / 1e6, FILE_LIMITS.xmlElementMb, 'MB');
}

/** Reads XML as its pieces arrive, so that a part is never held whole. False if there is none. */
export function walkXml(place: string, xml: Iterable<string>, visitor: Visitor): boolean {
  const parser = new Parser();
  let [depth, unread, pieces] = [0, 0, 0];
  parser.on('openTag', (name, attributes) => {
    checkLimit(place, 'the nesting of its XML', ++depth, DEEPEST_NESTING, 'levels');
    unread = 0;
    visitor.open(local(name), attributes);
  });
  parser.on('closeTag', (name) => {
    depth -= 1;
    visitor.close?.(local(name));
  });
  parser.on('text', (text) => visitor.text?.(decode(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  for (const piece of xml) {
    checkElementSize(place, unread);
    unread += piece.length;
    pieces += 1;
    parser.write(piece);
  }
  if (pieces > 0) parser.end();
  return pieces > 0;
}

/** The attributes of each element of a name, inside the element `within` if one is named. */
export function elementsOf(
  place: string,
  xml: Iterable<string>,
  wanted: string,
  within?: string,
): Attributes[] {
  const found: Attributes[] = [];
  let isInside = within === undefined;
  walkXml(place, xml, {
    open(name, attributes) {
      if (name === within) isInside = true;
      if (name !== wanted || !isInside) return;
      const pairs = Object.entries(attributes());
      found.push(Object.fromEntries(pairs.map(([key, text = '']) => [local(key), decode(text)])));
      checkLimit(place, 'the workbook', found.length, FILE_LIMITS.styles, 'styles or links');
    },
    close(name) {
      if (name === within) isInside = false;
    },
  });
  return found;
}

/** Cuts a long list of `item` elements, as its text arrives, into runs of whole ones. */
export function* runsOf(
  place: string,
  xml: Iterable<string>,
  list: string,
  item: string,
): Generator<string> {
  const opening = new RegExp(`<(\\w+:|)${list}(?:\\s[^>]*?)?(/?)>`);
  let prefix: string | undefined;
  let rest = '';
  for (const piece of xml) {
    if (prefix === undefined) {
      const found = opening.exec((rest += piece));
      if (found?.[2]) return;
      prefix = found?.[1];
      rest = found ? rest.slice(found.index + found[0].length) : rest.slice(-LONGEST_TAG);
      if (prefix === undefined) continue;
    } else {
      // Merged ranges and links follow the list, and are unzipped only for the checksum.
      if (rest.slice(0, LONGEST_TAG).trimStart().startsWith(`</${prefix}${list}>`)) continue;
      checkElementSize(place, rest.length);
      rest += piece;
      if (!piece.includes(item)) continue;
    }
    const closing = `</${prefix}${item}>`;
    const last = rest.lastIndexOf(closing);
    // Empty items close themselves, and a sheet may end with a million of them.
    const end = last < 0 ? rest.lastIndexOf(`<${prefix}${item} `) : last + closing.length;
    if (end <= 0) continue;
    yield rest.slice(0, end);
    rest = rest.slice(end);
  }
  const end = rest.indexOf(`</${prefix ?? ''}${list}>`);
  if (end < 0) throw new Error(`The element ${list} does not end.`);
  yield rest.slice(0, end);
}

export const isTrue = (attribute?: string): boolean => attribute === '1' || attribute === 'true';
