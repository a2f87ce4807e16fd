import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTALLATION, temporaryFolder } from './database';

/**
 * A folder of workers in which the calculating one is wrapped. Its answers have the header
 * `x-thread`. At the header `x-probe: spin` it never answers, and at `x-probe: exit` it ends.
 */
export function probedWorkers(plugins = []) {
  const folder = temporaryFolder();
  const real = (name) => JSON.stringify(pathToFileURL(join(INSTALLATION.workers.folder, name)));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'thread.worker.js'), `import ${real('thread.worker.js')};`);
  writeFileSync(
    join(folder, 'calculation.worker.js'),
    `import { writeFileSync } from 'node:fs';
    import { threadId } from 'node:worker_threads';
    import methodsFor from ${real('calculation.worker.js')};
    export default (loaded) => {
      const methods = methodsFor(loaded);
      return { ...methods, async answer(question) {
        const probe = new Headers(question.headers).get('x-probe');
        if (probe === 'exit') process.exit(1);
        if (probe === 'spin') {
          writeFileSync(new URL('spinning-' + threadId, import.meta.url), '');
          for (;;);
        }
        const answer = await methods.answer(question);
        answer.headers.push(['x-thread', String(threadId)]);
        return answer;
      } };
    };`,
  );
  return { folder, plugins };
}
