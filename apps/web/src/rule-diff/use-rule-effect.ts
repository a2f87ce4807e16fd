import { skipToken, useQuery } from '@tanstack/react-query';
import type { Problem } from '@wakeline/core';
import type { DataPack, DiffRequest, PackSummary, RuleDiff } from '@wakeline/rules';
import { distinctYears, yearsBetween, type FleetDiffRequest } from '@wakeline/studies';
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import { api, messageOf, problemsOf } from '../api/client';
import { withColumnNames } from '../files/column-names';
import { presetsFor } from '../packs/presets';
import { settingAt, typedSettings, withSettingLabels } from '../packs/typed-values';
import { parseAsTexts } from '../packs/url-texts';
import { NO_PACKS } from '../packs/use-packs';
import { asSentence } from '../ui/fields';
import { useLiveQuery } from '../ui/use-live-query';
import { useDiffSource, type DiffSource } from './use-diff-source';

export interface Comparison {
  from: string;
  to: string;
  /** Data packs that the server does not hold, such as one that is being edited. */
  packs?: DataPack[];
}

export const MOST_AFFECTED = 'most-affected';
export const ALL_YEARS = 'all';

const PARSERS = {
  year: parseAsString.withDefault(MOST_AFFECTED),
  until: parseAsInteger,
  settings: parseAsTexts.withDefault({}),
};

const LAST_YEAR_AHEAD = 2050;

interface View {
  year: string;
  /** As typed. */
  settings: Record<string, string>;
}

export interface Effect extends View {
  source: DiffSource;
  /** What the two packs declare. */
  compared: readonly PackSummary[];
  /** The years of the fleet's activity, projected ones included, where the packs judge years. */
  years: readonly number[];
  /** The years to which the fleet's last can be repeated. */
  yearsAhead: readonly number[];
  lookAhead: (untilYear: number | null) => void;
  /** Whether a setting's value is our preset. */
  isAssumed: (name: string) => boolean;
  chooseYear: (year: string) => void;
  set: (name: string, text: string) => void;
  request: DiffRequest;
  /** The latest answer. With a `failure`, it is to an earlier request. */
  diff?: RuleDiff;
  isBehind: boolean;
  problems: readonly Problem[];
  failure?: string;
  retry: () => unknown;
}

/** A data pack declares what its nearest listed ancestor does. */
function declared(id: string, listed: readonly PackSummary[], own: DataPack[]): PackSummary[] {
  const pack = own.find((one) => one.id === id);
  if (!pack) return listed.filter((one) => one.id === id);
  return declared(pack.extends, listed, own.toSpliced(own.indexOf(pack), 1));
}

/** A year that this fleet lacks may have been chosen for another. */
function askedYear(year: string, years: readonly number[]): DiffRequest['year'] {
  if (year === ALL_YEARS) return undefined;
  return years.find((known) => String(known) === year) ?? MOST_AFFECTED;
}

/** The message names the pack, and `from` or `to` would mean nothing on a page. */
function worded(problem: Problem, source: DiffSource, packs: readonly PackSummary[]): string {
  const setting = settingAt(problem, packs);
  if (setting) return `${setting.label}: ${problem.message}`;
  const [field] = problem.path;
  if (field === 'untilYear') return `Looking so far ahead ${problem.message}`;
  return field === 'from' || field === 'to'
    ? asSentence(problem.message)
    : source.describe(problem);
}

/** A request as the stored fleet takes it. */
export function comparisonOf({
  from,
  to,
  packs,
  year,
  untilYear,
  settings,
}: DiffRequest): FleetDiffRequest {
  return { from, to, packs, year, untilYear, settings };
}

/** Two packs over the fleet, year and settings in the URL. */
export function useRuleEffect({ from, to, packs }: Comparison): Effect {
  const list = useQuery(api.rules.list.queryOptions());
  const listed = list.data?.packs ?? NO_PACKS;
  const source = useDiffSource(listed);
  const [view, setView] = useQueryStates(PARSERS);
  const compared = [from, to].flatMap((id) => declared(id, listed, packs ?? []));
  // A design and a year cannot be paired, but their parameters can still be compared.
  const isPairable = new Set(compared.map(({ basis }) => basis)).size <= 1;
  const ships = isPairable ? source.ships : undefined;
  const isStored = isPairable && source.stored !== undefined;
  const storedYears = useQuery(api.fleet.years.queryOptions(undefined, { enabled: isStored }));
  const activeYears = isStored
    ? storedYears.data?.years
    : ships?.flatMap((ship) => ship.activity ?? []).map(({ year }) => year);
  const reported = compared[0]?.basis === 'year' ? distinctYears(activeYears ?? []) : [];
  const yearsAhead = yearsBetween((reported.at(-1) ?? LAST_YEAR_AHEAD) + 1, LAST_YEAR_AHEAD);
  const untilYear = yearsAhead.find((one) => one === view.until);
  const years = [...reported, ...yearsAhead.filter((one) => one <= (untilYear ?? 0))];
  const year = askedYear(view.year, years);
  // A pack that is being edited is the user's own, whatever its parent is.
  const presets = presetsFor(compared.map((pack, at) => ({ ...pack, id: [from, to][at] ?? '' })));
  const settings = { ...presets, ...view.settings };
  const request = {
    from,
    to,
    packs,
    ships,
    year,
    untilYear,
    settings: typedSettings(compared, settings),
  };
  const isReady = list.data !== undefined && !source.isLoading && !storedYears.isLoading;
  const ofFiles = useLiveQuery(
    api.rules.diff.queryOptions(isReady && !isStored ? request : skipToken),
  );
  const ofFleet = useLiveQuery(
    api.fleet.diff.queryOptions(isReady && isStored ? comparisonOf(request) : skipToken),
  );
  const { data, ...query } = isStored ? ofFleet : ofFiles;

  const error = list.error ?? query.error;
  const problems = problemsOf(error);
  const [first, ...more] = problems.map((problem) => worded(problem, source, compared));
  const refusal = first && (more.length > 0 ? `${first} (and ${more.length} more)` : first);
  return {
    source,
    compared,
    years,
    yearsAhead,
    lookAhead: (until) => void setView({ until }),
    year: String(year ?? ALL_YEARS),
    settings,
    isAssumed: (name) => !(name in view.settings),
    chooseYear: (next) => void setView({ year: next }),
    set: (name, text) => void setView({ settings: { ...view.settings, [name]: text } }),
    request,
    diff: data && {
      ...data,
      notes: data.notes.map((note) => withColumnNames(withSettingLabels(note, compared), source)),
    },
    isBehind: query.isBehind,
    problems,
    failure: error ? (refusal ?? messageOf(error)) : undefined,
    retry: list.error ? list.refetch : query.refetch,
  };
}
