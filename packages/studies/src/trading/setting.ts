import { checkKeys, InputError, type FuelId, type Ship, type ShipType } from '@wakeline/core';
import { assumed, isBiofuel, type Dataset } from '@wakeline/fuels';
import { regulationOf, type Registry, type RulePack } from '@wakeline/rules';
import { settingsOf } from '../assessment/settings';
import { yearsBetween } from '../bill/course';
import type { Line } from '../bill/schema';
import type { Assumptions, Economics } from '../economics';
import { firstYearInService } from '../economics/first-year';
import { withEngineData } from './engine-data';
import { Defaults, named, type Figure } from './figure';
import { withLaterTargets, type Extended } from './later-targets';
import { choosePacks } from './packs';
import { plantOf, type Plant } from './plant';
import type { ProfileFigures } from './profile';
import { profileOf } from './profile-of';
import { recordOf, type TradingRecord } from './record';
import { unquotedOil } from './record-warnings';
import { sourceIn } from './recorded-trade';
import type { TradingRequest } from './request';

const USUAL_LIFE_YEARS = 25;
const LAST_YEAR = 2100;

/** These are rated by their gross tonnage, which for the others decides only whether rules apply. */
const BY_TONNAGE: readonly ShipType[] = [
  'vehicle-carrier',
  'ro-ro-cargo',
  'ro-ro-passenger',
  'cruise-ship',
];

/** One ship, its trade, its prices and its rules, over the years of a study. */
export interface TradingSetting {
  economics: Economics;
  registry: Registry;
  ship: Ship;
  years: number[];
  baselineFuel: FuelId;
  plant: Plant;
  profile: ProfileFigures;
  lines: (Extended & { line: Line })[];
  rating?: Extended;
  designPack?: RulePack;
  settings: Record<string, unknown>;
  /** Ours is listed among the assumptions only once this is called. */
  dayRate: () => Figure;
  notes: string[];
  /** Of the ship's activity, where that does not give all of its trade. */
  recordWarnings: string[];
}

const yearOf = (date: string): number => Number(date.slice(0, 4));

function deliveryOf({ dates = {}, yearBuilt }: Ship): { year: number; words: string } | undefined {
  const { delivery, keel, contract } = dates;
  if (delivery) return { year: yearOf(delivery), words: 'delivery' };
  if (yearBuilt) return { year: yearBuilt, words: 'the year it was built' };
  if (keel) return { year: yearOf(keel) + 1, words: 'a delivery a year after the keel was laid' };
  if (!contract) return undefined;
  return { year: yearOf(contract) + 2, words: 'a delivery two years after the contract' };
}

/** Whether a ship is past the usual life, so that a study of it as it is needs `lifeYears`. */
export function isPastUsualLife(ship: Ship, firstYear: number): boolean {
  return (deliveryOf(ship)?.year ?? firstYear) + USUAL_LIFE_YEARS <= firstYear;
}

function yearsOf(take: Defaults<TradingRequest>, isRetrofit: boolean): number[] {
  const built = deliveryOf(take.given.ship);
  const first = firstYearInService(take.given, take.assumptions);
  const { value: life } = take.number('lifeYears', named('N', 'Life', 'years'), () => {
    if (!isRetrofit || !built) return assumed(USUAL_LIFE_YEARS, 'a new ship’s life');
    const left = Math.min(built.year + USUAL_LIFE_YEARS - first, USUAL_LIFE_YEARS);
    if (left > 0)
      return assumed(left, `what is left of ${USUAL_LIFE_YEARS} years from ${built.words}`);
    throw InputError.at(['lifeYears'], `is required of a ship over ${USUAL_LIFE_YEARS} years old.`);
  });
  if (first + life - 1 > LAST_YEAR)
    throw InputError.at(['firstYear'], `is too late: the life must end by ${LAST_YEAR}.`);
  return yearsBetween(first, first + life - 1);
}

