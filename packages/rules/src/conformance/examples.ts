import { counted, quote } from '@wakeline/core';
import type { Example } from '../contract/pack';
import { valueAt } from '../run/values';
import type { Bench } from './bench';
import { check, fail, warn, type Check } from './report';

type Expected = Example['expect'][number][string];

function mismatch(found: unknown, expected: Expected): string | undefined {
  const given = found === undefined ? 'is absent' : `is ${quote(found)}`;
  if (!Array.isArray(expected))
    return found === expected ? undefined : `${given}, not ${quote(expected)}.`;
  const [value, tolerance] = expected;
  const isClose = typeof found === 'number' && Math.abs(found - value) <= tolerance;
  return isClose ? undefined : `${given}, not ${value} ± ${tolerance}.`;
}

function problemsOf(example: Example, bench: Bench): string[] {
  const { results, faults, refusal } = bench.run(example);
  if (refusal) return [`its input is refused. ${refusal}`];
  if (faults.length > 0) return faults.map(({ message }) => `the pack failed: ${message}`);
  if (example.expect.every((fields) => Object.keys(fields).length === 0)) {
    return ['it expects nothing.'];
  }
  if (results.length !== example.expect.length) {
    return [`it gives ${counted(results.length, 'result')}, and expects ${example.expect.length}.`];
  }
  return example.expect.flatMap((fields, index) =>
    Object.entries(fields).flatMap(([path, expected]) => {
      const problem = mismatch(valueAt(results[index], path.split('.')), expected);
      return problem ? `in result ${index + 1}, ${path} ${problem}` : [];
    }),
  );
}

export function checkExamples(bench: Bench): Check {
  const { examples } = bench.pack;
  if (examples.length === 0) {
    const advice = 'Nothing shows that its numbers are right. Add a case to "examples".';
    return check('examples', 'no worked example', [warn(advice)]);
  }
  const problems = examples.map((example) =>
    problemsOf(example, bench).map((problem) => fail(`"${example.title}": ${problem}`)),
  );
  const met = problems.filter((own) => own.length === 0).length;
  return check(
    'examples',
    `${met} of ${counted(examples.length, 'worked example')} met`,
    problems.flat(),
  );
}
