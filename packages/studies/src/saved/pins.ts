import { DATASET_IDS, getDataset, type Dataset } from '@wakeline/fuels';
import { isBuiltIn, snapshotOf, snapshotSchema, type Registry, type Result } from '@wakeline/rules';
import { z } from 'zod';
import type { Assessment, AssessRequest } from '../assessment/assess';
import { REFERENCE_PACK } from '../well-to-wake/ship';

export const pinSchema = z
  .object({
    id: z.string(),
    sha256: z.string(),
    parameters: z.unknown(),
    /** Of a pack that is not built in. */
    snapshot: snapshotSchema.optional(),
  })
  .meta({ id: 'Pin' });

/** The exact numbers behind a saved result. */
export type Pin = z.output<typeof pinSchema>;

/** What saves an assessment, or runs it again. */
export interface Installation {
  registry: Registry;
  codeVersion: string;
  /** The SHA-256 of a value's JSON, with its keys sorted. */
  hash: (value: unknown) => string;
}

/** The built-in dataset with this id, as it is now. */
export const datasetNamed = (id: unknown): Dataset[] =>
  DATASET_IDS.filter((known) => known === id).map((known) => getDataset(known));

/** A result that counts with a dataset's factors, as a levy does, names it in `details.dataset`. */
export const datasetsOf = (results: readonly Result[]): Dataset[] =>
  [...new Set(results.map(({ details }) => details.dataset))].flatMap(datasetNamed);

/** The packs and datasets that an assessment used, and the packs in `also`. */
export function pinsOf(
  request: AssessRequest,
  { results, wellToWake }: Assessment,
  { registry: { packs }, hash }: Installation,
  also: readonly string[] = [],
): { packs: Pin[]; datasets: Pin[] } {
  const pin = (id: string, parameters: unknown): Pin => ({
    id,
    sha256: hash(parameters),
    parameters,
  });
  const used = new Set([...also, ...results.map((result) => result.rules)]);
  if (wellToWake) used.add(REFERENCE_PACK.id);
  const datasets = new Set([
    ...(wellToWake ? [getDataset(request.dataset)] : []),
    ...datasetsOf(results),
  ]);
  return {
    packs: packs
      .filter(({ id }) => used.has(id))
      .map((pack) => ({
        ...pin(pack.id, pack.parameters),
        ...(!isBuiltIn(pack.id) && { snapshot: snapshotOf(pack, packs) }),
      })),
    datasets: [...datasets].map((dataset) => pin(dataset.id, dataset)),
  };
}
