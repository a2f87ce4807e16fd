import { formatNumber } from '@wakeline/core';

/** One measurement beside its baseline, in one unit. Less is better. */
export interface Comparison {
  work: string;
  unit: string;
  measured: number;
  baseline?: { name: string; value: number };
  /** The most that `measured` may be: times the baseline if there is one, else in `unit`. */
  most?: number;
}

const figure = (value: number): string => formatNumber(Number(value.toPrecision(3)));

export function report({ work, unit, measured, baseline, most }: Comparison): void {
  const [score, suffix] = baseline ? [measured / baseline.value, '×'] : [measured, ` ${unit}`];
  const parts = [
    `${figure(measured)} ${unit}`,
    baseline && `${baseline.name} ${figure(baseline.value)} ${unit}, so ${figure(score)}×`,
    most !== undefined && `target ${figure(most)}${suffix}: ${score <= most ? 'met' : 'MISSED'}`,
  ];
  console.log(`  ${work}: ${parts.filter(Boolean).join('; ')}`);
}
