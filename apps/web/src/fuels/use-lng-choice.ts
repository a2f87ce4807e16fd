import { engineSchema, fuelSchema, type Lenient } from '@wakeline/core';
import {
  createParser,
  parseAsString,
  useQueryStates,
  type Nullable,
  type SingleParserBuilder,
  type inferParserType,
} from 'nuqs';
import { filledIn } from './use-study';

/** An everyday name ("ME-GI") becomes its id. An unknown one stays, to be marked as wrong. */
function parseAsId(schema: Lenient<string>): SingleParserBuilder<string> {
  return createParser({ parse: (text) => schema.safeParse(text).data ?? text, serialize: String });
}

const PARSERS = {
  engine: parseAsId(engineSchema).withDefault('lpdf-4s'),
  baselineFuel: parseAsId(fuelSchema).withDefault('mgo'),
  baselineEngine: parseAsId(engineSchema),
  baselineEfficiencyPercent: parseAsString,
};

type LngView = inferParserType<typeof PARSERS>;

export interface LngChoice {
  view: LngView;
  /** Changing to `null` resets it. */
  change: (change: Partial<Nullable<LngView>> | null) => void;
  /** The fields of a study's request, not yet validated. */
  request: Record<string, unknown>;
}

/** An LNG engine and the oil that it stands against, kept in the URL. */
export function useLngChoice(): LngChoice {
  const [view, setView] = useQueryStates(PARSERS);
  return {
    view,
    change: (change) => void setView(change),
    request: filledIn(view),
  };
}
