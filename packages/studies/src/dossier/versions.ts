import { isRecord } from '@wakeline/core';
import { isBuiltIn, summarisePack, type PackSummary, type RulePack } from '@wakeline/rules';
import type { Assessment } from '../assessment/assess';
import type { Pin } from '../saved';

export interface PackVersion extends Partial<
  Pick<PackSummary, 'title' | 'source' | 'status' | 'adoptedOn'>
> {
  id: string;
  sha256: string;
  isBuiltIn: boolean;
  /** Absent where the pack is no longer loaded. */
  summary?: PackSummary;
}

export interface DatasetVersion {
  id: string;
  title: string;
  source: string;
  sha256: string;
}

/** A pack is named as it was when it was pinned: it may have been edited or removed since. */
export function packVersion(
  { id, sha256, snapshot }: Pin,
  packs: readonly RulePack[],
): PackVersion {
  const loaded = (wanted?: string): RulePack | undefined => packs.find((one) => one.id === wanted);
  const pack = loaded(id) ?? loaded(snapshot?.code);
  const { title, source, status, adoptedOn } = snapshot ?? pack ?? {};
  const summary = pack && summarisePack(pack);
  return { id, sha256, title, source, status, adoptedOn, isBuiltIn: isBuiltIn(id), summary };
}

export function datasetVersion(
  { id, sha256, parameters }: Pin,
  { wellToWake = [] }: Assessment,
): DatasetVersion {
  const used = wellToWake.find(({ dataset }) => dataset.id === id)?.dataset;
  const { title, source }: Record<string, unknown> = isRecord(parameters) ? parameters : {};
  return {
    id,
    sha256,
    title: used?.title ?? (typeof title === 'string' ? title : id),
    source: used?.attribution ?? (typeof source === 'string' ? source : ''),
  };
}
