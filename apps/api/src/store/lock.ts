import {
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '@wakeline/core';

/** Holds the holder's process id and nothing else, in every release. */
const LOCK = 'wakeline.lock';
/** Says where that id means something. Its holder touches it as a sign of life. */
const HOST = 'wakeline.host';
const TURN = /^wakeline\.turn-(\d+)$/;
const MOST_TRIES = 200;
const SIGN_OF_LIFE_MS = 1000;
const SILENCE_MS = 6000;

const heldHere = new Set<string>();

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const textOf = (file: string): string | undefined => orNothing(() => readFileSync(file, 'utf8'));

/** Each container counts its process ids apart. */
const thisHost = (): string =>
  `${hostname()} ${orNothing(() => readlinkSync('/proc/self/ns/pid')) ?? ''}`;

function isRunning(pid: number): boolean {
  // In a container every start gets the same id, so our own id in a lock is a leftover.
  if (!(pid > 0) || pid === process.pid) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Runs `work` while no other process does. Each puts down its name and then looks for others', so
 * of two that overlap at least one sees the other, and steps back.
 */
async function inTurn(folder: string, work: () => Promise<void>): Promise<void> {
  const own = join(folder, `wakeline.turn-${process.pid}`);
  for (let tries = 1; ; tries += 1) {
    writeFileSync(own, '');
    try {
      const rival = readdirSync(folder).find((name) => {
        const pid = Number(TURN.exec(name)?.[1] ?? process.pid);
        if (isRunning(pid)) return true;
        if (pid !== process.pid) rmSync(join(folder, name), { force: true });
        return false;
      });
      if (rival === undefined) {
        await work();
        return;
      }
      if (tries === MOST_TRIES) throw inUse(folder, Number(TURN.exec(rival)?.[1]), rival);
    } finally {
      rmSync(own, { force: true });
    }
    await pause(10 + 80 * Math.random());
  }
}

function inUse(folder: string, pid: number, file = LOCK, where = ''): InputError {
  return InputError.at(
    ['data'],
    `${folder} is in use by process ${pid}${where}. Stop it, or choose another folder. ` +
      `If that process is not Wakeline, delete ${join(folder, file)}.`,
  );
}

async function showsLife(file: string): Promise<boolean> {
  const touched = (): number | undefined => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const first = touched();
  for (let waited = 0; waited < SILENCE_MS && touched() === first; waited += 100) await pause(100);
  return (touched() ?? first) !== first;
}

async function take(folder: string): Promise<void> {
  const [lock, host] = [join(folder, LOCK), join(folder, HOST)];
  // An earlier release takes no turn, and may be between making the file and filling it.
  if (textOf(lock) === '') await pause(SIGN_OF_LIFE_MS);
  const holder = Number(textOf(lock));
  const elsewhere = holder > 0 && (textOf(host) ?? thisHost()) !== thisHost();
  if (elsewhere ? await showsLife(host) : isRunning(holder)) {
    throw inUse(folder, holder, LOCK, elsewhere ? ' of another machine or container' : '');
  }
  writeFileSync(host, thisHost());
  writeFileSync(lock, String(process.pid));
}

/**
 * Claims a data folder, since two PGlite processes on one would corrupt it, and returns the
 * function that frees it. A lock whose process has died is taken over.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const key = realpathSync(folder);
  if (heldHere.has(key)) throw inUse(folder, process.pid);
  heldHere.add(key);
  try {
    await inTurn(folder, () => take(folder));
  } catch (error) {
    heldHere.delete(key);
    throw error;
  }
  const touch = (): void => orNothing(() => utimesSync(join(folder, HOST), new Date(), new Date()));
  const timer = setInterval(touch, SIGN_OF_LIFE_MS).unref();
  return () => {
    clearInterval(timer);
    heldHere.delete(key);
    for (const name of [HOST, LOCK]) rmSync(join(folder, name), { force: true });
  };
}
