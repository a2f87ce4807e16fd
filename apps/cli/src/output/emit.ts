import { closeSync, openSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import type * as Charts from '@wakeline/charts';
import { InputError } from '@wakeline/core';
import { formatCsv, formatXlsx, type Cell } from '@wakeline/files';
import type { CommonOptions } from '../options';
import { jsonPieces } from './json';
import { print } from './print';

/** The charts are handed in, because only a run that draws should pay for loading them. */
type Drawing<T> = (charts: typeof Charts, document: Document) => T;

type Content = string | Uint8Array | Iterable<string | Uint8Array>;

/** A command's result in each form that it has. */
export interface Output {
  json: unknown;
  /** Blocks of text for the terminal. */
  text: () => string[];
  /** A header and its rows, with numbers unrounded. */
  rows?: () => Iterable<readonly Cell[]>;
  /** The rows as CSV, where they may be too many for one string. */
  csv?: () => Content;
  figure?: Drawing<Charts.Figure>;
  /** A whole HTML document. */
  html?: Drawing<string | Promise<string>>;
  yaml?: string;
}

type Writer = () => Content | Promise<Content>;

async function drawn<T>(drawing: Drawing<T>): Promise<T> {
  const [charts, { parseHTML }] = await Promise.all([
    import('@wakeline/charts'),
    import('linkedom'),
  ]);
  return drawing(charts, parseHTML('<html><body></body></html>').document);
}

function writersOf({ json, rows, csv, figure, html, yaml }: Output): Map<string, Writer> {
  const writers = new Map<string, Writer>([['.json', () => jsonPieces(json)]]);
  if (rows) {
    writers.set('.csv', csv ?? (() => formatCsv(rows())));
    writers.set('.xlsx', () => formatXlsx(rows()));
  }
  if (figure) {
    writers.set('.svg', () =>
      drawn((charts, document) => charts.figureToSvgText(figure(charts, document), document)),
    );
  }
  if (html) writers.set('.html', async () => await drawn(html));
  if (yaml) for (const extension of ['.yaml', '.yml']) writers.set(extension, () => yaml);
  return writers;
}

export function write(path: string, content: Content, flag = '--output'): void {
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  try {
    const file = openSync(path, 'w');
    try {
      for (const piece of pieces) writeFileSync(file, piece);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const reason = code === 'ENOENT' ? 'its folder does not exist' : code;
    throw InputError.at([], `${flag}: ${path} cannot be written (${reason}).`);
  }
}

/** Prints a result and, with `--output`, also writes it in the form that the extension names. */
export async function emit(output: Output, options: CommonOptions): Promise<void> {
  if (options.output !== undefined) {
    const writers = writersOf(output);
    const writer = writers.get(extname(options.output).toLowerCase());
    if (!writer) {
      const forms = [...writers.keys()].join(', ');
      throw InputError.at([], `--output: this result can be written as ${forms}.`);
    }
    write(options.output, await writer());
  }
  print(output.json, options, output.text);
}
