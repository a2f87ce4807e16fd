import { jsonOrText } from '@wakeline/core';
import { z } from 'zod';
import { planDraftSchema, type PlanDraft } from './draft';

// After the #, because a plan's texts can be longer than a server takes in an address.
export const PREFIX = '#plans=';

type Plans = [shipId: string, plan: PlanDraft][];

const plansSchema = z.array(z.tuple([z.string(), planDraftSchema]));

/** Undefined for text that cannot be had, or read. */
export function plansIn(read: () => string | null): Plans | undefined {
  try {
    return plansSchema.parse(jsonOrText(read() ?? '[]'));
  } catch {
    return undefined;
  }
}

export const plansInHash = (hash: string): Plans | undefined =>
  plansIn(() => (hash.startsWith(PREFIX) ? decodeURIComponent(hash.slice(PREFIX.length)) : null));
