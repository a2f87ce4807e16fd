import { formatNumber, inSentence, roughly } from '@wakeline/core';
import {
  describeMetric,
  type MrvAppliedTerms,
  type MrvMetric,
  type MrvShipExposure,
  type MrvYearTotals,
} from '@wakeline/studies';

export type MrvSource = MrvYearTotals['source'];

const SCALES = [
  [1e9, 'billion'],
  [1e6, 'million'],
] as const;

/** To three significant digits: "128 million". */
export function inWords(amount: number): string {
  // Rounded first, or 999.7 million would be "1,000 million".
  const rounded = Number(amount.toPrecision(3));
  const [size, word] = SCALES.find(([scale]) => rounded >= scale) ?? [];
  return size ? `${roughly(rounded / size)} ${word}` : formatNumber(rounded);
}

export function percentText(part: number, whole: number): string {
  const percent = whole > 0 ? (100 * part) / whole : 0;
  return percent > 0 && percent < 0.5 ? '<1%' : `${formatNumber(percent, 0)}%`;
}

/** "Passenger ship (Cruise Passenger ship)" is too long for an axis, and its brackets say it all. */
export const shortType = (type: string): string => /\((.+ship)\)$/.exec(type)?.[1] ?? type;

/** A published type, for many ships: "bulk carriers". */
export function pluralOf(type: string): string {
  const name = inSentence(shortType(type));
  return /(?:ship|carrier|tanker)$/.test(name) ? `${name}s` : `ships listed as “${type}”`;
}

/** Credits EMSA, and names each workbook, whose name carries its version and date. */
export function mrvSourceNote(sources: readonly MrvSource[]): string {
  const files = [...new Set(sources.map(({ file }) => file))].join('; ');
  return `Source: European Maritime Safety Agency (EMSA), THETIS-MRV: ${files}.`;
}

/** Follows an amount: "at EUR 70 an allowance, under the rules of 2026". */
export function termsText({ euaPriceEur, ruleYear }: MrvAppliedTerms): string {
  const price =
    euaPriceEur === undefined ? '' : `at EUR ${formatNumber(euaPriceEur)} an allowance, `;
  return `${price}under the rules of ${ruleYear}`;
}

/** A metric's name within a sentence. */
export const metricName = (metric: MrvMetric): string => inSentence(describeMetric(metric).label);

/** What some emissions cost in the EU ETS, and what a levy would raise from them. */
export function mrvExposureText(
  emissions: string,
  exposure: MrvAppliedTerms & MrvShipExposure,
): string {
  const { whatIf, allowancesT, etsCostEur, levyUsd, levyPriceUsd } = exposure;
  const due =
    etsCostEur === undefined
      ? `need ${inWords(allowancesT)} allowances`
      : `cost EUR ${inWords(etsCostEur)}`;
  const ets = `In the EU ETS, ${emissions} ${whatIf ? 'would ' : ''}${due} ${termsText(exposure)}.`;
  if (levyUsd === undefined || levyPriceUsd === undefined) return ets;
  return `${ets} A levy of USD ${formatNumber(levyPriceUsd)} a tonne would raise USD ${inWords(levyUsd)}.`;
}
