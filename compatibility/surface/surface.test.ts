// See docs/compatibility.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { openApp } from '../../apps/api/test/app';
import { createProgram } from '../../apps/cli/src/program';
import { folderWith } from '../../apps/cli/test/wakeline';
import { commandSurface } from './parts/commands';
import { environmentSurface } from './parts/environment';
import { fileSurface } from './parts/files';
import { idSurface } from './parts/ids';
import { ENTRIES, librarySurface } from './parts/library';
import { PAGES, pageSurface } from './parts/pages';
import { routeSurface } from './parts/routes';
import { Source } from './parts/source';
import { sampleTables } from './parts/tables';
import { breaksBetween } from './shapes/breaks';
import { normalised } from './shapes/normalise';
import { group } from './shapes/shape';
import { parsed, printed } from './shapes/text';

// The command runs from its source here, where it has no installed package around it.
vi.mock('../../apps/cli/src/installation', () => ({
  installedVersion: () => '1',
  installedPath: (path) => join(import.meta.dirname, '../../dist', path),
}));
vi.mock('../../apps/cli/src/output/print', () => ({ print: vi.fn() }));

const RECORD = join(import.meta.dirname, 'record');

async function currentSurface() {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const tables = await sampleTables(createProgram, folderWith());
  const program = createProgram();
  const source = new Source([...ENTRIES.values(), 'apps/cli/src/program.ts', ...PAGES]);
  const parts = {
    library: librarySurface(source),
    commands: commandSurface(source, program, tables),
    environment: environmentSurface(source, program),
    routes: await routeSurface(source, (await openApp()).app),
    pages: pageSurface(source),
    files: fileSurface(),
    ids: idSurface(),
  };
  return normalised(group(Object.entries(parts)));
}

function recordedTexts() {
  const names = existsSync(RECORD) ? readdirSync(RECORD) : [];
  return Object.fromEntries(
    names.map((name) => [basename(name, '.txt'), readFileSync(join(RECORD, name), 'utf8')]),
  );
}

it(
  'keeps all of the recorded surface, and records all that is new',
  { timeout: 600_000 },
  async () => {
    const current = await currentSurface();
    const texts = printed(current);
    expect(breaksBetween(current, parsed(texts)), 'The text must say all').toEqual([]);

    // A break ends the test here, so that not even `--update` writes it into the record.
    const breaks = breaksBetween(parsed(recordedTexts()), current);
    expect(breaks, 'These changes would break users’ programs').toEqual([]);

    for (const [part, text] of Object.entries(texts)) {
      await expect
        .soft(text, 'An addition. If it is to be a promise, run `npx vitest run surface.test -u`')
        .toMatchFileSnapshot(join(RECORD, `${part}.txt`));
    }
  },
);
