// How soon `wakeline assess` refuses a file past each limit, in a small heap, and in how much memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HEAP_MB, OVERSIZED } from './oversized';
import { peakMbOf } from './timing';

const folder = mkdtempSync(join(tmpdir(), 'wakeline-limits-'));
const probe = join(folder, 'usage.cjs');
// The resident size counts buffers too, which lie outside the heap.
writeFileSync(
  probe,
  "process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));",
);

try {
  for (const [name, [refusal, make]] of Object.entries(OVERSIZED)) {
    const file = join(folder, name);
    writeFileSync(file, make());
    const node = [`--max-old-space-size=${HEAP_MB}`, '--require', probe];
    const run = spawnSync(process.execPath, [...node, 'dist/wakeline.cjs', 'assess', file], {
      encoding: 'utf8',
    });
    if (run.status !== 2 || !run.stderr.includes(refusal))
      throw new Error(`${name}: ${run.stderr}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(run.stdout) as NodeJS.ResourceUsage;
    const seconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
    console.log(
      `${name.padEnd(20)} ${seconds} s of CPU  ${Math.round(peakMbOf(maxRSS))} MB resident`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
