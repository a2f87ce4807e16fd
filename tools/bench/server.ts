// The built command as a server on a free port of this machine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Server {
  url: string;
  hasEnded(): boolean;
  /** The last of what it has written to stderr. */
  log(): string;
  stop(): Promise<void>;
}

const KEPT_LOG_CHARACTERS = 1e6;

/** It uses no database and no token of the user's. */
export async function startServer(
  flags: string[],
  env: Record<string, string> = {},
): Promise<Server> {
  const child = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...process.env,
      DATABASE_URL: undefined,
      WAKELINE_TOKEN: undefined,
      WAKELINE_LOG_LEVEL: 'warn',
      ...env,
    },
  });
  process.once('exit', () => child.kill('SIGKILL'));
  let log = '';
  child.stderr.on('data', (text) => (log = (log + String(text)).slice(-KEPT_LOG_CHARACTERS)));
  const ended = once(child, 'close');
  const greeting = String(await Promise.race([once(child.stdout, 'data'), ended]));
  const [url] = /http:\/\/[\d.]+:\d+/.exec(greeting) ?? [];
  if (!url) throw new Error(`The server did not start: ${log}`);
  return {
    url,
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    log: () => log,
    async stop(): Promise<void> {
      child.kill();
      await ended;
    },
  };
}
