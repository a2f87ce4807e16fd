import { formatNumber, FUEL_NAMES, isOil, listed } from '@wakeline/core';
import { DISTRIBUTION, groupedNotes } from '@wakeline/fuels';
import { grouped, isBuiltIn } from '@wakeline/rules';
import { yearSpans } from '../bill/gaps';
import { isBillable } from '../bill/lines';
import { notesOnRecord } from '../trading/recorded-trade';
import { REFERENCE_PACK } from '../well-to-wake/ship';
import type { Life } from './life';
import type { DualFuelOption } from './schema';
import type { Setting } from './setting';
import { canSellSurplus, earnsSurplus } from './surplus';
import { kept } from './warnings';

function ofLaw(options: readonly DualFuelOption[], { lines, rating }: Setting): (string | false)[] {
  const years = options.flatMap((option) => option.years);
  const span = (label: string, some: typeof years): string[] =>
    some.length > 0 ? [`${label} in ${yearSpans(some.map(({ year }) => year))}`] : [];
  const spans = [
    ...lines.flatMap(({ line }, at) =>
      span(
        line.label,
        years.filter(({ charges }) => charges[at]?.assumed),
      ),
    ),
    ...span(
      rating?.pack.outputs.measure?.label ?? '',
      years.filter(({ cii }) => cii.assumed),
    ),
  ];
  const drafts = lines.filter(({ line }) => line.draft).map(({ line }) => line.label);
  return [
    drafts.length > 0 && `Not adopted law: ${listed(drafts)}.`,
    spans.length > 0 &&
      `Past the last stated target or price, and so an assumption: ${spans.join('; ')}.`,
    ...lines.map(
      ({ pack, line }) =>
        earnsSurplus(pack) &&
        !canSellSurplus(pack) &&
        `A surplus under ${line.label} is not sold, as its pack may carry it into later years.`,
    ),
  ];
}

function unusedPacks({ registry, lines, take }: Setting): string[] {
  if (take.given.rules) return [];
  return registry.packs
    .filter((pack) => isBillable(pack) && !isBuiltIn(pack.id))
    .filter(({ id }) => !lines.some(({ statedId }) => statedId === id))
    .map(({ id }) => `${id} is loaded but not in the study. Name it, and the others, in rules.`);
}

/** Each pack's own notes under its name, with their years where they are not of all. */
function ofPacks(lives: readonly Life[], { lines, years }: Setting): string[] {
  return lines.flatMap(({ line }, at) => {
    const said = lives
      .flatMap(({ entries }) => entries.flatMap((ofYear) => ofYear[at] ?? []))
      .flatMap(({ notes = [], year }) => notes.map((note) => ({ note, year })));
    // A note whose figures differ from year to year stands in each year's derivation.
    const wordings = grouped(said, ({ note }) => note.replace(/\d[\d,.]*/g, '#'));
    return [...wordings.values()].flatMap((alike) => {
      const [note, ...others] = new Set(alike.map((one) => one.note));
      if (note === undefined || others.length > 0) return [];
      const when = new Set(alike.map(({ year }) => year));
      // A study has no activity table, whose columns a note may name.
      const text = note.replace(/ \([\w-]*_[\w, -]*\)/, '');
      return `${line.label}${when.size < years.length ? `, in ${yearSpans(when)}` : ''}: ${text}`;
    });
  });
}

/** Why the design index of a dual-fuel option is as low as it is, or no lower. */
function ofTanks(options: readonly DualFuelOption[], { ship }: Setting): string | false {
  const rated = options.filter(
    ({ fuel, designIndex }) => !isOil(fuel) && designIndex?.attained !== undefined,
  );
  if (rated.length === 0) return false;
  const { primaryGasFraction } = REFERENCE_PACK.parameters;
  const percent = (share: number): string => `${formatNumber(100 * share, 0)}%`;
  if (!ship.tanks?.length)
    return `The ship lists no tanks, so its design index takes the new fuel as the primary one. That needs about ${percent(primaryGasFraction)} of the energy in its tanks.`;
  const short = rated.flatMap(({ name, designIndex }) => {
    const share = designIndex?.details.gasFraction;
    return typeof share === 'number' && share < primaryGasFraction
      ? `${percent(share)} for “${name}”`
      : [];
  });
  return (
    short.length > 0 &&
    `Beside the ship’s oil tanks the new fuel is not the primary one, and the design index counts it only in part: ${listed(short)}. From ${percent(primaryGasFraction)} it would count alone.`
  );
}

export function notesOf(
  lives: readonly Life[],
  options: readonly DualFuelOption[],
  setting: Setting,
): string[] {
  const { own } = setting.plant.main;
  const streams = lives.flatMap(({ option }) => option.streams);
  return kept([
    ...ofLaw(options, setting),
    ...setting.notes,
    ...unusedPacks(setting),
    own &&
      `The ship is built for ${FUEL_NAMES[own.fuel]}. The baseline is its sister with diesel engines; the option that matches it keeps its own consumption and pilot share.`,
    ...notesOnRecord(setting.take.assumptions.all),
    ofTanks(options, setting),
    streams.some(({ onGas }) => onGas && onGas.value < 100) &&
      'The work on oil is spread evenly over the year. A ship that keeps its new fuel for the EU does better.',
    'Every option does the same work at the same speed. Capital is paid at the start and each year’s money at its end, without inflation, tax or resale value.',
    options.some(({ odds }) => odds) &&
      `A price is drawn once for the whole life. ${DISTRIBUTION} Of options that always cost the same, the first has the odds.`,
    ...groupedNotes(streams),
    ...ofPacks(lives, setting),
  ]);
}