function withTonnage(ship: Ship, assumptions: Assumptions): Ship {
  if (ship.grossTonnage !== undefined) return ship;
  const path = ['ship', 'grossTonnage'];
  if (!ship.deadweightT || BY_TONNAGE.includes(ship.type))
    throw InputError.at(path, 'is required: the yearly rules turn on it.');
  const why = '0.55 times the deadweight; it decides only whether a rule applies';
  const usual = assumed(Math.round(0.55 * ship.deadweightT), why);
  const text = named('GT', 'Gross tonnage', 'GT');
  return { ...ship, grossTonnage: assumptions.take(path, text, undefined, usual) };
}

function baselineOf(take: Defaults<TradingRequest>, record?: TradingRecord): FuelId {
  const [field, label] = ['baselineFuel', 'Conventional fuel'] as const;
  const why = 'most ships burn it in service, whatever the engine was tested on';
  if (take.given[field] || !record?.oil) return take.choice(field, label, 'vlsfo', why);
  const source = sourceIn(record, 'the oil of which it burnt most stands for all of its fuel');
  take.assumptions.add({ path: [field], label, value: record.oil, unit: '', source });
  return record.oil;
}

function rulesOf(
  given: TradingRequest,
  economics: Economics,
  registry: Registry,
  lastYear: number,
): Pick<TradingSetting, 'lines' | 'rating' | 'designPack' | 'settings' | 'notes'> {
  const regulations = registry.packs.map(({ id }) => regulationOf(id));
  const names = registry.packs.flatMap((pack) => Object.keys(pack.settings.shape));
  checkKeys(['settings'], 'setting', given.settings, names);
  checkKeys(['laterStepPercent'], 'regulation', given.laterStepPercent, regulations);

  const { priced, rating, design, notes } = choosePacks(given, registry);
  const packs = priced.map(({ pack }) => pack);
  const extended = (pack: RulePack): Extended =>
    withLaterTargets(pack, lastYear, given, economics.assumptions);
  const all = [...packs, ...[rating, design].filter((pack) => pack !== undefined)];
  const settings = settingsOf(all, economics.settingsFor(packs));
  const unused = Object.keys(given.settings ?? {}).filter((name) => !(name in settings));
  return {
    lines: priced.map(({ line, pack }) => ({ line, ...extended(pack) })),
    rating: rating && extended(rating),
    designPack: design,
    settings,
    notes: [...notes, ...unused.map((name) => `No pack in this study reads the setting ${name}.`)],
  };
}

/** `dataset` gives the engines' efficiencies, for a ship that states none on oil. */
export function tradingSettingOf(
  request: TradingRequest,
  registry: Registry,
  {
    economics,
    isRetrofit,
    dataset,
  }: { economics: Economics; isRetrofit: boolean; dataset: Dataset },
): TradingSetting {
  const { assumptions } = economics;
  const take = new Defaults(request, [], assumptions);
  const years = yearsOf(take, isRetrofit);
  const { record, warnings: unused } = recordOf(request.ship);
  const baselineFuel = baselineOf(take, record);
  if (isBiofuel(baselineFuel))
    throw InputError.at(['baselineFuel'], 'must be a fossil oil, such as "vlsfo".');
  const engined = withEngineData({ ...request.ship, activity: undefined }, assumptions);
  const plant = plantOf(engined, dataset, assumptions);
  const ship = withTonnage(engined, assumptions);
  const { profile, warnings } = profileOf(request, plant, assumptions, record);
  const usualRate = assumed(15_000, 'a mid-sized bulk carrier’s, whatever the ship');
  return {
    ...{ economics, registry, years, baselineFuel, plant },
    ...{
      ship,
      profile,
      recordWarnings: [...unquotedOil(request, record?.oil), ...warnings, ...unused],
    },
    dayRate: () => take.number('dayRateUsd', named('R', 'Day rate', 'USD a day'), usualRate),
    ...rulesOf(request, economics, registry, years.at(-1) ?? 0),
  };
}
