import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../../..');
const CLI = join(ROOT, 'dist/wakeline.cjs');

export const example = (path) => join(ROOT, 'examples', path);

/** A folder that holds `files` until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'wakeline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

// Nx forces colour, and Node warns on stderr where that meets a user's NO_COLOR.
const env = { ...process.env, FORCE_COLOR: undefined };

export function execute(command, args, options) {
  return new Promise((done) =>
    execFile(
      command,
      args,
      { ...options, env: { ...env, ...options?.env } },
      (error, stdout, stderr) => done({ status: error ? error.code : 0, stdout, stderr }),
    ),
  );
}

/** Runs the built command in a folder that holds `files`. */
export const wakeline = (args, files) =>
  execute(process.execPath, [CLI, ...args], { cwd: folderWith(files) });

/** The flags and the environment that name a data folder, or a database's `{ url }`. */
function naming(location) {
  return typeof location === 'string'
    ? { flags: ['--data', location], env }
    : { flags: [], env: { ...env, DATABASE_URL: location.url } };
}

/** Runs a command that opens the store. */
export function wakelineOn(location, args) {
  const { flags, env } = naming(location);
  return execute(process.execPath, [CLI, ...args, ...flags], { cwd: folderWith(), env });
}

/** Starts `wakeline serve` on a free port, until `stop` or the end of the test. */
export async function serve(location, cli = CLI) {
  const { flags, env } = naming(location);
  const child = spawn(process.execPath, [cli, 'serve', '--port', '0', ...flags], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const stop = (signal) => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => stop('SIGKILL'));
  const [output] = await Promise.race([once(child.stdout, 'data'), ended]);
  const [url] = /http:\S+/.exec(String(output)) ?? [];
  if (!url) throw new Error(`The server did not start: ${output}`);
  return { url, stop };
}
