import * as Plot from '@observablehq/plot';
import { describeStep, type Origin, type TraceNode } from '@wakeline/core';
import type { Figure } from './figure';
import { runningFoot, STYLE, WIDTH } from './report-style';
import { escaped } from './svg-text';
import { legendMark, PRINT_THEME } from './theme';

/** A run of text with a look of its own, or a link to a heading's `id`. */
interface Span {
  text: string;
  as?: 'b' | 'code' | 'mark' | 'small' | 'pass' | 'fail';
  to?: string;
}

export type Text = string | Span | readonly (string | Span)[];

/** A row of a table, or a remark in small print across the row before it. */
export type Row = readonly Text[] | { remark: string };

export interface Column {
  title: string;
  /** The titles of what its cells hold in small print. */
  beneath?: readonly string[];
  /** `words` are a user's, so they may have no place to break at. */
  holds?: 'number' | 'id' | 'words';
}

/** A column of figures, with any unit beneath its title. */
export const numberColumn = (title: string, unit?: string): Column => ({
  title,
  beneath: unit ? [unit] : [],
  holds: 'number',
});

/** A text with lines of small print beneath it. */
export const stacked = (text: string, beneath: readonly string[] = []): Text => [
  text,
  ...beneath.filter(Boolean).map((line) => ({ text: line, as: 'small' as const })),
];

/** The steps that rest on something other than a published source or the user's data. */
export const MARKED: readonly Origin[] = ['assumption', 'unconfirmed', 'default', 'overridden'];

const PANEL_GAP_PX = 12;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function element(tag: string, html: string, attributes: Record<string, unknown> = {}): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    typeof value === 'string' ? ` ${name}="${escaped(value)}"` : [],
  );
  return `<${tag}${written.join('')}>${html}</${tag}>`;
}

function inline(content: Text): string {
  if (typeof content === 'string') return escaped(content);
  if (!('text' in content)) return content.map(inline).join('');
  const { text, as = 'span', to } = content;
  if (to) return element('a', escaped(text), { href: `#${to}` });
  const isVerdict = as === 'pass' || as === 'fail';
  return element(isVerdict ? 'span' : as, escaped(text), { class: isVerdict && as });
}

function steps(nodes: readonly TraceNode[]): string {
  const items = nodes.map((node) => {
    const isMarked = MARKED.includes(node.origin);
    const { equation, account } = describeStep(isMarked ? { ...node, origin: 'published' } : node);
    const mark: Text = isMarked ? [' ', { text: node.origin, as: 'mark' }] : [];
    const own = inline([{ text: equation, as: 'b' }, ...mark, ` ${account}`]);
    return element('li', own + (node.children ? steps(node.children) : ''));
  });
  return element('ul', items.join(''));
}

/**
 * Builds a printable page, which runs no script and fetches nothing. Every string that it is
 * given goes in as text, never as markup. Only a chart needs a DOM.
 */
export class Report {
  private readonly parts: (string | (() => string))[] = [];
  private readonly sections: { link: string; beneath: string[] }[] = [];

  constructor(private readonly title: string) {}

  add(
    tag: 'h1' | 'h2' | 'h3' | 'h4' | 'p',
    text: Text,
    look?: 'lead' | 'aside' | 'blank' | 'notice' | 'annex',
    id?: string,
  ): this {
    return this.put(element(tag, inline(text), { class: look, id }));
  }

  /** A numbered heading, which the contents list. An annex starts a new page. */
  section(id: string, title: string, look?: 'annex'): this {
    const text = `${this.sections.length + 1}. ${title}`;
    this.sections.push({ link: inline({ text, to: id }), beneath: [] });
    return this.add('h2', text, look, id);
  }

  /** A heading that the contents list under its section. */
  subsection(id: string, text: string): this {
    this.sections.at(-1)?.beneath.push(element('li', inline({ text, to: id })));
    return this.add('h3', text, undefined, id);
  }

  /** Lists all sections, those still to come included. */
  contents(look?: 'annex'): this {
    this.add('h2', 'Contents', look).parts.push(() => {
      const items = this.sections.map(({ link, beneath }) =>
        element('li', link + (beneath.length > 0 ? element('ol', beneath.join('')) : '')),
      );
      return element('nav', element('ol', items.join('')), { 'aria-label': 'Contents' });
    });
    return this;
  }

