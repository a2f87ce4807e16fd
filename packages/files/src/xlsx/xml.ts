import { decode, Parser } from 'saxen';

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

export function walkXml(xml: string, visitor: Visitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => visitor.open(local(name), attributes));
  parser.on('closeTag', (name) => visitor.close?.(local(name)));
  parser.on('text', (text) => visitor.text?.(decode(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  if (xml) parser.parse(xml);
}

/** The attributes of each element of a name, inside the element `within` if one is named. */
export function elementsOf(xml: string, wanted: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = within === undefined;
  walkXml(xml, {
    open(name, attributes) {
      if (name === within) isInside = true;
      if (name !== wanted || !isInside) return;
      const pairs = Object.entries(attributes());
      found.push(Object.fromEntries(pairs.map(([key, text = '']) => [local(key), decode(text)])));
    },
    close(name) {
      if (name === within) isInside = false;
    },
  });
  return found;
}

/** Cuts a long list of `item` elements, as its text arrives, into runs of whole ones. */
export function* runsOf(xml: Iterable<string>, list: string, item: string): Generator<string> {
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
      rest += piece;
      if (!piece.includes(`${item}>`)) continue;
    }
    const closing = `</${prefix}${item}>`;
    const end = rest.lastIndexOf(closing) + closing.length;
    if (end < closing.length) continue;
    yield rest.slice(0, end);
    rest = rest.slice(end);
  }
  const end = rest.indexOf(`</${prefix ?? ''}${list}>`);
  if (end < 0) throw new Error(`The element ${list} does not end.`);
  yield rest.slice(0, end);
}

export const isTrue = (attribute?: string): boolean => attribute === '1' || attribute === 'true';
