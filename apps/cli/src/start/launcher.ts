#!/usr/bin/env node
// The package's `bin`. It is CommonJS, which Node starts sooner than a module.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { CONFIG_NAMES } from './config-names';

/**
 * What the small bundle lacks: plugins, which must share their classes with the library, and the
 * code that `--save` and drawings load late.
 */
const NEEDS_THE_WHOLE = /^--(plugin|config|save)\b|\.(html|svg)$/i;

function isPlainAssess([command, ...rest]: string[]): boolean {
  return (
    command === 'assess' &&
    !rest.some((argument) => NEEDS_THE_WHOLE.test(argument)) &&
    !CONFIG_NAMES.some((name) => existsSync(name))
  );
}

/** With the bytecode that the build kept. Another version of Node rejects it, and compiles anew. */
function runSmallBundle(): void {
  const filename = join(__dirname, 'assess-alone.script');
  const bytecode = `${filename}.bytecode`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  if (process.env.WAKELINE_KEEP_BYTECODE) {
    process.once('exit', () => writeFileSync(bytecode, script.createCachedData()));
  }
  const start = script.runInThisContext() as (load: NodeJS.Require, url: string) => void;
  start(require, pathToFileURL(filename).href);
}

if (isPlainAssess(process.argv.slice(2))) runSmallBundle();
else void import(pathToFileURL(join(__dirname, 'cli.js')).href);
