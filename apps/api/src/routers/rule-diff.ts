import { diffRequestSchema, diffValid, ruleDiffSchema, type Registry } from '@wakeline/rules';
import { checkExplained } from './explain-limit';
import { procedure } from './trpc';

export function diffProcedures(registry: Registry) {
  return {
    diff: procedure(
      {
        method: 'POST',
        path: '/rules/diff',
        tags: ['Rules'],
        summary: 'What differs between two packs, and which ships it affects',
      },
      diffRequestSchema(registry),
    )
      .output(ruleDiffSchema)
      .query(({ ctx, input }) => {
        if (input.only === undefined) checkExplained(input);
        return diffValid(input, ctx.registry);
      }),
  };
}
