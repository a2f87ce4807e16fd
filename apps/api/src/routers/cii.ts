import type { Registry } from '@wakeline/rules';
import {
  ciiOutlookRequestSchema,
  ciiOutlookSchema,
  ciiOutlookValid,
  seempRequestSchema,
  seempSchema,
  seempValid,
} from '@wakeline/studies';
import { checkExplained } from './explain-limit';
import { procedure } from './trpc';

const tags = ['Studies'];

export function ciiProcedures(registry: Registry) {
  return {
    cii: procedure(
      {
        method: 'POST',
        path: '/study/cii',
        tags,
        summary: 'CII ratings to come, and a year’s fuel budget',
      },
      ciiOutlookRequestSchema(registry),
    )
      .output(ciiOutlookSchema)
      .query(({ ctx, input }) => {
        checkExplained(input);
        return ciiOutlookValid(input, ctx.registry);
      }),

    seemp: procedure(
      {
        method: 'POST',
        path: '/study/seemp',
        tags,
        summary: 'The three-year plan of SEEMP part III',
      },
      seempRequestSchema(registry),
    )
      .output(seempSchema)
      .query(({ ctx, input }) => seempValid(input, ctx.registry)),
  };
}
