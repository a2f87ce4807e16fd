import { counted, formatNumber, listed, sum } from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import { someShips, yearSpans } from '../bill/gaps';
import { ratingOrBetter } from '../cii/text';
import { usdText } from '../findings/amounts';
import { filled } from './problem/blends';
import { verdictsAlone } from './model/probe';
import type { Problem } from './problem/problem';
import type { Replay } from './replay/replay';
import type { Compliance } from './schema';

/** Of a ship's intensity, by a fuel burnt unblended. */
const LEAST_CUT = 0.05;

type Body = Omit<Compliance, 'finding'>;

function whyNoPlan({ obstacles, rating, status }: Body): string {
  const [first] = obstacles;
  if (status !== 'infeasible')
    return 'No plan was found within the time limit: allow more time, or offer fewer measures.';
  if (!first) return `No plan holds ${rating} within the supply of fuel and the budget.`;
  if (first.kind !== 'rating') {
    const short = obstacles.filter(({ kind }) => kind === 'supply');
    const fuels = listed([...new Set(short.map(({ offer = '' }) => offer))]);
    return first.kind === 'budget'
      ? `No plan holds ${rating} within the budget of ${usdText(first.available)}: it takes ${usdText(first.needed)}.`
      : `No plan holds ${rating}: the supply of ${fuels} falls short in ${yearSpans(short.map(({ year = 0 }) => year))}.`;
  }
  const earliest = obstacles.reduce((a, b) => ((b.year ?? 0) < (a.year ?? 0) ? b : a));
  const others = new Set(obstacles.map(({ ship }) => ship)).size - 1;
  const more =
    others > 0
      ? `, and ${counted(others, 'other ship')} ${others > 1 ? 'fall' : 'falls'} short too`
      : '';
  const reach =
    earliest.bestRating === rating
      ? 'is within the margin of the boundary'
      : `reaches only ${earliest.bestRating ?? ''}`;
  return `No plan holds ${rating}: with every option, ${earliest.ship ?? ''} ${reach} in ${earliest.year ?? ''}${more}.`;
}

export function findingOf(body: Body): string {
  const { plan, doingNothing, rating, firstYear, lastYear, savingUsd = 0, status } = body;
  if (!plan) return whyNoPlan(body);
  const [first, ...others] = plan.ships;
  const subject = others.length > 0 ? `these ${others.length + 1} ships` : (first?.ship ?? '');
  const period = firstYear === lastYear ? `in ${firstYear}` : `from ${firstYear} to ${lastYear}`;
  const lead = status === 'optimal' ? 'The cheapest plan' : 'The best plan found';
  const isRated = plan.ships.some(({ years }) => years.some(({ cii }) => cii));
  const aim =
    rating === 'E' || !isRated
      ? `for ${subject}`
      : `that keeps ${subject} at ${ratingOrBetter(rating)}`;
  const against =
    Math.abs(savingUsd) < 1
      ? 'the same as'
      : `${usdText(Math.abs(savingUsd))} ${savingUsd > 0 ? 'less' : 'more'} than`;
  const { missedRatings } = doingNothing;
  const missed =
    missedRatings > 0 ? `, which misses that rating in ${counted(missedRatings, 'ship-year')}` : '';
  return `${lead} ${aim} ${period} costs ${usdText(plan.presentValue.totalUsd)} in present value, ${against} doing nothing${missed}.`;
}

/**
 * What the packs say of an offer that they do not say of the ship without it. It is a warning where
 * the offer leaves the ship's intensity much as it was, as when its certificate is not accepted.
 */
export function remarksOnOffers(problem: Problem): { warnings: string[]; notes: string[] } {
  const [warnings, notes] = [new Set<string>(), new Set<string>()];
  for (const offer of problem.offers) {
    const cell = problem.cells.findLast(({ slots }) => slots.some((slot) => slot.offer === offer));
    if (!cell) {
      if (offer.maxBlendPercent > 0)
        warnings.add(`No ship that may take ${offer.name} burns the fuel that it replaces.`);
      continue;
    }
    const slots = cell.slots.filter((slot) => slot.offer === offer);
    const [without = [], blended = []] = [0, 1].map((part) => {
      const { cii, priced } = verdictsAlone(problem, cell, filled(cell, 1, slots, part));
      return [cii, ...priced];
    });
    blended.forEach((result, at) => {
      const before = without[at];
      const rules = at === 0 ? problem.rulebook.statedCii.rules : (result?.rules ?? '');
      const cut = 1 - (result?.attained ?? 0) / (before?.attained ?? NaN);
      const isFutile = cut < (LEAST_CUT * offer.maxBlendPercent) / 100;
      for (const note of result?.notes ?? []) {
        if (!before?.notes?.includes(note)) (isFutile ? warnings : notes).add(`${rules}: ${note}`);
      }
    });
  }
  return { warnings: [...warnings], notes: [...notes] };
}

