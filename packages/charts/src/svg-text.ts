const SVG = 'http://www.w3.org/2000/svg';
const TEXT_NODE = 3;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Control characters, lone surrogates and non-characters, which XML cannot hold even escaped. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const GEOMETRY =
  /^(?:[cdr]?[xy][12]?|r|d|points|transform|width|height|viewBox|.*opacity|stroke-width)$/;
const FRACTION = /-?\d+(?:\.\d+(?:e-\d+)?|e-\d+)/g;
const GENERATED_ID = /plot-([a-z]+)-\d+/g;

export const escaped = (text: string, special = /[&<>"]/g): string =>
  text.replace(UNWRITABLE, '\ufffd').replace(special, (character) => ENTITIES[character] ?? '');

/** JavaScript engines may differ in the last digits of a logarithm or a power. */
const rounded = (value: string): string =>
  value.replace(FRACTION, (number) => String(Number(Number(Number(number).toFixed(7)).toFixed(3))));

/**
 * An SVG element as XML that is the same from any DOM. Their own serializers differ in the order
 * of attributes, in empty elements and in escaping, and Plot numbers its ids by how many charts
 * it has drawn before.
 */
export function svgText(root: Element): string {
  const ids = new Map<string, string>();
  const renumber = (id: string, kind: string): string => {
    if (!ids.has(id)) ids.set(id, `plot-${kind}-${ids.size + 1}`);
    return ids.get(id) ?? id;
  };
  const attribute = ({ name, value }: Attr): string => {
    const isReference = name === 'id' || value.startsWith('url(#');
    const text = isReference ? value.replace(GENERATED_ID, renumber) : value;
    return ` ${name}="${escaped(GEOMETRY.test(name) ? rounded(text) : text)}"`;
  };
  const write = (node: Node): string => {
    if (node.nodeType === TEXT_NODE) return escaped(node.textContent ?? '', /[&<>]/g);
    const { localName, attributes, childNodes } = node as Element;
    const written = [...attributes]
      .filter(({ name, value }) => value !== '' && !name.startsWith('xmlns'))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(attribute);
    const start = `<${localName}${node === root ? ` xmlns="${SVG}"` : ''}${written.join('')}`;
    const content = [...childNodes].map(write).join('');
    return content ? `${start}>${content}</${localName}>` : `${start}/>`;
  };
  return `${write(root)}\n`;
}
