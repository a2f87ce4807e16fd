import { mapAll, parseInput } from '@wakeline/core';
import { readMrv } from '@wakeline/files';
import { createRegistry, type Registry } from '@wakeline/rules';
import {
  mrvEditions,
  mrvOwnShips,
  mrvQuestionSchema,
  mrvStudy,
  type MrvStudy,
} from '@wakeline/studies';
import { z } from 'zod';
import { filesSchema } from './read';

const requestSchema = mrvQuestionSchema.extend({
  /** EMSA's MRV workbooks, as published. */
  workbooks: filesSchema,
  /** The caller's own ships, joined by IMO number. */
  ships: z.array(z.unknown()).default([]),
});

export type EuFleetRequest = z.input<typeof requestSchema>;

export interface EuFleet extends MrvStudy {
  /** The cells and workbooks that were left out. */
  warnings: string[];
}

/** As `wakeline fleet`. */
export function euFleet(request: EuFleetRequest, registry: Registry = createRegistry()): EuFleet {
  const { workbooks, ships, ...question } = parseInput(requestSchema, request);
  const { publications, warnings } = mrvEditions(mapAll(workbooks, (file) => readMrv(file)));
  return {
    ...mrvStudy(publications, question, registry, mrvOwnShips(ships, publications, registry)),
    warnings: [...warnings, ...publications.flatMap((one) => one.warnings)],
  };
}
