import { SHIP_TYPES } from '@wakeline/core';
import { resultSchema, type PackSummary } from '@wakeline/rules';
import {
  RESULT_SORTS,
  SHIP_SORTS,
  type FleetFilter,
  type FleetLaw,
  type FleetSort,
  type FleetView,
} from '@wakeline/studies';
import {
  parseAsArrayOf,
  parseAsBoolean,
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
  type Values,
} from 'nuqs';
import { presetsFor } from '../packs/presets';
import { typedSettings } from '../packs/typed-values';
import { parseAsTexts } from '../packs/url-texts';

const PARSERS = {
  /** Absent for the adopted ones. */
  rules: parseAsArrayOf(parseAsString),
  asOf: parseAsString.withDefault(''),
  set: parseAsTexts.withDefault({}),
  q: parseAsString.withDefault(''),
  type: parseAsStringLiteral(SHIP_TYPES),
  year: parseAsInteger,
  column: parseAsString,
  verdict: parseAsStringLiteral(resultSchema.shape.verdict.options),
  ratings: parseAsArrayOf(parseAsString),
  sort: parseAsStringLiteral([...SHIP_SORTS, ...RESULT_SORTS]),
  of: parseAsString,
  descending: parseAsBoolean.withDefault(false),
};

export const NO_FILTER = {
  q: null,
  type: null,
  year: null,
  column: null,
  verdict: null,
  ratings: null,
};
export const NO_SORT = { sort: null, of: null, descending: null };

type Asked = Values<typeof PARSERS>;

export interface FleetChoices extends Asked {
  /** The packs that may run, whose settings are on offer. */
  chosen: readonly PackSummary[];
  /** Those of `set`, over our presets. */
  settings: Record<string, string>;
  law: FleetLaw;
  request: FleetView;
  isFiltered: boolean;
  change: (change: { [Key in keyof Asked]?: Asked[Key] | null }) => void;
  sortBy: (sort: FleetSort) => void;
}

/** The page's choices, kept in its URL. */
export function useFleetView(packs: readonly PackSummary[]): FleetChoices {
  const [asked, ask] = useQueryStates(PARSERS);
  const rules = asked.rules?.length ? asked.rules : undefined;
  const chosen = packs.filter(({ id, status }) => rules?.includes(id) ?? status !== 'draft');
  const settings = { ...presetsFor(chosen), ...asked.set };
  const law = {
    rules,
    asOf: asked.asOf.trim() || undefined,
    settings: typedSettings(chosen, settings),
  };
  const filter: FleetFilter = {
    text: asked.q.trim() || undefined,
    type: asked.type ?? undefined,
    year: asked.year ?? undefined,
    column: asked.column ?? undefined,
    verdict: asked.verdict ?? undefined,
    ratings: asked.ratings?.length ? asked.ratings : undefined,
  };
  const { sort: by, of, descending } = asked;
  return {
    ...asked,
    chosen,
    settings,
    law,
    request: { ...law, filter, sort: by ? { by, of: of ?? undefined, descending } : undefined },
    isFiltered: Object.values<unknown>(filter).some(Boolean),
    change: (change) => void ask(change),
    sortBy: (sort) => void ask({ sort: sort.by, of: sort.of ?? null, descending: sort.descending }),
  };
}
