// `wakeline assess` on one ship, from the start of the process to its end, against an empty Node.
import { spawnSync } from 'node:child_process';
import { report } from './comparison';
import { median } from './timing';

const ROUNDS = 21;
const ASSESS = ['dist/wakeline.cjs', 'assess', 'examples/ships/kamsarmax-lng.json'];
// Node reads these at every start, which would slow the baseline and flatter the ratio.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env;

function milliseconds(args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return performance.now() - start;
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  empty: milliseconds(['-e', '0']),
  assess: milliseconds(ASSESS),
}));
report({
  work: `assess on one ship, median of ${ROUNDS}`,
  unit: 'ms',
  measured: median(rounds.map(({ assess }) => assess)),
  baseline: { name: 'node -e 0', value: median(rounds.map(({ empty }) => empty)) },
  most: 3,
});
