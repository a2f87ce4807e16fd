import { InputError, type MrvPublication } from '@wakeline/core';
import { oldestFirst } from './select';

function supersedes(a: MrvPublication, b: MrvPublication): boolean {
  if (a.version !== undefined && b.version !== undefined && a.version !== b.version) {
    return a.version > b.version;
  }
  if (JSON.stringify(a.reports) === JSON.stringify(b.reports)) return b.version === undefined;
  throw InputError.at(
    [],
    `${b.file} and ${a.file} both hold ${a.year}, with different reports, and their names do not say which is newer. Give one.`,
  );
}

/** One publication a year, oldest first. EMSA reissues a year whole, so its highest version counts. */
export function mrvEditions(all: readonly MrvPublication[]): {
  publications: MrvPublication[];
  warnings: string[];
} {
  const kept = new Map<number, MrvPublication>();
  for (const one of all) {
    const rival = kept.get(one.year);
    if (!rival || supersedes(one, rival)) kept.set(one.year, one);
  }
  const warnings = all.flatMap((one) => {
    const used = kept.get(one.year) ?? one;
    return used === one ? [] : `${one.file} is left out: ${one.year} is taken from ${used.file}.`;
  });
  return { publications: oldestFirst([...kept.values()]), warnings };
}
