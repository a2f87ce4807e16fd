import { InputError, type Path } from '@wakeline/core';
import { LineCounter } from 'yaml';
import { checkFileSize } from '../limits';
import { decodeText } from './decode';
import { parseJson } from './json';
import { SyntaxFault, type Parsed } from './syntax';
import { parseYaml } from './yaml';

/** A JSON or YAML file, parsed but not validated. */
export interface SourceDocument {
  name: string;
  value: unknown;
  /** "ship.yaml, line 12": the place of a value or, where it is absent, of what should hold it. */
  locate(path: Path): string;
}

/** The lines are counted only once a problem needs one. */
function lineFinder(text: string): (offset: number) => number {
  const counter = new LineCounter();
  return (offset) => {
    if (counter.lineStarts.length === 0) {
      for (const { index } of text.matchAll(/^/gm)) counter.addNewLine(index);
    }
    return counter.linePos(offset).line;
  };
}

function parse(name: string, text: string, lineAt: (offset: number) => number): Parsed {
  const isJson = /\.jsonc?$/i.test(name) || (!/\.ya?ml$/i.test(name) && /^\s*[[{]/.test(text));
  try {
    return isJson ? parseJson(text) : parseYaml(text);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    throw InputError.at([], `${name}, line ${lineAt(error.offset)}: ${error.message}`);
  }
}

export function readDocument(name: string, bytes: Uint8Array): SourceDocument {
  checkFileSize(name, bytes.length);
  const text = decodeText(bytes);
  if (/\.(csv|tsv|xlsx?)$/i.test(name) || text.includes('\0')) {
    throw InputError.at([], `${name}: only JSON and YAML files can be read.`);
  }
  const lineAt = lineFinder(text);
  const parsed = parse(name, text, lineAt);
  if (parsed.value === undefined || parsed.value === null) {
    throw InputError.at([], `${name}: the file is empty.`);
  }
  const locate = (path: Path): string => {
    const offset = parsed.offsetOf(path);
    if (offset !== undefined) return `${name}, line ${lineAt(offset)}`;
    return path.length > 0 ? locate(path.slice(0, -1)) : name;
  };
  return { name, value: parsed.value, locate };
}