  /**
   * The first cell of each row heads it. A `long` table is set small, and may span pages: each of
   * them repeats its header and its `subject`.
   */
  table(
    header: readonly (string | Column)[],
    rows: readonly Row[],
    look?: 'long',
    subject?: string,
  ): this {
    const columns = header.map((one): Column => (typeof one === 'string' ? { title: one } : one));
    const cell = (isHeading: boolean, text: Text, index: number): string =>
      element(isHeading ? 'th' : 'td', inline(text), { class: columns[index]?.holds });
    const across = (tag: string, text: string, name: string): string =>
      element('tr', element(tag, escaped(text), { colspan: `${columns.length}` }), { class: name });
    const titles = columns
      .map(({ title, beneath }, index) => cell(title !== '', stacked(title, beneath), index))
      .join('');
    const head =
      (subject ? across('th', subject, 'subject') : '') + (titles && element('tr', titles));
    const body = rows.map((row) =>
      'remark' in row
        ? across('td', row.remark, 'remark')
        : element('tr', row.map((text, at) => cell(at === 0, text, at)).join('')),
    );
    const html = (head && element('thead', head)) + element('tbody', body.join(''));
    // On a narrow screen it scrolls sideways, which a keyboard can do only with the focus on it.
    return this.put(element('table', html, { class: look, tabindex: '0' }));
  }

  /** Names with their values, in two columns. */
  pairs(pairs: readonly (readonly [string, string])[]): this {
    const items = pairs.map(([name, value]) =>
      element('div', element('dt', escaped(name)) + element('dd', escaped(value))),
    );
    return this.put(element('dl', items.join('')));
  }

  list(items: readonly Text[]): this {
    const html = items.map((item) => element('li', inline(item))).join('');
    return html ? this.put(element('ul', html)) : this;
  }

  /** The key to a chart that does not label its own marks. */
  legend({ legend }: Figure): this {
    const items = legend.map((item) => {
      const { width, thickness, opacity = 1, dashes } = legendMark(item);
      const mark = element('path', '', {
        d: `M0,6h${width}`,
        stroke: PRINT_THEME[item.colour],
        'stroke-width': `${thickness}`,
        'stroke-opacity': `${opacity}`,
        'stroke-dasharray': dashes,
      });
      const swatch = element('svg', mark, { width: `${width}`, height: '12' });
      return element('span', `${swatch} ${escaped(item.label)}`);
    });
    return items.length > 0 ? this.put(element('p', items.join(''), { class: 'legend' })) : this;
  }

  /** `across` is how many panels stand side by side. */
  chart({ panels, title }: Figure, document: Document, across = 1): this {
    const canvas = { width: (WIDTH + PANEL_GAP_PX) / across - PANEL_GAP_PX, theme: PRINT_THEME };
    const plots = panels.map((panel) => Plot.plot({ ...panel(canvas), document }).outerHTML);
    const drawing = element('div', plots.join('\n'), {
      'aria-hidden': 'true',
      class: across > 1 && 'across',
    });
    return this.put(element('div', drawing, { role: 'img', 'aria-label': title }));
  }

  /** A chart under its finding, with its key and notes, all on one page. */
  figure(figure: Figure, document: Document, across = 1): this {
    this.put('<figure>').add('p', figure.title, 'lead').add('p', figure.subtitle, 'aside');
    this.legend(figure).chart(figure, document, across);
    for (const note of figure.notes) this.add('p', note, 'aside');
    return this.put('</figure>');
  }

  derivation(nodes: readonly TraceNode[]): this {
    return nodes.length > 0 ? this.put(element('div', steps(nodes), { class: 'steps' })) : this;
  }

  toHtml(): string {
    const body = this.parts.map((part) => (typeof part === 'string' ? part : part())).join('\n');
    return (
      '<!doctype html>\n<html lang="en-GB"><head><meta charset="utf-8">' +
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}">` +
      '<meta name="viewport" content="width=device-width, initial-scale=1">' +
      `<title>${escaped(this.title)}</title><style>${STYLE}${runningFoot(this.title)}</style></head>` +
      `<body><main>${body}</main></body></html>\n`
    );
  }

  private put(html: string): this {
    this.parts.push(html);
    return this;
  }
}
