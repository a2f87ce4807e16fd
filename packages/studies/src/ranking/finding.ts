import { capitalised, counted, formatNumber, inSentence, listed } from '@wakeline/core';
import { percentSize } from '../findings/warming';
import type { Ranking, RankingHorizon, RankingRow } from './schema';
import { formatChance, nameAmong, starredName } from './wording';

type Ranked = Pick<Ranking, 'horizons' | 'baseline' | 'per' | 'inputs' | 'missing'>;

/** A winner's chance is given where it is below this. */
const CLEAR_WIN = 0.9;

/** What is said of a fuel that is beyond doubt over every horizon, by its chance of winning. */
const VERDICTS: Partial<Record<string, string>> = {
  [formatChance(1)]: 'almost certainly beats',
  [formatChance(0)]: 'almost certainly does not beat',
};

const rowsOf = (id: string, horizons: readonly RankingHorizon[]): RankingRow[] =>
  horizons.flatMap(({ rows }) => rows.filter((row) => row.id === id));

/** A row as a sentence over all the horizons has to mark it. */
function marked(row: RankingRow, horizons: readonly RankingHorizon[]): RankingRow {
  return { ...row, partial: rowsOf(row.id, horizons).some(({ partial }) => partial) };
}

/** "over 100 years", or "over both 20 and 100 years". */
function over(horizons: readonly { horizonYears: number }[]): string {
  const years = horizons.map(({ horizonYears }) => horizonYears);
  return years.length === 1
    ? `over ${counted(years[0] ?? 0, 'year')}`
    : `over both ${listed(years.map((one) => formatNumber(one)))} years`;
}

function whoWins({ horizons, per }: Ranked, isUncertain: boolean): string {
  const wins = horizons.flatMap(({ horizonYears, rows }) => {
    const [first, ...others] = rows;
    if (!first) return [];
    const level = others.filter(({ central }) => central - first.central < 1e-9);
    const names = [first, ...level].map((row) =>
      inSentence(nameAmong(marked(row, horizons), rows)),
    );
    const chance = first.probabilityLowest;
    const isOpen = isUncertain && level.length === 0 && chance < CLEAR_WIN;
    const doubt = isOpen ? ` (${formatChance(chance)} likely)` : '';
    return [{ horizonYears, who: listed(names), verb: level.length > 0 ? 'warm' : 'warms', doubt }];
  });
  const [first, second] = wins;
  if (!first) return '';
  const start = `${capitalised(first.who)} ${first.verb} the climate least${per === 'mj' ? ' per MJ' : ''}`;
  if (!second || (second.who === first.who && second.doubt === first.doubt))
    return `${start} ${over(wins)}${first.doubt}.`;
  const next = second.who === first.who ? '' : ` ${second.who}`;
  return `${start} ${over([first])}${first.doubt}, and${next} ${over([second])}${second.doubt}.`;
}

/** LNG at its best and ammonia at its best and worst; with neither, the best of the rest. */
function contenders(rivals: readonly RankingRow[]): RankingRow[] {
  const ammonia = rivals.filter(({ fuel }) => /^[a-z-]*ammonia$/.test(fuel));
  const named = [rivals.find(({ fuel }) => fuel === 'lng'), ammonia[0], ammonia.at(-1)];
  const found = [...new Set(named)].filter((row) => row !== undefined);
  return found.length > 0 ? found : rivals.slice(0, 1);
}

/** What one fuel does against the baseline, as the rest of a sentence about it. */
type Standing = (own: readonly RankingRow[], spans: readonly string[], baseline: string) => string;

const byChance: Standing = (own, [near, far], baseline) => {
  const [first = '', second = first] = own.map((row) => formatChance(row.probabilityBelowBaseline));
  const verdict = first === second && VERDICTS[first];
  if (verdict) return `${verdict} ${baseline}`;
  const inWords = (chance: string): string =>
    chance.replace('>', 'more than ').replace('<', 'under ');
  const start = `is ${inWords(first)} likely to beat ${baseline}`;
  return first === second ? start : `${start} ${near}, and ${inWords(second)} likely ${far}`;
};

