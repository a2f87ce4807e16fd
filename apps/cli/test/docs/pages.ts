import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../wakeline';

const BLOCK = /^(?:<!-- not run: (.+?) -->\n+)?```(\w*)(?: file=(\S+))?\n([^]*?)^```$/gm;

function readPage(path) {
  const text = readFileSync(join(ROOT, path), 'utf8');
  const blocks = [...text.matchAll(BLOCK)].map(([, notRun, language, file, text]) => ({
    notRun,
    language,
    file,
    text,
  }));
  return { path, text, blocks };
}

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => readPage(join(folder, name)));

/** Every page of the manual, with its fenced blocks. */
export const PAGES = [...pagesIn('.'), ...pagesIn('docs')];
