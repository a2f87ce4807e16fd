import { formatNumber } from '@wakeline/core';
import type { MrvListed } from '@wakeline/studies';

export const whole = (value?: number): string | undefined =>
  value === undefined ? undefined : formatNumber(value, 0);

/** The list's columns of numbers, by the field that each shows and sorts by. */
export const FIGURE_COLUMNS = {
  co2T: { title: 'CO2', unit: 't', decimals: 0 },
  indexGPerTnm: { title: 'Technical', unit: 'gCO2/(t·nm)', decimals: 2 },
  co2KgPerNm: { title: 'Per distance', unit: 'kgCO2/nm', decimals: 0 },
  allowancesT: { title: 'Allowances', unit: 't', decimals: 0 },
  etsCostEur: { title: 'ETS cost', unit: 'EUR', decimals: 0 },
  levyUsd: { title: 'Levy', unit: 'USD', decimals: 0 },
} satisfies Partial<Record<keyof MrvListed, unknown>>;

export type FigureColumn = keyof typeof FIGURE_COLUMNS;

export const FIGURE_KEYS = Object.keys(FIGURE_COLUMNS) as FigureColumn[];

export const SORTS = ['name', 'type', ...FIGURE_KEYS] as const;

export type Sort = (typeof SORTS)[number];
