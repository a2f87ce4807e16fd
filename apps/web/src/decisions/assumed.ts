import { formatNumber, isRecord, type Path } from '@wakeline/core';
import type { Assumption } from '@wakeline/studies';
import { createContext, use } from 'react';

/** What the study's last answer took for the fields that were left empty. */
export const AssumedContext = createContext<readonly Assumption[]>([]);

export function useAssumed(path: Path): Assumption | undefined {
  return use(AssumedContext).find((one) => one.path.join('.') === path.join('.'));
}

/** A value as it would be typed. A path by year is "2030:640, 2040:410". */
export function typedText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'string') return value;
  const pairs = isRecord(value) ? Object.entries(value) : [];
  const isPath = pairs.length > 0 && pairs.every(([year]) => /^\d{4}$/.test(year));
  return isPath
    ? pairs.map(([year, one]) => `${year}:${typedText(one)}`).join(', ')
    : JSON.stringify(value);
}

/** From here on a number is no year, and is hard to read without its commas. */
const LEAST_GROUPED = 10_000;

/** A default as an empty field shows it. */
export function assumedText(value: unknown, word = 'assumed'): string {
  if (typeof value === 'string' && !/^\d/.test(value)) return `Assumed: ${value}`;
  if (typeof value !== 'number') return `${typedText(value)} assumed`;
  const isLarge = Math.abs(value) >= LEAST_GROUPED;
  return `${isLarge ? formatNumber(value, 0) : Number(value.toPrecision(4))} ${word}`;
}
