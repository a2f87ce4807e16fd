import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { execute } from '../wakeline';

const USUAL_ADDRESS = 'http://127.0.0.1:4180';
const SERVE = /\bwakeline serve\b|\bnpm start --/;

const spaced = (text) => text.replace(/ +/g, ' ').trim();

/** A reader's terminal in `folder`. It is offline, and has a home of its own. */
function terminalIn(folder) {
  const env = {
    PATH: `${join(folder, 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
    npm_config_offline: 'true',
    HOME: join(folder, 'home'),
    XDG_DATA_HOME: undefined,
    LOCALAPPDATA: join(folder, 'home'),
  };
  const strict = (script) => ['-e', '-o', 'pipefail', '-c', script];
  let address;

  /** Leaves the server running to the end of the page, on a free port. */
  async function serve(script) {
    const child = spawn('bash', strict(script.replace(SERVE, '$& --port 0')), {
      cwd: folder,
      env: { ...process.env, ...env },
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const closed = once(child, 'close');
    let printed = '';
    await new Promise((resolve, reject) => {
      child.stdout.on('data', (chunk) => {
        [, address] = /Wakeline is at (\S+)/.exec((printed += chunk)) ?? [];
        if (address) resolve();
      });
      void closed.then(() => reject(new Error(`No server came of:\n${script}${printed}`)));
    });
    onTestFinished(async () => {
      process.kill(-child.pid, 'SIGKILL');
      await closed;
    });
    return printed.replaceAll(address, USUAL_ADDRESS);
  }

  return async (script) => {
    if (SERVE.test(script)) return serve(script);
    if (script.includes(USUAL_ADDRESS) && !address) await serve('wakeline serve');
    // By itself, curl exits with 0 on an HTTP error.
    const local = `curl() { command curl --fail-with-body --silent --noproxy '*' "$@"; }
${script.replaceAll(USUAL_ADDRESS, address)}`;
    const { status, stdout, stderr } = await execute('bash', strict(local), { cwd: folder, env });
    expect(status, `${script}\n${stdout}${stderr}`).toBe(0);
    return stdout + stderr;
  };
}

/** Does what a page's blocks say. CONTRIBUTING.md has the meaning of each kind. */
export async function follow(blocks, folder) {
  const run = terminalIn(folder);
  let printed = '';
  const expectPrinted = (text) => {
    for (const part of text.split(/\n|…/)) expect(spaced(printed)).toContain(spaced(part));
  };
  for (const { language, file, text } of blocks) {
    if (file) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    } else if (language === 'sh') printed = await run(text);
    else if (language === 'text') expectPrinted(text);
    else if (language === 'console') {
      for (const [, command, output] of text.matchAll(
        /^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm,
      )) {
        printed = await run(command);
        expectPrinted(output);
      }
    }
  }
}
