import { isBuiltIn, type PackSummary } from '@wakeline/rules';
import { isBillable, USUAL_LAST_YEAR } from '@wakeline/studies';
import { parseAsArrayOf, parseAsString, useQueryStates, type Values } from 'nuqs';
import { filledIn } from '../fuels/use-study';
import { presetsFor } from '../packs/presets';
import { typedSettings } from '../packs/typed-values';
import { parseAsTexts } from '../packs/url-texts';
import { byRegulation } from '../packs/versions';

type Texts = Record<string, string>;

/** Assumptions of ours, so that the page opens on one total. The chart names the one used. */
const PRESET_RATES: Record<string, Texts> = { EUR: { USD: '0.85' }, USD: { EUR: '1.1765' } };
export const PRESET_CURRENCIES = Object.keys(PRESET_RATES);

/** In place of a currency: a total in each. */
export const APART = 'apart';

const texts = parseAsTexts.withDefault({});

// Numbers stay text here, as typed; the study's schema reads them.
const PARSERS = {
  ship: parseAsString,
  /** Absent for the adopted ones. */
  rules: parseAsArrayOf(parseAsString),
  set: texts,
  untilYear: parseAsString.withDefault(String(USUAL_LAST_YEAR)),
  currency: parseAsString.withDefault('EUR'),
  rates: texts,
  priceYear: parseAsString.withDefault('2025'),
};

type View = Values<typeof PARSERS>;

export interface BillView extends Omit<View, 'rules'> {
  /** Each priced regulation's versions: the adopted ones newest first, and then the drafts. */
  regulations: PackSummary[][];
  /** The ids of the packs in the bill. One from a link may be unknown here. */
  ruleIds: string[];
  chosen: PackSummary[];
  /** Those of `set`, over our presets. */
  settings: Texts;
  /** The request without its ships, not yet validated. */
  options: Record<string, unknown>;
  change: (change: { [Key in keyof View]?: View[Key] | null }) => void;
  reset: () => void;
}

function newestAdoptedFirst(versions: readonly PackSummary[]): PackSummary[] {
  const isDraft = ({ status }: PackSummary): boolean => status === 'draft';
  // The first is what a tick chooses, so no date may put a user's draft before a built-in one.
  const drafts = versions
    .filter(isDraft)
    .sort((a, b) => Number(isBuiltIn(b.id)) - Number(isBuiltIn(a.id)));
  return [...versions.filter((pack) => !isDraft(pack)).reverse(), ...drafts];
}

export const pricedRegulations = (packs: readonly PackSummary[]): PackSummary[][] =>
  byRegulation(packs.filter(isBillable)).map(([, versions]) => newestAdoptedFirst(versions));

/** The page's choices, kept in its URL. */
export function useBillView(packs: readonly PackSummary[]): BillView {
  const [{ rules, ...view }, setView] = useQueryStates(PARSERS);
  const priced = packs.filter(isBillable);
  const regulations = pricedRegulations(packs);
  const ruleIds =
    rules ?? regulations.flatMap(([first]) => (first && first.status !== 'draft' ? first.id : []));
  const chosen = priced.filter(({ id }) => ruleIds.includes(id));
  const settings = { ...presetsFor(chosen), ...view.set };
  const { currency, untilYear, priceYear } = view;
  const rates = { ...PRESET_RATES[currency], ...view.rates };
  const money = currency !== APART && { currency, priceYear, exchangeRate: filledIn(rates) };
  return {
    ...view,
    regulations,
    ruleIds,
    chosen,
    settings,
    rates,
    options: filledIn({ rules, untilYear, settings: typedSettings(chosen, settings), ...money }),
    change: (change) => void setView(change),
    reset: () => void setView(null),
  };
}