function change({ differencePercent: percent, central }: RankingRow): string {
  // Without a percentage, the baseline's figure is nil.
  const share = percent === null ? '' : `${percentSize(percent)} `;
  return `${share}${(percent ?? central) < 0 ? 'less' : 'more'}`;
}

const byDifference: Standing = (own, [near, far], baseline) => {
  if (own.every((row) => row.differencePercent === 0)) return `is level with ${baseline}`;
  const [first, second = first] = own.map(change);
  const start = `warms the climate ${first} than ${baseline}`;
  return first === second ? start : `${start} ${near}, and ${second} ${far}`;
};

function againstBaseline({ horizons, baseline: id }: Ranked, standing: Standing): string[] {
  const all = horizons.at(-1)?.rows.map((row) => marked(row, horizons)) ?? [];
  const baseline = all.find((row) => row.id === id);
  const rivals = all.filter((row) => row !== baseline);
  if (!baseline) return [];
  const spans = horizons.map((horizon) => over([horizon]));
  const against = inSentence(nameAmong(baseline, all));
  return contenders(rivals).map((row) => {
    const isBest = row.fuel === 'lng' && rivals.filter(({ fuel }) => fuel === 'lng').length > 1;
    const name = isBest ? `${starredName(row)} in its best engine` : nameAmong(row, all);
    return `${name} ${standing(rowsOf(row.id, horizons), spans, against)}.`;
  });
}

/** An e-fuel is as clean as its electricity, which is an input here and not a finding. */
function electricity({ horizons, inputs }: Ranked): string {
  const grid = inputs.find(({ key }) => key === 'gridKgCo2ePerKwh');
  const isEFuel = (row?: RankingRow): boolean =>
    !!row && /\be-/.test(row.fuel) && !!grid?.usedBy.includes(row.id);
  if (!grid || !horizons.some(({ rows }) => rows.some(isEFuel))) return '';
  const what = horizons.some(({ rows }) => isEFuel(rows[0])) ? 'lead rests' : 'figures rest';
  return `The e-fuels’ ${what} on electricity that emits ${formatNumber(grid.central)} kgCO2e/kWh.`;
}

/** Which fuel wins, how LNG and ammonia stand against the baseline, and what that rests on. */
export function rankingFinding(ranked: Ranked, isUncertain: boolean): string {
  const isAlone = ranked.horizons[0]?.rows.length === 1;
  if (isAlone) return 'Only the baseline can be ranked. Add another fuel.';
  const { length: gaps } = ranked.missing;
  const sentences = [
    whoWins(ranked, isUncertain),
    ...againstBaseline(ranked, isUncertain ? byChance : byDifference),
    electricity(ranked),
    gaps > 0 && `Missing factors leave ${counted(gaps, 'fuel')} unranked.`,
  ];
  const text = sentences.filter(Boolean).join(' ');
  return text.includes('*') ? `${text} (* A partial figure.)` : text;
}

/** The most that slip and N2O add to any fuel, over the first horizon. */
export function slipAndN2oFinding(study: Ranking): string {
  const [horizon] = study.horizons;
  if (!horizon) return '';
  const peaks = (['slip', 'n2o'] as const).flatMap((stage) => {
    const most = Math.max(...horizon.rows.map(({ stages }) => stages[stage]));
    if (most <= 0) return [];
    const amount = (value: number): string => formatNumber(value, study.per === 'mj' ? 1 : 0);
    const names = horizon.rows
      .filter(({ stages }) => stages[stage] > 0 && amount(stages[stage]) === amount(most))
      .map((row) => inSentence(nameAmong(row, horizon.rows)));
    const who = names.length > 3 ? counted(names.length, 'fuel') : listed(names);
    const what = stage === 'slip' ? 'methane slip' : 'N2O';
    return `${what} adds as much as ${amount(most)} ${study.unit} (${who})`;
  });
  const said = peaks.join(', and ') || 'no fuel here emits methane slip or N2O';
  return `${capitalised(over([horizon]))}, ${said}.`;
}

/** The same for a chart that stands alone, with the winner and what that rests on. */
export function stagesFinding(study: Ranking): string {
  const isUncertain = study.inputs.some(({ range }) => range && range.low < range.high);
  return `${whoWins(study, isUncertain)} ${slipAndN2oFinding(study)} ${electricity(study)}`.trim();
}
