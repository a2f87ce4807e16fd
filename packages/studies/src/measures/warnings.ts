import { formatNumber } from '@wakeline/core';
import { usdText } from '../findings/amounts';
import { setsLimit } from '../trading/packs';
import type { MeasureCase } from './case';
import { UNQUOTED } from './catalogue';
import type { StudiedMeasure } from './schema';
import { measureClaimText } from './tables';
import { titles, type Found } from './wording';

/** Ours. Below this share of the rated power, consumption rises and the engine fouls. */
const LOW_LOAD = 0.25;
/** Ours. A device that saves more of a ship's CO2 is likely to be mistyped. */
const MOST_SAVED_PERCENT = 30;
/** Ours. A part of the NPV above this share is worth a word. */
const LARGE_SHARE = 0.25;
/** Ours. Past this cut, power falls more slowly than the cube law says. */
const FAR_CUT_PERCENT = 25;

const valueOf = ({ figures }: StudiedMeasure, name: string): number | undefined =>
  figures.find((figure) => figure.name === name)?.value;

function aboveClaim(measure: StudiedMeasure): string[] {
  const { claimed, title } = measure;
  const saving = valueOf(measure, 'savingPercent') ?? valueOf(measure, 'savingGPerKwh') ?? 0;
  return claimed && claimed.unit !== '% of all fuel' && saving > claimed.high
    ? [
        `The saving of “${title}” is above any claim that we know: ${String(measureClaimText(measure))}.`,
      ]
    : [];
}

/** The day rate decides whether sailing more slowly pays, and ours may be far from the ship's. */
function onDayRate({ curve, paying }: Found, setting: MeasureCase): string[] {
  return curve.slice(0, paying.measures.length).flatMap(({ title, gain }) => {
    if (gain.presentUsd.time >= 0 || gain.extraDays < 1 || gain.co2T <= 0) return [];
    const rateUsd = setting.dayRate().value;
    const mostUsd = rateUsd * (1 - gain.npvUsd / gain.presentUsd.time);
    const whose = setting.request.dayRateUsd === undefined ? 'we assume' : 'you give';
    return `“${title}” adds ${formatNumber(gain.extraDays, 0)} days to a year’s voyages, which other tonnage must make up. It pays while a day of the ship is worth less than ${usdText(mostUsd)}, and ${whose} ${usdText(rateUsd)}.`;
  });
}

export function awaitsDayRateText(measure: { title: string }, mostUsd: number): string {
  const alone =
    mostUsd > 0
      ? `pay while a day of the ship is worth less than ${usdText(mostUsd)}`
      : 'not pay at any rate';
  return `${titles([measure])} is left out until you give dayRateUsd. Alone, it would ${alone}.`;
}

export const outdoneText = (measure: { title: string }, lossUsd: number): string =>
  `The later measures leave ${titles([measure])} too little to save. Without it, those that pay are worth ${usdText(lossUsd)} more.`;

/** A ship that pays for missing a limit could often meet it for less, and would then save less. */
function onPenalties({ paying: { gain } }: Found, { lines }: MeasureCase): string[] {
  return lines.flatMap(({ line, pack }, at) => {
    const savedUsd = gain.presentUsd.charges[at] ?? 0;
    return setsLimit(pack) && savedUsd > LARGE_SHARE * gain.npvUsd
      ? `${usdText(savedUsd)} of the NPV is what ${line.label} no longer charges, as the ship is taken to pay for every deficit. If it complies more cheaply, as by biofuel or pooling, the measures are worth less.`
      : [];
  });
}

/** A mean power from the wind is the least certain figure of the catalogue, and a large one. */
function onWind({ measures }: Found): string[] {
  return measures.flatMap(({ title, status, category, figures }) => {
    const power = figures.find(({ name, basis }) => name === 'powerKw' && basis !== 'given');
    return status === 'pays' && category === 'B-2' && power
      ? `“${title}” pays at a mean ${formatNumber(power.value, 0)} kW from the wind, whatever the route. Get a figure for the ship’s own routes.`
      : [];
  });
}

export function warningsOn(found: Found, setting: MeasureCase): string[] {
  const { ship, loads } = setting;
  const { measures, profile, all } = found;
  const studied = measures.filter(({ alone }) => alone);
  const unquoted = measures.filter(
    ({ status, figures }) =>
      status === 'pays' && figures.some(({ source }) => source.includes(UNQUOTED)),
  );
  const devices = measures.filter(({ status, category }) => status === 'pays' && category === 'A');
  const cut = Math.max(0, ...studied.map((one) => valueOf(one, 'speedCutPercent') ?? 0));
  const load =
    (profile.mainPowerKw * (1 - cut / 100) ** (loads.speedExponent ?? 3)) / loads.ratedKw;
  const slowedBy = all.gain.extraDays / (profile.seaDays + all.gain.extraDays);
  const hasSpeed = ship.referenceSpeedKn ?? ship.speedPowerCurve;
  return [
    ...onDayRate(found, setting),
    ...onPenalties(found, setting),
    ...onWind(found),
    ...studied.flatMap(aboveClaim),
    ...studied.map(
      ({ title, alone }) =>
        alone?.extraDays === 0 &&
        alone.co2Percent > MOST_SAVED_PERCENT &&
        `“${title}” alone saves ${formatNumber(alone.co2Percent, 0)}% of the CO2, far beyond any device of the catalogue. Check its size.`,
    ),
    found.baseline.co2T === 0 &&
      'The ship’s fuel gives no CO2, so no measure has a cost per tonne.',
    devices.length > 2 &&
      `${titles(devices)} recover different losses, but each alters the flow that the others meet. Only a model test or CFD of them together can confirm their saving.`,
    unquoted.length > 0 &&
      `${titles(unquoted)} ${unquoted.length > 1 ? 'pay at costs that are' : 'pays at a cost that is'} our round figure${unquoted.length > 1 ? 's' : ''}. Get a quote, and set it against the break-even capital cost.`,
    Math.max(cut, 100 * slowedBy) > FAR_CUT_PERCENT &&
      `The speed falls by more than ${FAR_CUT_PERCENT}%. So far down, a ship saves less than the cube law says.`,
    cut > 0 &&
      load < LOW_LOAD &&
      `Slow steaming leaves the engines at ${formatNumber(100 * load, 0)}% of their power, where they burn more for each kWh than is counted here.`,
    !hasSpeed &&
      studied.some(({ category }) => category === 'A') &&
      'The ship states no reference speed, so a device of category A earns nothing in its design indices.',
  ].filter((warning) => typeof warning === 'string');
}
