import { formatNumber, isOil, listed, sumOf, type ShipType } from '@wakeline/core';
import { familyOf } from '@wakeline/fuels';
import { grouped } from '@wakeline/rules';
import { assumedValue } from '../economics';
import { setsLimit } from '../trading/packs';
import { isFourStroke, midSentence } from './forms';
import type { Life } from './life';
import type { DualFuelOption } from './schema';
import type { Setting } from './setting';
import { burnsCargo } from './tank';
import { dollars, leastCostly } from './wording';

/** The share of the baseline's present cost from which its penalties decide the comparison. */
const DECISIVE_SHARE = 0.05;
/** Around the rules' usual threshold, an estimated gross tonnage is not good enough. */
const NEAR_THRESHOLD_GT = [2500, 10_000] as const;

/** From contract to first voyage, in a full order book. */
const LONGEST_ORDER_YEARS = 6;
const SHORT_OF_SPACE: readonly ShipType[] = [
  'container-ship',
  'refrigerated-cargo',
  'vehicle-carrier',
  'ro-ro-cargo',
  'ro-ro-passenger',
  'cruise-ship',
];

const names = (options: readonly { name: string }[]): string =>
  listed(options.map(({ name }) => `“${name}”`));

export const kept = (texts: readonly (string | false | undefined)[]): string[] => [
  ...new Set(texts.filter((text) => typeof text === 'string')),
];

function unknownCosts(options: readonly DualFuelOption[], { lines }: Setting): string[] {
  return lines.flatMap(({ line }, at) => {
    const gapOf = ({ years }: DualFuelOption): string | undefined =>
      years.map(({ charges }) => charges[at]).find((one) => one?.costUsd === undefined)?.reason;
    return [...grouped(options, gapOf)].map(
      ([reason, some]) =>
        `${line.label} is not known for ${some.length === options.length ? 'any option' : names(some)}, and is not counted as zero. ${reason}`,
    );
  });
}

/** Where the choice between oil and dual fuel turns on a fuel price that the user has not given. */
function ofFuelPrice(options: readonly DualFuelOption[], { take }: Setting): string | false {
  const best = leastCostly(options.filter(({ fuel }) => !isOil(fuel)));
  if (!best) return false;
  const rival = options.find(({ id }) => id === best.againstOil?.option) ?? options[0];
  const { breakEven } = best.againstOil ?? best;
  const [turning] = [best.fuel, best.blendFuel].flatMap((fuel) => {
    const found = breakEven.find(({ id }) => id === `${String(fuel)}-price`);
    return fuel && found ? { ...found, fuel } : [];
  });
  if (turning?.value === undefined || take.given.fuelPricesUsdPerT?.[turning.fuel] !== undefined)
    return false;
  const [value, present] = [turning.value, turning.present].map((usd) => formatNumber(usd, 0));
  return `“${best.name}” beats “${String(rival?.name)}” only with ${midSentence(turning.fuel)} below ${String(value)} USD/t. The ${String(present)} USD/t in use is our assumption, not a quotation.`;
}

/** An old ship's file, run with the defaults, would pass for the case for converting it. */
function ofAge({ ship: { dates }, years: [first = 0], take, isRetrofit }: Setting): string | false {
  const [event, date, yearsAhead] = dates?.delivery
    ? ['delivered', dates.delivery, 1]
    : ['ordered', dates?.contract, LONGEST_ORDER_YEARS];
  const year = Number(date?.slice(0, 4));
  return (
    take.given.project === undefined &&
    !isRetrofit &&
    first - year > yearsAhead &&
    `The ship was ${event} in ${year}, yet is taken as built new for ${first}, with the design limit of its own dates. To convert the ship as it is, set project to retrofit.`
  );
}

function ofSpace(lives: readonly Life[], { ship }: Setting): string | false {
  return (
    SHORT_OF_SPACE.includes(ship.type) &&
    lives.some(({ option: { tank, given } }) => tank && given.cargoLostT === undefined) &&
    'Such a ship runs out of space before weight, and the space that a tank takes is not counted. Give each option its cargoLostT.'
  );
}

function ofEngines(
  options: readonly DualFuelOption[],
  { isRetrofit, plant }: Setting,
): string | false {
  const replaced = options.filter(
    ({ engine }) => isFourStroke(engine) !== isFourStroke(plant.main.engine),
  );
  return (
    isRetrofit &&
    replaced.length > 0 &&
    `${names(replaced)} would take new main engines, and our capital and days off hire are those of a conversion.`
  );
}

function ofEngineData([baseline]: readonly DualFuelOption[], { take }: Setting): string | false {
  const ours = take.assumptions.all.filter(
    ({ path }) => path[0] === 'ship' && path.at(-1) === 'sfcGPerKwh',
  );
  return (
    ours.length > 0 &&
    baseline?.designIndex?.attained !== undefined &&
    `The design index rests on a consumption of ${listed(ours.map((one) => assumedValue(one)))}, in place of test data that the ship lacks. The technical file’s figures may well be lower.`
  );
}

