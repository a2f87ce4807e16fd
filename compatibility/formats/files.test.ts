import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, wakeline } from '../../apps/cli/test/wakeline';
import { attainedCii, FORMATS, requiredCii } from './test/formats';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function printed(args, files) {
  const { status, stdout, stderr } = await wakeline([...args, '--json'], files);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

it('has a seal for every format', () => {
  const folders = readdirSync(import.meta.dirname).filter((name) => /^\d+$/.test(name));
  expect(FORMATS.map(({ number }) => number).sort()).toEqual(folders.sort());
});

describe.each(FORMATS)('format $number', ({ seal, inputs, path, read, json }) => {
  it('has its files and its migrations as they were released', () => {
    expect(sha256(read('SHA256SUMS'))).toBe(seal);
    for (const line of String(read('SHA256SUMS')).trimEnd().split('\n')) {
      const [sum, file] = line.split('  ');
      expect(sha256(readFileSync(join(ROOT, file))), `${file} must never change`).toBe(sum);
    }
  });

  it('has a row in every table but that of an import under way', () => {
    const dump = String(read('server.sql.gz'));
    const tables = [...dump.matchAll(/^CREATE TABLE (\S+)/gm)].map(([, name]) => name);
    const empty = tables.filter((name) => !dump.includes(`INSERT INTO ${name} `));
    expect(empty).toEqual(['public.staged_ships']);
  });

  it.each([
    ['saved-assessment.json.gz', inputs.assessed.ships, 21],
    ['downloaded-assessment.json.gz', [inputs.ships[1].revisions[1].ship], 30],
  ])('reruns %s, without the file of its pack', async (name, ships, reductionPercent) => {
    expect(json(name).request.ships).toEqual(ships);
    const again = await printed(['rerun', 'saved.json'], { 'saved.json': String(read(name)) });
    expect(again).toMatchObject({ outcome: 'same', changes: [] });
    const cii = again.assessment.results.find(({ year, rating }) => year === 2027 && rating);
    expect(cii.attained).toBeCloseTo(attainedCii(ships.at(-1), ships.at(-1).activity[0]), 10);
    expect(cii.required).toBeCloseTo(requiredCii(reductionPercent), 10);
  });

  it('applies the data pack that the editor wrote', async () => {
    const { id, parameters } = inputs.links.find(({ download }) => download).file;
    const args = ['assess', 'ship.json', '--plugin', path('pack.yaml'), '--rules', id];
    const { results } = await printed(args, { 'ship.json': inputs.assessed.ships[1] });
    expect(results[0].required).toBeCloseTo(requiredCii(parameters.reductionPercent[2027]), 10);
  });
});
