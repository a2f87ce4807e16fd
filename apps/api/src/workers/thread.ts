// What the server and its worker threads share.
import type { MessagePort } from 'node:worker_threads';
import { InputError, type Problem } from '@wakeline/core';
import { isBuiltIn, type Registry, type RulePack } from '@wakeline/rules';
import { transferHandlers } from 'comlink';
import { hash } from '../store/hash';

/** Where `x.worker.js` lies, and the `--plugin` values from which a thread builds its registry. */
export interface WorkerSetup {
  folder: string;
  plugins: readonly string[];
}

export interface ThreadData {
  /** The address of a module whose default export is a `WorkerModule`. */
  module: string;
  plugins: readonly string[];
  fingerprint: string;
  port: MessagePort;
}

/** Makes a worker's methods. `loaded` holds the built-in packs and the plugins, not saved packs. */
export type WorkerModule<Methods extends object = object> = (loaded: Registry) => Methods;

const codeOf = (pack: RulePack): string => String(Reflect.get(pack, 'assess'));

/** A thread reads the plugins from disk anew, where they may have changed since the server began. */
export function fingerprintOf({ packs }: Registry): string {
  // The text of built-in code, which a data pack inherits, depends on the bundle that holds it.
  const builtIn = new Set(packs.filter(({ id }) => isBuiltIn(id)).map(codeOf));
  return hash(
    packs
      .filter(({ id }) => !isBuiltIn(id))
      .map((pack) => [pack.id, pack.parameters, builtIn.has(codeOf(pack)) || codeOf(pack)]),
  );
}

interface Thrown {
  message: string;
  stack?: string;
  problems?: readonly Problem[];
}

/** Comlink keeps only an error's name and message, and a refusal of input needs its problems. */
export function keepProblemsOfErrors(): void {
  const handler = transferHandlers.get('throw');
  if (!handler) return;
  handler.serialize = (thrown): [Thrown, Transferable[]] => {
    const { value } = thrown as { value: unknown };
    const { message, stack } = value instanceof Error ? value : new Error(String(value));
    return [
      { message, stack, problems: value instanceof InputError ? value.problems : undefined },
      [],
    ];
  };
  handler.deserialize = (sent): never => {
    const { message, stack, problems } = sent as Thrown;
    throw problems ? new InputError(problems) : Object.assign(new Error(message), { stack });
  };
}
