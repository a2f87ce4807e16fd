import { InputError } from '@wakeline/core';
import fc from 'fast-check';

/** `FUZZ_TIMES=100 FUZZ_SEED=2` searches further than a test run has time for. */
export const runs = (numRuns) => ({
  numRuns: Math.ceil(numRuns * Number(process.env.FUZZ_TIMES ?? 1)),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});

const NUMBERS = [0, -0, -1, 0.5, 1, 100, 2024, 2100, 1e-9, 5e-324, 1e9, 2 ** 53, 1e308, -1e308];
const WORDS = [
  ...['', ' ', '-', '0', '-1', '1e999', '1e-320', '1,234', '1.234,5', '5%', '9'.repeat(400)],
  ...['__proto__', 'constructor', 'toString', 'length', '#N/A', 'n/a', '=1+1', '\0', '\ud800'],
  ...['2024', '2024-02-30', '31/12/9999', '01/02/2024', '0000-00-00', 'Total', 'Ship: A', 'yes'],
  ...['lng', 'ammonia', 'tanker', 'lpdf-4s', 'ship', 'year', 'hfo_t', 'imo-cii@2025', '🚢'],
];
const MARKS = [...'"\',;\t|\n\r:[]{}<>&*!#%?/=\\', '""', '- ', ': ', '&a ', '*a', '<<: ', '---\n'];

/** What stands at the edge of what a reader expects. */
export const awkwardText = fc.oneof(
  { arbitrary: fc.constantFrom(...WORDS), weight: 4 },
  fc.constantFrom(...NUMBERS).map(String),
  fc.string({ maxLength: 6, unit: 'binary' }),
);
export const fragment = fc.oneof(awkwardText, fc.constantFrom(...MARKS));
export const awkwardValue = fc.oneof(
  { arbitrary: fc.constantFrom(...NUMBERS), weight: 3 },
  awkwardText,
  fc.constantFrom(null, true, [], {}, [null], [[]], [{}], { toString: 1 }),
  fc.jsonValue({ maxDepth: 2 }),
);

// fast-check leans to small numbers, which would keep the edits at the start of a file.
const place = fc.noBias(fc.nat());
const edits = (edit) => fc.array(fc.tuple(place, ...edit), { minLength: 1, maxLength: 3 });

/** A text with a few of its words and marks replaced, dropped or repeated. */
export const mutatedText = (text) =>
  edits([fc.nat(3), fc.oneof(fragment, place)]).map((all) => {
    const tokens = text.match(/[\w.-]+|[^]/g);
    for (const [where, dropped, put] of all) {
      const token = typeof put === 'number' ? tokens[put % tokens.length] : put;
      tokens.splice(where % tokens.length, dropped, token ?? '');
    }
    return tokens.join('');
  });

/** Bytes with a few overwritten, and perhaps cut short. */
export const mutatedBytes = (bytes) =>
  fc
    .tuple(edits([fc.constantFrom(0, 1, 127, 255)]), fc.option(place, { freq: 2 }))
    .map(([all, end]) => {
      const copy = Uint8Array.from(bytes);
      for (const [where, byte] of all) copy[where % copy.length] = byte;
      return end === null ? copy : copy.subarray(0, end % (copy.length * 3));
    });

const slotsOf = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(typeof value === 'object' && value !== null ? slotsOf(value) : []),
  ]);

/** A document with a few values replaced, removed, renamed or scaled, so that most of it is valid. */
export const mutatedValue = (value) =>
  edits([fc.constantFrom('set', 'set', 'scale', 'remove', 'rename'), awkwardValue]).map((all) => {
    const copy = JSON.parse(JSON.stringify(value));
    for (const [where, action, put] of all) {
      const slots = slotsOf(copy);
      if (slots.length === 0) break;
      const [holder, key] = slots[where % slots.length];
      const old = holder[key];
      const set = (name, to) =>
        Object.defineProperty(holder, name, { value: to, enumerable: true, configurable: true });
      if (action === 'set') set(key, structuredClone(put));
      else if (action === 'scale')
        set(key, typeof old === 'number' ? old * 10 ** ((where % 7) - 3) : old);
      else if (Array.isArray(holder))
        holder.splice(key, 1, ...(action === 'rename' ? [old, old] : []));
      else if (
        Reflect.deleteProperty(holder, key) &&
        action === 'rename' &&
        typeof put === 'string'
      )
        set(put, old);
    }
    return JSON.parse(JSON.stringify(copy));
  });

/** What a fault of ours leaves in a text. */
const LEAK = /\b(NaN|undefined)\b|\[object |is not a function|Cannot read prop/;

function checkSound(value, path) {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${path} is ${value}.`);
  if (typeof value === 'string' && (LEAK.test(value) || /Infinity|∞/.test(value))) {
    throw new Error(`${path} says: ${value}`);
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) checkSound(child, `${path}.${key}`);
}

/** Throws unless `work` gives a result whose numbers are finite, or an `InputError` in plain words. */
async function outcomeOf(work) {
  try {
    checkSound(await work(), 'result');
    return 'result';
  } catch (error) {
    if (!(error instanceof InputError) || error.problems.length === 0) throw error;
    if (LEAK.test(error.message)) throw new Error('The message is not clear.', { cause: error });
    return 'refusal';
  }
}

/** Runs `work` on many inputs, and gives the kinds of outcome that they had. */
export async function fuzz(inputs, work, numRuns) {
  const seen = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    seen.add(await outcomeOf(() => work(input)));
  });
  await fc.assert(property, { ...runs(numRuns), includeErrorInReport: true });
  return [...seen].sort();
}

/** Inputs that were all refused would not have reached far. */
export const BOTH = ['refusal', 'result'];
