import { once, quote } from '@wakeline/core';
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseErrorCode,
} from 'jsonc-parser';
import { FILE_LIMITS } from '../limits';
import { addKey, checkDepth, checkValueCount } from './extent';
import { SyntaxFault, type Parsed } from './syntax';

/** Comments and trailing commas are allowed, as editors allow them. */
const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

function describe(error: ParseErrorCode, offset: number, text: string): string {
  if (text.slice(offset).trim() === '') return 'the file ends too early. Was it cut short?';
  const words = printParseErrorCode(error).replace(/(?<=.)(?=[A-Z][a-z])/g, ' ');
  const [rest = ''] = text.slice(offset, offset + 20).split('\n');
  return `this is not valid JSON: ${words.toLowerCase()} at ${quote(rest)}.`;
}

/** Stops at the first fault or limit, before anything is built. */
function check(text: string): void {
  const open: (Set<string> | undefined)[] = [];
  let values = 0;
  const count = (offset: number): void => checkValueCount(++values, FILE_LIMITS.values, offset);
  const begin = (offset: number, keys?: Set<string>): void => {
    count(offset);
    checkDepth(open.push(keys), offset);
  };
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: (offset) => begin(offset, new Set()),
      onArrayBegin: (offset) => begin(offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key, offset) => addKey(open.at(-1) ?? new Set(), key, offset),
      onLiteralValue: (_value, offset) => count(offset),
      onError(error, offset) {
        throw new SyntaxFault(describe(error, offset, text), offset);
      },
    },
    OPTIONS,
  );
}

function valueOf(text: string, tree: () => Node | undefined): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const root = tree();
    return root && getNodeValue(root);
  }
}

export function parseJson(text: string): Parsed {
  check(text);
  // The tree takes many times the memory of the values, so strict JSON has one only for a problem.
  const tree = once(() => parseTree(text, [], OPTIONS));
  return {
    value: valueOf(text, tree),
    offsetOf(path) {
      const root = tree();
      return root && findNodeAtLocation(root, [...path])?.offset;
    },
  };
}