function ofPenalties([baseline]: readonly DualFuelOption[], { lines }: Setting): string | false {
  const { total = Infinity, charges = [] } = baseline?.presentUsd ?? {};
  const limits = lines.flatMap(({ pack, line }, at) => {
    const usd = charges[at]?.cost ?? 0;
    return setsLimit(pack) && usd > 0 ? { label: line.label, usd } : [];
  });
  const usd = sumOf(limits, (one) => one.usd);
  return (
    usd > DECISIVE_SHARE * total &&
    `The conventional ship does nothing about ${listed(limits.map(({ label }) => label))}, and pays ${dollars(usd)} for it in present value. Every NPV gains from that, so weigh an option against a biofuel blend too.`
  );
}

function ofRatings(options: readonly DualFuelOption[], { rating }: Setting): string | false {
  const { ratings = [], measure } = rating?.pack.outputs ?? {};
  const worst = ratings.at(-1);
  const firstYears = grouped(options, ({ years }) =>
    worst === undefined ? undefined : years.find(({ cii }) => cii.rating === worst)?.year,
  );
  const [earliest] = [...firstYears].sort(([a], [b]) => a - b);
  return (
    earliest !== undefined &&
    `A poor ${measure?.label ?? ''} rating has no cost here, and no ship slows down for it. The first to be rated ${String(worst)}, in ${earliest[0]}: ${names(earliest[1])}.`
  );
}

function ofFuels(lives: readonly Life[], setting: Setting): (string | false)[] {
  const options = lives.map(({ option }) => option);
  const of = (family: string): typeof options =>
    options.filter(({ fuel }) => familyOf(fuel) === family);
  const lpg = of('lpg').filter(
    ({ given }) => (given.capitalUsd ?? given.premiumPercent) === undefined,
  );
  const ammonia = of('ammonia').filter(({ given }) => given.n2oGPerKwh === undefined);
  return [
    lpg.length > 0 &&
      `We found no cost for LPG machinery. ${names(lpg)} takes methanol’s engines, and ammonia’s tank and supply system: give a quotation as capitalUsd.`,
    ammonia.length > 0 &&
      `We found no measurement of N2O from a marine ammonia engine. The warming of ${names(ammonia)} takes FuelEU’s stand-in; one inventory assumes 0.2 to 0.5 g/kWh, which n2oGPerKwh can try.`,
    options.some(({ fuel }) => burnsCargo(setting, fuel)) &&
      'This ship carries LNG. Its boil-off, which a ship on another fuel would have to reliquefy, is not counted.',
  ];
}

function ofShip({ ship, take, isRetrofit, plant, profile }: Setting): (string | false)[] {
  const { grossTonnage = 0, mainEngines = [], dates } = ship;
  const [least, most] = NEAR_THRESHOLD_GT;
  const limitKw = sumOf(mainEngines, ({ limitedMcrKw, mcrKw = 0 }) => limitedMcrKw ?? mcrKw);
  const loadPercent = (100 * profile.mainPowerKw.value) / plant.mcrKw;
  return [
    take.given.ship.grossTonnage === undefined &&
      grossTonnage > least &&
      grossTonnage < most &&
      `The gross tonnage is our estimate, ${formatNumber(grossTonnage)}, and decides whether the rules apply. Give the ship’s own.`,
    limitKw > 0 &&
      profile.mainPowerKw.value > limitKw &&
      `The power at sea is above the ship’s limit of ${formatNumber(limitKw)} kW.`,
    loadPercent < 25 &&
      `The main engines run at ${formatNumber(loadPercent, 0)}% load, where they burn more and slip more than is counted here.`,
    isRetrofit &&
      plant.main.own !== undefined &&
      'The ship is dual-fuel already, and the retrofit is counted from a conventional sister ship.',
    isRetrofit &&
      (dates?.delivery ?? ship.yearBuilt) === undefined &&
      take.given.lifeYears === undefined &&
      'The retrofit is given a new ship’s life. Give lifeYears, or the ship’s date of delivery.',
  ];
}

export function warningsOf(
  lives: readonly Life[],
  options: readonly DualFuelOption[],
  setting: Setting,
): string[] {
  const failing = options.filter(({ designIndex }) => designIndex?.verdict === 'fail');
  return kept([
    ...unknownCosts(options, setting),
    Boolean(setting.take.given.rules?.length) &&
      setting.lines.length === 0 &&
      'No regulation is priced, as rules names none that has a cost. Name those that apply too.',
    ...setting.recordWarnings,
    ofAge(setting),
    ofFuelPrice(options, setting),
    failing.length > 0 &&
      `Under ${String(failing[0]?.designIndex?.rules)} the design fails with ${failing.length === options.length ? 'every option' : names(failing)}. What it would cost to pass is not counted.`,
    ofEngineData(options, setting),
    ofPenalties(options, setting),
    ofRatings(options, setting),
    ...ofFuels(lives, setting),
    ofSpace(lives, setting),
    ofEngines(options, setting),
    ...ofShip(setting),
  ]);
}
