import {
  isoDate,
  longList,
  mapAll,
  parseInput,
  within,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import { datasetIdSchema, openLab } from '@wakeline/fuels';
import {
  applyRules,
  createRegistry,
  dataPackSchema,
  faultSchema,
  resultSchema,
  streamRules,
  withDataPacks,
  type DataPack,
  type Registry,
  type RulesRequest,
  type Ruling,
} from '@wakeline/rules';
import { z } from 'zod';
import { shipWellToWakeSchema } from '../well-to-wake/schema';
import { shipWellToWake } from '../well-to-wake/ship';

/** What a request may say beside its ships. */
export const assessOptionsSchema = z.strictObject({
  /** Pack ids. Without them, each regulation's newest adopted version. */
  rules: z.array(z.string()).max(100).optional(),
  /** Data packs for this request alone. */
  packs: z.array(dataPackSchema).max(20).optional(),
  /** Leaves out the versions adopted after this day. */
  asOf: isoDate.optional(),
  settings: z.record(z.string(), z.unknown()).optional(),
  explain: z.boolean().optional(),
  /** Adds each pack's limit lines around the ship. */
  charts: z.boolean().optional(),
  wellToWake: z.boolean().optional(),
  dataset: datasetIdSchema.optional(),
});

export interface AssessRequest extends Omit<z.output<typeof assessOptionsSchema>, 'packs'> {
  packs?: DataPack[];
  ships: Ship[];
}

export function assessRequestSchema(registry: Registry): Lenient<AssessRequest> {
  return assessOptionsSchema.extend({ ships: longList(registry.shipSchema).min(1) });
}

export const assessmentSchema = z
  .object({
    results: z.array(resultSchema),
    /** Present only where a pack failed. */
    faults: z.array(faultSchema).optional(),
    /** One for each ship, where asked for. */
    wellToWake: z.array(shipWellToWakeSchema).optional(),
  })
  .meta({ id: 'Assessment' });

export type Assessment = z.output<typeof assessmentSchema>;

/** The results and faults of `assessValid` one at a time, as `streamRules` hands them out. */
export function streamAssessment(
  request: RulesRequest & Pick<AssessRequest, 'packs'>,
  registry: Registry,
): Generator<Ruling, void, undefined> {
  return streamRules(request, withDataPacks(registry, request.packs));
}

/** As `assess`, for a request that has passed `assessRequestSchema`. */
export function assessValid(
  request: AssessRequest & Pick<RulesRequest, 'orderOf'>,
  registry: Registry,
): Assessment {
  const { results, faults } = applyRules(request, withDataPacks(registry, request.packs));
  const lab = openLab({ dataset: request.dataset });
  const wellToWake =
    request.wellToWake &&
    mapAll(request.ships, (ship, index) =>
      within(['ships', index], () => shipWellToWake(ship, lab, request.explain)),
    );
  return { results, ...(faults.length > 0 && { faults }), ...(wellToWake && { wellToWake }) };
}

/** Ships in, verdicts out. Throws `InputError` for input that is malformed or impossible. */
export function assess(request: AssessRequest, registry: Registry = createRegistry()): Assessment {
  return assessValid(parseInput(assessRequestSchema(registry), request), registry);
}