/** Our speed and day rate suit few ships, and slow steaming is often most of a plan's saving. */
export function warningsOnSpeed(plan?: Replay): string[] {
  const slowed = (plan?.years ?? []).filter(({ mode }) => mode.speedCutPercent > 0);
  const vessels = [...new Set(slowed.map(({ cell }) => cell.vessel))];
  const lacking = grouped(vessels, ({ said: { own, request } }) =>
    listed([
      ...((own?.speedKn ?? request.speedKn) === undefined ? ['speed'] : []),
      ...((own?.dayRateUsd ?? request.dayRateUsd) === undefined ? ['day rate'] : []),
    ]),
  );
  return [...lacking].flatMap(([what, some]) =>
    what
      ? `The plan slows ${someShips(some.map(({ ship }) => ship.name))} on our assumed ${what}. Give each ship’s own before relying on the saving.`
      : [],
  );
}

/** What the figures rest on, beside the assumptions that have a value. */
export function notesOn({ vessels, years, rulebook }: Problem, replay: Replay): string[] {
  const bases = [...grouped(vessels, ({ course }) => course.baseYear)].map(
    ([year, some], _at, all) =>
      all.length > 1 ? `${year} for ${someShips(some.map(({ ship }) => ship.name))}` : String(year),
  );
  const namesOf = (some: Replay['years']): string =>
    someShips([...new Set(some.map(({ cell }) => cell.vessel.ship.name))]);
  const unrated = replay.years.filter(({ cii }) => !cii?.rating);
  const replanned = vessels.filter(
    ({ course }) => (course.lastReportedYear ?? 0) >= (years[0] ?? 0),
  );
  const { lastTargetYear, rules } = rulebook.statedCii;
  const lastYear = years.at(-1) ?? 0;
  const banked = replay.years
    .filter(({ cell }) => cell.year === lastYear)
    .map(({ balance }) => balance?.bankedT ?? 0);
  const bankedT = Math.round(sum(banked));
  const provisional = rulebook.lines.flatMap(({ label }, at) => {
    const some = replay.years.filter(({ priced }) => priced[at]?.provisional);
    return some.length > 0 ? `${label} in ${yearSpans(some.map(({ cell }) => cell.year))}` : [];
  });
  const lacking = replay.years.flatMap(({ priced }) =>
    priced.flatMap((result) => result?.details.costLacks ?? []),
  );
  return [
    `Each ship repeats the voyages of its last full year (${bases.join('; ')}). None is sold, scrapped or added.`,
    replanned.length > 0 &&
      `The rows from ${years[0] ?? ''} on of ${someShips(replanned.map(({ ship }) => ship.name))} are replaced by the plan’s.`,
    'Costs fall at each year’s end. A measure is charged as an annuity over its life, so the plan bears only its own years’ share.',
    lastYear > lastTargetYear &&
      `${rules} sets no target after ${lastTargetYear}, so later ratings rest on an assumption.`,
    unrated.length > 0 &&
      `No rating is held for ${namesOf(unrated)}. ${unrated[0]?.cii?.reason ?? ''}`.trim(),
    provisional.length > 0 &&
      `Provisional, on targets or prices that the law has not set: ${provisional.join('; ')}.`,
    ...[...new Set(lacking)].map((what) => `A cost is worked out without ${String(what)}.`),
    rulebook.ledger &&
      'No surplus is bought or sold outside the fleet, and nothing is borrowed in the last year.',
    bankedT > 0 &&
      `The ${formatNumber(bankedT)} tCO2e still in the bank after ${lastYear} are given no value.`,
  ].filter((note) => typeof note === 'string');
}
