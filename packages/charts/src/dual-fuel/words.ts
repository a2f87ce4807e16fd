import { formatNumber, listed } from '@wakeline/core';
import { RATINGS } from '@wakeline/rules';
import {
  dualFuelBest,
  type DualFuel,
  type DualFuelOption,
  type DualFuelYear,
} from '@wakeline/studies';
import { plain, signed } from '../signs';

export const MILLION = 1e6;
export const HORIZONS = [
  { years: 20, key: 'over20Years' },
  { years: 100, key: 'over100Years' },
] as const;

export const usdMillion = (usd: number): string => `USD ${plain(usd / MILLION, 1)} million`;

type Abatement = DualFuelOption['abatement']['over20Years'];

const LOWER_BOUND = '≥ is a lower bound, as the fuel’s upstream methane is not known.';

/** The change in warming from the conventional ship's. */
export const warmingChange = ({ abatedPercent, partial }: Abatement): string =>
  `${partial ? '≥' : ''}${signed(0 - abatedPercent, 0)}%`;

/** For after another sentence, where some figure carries the sign. */
export const boundKey = ({ options }: DualFuel): string =>
  options.some(({ abatement }) => abatement.over20Years.partial) ? ` ${LOWER_BOUND}` : '';

export const periodOf = ({ firstYear, lastYear }: DualFuel): string =>
  firstYear === lastYear ? String(firstYear) : `${firstYear} to ${lastYear}`;

export const discounted = ({ discountRatePercent }: DualFuel): string =>
  `discounted at ${formatNumber(discountRatePercent)}% a year`;

export const alternativesOf = ({ options }: DualFuel): DualFuelOption[] => options.slice(1);

export function baselineOf({ options: [baseline] }: DualFuel): DualFuelOption {
  if (!baseline) throw new Error('A dual-fuel study always has its conventional ship.');
  return baseline;
}

/** The option that a chart of one option shows: the one asked for, else the best dual-fuel one. */
export function featuredOption(study: DualFuel, id?: string | null): DualFuelOption {
  const asked = alternativesOf(study).find((option) => option.id === id);
  return asked ?? dualFuelBest(study) ?? baselineOf(study);
}

export const namesOf = (options: readonly { name: string }[]): string =>
  listed(options.map(({ name }) => `“${name}”`));

export const outlayOf = ({ presentUsd }: DualFuelOption): number =>
  presentUsd.capital + presentUsd.offHire;

const POOR_RATINGS: readonly unknown[] = RATINGS.slice(-2);

export const firstPoorYear = ({ years }: DualFuelOption): DualFuelYear | undefined =>
  years.find(({ cii }) => POOR_RATINGS.includes(cii.rating));

/** Names an option's year, for a page to open. */
export const yearKey = ({ id }: DualFuelOption, year: number): string => `${id}|${year}`;

/** For each regulation, from when its cost rests on a target or price that the law has not set. */
export function assumedYearsNotes({ lines, options }: DualFuel): string[] {
  const years = options.flatMap((option) => option.years);
  return lines.flatMap(({ label, rules, draft }, at) => {
    const assumed = years.filter(({ charges }) => charges[at]?.assumed).map(({ year }) => year);
    const from = `${label}: from ${Math.min(...assumed)} its target or price is our assumption, as the law has set none.`;
    return [
      ...(draft ? [`Not adopted law: ${rules}.`] : []),
      ...(assumed.length > 0 ? [from] : []),
    ];
  });
}

/** What every chart of money needs said, away from its page. */
export function moneyNotes(study: DualFuel): string[] {
  const { lines, assumptions } = study;
  const rules = lines.map((line) => line.rules).join(', ');
  const ours =
    assumptions.length > 0 ? ' Prices and costs that were not given are our assumptions.' : '';
  return [
    `${study.ship}, as a ${study.project}. US dollars without inflation. ${rules ? `Rules: ${rules}.` : 'No regulation is priced.'}${ours} A scenario, not a forecast.`,
    ...assumedYearsNotes(study),
  ];
}

/** Whose factors count the warming, and where they have gaps. */
export const warmingNotes = ({ warmingSource, notes }: DualFuel): string[] => [
  `Source: ${warmingSource}`,
  ...notes.filter((note) => /^(?:Gap filled|Partial|N2O)/.test(note)),
];

/** The assumptions name options by these. */
export const idsNote = ({ options }: DualFuel): string =>
  `The options’ ids: ${options.map(({ id, name }) => `${id} is “${name}”`).join('; ')}.`;
