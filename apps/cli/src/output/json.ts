import { isRecord } from '@wakeline/core';

const ITEMS_A_PIECE = 200;

const isLong = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > ITEMS_A_PIECE;

/** One field as it stands in its indented document, without the braces around it. */
const fieldText = (key: string, value: unknown): string =>
  JSON.stringify({ [key]: value }, null, 2).slice('{\n'.length, -'\n}'.length);

function* listPieces(key: string, items: unknown[]): Generator<string> {
  const [start, end] = [`  ${JSON.stringify(key)}: [\n`, '\n  ]'];
  for (let at = 0; at < items.length; at += ITEMS_A_PIECE) {
    const text = fieldText(key, items.slice(at, at + ITEMS_A_PIECE));
    yield (at === 0 ? start : ',\n') + text.slice(start.length, -end.length);
  }
  yield end;
}

/**
 * An indented document and its line feed, in pieces: that of a large fleet is longer than a string
 * can be.
 */
export function* jsonPieces(document: unknown): Generator<string> {
  const fields = isRecord(document) ? Object.entries(document) : [];
  if (!fields.some(([, value]) => isLong(value))) {
    yield `${JSON.stringify(document, null, 2)}\n`;
    return;
  }
  for (const [at, [key, value]] of fields.filter(([, value]) => value !== undefined).entries()) {
    yield at === 0 ? '{\n' : ',\n';
    yield* isLong(value) ? listPieces(key, value) : [fieldText(key, value)];
  }
  yield '\n}\n';
}
