// Users keep links, so a page's address and the names in its query are promised too.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { group, leaf, literal, type Member, type Shape } from '../shapes/shape';
import { callsOf, ROOT, type Source } from './source';

const APP = 'apps/web/src/app';

export const PAGES = readdirSync(join(ROOT, APP), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('page.tsx'))
  .map((path) => join(APP, path));

export function pageSurface(source: Source): Shape {
  const { checker } = source;
  const files = source.files('apps/web/src/');
  return group(
    PAGES.map((page): Member => {
      const start = source.exportsOf(page).get('default')?.valueDeclaration;
      if (!start) throw new Error(`${page} has no component.`);
      const nodes = source.reachedFrom(start, files);
      const firstOf = (hook: string): typeof nodes =>
        callsOf(hook, nodes).flatMap((call) => call.arguments.slice(0, 1));
      const names = [
        ...['useQueryState', 'useDocument'].flatMap(firstOf).flatMap((one) => source.textsAt(one)),
        ...firstOf('useQueryStates')
          .flatMap((parsers) => checker.getTypeAtLocation(parsers).getProperties())
          .map(({ name }) => name),
      ];
      const address = `${dirname(page).slice(APP.length)}/`.replaceAll('\\', '/');
      return [address, leaf(...names.map(literal))];
    }),
  );
}
