import { decimalsToTellApart, formatNumber } from '@wakeline/core';
import type { RulePack } from '../contract/pack';
import type { Result } from './result';

/** A result's numbers as text, rounded as its regulation reports them. */
export interface Figures {
  attained?: string;
  required?: string;
  cost?: string;
  details: { key: string; label: string; text: string }[];
}

function detailText(value: NonNullable<Result['details'][string]>, decimals?: number): string {
  if (Array.isArray(value)) return value.map((item) => formatNumber(item, decimals)).join(' / ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'number' ? formatNumber(value, decimals) : value;
}

/** The decimals that the regulation reports, or as many as tell the attained value from a limit. */
export function measureDecimals(result: Result, outputs: RulePack['outputs']): number | undefined {
  const stated = outputs.measure?.decimals;
  if (stated === undefined) return undefined;
  const { attained, required, details } = result;
  let decimals = decimalsToTellApart(stated, attained, required);
  // A rating turns on the boundaries between ratings, which a pack lists among its details.
  for (const limits of Object.values(details)) {
    if (!Array.isArray(limits)) continue;
    for (const limit of limits) {
      decimals = Math.max(decimals, decimalsToTellApart(stated, attained, limit));
    }
  }
  return decimals;
}

/** Driven by what the pack declares, so that a plugin's results read like any other's. */
export function displayFigures(result: Result, outputs: RulePack['outputs']): Figures {
  const { attained, required, cost } = result;
  const stated = outputs.measure?.decimals;
  const decimals = measureDecimals(result, outputs);
  return {
    attained: attained === undefined ? undefined : formatNumber(attained, decimals),
    required: required === undefined ? undefined : formatNumber(required, decimals),
    cost: cost && `${formatNumber(cost.amount, 0)} ${cost.currency}`,
    details: Object.entries(result.details).flatMap(([key, value]) => {
      if (value === undefined) return [];
      const { label = key, unit, decimals: own } = outputs.details?.[key] ?? {};
      // The result's own unit stands beside its attained value already.
      const suffix =
        !unit || unit === outputs.measure?.unit ? '' : unit === '%' ? unit : ` ${unit}`;
      return {
        key,
        label,
        text: detailText(value, Array.isArray(value) && own === stated ? decimals : own) + suffix,
      };
    }),
  };
}
