import { formatNumber, parseInput, step } from '@wakeline/core';
import { assumed } from '@wakeline/fuels';
import { createRegistry, type Registry } from '@wakeline/rules';
import { chooseShip } from '../ships/choose';
import { ratingObstacles, stockObstacles } from './search/obstacles';
import { outcomeOf } from './replay/outcome';
import { problemOf, type Problem } from './problem/problem';
import { doingNothing, replayOf, tidied } from './replay/replay';
import { complyRequestSchema, type ComplyRequest } from './request';
import { Response } from './model/response';
import { rulesOf } from './replay/run';
import type { Compliance, ComplyObstacle } from './schema';
import { Search } from './search/search';
import type { ComplySolver } from './search/solve';
import { TimedSolver } from './search/timed-solver';
import { findingOf, notesOn, remarksOnOffers, warningsOnSpeed } from './wording';

const GAP = step({ symbol: 'g', label: 'Gap at which the search ends', unit: '%' });
const USUAL_GAP = assumed(0.5, 'of the cost that a plan can change; prices are far less certain');
const TIME = step({ symbol: 't', label: 'Time limit of the solver', unit: 's' });
const USUAL_TIME = assumed(30, 'the best plan found by then is returned');

function solverOf(
  search: Search,
  replayedUsd: number,
  { version }: ComplySolver,
): Compliance['solver'] {
  const { best, size, rounds, solver, noiseUsd } = search;
  const boundUsd = Math.min(search.boundUsd, replayedUsd);
  const unavoidableUsd = Math.min(search.unavoidableUsd, boundUsd);
  const gapOf = (wholeUsd: number): number =>
    (100 * (replayedUsd - boundUsd)) / Math.max(wholeUsd, noiseUsd);
  return {
    name: `HiGHS ${version.major}.${version.minor}.${version.patch}`,
    ...{ modelledUsd: best?.modelledUsd ?? replayedUsd, replayedUsd, boundUsd, unavoidableUsd },
    gapPercent: gapOf(replayedUsd),
    avoidableGapPercent: gapOf(replayedUsd - unavoidableUsd),
    ...{ rounds, ...size, seconds: solver.seconds },
  };
}

/** A plan below the bound shows that the packs hold something which the model does not. */
function warningsOnBound({ best, boundUsd, noiseUsd }: Search): string[] {
  const belowUsd = boundUsd - (best?.replay.totalUsd ?? Infinity);
  if (belowUsd <= noiseUsd) return [];
  return [
    `The rules make this plan USD ${formatNumber(belowUsd, 0)} cheaper than the model’s bound, so the gap is not proved and a cheaper plan may exist.`,
  ];
}

function statusOf(search: Search): Compliance['status'] {
  if (search.isClosed) return 'optimal';
  if (search.isInfeasible) return 'infeasible';
  return search.solver.isOutOfTime || !search.best ? 'time-limit' : 'feasible';
}

function searched(
  problem: Problem,
  highs: ComplySolver,
): { search: Search; obstacles: ComplyObstacle[] } {
  const { request, economics, cells } = problem;
  const responses = new Map(cells.map((cell) => [cell, new Response(problem, cell)]));
  const { assumptions } = economics;
  const gapPercent = assumptions.take(['gapPercent'], GAP, request.gapPercent, USUAL_GAP);
  const seconds = assumptions.take(
    ['timeLimitSeconds'],
    TIME,
    request.timeLimitSeconds,
    USUAL_TIME,
  );
  const solver = new TimedSolver(highs, seconds);
  const search = new Search(problem, responses, solver, gapPercent);
  const unreachable = ratingObstacles(problem, responses);
  search.isInfeasible = unreachable.length > 0;
  const unchanged = replayOf(problem, doingNothing(problem));
  const keepsMargin = unchanged.years.every(
    ({ cell, cii }) => (cii?.attained ?? 0) <= (responses.get(cell)?.ceiling ?? Infinity),
  );
  if (keepsMargin) search.consider(unchanged, unchanged.totalUsd);
  const isShort = search.run().isInfeasible && unreachable.length === 0;
  return { search, obstacles: isShort ? stockObstacles(problem, responses, solver) : unreachable };
}

/** Solves once. Each call of the answer only replays, so that one plan can be derived ship by ship. */
export function complySolved(
  request: ComplyRequest,
  highs: ComplySolver,
  registry: Registry,
): (view: Pick<ComplyRequest, 'explain' | 'ship'>) => Compliance {
  const indexOf = (ship?: string): number =>
    ship === undefined ? 0 : chooseShip(request.ships, ship).index;
  // A misspelt name is refused before the search, and not after it.
  indexOf(request.ship);
  const problem = problemOf(request, registry);
  const { years, rating, rulebook, offers, economics } = problem;
  const { search, obstacles } = searched(problem, highs);
  const remarks = remarksOnOffers(problem);

  return ({ explain, ship }) => {
    const explained = explain ? indexOf(ship) : undefined;
    const unchanged = replayOf(problem, doingNothing(problem), explained);
    const planned = search.best && replayOf(problem, tidied(search.best.replay), explained);
    const body = {
      status: statusOf(search),
      ...{ firstYear: years[0] ?? 0, lastYear: years.at(-1) ?? 0, rating },
      ...{
        cii: rulebook.statedCii,
        lines: rulebook.lines,
        plannedSettings: rulebook.plannedSettings,
      },
      offers: offers.map(({ name, fuel, certifiedGPerMj, maxBlendPercent, supplyT }) => ({
        name,
        fuel,
        certifiedGPerMj,
        maxBlendPercent,
        supplyT,
      })),
      doingNothing: outcomeOf(problem, unchanged, explained),
      ...(planned && {
        plan: outcomeOf(problem, planned, explained),
        savingUsd: unchanged.totalUsd - planned.totalUsd,
        solver: solverOf(search, planned.totalUsd, highs),
        replay: {
          ships: planned.ships.map((one) => ({ ...one })),
          rules: rulesOf(problem),
          settings: rulebook.settings,
          packs: rulebook.dataPacks,
        },
      }),
      obstacles,
      warnings: [
        ...problem.warnings,
        ...remarks.warnings,
        ...warningsOnSpeed(planned),
        ...warningsOnBound(search),
      ],
      notes: [...notesOn(problem, planned ?? unchanged), ...problem.notes, ...remarks.notes],
      assumptions: economics.assumptions.all,
    };
    return { finding: findingOf(body), ...body };
  };
}

/**
 * The cheapest way for a fleet to hold a CII rating and meet the priced rules, over several years.
 * `highs` is what the default export of the package `highs` resolves to.
 */
export function comply(
  request: ComplyRequest,
  highs: ComplySolver,
  registry: Registry = createRegistry(),
): Compliance {
  const valid = parseInput(complyRequestSchema(registry), request);
  return complySolved(valid, highs, registry)(valid);
}
