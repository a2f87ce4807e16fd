import { z } from 'zod';
import { formatNumber } from '../text/numbers';
import { MOST_PROBLEMS } from './long-list';
import { InputError, type Problem } from './problem';
import { quote, unknownName } from './suggest';

const REQUIRED = 'is required.';

const EXPECTED: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'a group of named fields',
  record: 'a group of named fields',
  string: 'text',
  tuple: 'a list',
};

function describeBound(issue: z.core.$ZodRawIssue, relation: string, bound: number): string {
  const limit = `${relation} ${formatNumber(bound)}`;
  if (issue.origin === 'array') return `must list ${limit}.`;
  if (issue.origin === 'string') return `must have ${limit} character${bound === 1 ? '' : 's'}.`;
  return `must be ${limit}, not ${quote(issue.input)}.`;
}

/** Plain wording for any zod schema, a plugin's included. A schema's own message comes first. */
function describe(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined && issue.code !== 'custom') return REQUIRED;
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${EXPECTED[issue.expected] ?? issue.expected}, not ${quote(issue.input)}.`;
    case 'too_small':
      return describeBound(issue, issue.inclusive ? 'at least' : 'above', Number(issue.minimum));
    case 'too_big':
      return describeBound(issue, issue.inclusive ? 'at most' : 'below', Number(issue.maximum));
    case 'invalid_value':
      return typeof issue.input === 'string'
        ? unknownName('value', issue.input, issue.values.map(String))
        : `must be ${issue.values.map(String).join(' or ')}, not ${quote(issue.input)}.`;
    case 'invalid_key':
      return issue.issues[0]?.message;
    case 'unrecognized_keys':
      // Only here is the schema at hand. One line a key, which `toProblems` takes apart.
      return issue.keys
        .slice(0, MOST_PROBLEMS)
        .map((key) => unknownName('field', key, knownKeys(issue.inst)))
        .join('\n');
    default:
      return undefined;
  }
}

function knownKeys(schema: unknown): string[] {
  if (schema instanceof z.ZodObject) return Object.keys(schema.shape);
  const keys: unknown = schema instanceof z.ZodRecord && schema.keyType;
  return keys instanceof z.ZodEnum ? keys.options.map(String) : [];
}

function toProblems(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.map((key) => (typeof key === 'symbol' ? String(key) : key));
  if (issue.code !== 'unrecognized_keys') return [{ path, message: issue.message }];
  const messages = issue.message.split('\n');
  return issue.keys.slice(0, MOST_PROBLEMS).map((key, index) => ({
    path: [...path, key],
    message: messages[index] ?? issue.message,
  }));
}

function attempt<S extends z.ZodType>(
  schema: S,
  value: unknown,
): z.ZodSafeParseResult<z.output<S>> {
  try {
    return schema.safeParse(value, { error: describe });
  } catch (error) {
    // zod passes a list's problems as arguments, and a call takes only about 120,000.
    const isOverflow = error instanceof RangeError && error.message.includes('call stack');
    if (!isOverflow) throw error;
    throw InputError.at(
      [],
      'A list holds too many wrong values to name. Check what it should hold.',
    );
  }
}

/** Validates a value at a boundary, or throws an `InputError` with every problem in it. */
export function parseInput<S extends z.ZodType>(schema: S, value: unknown): z.output<S> {
  const parsed = attempt(schema, value);
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.flatMap(toProblems));
}

/** The same, for a schema that sees few values: compiling it would cost more than it saves. */
export function parseSeldom<S extends z.ZodType>(schema: S, value: unknown): z.output<S> {
  const parsed = schema.safeParse(value, { jitless: true });
  return parsed.success ? parsed.data : parseInput(schema, value);
}

/** Whether a problem is only that its field is not filled in. */
export function isRequiredProblem({ message }: Problem): boolean {
  return message === REQUIRED;
}
