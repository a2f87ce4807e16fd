import { formatNumber, isRecord, listed } from '@wakeline/core';
import {
  oneOffFields,
  grouped,
  summarisePack,
  type FormField,
  type RulePack,
} from '@wakeline/rules';
import { z } from 'zod';
import { yesOrNo } from '../findings/table';
import type { Course } from './course';
import { someShips, yearSpans } from './gaps';
import type { BillEntry, Conversion, Line } from './schema';

/** Opens the assumption that lists the settings left as they are. */
export const BY_DEFAULT = 'Assumed by default: ';

function valueText(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return yesOrNo(value);
  if (!isRecord(value)) return JSON.stringify(value);
  return listed(Object.entries(value).map(([key, item]) => `${valueText(item)} (${key})`));
}

/** The settings that are given, and those that the packs' defaults supply. */
export function settingsAssumed(
  settings: Readonly<Record<string, unknown>> = {},
  packs: readonly RulePack[],
): string[] {
  const fields = packs.flatMap((pack) => summarisePack(pack).asks.settings);
  // As the pack reads it, and not as it was typed.
  const read = Object.fromEntries(
    packs
      .flatMap((pack) => Object.entries<z.core.$ZodType>(pack.settings.shape))
      .filter(([name]) => settings[name] !== undefined)
      .map(([name, field]) => [name, z.safeParse(field, settings[name]).data]),
  );
  const givenFor = ({ path }: FormField): unknown =>
    path.reduce<unknown>((group, key) => (isRecord(group) ? group[key] : undefined), read);
  const sentence = (lead: string, valueOf: (field: FormField) => unknown): string[] => {
    const each = fields
      .filter((field) => valueOf(field) !== undefined)
      .map((field) => `${field.label} = ${valueText(valueOf(field))} ${field.unit ?? ''}`.trim());
    return each.length > 0 ? [`${lead}${[...new Set(each)].join('; ')}.`] : [];
  };
  return [
    ...sentence('Assumed: ', givenFor),
    ...sentence(BY_DEFAULT, (field) => (givenFor(field) === undefined ? field.default : undefined)),
  ];
}

export function moneyAssumed(conversion?: Conversion): string {
  const plain = 'Amounts are neither inflated nor discounted.';
  if (!conversion) return plain;
  const { currency, exchangeRate, priceYear } = conversion;
  const rates = Object.entries(exchangeRate).map(
    ([code, rate]) => `1 ${code} = ${formatNumber(rate)} ${currency}`,
  );
  return `Assumed in every year: ${listed(rates)}, with all prices taken as ${priceYear} money. ${plain}`;
}

/** Several dated rows that all end after June look like a ship that came part-way through a year. */
function startsLate({ ship: { activity = [] }, baseRows, baseYear, firstYear }: Course): boolean {
  const isLate = (row: number): boolean => (activity[row]?.date?.slice(5) ?? '') >= '07';
  return baseYear === firstYear && baseRows.length > 1 && baseRows.every(isLate);
}

/** Of the courses that have a projected year among those shown. */
export function projectionAssumed(
  courses: readonly Course[],
  packs: readonly RulePack[],
): string[] {
  if (courses.length === 0) return [];
  const names = (some: readonly Course[]): string => someShips(some.map(({ name }) => name));
  const byYear = [...grouped(courses, ({ baseYear }) => baseYear)];
  const bases = byYear.map(([year, group]) =>
    byYear.length > 1 ? `${String(year)} for ${names(group)}` : String(year),
  );
  const dropped = oneOffFields(packs).filter((field) =>
    courses.some(({ ship: { activity = [] }, baseRows }) =>
      baseRows.some((row) => Reflect.get(activity[row] ?? {}, field) !== undefined),
    ),
  );
  const late = courses.filter(startsLate);
  const sentences = [
    `Projected years assume that each ship repeats its last full year (${bases.join('; ')}): the same voyages, fuels and pool, with no ship sold, scrapped or improved.`,
    dropped.length > 0 && `Not repeated: ${listed(dropped)}.`,
    late.length > 0 && `The rows of ${names(late)} begin after June, and may not be a full year.`,
  ];
  return [sentences.filter(Boolean).join(' ')];
}

/** What is not law yet: drafts, and figures on targets or prices that are still to be set. */
export function lawAssumed(entries: readonly BillEntry[], lines: readonly Line[]): string[] {
  const provisional = grouped(
    entries.filter((entry) => entry.provisional && entry.cost),
    ({ regulation }) => regulation,
  );
  const spans = lines.flatMap(({ regulation, label }) => {
    const years = provisional.get(regulation)?.map(({ year }) => year);
    return years ? `${label} in ${yearSpans(years)}` : [];
  });
  const drafts = lines.filter(({ draft }) => draft).flatMap(({ versions }) => versions);
  return [
    drafts.length > 0 && `Not adopted law: ${listed(drafts.map(({ rules }) => rules))}.`,
    spans.length > 0 &&
      `Provisional, on targets or prices that the law has not set: ${spans.join('; ')}.`,
  ].filter((text) => text !== false);
}
