import { quantity, type Problem } from '@wakeline/core';
import { mrvTermsSchema, type MrvTerms } from '@wakeline/studies';
import {
  createSerializer,
  parseAsBoolean,
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
  type Values,
} from 'nuqs';
import { z } from 'zod';
import { check } from '../api/check';
import { filledIn } from '../fuels/use-study';
import { presetsFor } from '../packs/presets';
import { SORTS } from './ship-columns';

const { euaPriceEur = '', levyPriceUsd = '' } = presetsFor([]);

// Prices and the rule year stay text here, as typed.
const PARSERS = {
  year: parseAsInteger,
  /** The IMO number of the ship that is open. */
  ship: parseAsString,
  euaPriceEur: parseAsString.withDefault(euaPriceEur),
  levyPriceUsd: parseAsString.withDefault(levyPriceUsd),
  ruleYear: parseAsString.withDefault(''),
  scopes: parseAsStringLiteral(['capped', 'as-reported']).withDefault('capped'),
  estimate: parseAsBoolean.withDefault(false),
  /** The metrics that are drawn. */
  technical: parseAsString,
  operational: parseAsString,
  search: parseAsString.withDefault(''),
  type: parseAsString.withDefault(''),
  own: parseAsBoolean.withDefault(false),
  sort: parseAsStringLiteral(SORTS),
  descending: parseAsBoolean.withDefault(false),
  page: parseAsInteger.withDefault(1),
};

type View = Values<typeof PARSERS>;
type Change = { [Key in keyof View]?: View[Key] | null };

/** Only the packs know a price's limits, so the server judges those. */
const price = quantity(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER).optional();

const typedTermsSchema = mrvTermsSchema.extend({
  settings: z.object({ euaPriceEur: price, levyPriceUsd: price }),
});

export interface MrvView extends View {
  /** Absent while one of them cannot be read. */
  terms?: MrvTerms;
  problems: readonly Problem[];
  change: (change: Change) => void;
  /** The address of this view with a ship open, or with none. */
  linkTo: (ship: string | null) => string;
}

/** The page's choices, kept in its URL. */
export function useMrvView(): MrvView {
  const [view, setView] = useQueryStates(PARSERS);
  const { ruleYear, scopes, estimate } = view;
  const settings = filledIn({
    euaPriceEur: view.euaPriceEur.trim(),
    levyPriceUsd: view.levyPriceUsd.trim(),
  });
  const { value: terms, problems } = check(
    typedTermsSchema,
    filledIn({ ruleYear: ruleYear.trim(), scopes, estimate, settings }),
  );
  return {
    ...{ ...view, terms, problems },
    change: (change) => void setView(change),
    linkTo: (ship) => createSerializer(PARSERS)('/fleet/eu/', { ...view, ship }),
  };
}
