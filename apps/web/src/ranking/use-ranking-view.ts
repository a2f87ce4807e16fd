import type { Problem } from '@wakeline/core';
import { RANKING_DEFAULTS } from '@wakeline/studies';
import {
  parseAsArrayOf,
  parseAsBoolean,
  parseAsFloat,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
  type inferParserType,
  type Nullable,
} from 'nuqs';
import { readSettings } from '../fuels/conditions/settings-text';
import { filledIn } from '../fuels/use-study';

/** Fewer than the command's, so that the charts keep up with a slider. */
export const PAGE_DRAWS = '4000';

// Numbers stay text here, as typed; the study's schema reads them.
const PARSERS = {
  candidates: parseAsArrayOf(parseAsString).withDefault([...RANKING_DEFAULTS.candidates]),
  baseline: parseAsString.withDefault(RANKING_DEFAULTS.baseline),
  gwp: parseAsString,
  per: parseAsStringLiteral(['kwh', 'mj']).withDefault('kwh'),
  draws: parseAsString.withDefault(PAGE_DRAWS),
  seed: parseAsString,
  /** One KEY=LOW..HIGH a line. */
  ranges: parseAsString,
  defaultRanges: parseAsBoolean.withDefault(true),
  tornado: parseAsString,
  against: parseAsString,
  alone: parseAsBoolean.withDefault(false),
  oddsYears: parseAsFloat,
};

type RankingView = inferParserType<typeof PARSERS>;

export interface RankingState {
  view: RankingView;
  /** Changing to `null` resets it. */
  change: (change: Partial<Nullable<RankingView>> | null) => void;
  /** The fields of the study's request, not yet validated. */
  request: Record<string, unknown>;
  ranges: Record<string, string>;
  problems: readonly Problem[];
}

export interface RankingProps {
  state: RankingState;
  /** All the page's problems. */
  problems: readonly Problem[];
}

export function useRankingView(): RankingState {
  const [view, setView] = useQueryStates(PARSERS);
  const { oddsYears: _years, ...asked } = view;
  const { settings: ranges = {}, problems } = readSettings(view.ranges ?? '');
  return {
    view,
    change: (change) => void setView(change),
    request: { ...filledIn(asked), ranges },
    ranges,
    problems: problems.map((problem) => ({ ...problem, path: ['ranges'] })),
  };
}
