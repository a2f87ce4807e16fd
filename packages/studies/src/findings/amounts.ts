import { formatNumber, roughly } from '@wakeline/core';

const SCALES = [
  [1e9, ' billion'],
  [1e6, ' million'],
] as const;

/** "EUR 41.2 million". */
export function moneyText({ currency, amount }: { currency: string; amount: number }): string {
  const rounded = Number(amount.toPrecision(3));
  const [size, word] = SCALES.find(([least]) => Math.abs(rounded) >= least) ?? [1, ''];
  return `${currency} ${roughly(rounded / size)}${word}`;
}

export const usdText = (amount: number): string => moneyText({ currency: 'USD', amount });

/** "−USD 12.3 million", and no less than a whole dollar. */
export const signedUsd = (amount: number): string =>
  `${amount <= -0.5 ? '−' : ''}${usdText(Math.round(Math.abs(amount)))}`;

export const kw = (value = 0): string => `${formatNumber(value, 0)} kW`;
