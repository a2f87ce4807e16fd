import { counted, formatNumber, listed, roughly, sumOf } from '@wakeline/core';
import { usdText } from '../findings/amounts';
import { isFromRecord, notesOnRecord } from '../trading/recorded-trade';
import type { MeasureCase } from './case';
import type { MeasuresRequest } from './request';
import type { MeasuresStudy } from './schema';

export type Found = Omit<MeasuresStudy, 'finding' | 'assumptions' | 'warnings' | 'notes'>;

export const titles = (measures: readonly { title: string }[]): string =>
  listed(measures.map(({ title }) => `“${title}”`));

export function findingOf(found: Found, { fitted, measures }: MeasuresRequest): string {
  const { ship, paying, curve, baseline, firstYear, lastYear } = found;
  const period = counted(lastYear - firstYear + 1, 'year');
  const { co2Percent, capitalUsd, npvUsd } = paying.gain;
  const [first] = curve;
  if (!first) return `None of the measures studied saves ${ship} any CO2 or money.`;
  const count = paying.measures.length;
  if (count === 0) {
    const cost = first.gain.netUsdPerT;
    const cheapest = `: the cheapest, ${titles([first])}, costs ${usdText(cost ?? 0)} for each tonne of CO2 saved`;
    return `No measure pays for itself on ${ship} over ${period}${cost === undefined ? '' : cheapest}.`;
  }
  const [before, after] = [baseline.years[0]?.rating, paying.years[0]?.rating];
  const [subject, they, s, are] =
    count > 1
      ? [`${count} measures pay for themselves`, 'together they', '', 'are']
      : [`${titles([first])} pays for itself`, 'it', 's', 'is'];
  const rating = before && after && before !== after;
  const slower = curve.slice(0, count).filter(({ gain }) => gain.extraDays >= 1);
  const points = formatNumber(
    sumOf(slower, ({ gain }) => gain.co2Percent),
    1,
  );
  const bySpeed =
    count > 1 && slower.length > 0 ? ` (${points} points by sailing more slowly)` : '';
  // Most ships have some of the catalogue, and a ship's file shows few of them.
  const premise =
    (fitted ?? measures) ? '' : `, if it has ${count > 1 ? 'none of them' : 'not got it'} yet`;
  return `${subject} on ${ship}${premise}: ${listed([
    `${they} cut${s} its CO2 by ${formatNumber(co2Percent, 1)}%${bySpeed}${capitalUsd > 0 ? ` for ${usdText(capitalUsd)}` : ''}`,
    ...(rating ? [`take${s} its ${firstYear} rating from ${before} to ${after}`] : []),
    `${are} worth ${usdText(npvUsd)} over ${period}`,
  ])}.`;
}

export function notesOn({ measures, profile, lines }: Found, setting: MeasureCase): string[] {
  const studied = measures.filter(({ alone }) => alone);
  const assumptions = setting.economics.assumptions.all;
  const slowed = studied.flatMap(({ title, alone }) => {
    const days = alone?.extraDays ?? 0;
    const lost = (100 * days) / (profile.seaDays + profile.portDays + days);
    return days > 0
      ? `With “${title}”, a year’s voyages take ${roughly(days)} days more, which are charged at the day rate and burn auxiliary fuel. They are sailed with the same measures. Without other tonnage for them, the ship carries ${formatNumber(lost, 1)}% less in a year.`
      : [];
  });
  return [
    'Every figure is for the same voyages. The CO2 is that of the fuel burnt, tank to wake, without methane or N2O. A cost per tonne cannot be set beside that of the dual-fuel case, which counts CO2e from well to wake.',
    'Savings on one load multiply, and of measures that recover the same loss only one is fitted. Consumption per kWh is the same at every load, and no saving fades with age.',
    'A measure is bought at the start and again when its life runs out, and is worth nothing at the end.',
    ...slowed,
    ...(studied.some(({ category }) => category === 'B-2')
      ? [
          'Wind gives the same mean power at every speed and on every route. That power also stands for f_eff × P_eff in the design indices, where a verifier would use the global wind matrix, and for the wind’s power in a rule that rewards it.',
        ]
      : []),
    ...(lines.length > 0
      ? [
          'A surplus under a regulation is kept for the ship’s own later years. The dual-fuel case sells it by default, so its charges for the same ship can differ.',
        ]
      : []),
    ...(setting.plant.main.own
      ? ['An engine that is built for gas is taken to run on it all the time.']
      : []),
    ...notesOnRecord(assumptions),
    ...(setting.request.ship.activity?.length && !assumptions.some(isFromRecord)
      ? ['The ship’s own record of voyages is not used. Its trade is that of the profile.']
      : []),
    ...setting.notes,
  ];
}
