import { basename } from 'node:path';
import ts from 'typescript';
import { z } from 'zod';
import manifest from '../../../package.json';
import { group, leaf, type Member, type Shape } from '../shapes/shape';
import type { Source } from './source';

/** The source of each module that the package exports, by the name that imports it. */
export const ENTRIES = new Map(
  Object.entries(manifest.exports).flatMap(([path, target]) =>
    typeof target === 'string'
      ? []
      : [
          [
            path.replace('.', manifest.name),
            `packages/library/src/${basename(target.default, '.js')}.ts`,
          ],
        ],
  ),
);

function exported(source: Source, name: string, symbol: ts.Symbol): Member[] {
  const { checker, shapeOf } = source;
  if (name === 'z') return [[name, leaf(`zod=${z.core.version.major}`)]];
  const members: Member[] = [];
  if (symbol.flags & ts.SymbolFlags.Value)
    members.push([name, shapeOf(checker.getTypeOfSymbol(symbol))]);
  if (symbol.flags & ts.SymbolFlags.Type) {
    const shape = shapeOf(checker.getDeclaredTypeOfSymbol(symbol));
    shape.name = name;
    members.push([`type ${name}`, shape]);
  }
  return members;
}

export const moduleShape = (source: Source, path: string): Shape =>
  group([...source.exportsOf(path)].flatMap(([name, one]) => exported(source, name, one)));

export const librarySurface = (source: Source): Shape =>
  group([...ENTRIES].map(([entry, path]) => [entry, moduleShape(source, path)]));
