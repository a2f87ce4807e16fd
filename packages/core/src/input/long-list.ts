import { z } from 'zod';
import { formatNumber } from '../text/numbers';

export const MOST_PROBLEMS = 10_000;
export const TOO_MANY_PROBLEMS = `Checking stopped at the limit of ${formatNumber(MOST_PROBLEMS)} problems. Correct these first.`;

const LongList = z.core.$constructor<z.ZodArray>('LongList', (list, definition) => {
  z.ZodArray.init(list, definition);
  const parseWhole = list._zod.parse.bind(list._zod);
  list._zod.parse = (payload, context): ReturnType<typeof parseWhole> => {
    const items: unknown = payload.value;
    if (!Array.isArray(items)) return parseWhole(payload, context);
    const values = new Array<unknown>(items.length);
    let problems = 0;
    for (let index = 0; index < items.length; index++) {
      if (problems >= MOST_PROBLEMS) {
        payload.issues.unshift({ code: 'custom', message: TOO_MANY_PROBLEMS, input: items });
        break;
      }
      const result = definition.element._zod.run(
        { value: items[index] as unknown, issues: [] },
        context,
      );
      if (result instanceof Promise) return parseWhole({ ...payload, issues: [] }, context);
      values[index] = result.value;
      for (const issue of result.issues) {
        payload.issues.push({ ...issue, path: [index, ...(issue.path ?? [])] });
        problems += issue.code === 'unrecognized_keys' ? issue.keys.length : 1;
      }
    }
    payload.value = values;
    return payload;
  };
});

/**
 * `z.array` for ships and rows, of which there may be a million. One wrong column is a problem in
 * each of them, and zod would overflow the stack with so many, so this stops at `MOST_PROBLEMS`.
 */
export function longList<Item extends z.ZodType>(element: Item): z.ZodArray<Item> {
  return new LongList({ type: 'array', element }) as z.ZodArray<Item>;
}
