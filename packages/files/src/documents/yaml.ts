import type { Path } from '@wakeline/core';
import {
  Composer,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type CST,
  type Document,
} from 'yaml';
import { FILE_LIMITS } from '../limits';
import { writeOutAliases } from './aliases';
import { checkDepth, checkValueCount } from './extent';
import { SyntaxFault, type Parsed } from './syntax';

/** The library compares each key with all before it, so `writeOutAliases` looks for repeats. */
const OPTIONS = { merge: true, uniqueKeys: false, schema: 'core', logLevel: 'silent' } as const;

const BEFORE_A_VALUE = new Set(['-', ':', '?', '---']);
const IN_BRACKETS = new Set(['[', '{', ',']);

/** Counts values by their marks, so that far too many are refused before they take any memory. */
function checkMarks(text: string): void {
  if (text.length <= FILE_LIMITS.yamlValues) return;
  let [values, offset, isCounted] = [0, 0, false];
  for (const lexeme of new Lexer().lex(text)) {
    if (BEFORE_A_VALUE.has(lexeme)) {
      values += 1;
      isCounted = true;
    } else if (IN_BRACKETS.has(lexeme)) {
      if (!isCounted) values += 1;
      isCounted = false;
    }
    checkValueCount(values, FILE_LIMITS.yamlValues, offset);
    // The lexer's own marks are not in the text.
    if (text.startsWith(lexeme, offset)) offset += lexeme.length;
  }
}

function offsetIn(node: unknown, [step, ...rest]: Path): number | undefined {
  if (step === undefined) return isNode(node) ? node.range?.[0] : undefined;
  if (isSeq(node)) return offsetIn(node.items[Number(step)], rest);
  if (!isMap(node)) return undefined;
  const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
  // A nested block starts on the line after its key, and the key is what the user looks for.
  return offsetIn(rest.length === 0 ? pair?.key : pair?.value, rest);
}

/** The library's parser, stopped at the first level too many and at the first stray mark. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    // The stack also holds the document, and the value that is being read.
    checkDepth(parser.stack.length - 2, parser.offset);
  }
  yield* parser.end();
}

function valueOf(document: Document.Parsed): unknown {
  try {
    return document.toJS();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new SyntaxFault(`this is not valid YAML: ${error.message}.`, document.range[0]);
  }
}

/** Several documents in one file read as a list. */
export function parseYaml(text: string): Parsed {
  checkMarks(text);
  const all = [...new Composer(OPTIONS).compose(tokensOf(text))];
  const [fault] = all.flatMap((document) => document.errors);
  if (fault) throw new SyntaxFault(`this is not valid YAML: ${fault.message}.`, fault.pos[0]);
  writeOutAliases(all);
  const documents = all.filter(({ contents }) => !(isScalar(contents) && contents.value === null));
  const values = documents.map(valueOf);
  if (documents.length <= 1) {
    return { value: values[0], offsetOf: (path) => offsetIn(documents[0]?.contents, path) };
  }
  return {
    value: values,
    offsetOf: ([index, ...path]) => offsetIn(documents[Number(index)]?.contents, path),
  };
}
