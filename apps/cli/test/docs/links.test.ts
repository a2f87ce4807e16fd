import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../wakeline';
import { PAGES } from './pages';

const prose = (text) => text.replace(/^```[^]*?^```$/gm, '');

const anchorsOf = ({ text }) =>
  [...prose(text).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = ({ path, text }) =>
  [...prose(text).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(
    ([link, target, anchor]) => ({
      link: `${path}: ${link}`,
      target: target ? join(dirname(path), target) : path,
      anchor,
    }),
  );

it('links only to files and headings that exist', () => {
  const broken = PAGES.flatMap(linksOf).filter(({ target, anchor }) => {
    if (!anchor) return !existsSync(join(ROOT, target));
    const page = PAGES.find(({ path }) => path === target);
    return !page || !anchorsOf(page).includes(anchor);
  });
  expect(broken.map(({ link }) => link)).toEqual([]);
});

it('lists every page in the README', () => {
  const listed = linksOf(PAGES.find(({ path }) => path === 'README.md')).map(
    ({ target }) => target,
  );
  const unlisted = PAGES.filter(({ path }) => path !== 'README.md' && !listed.includes(path));
  expect(unlisted.map(({ path }) => path)).toEqual([]);
});
