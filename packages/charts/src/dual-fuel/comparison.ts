import { decimalsToTellApart, formatNumber, FUEL_IDS, inSentence } from '@wakeline/core';
import {
  formatChance,
  type DualFuel,
  type DualFuelBreakEven,
  type DualFuelOption,
} from '@wakeline/studies';
import { plain, signed } from '../signs';
import {
  baselineOf,
  boundKey,
  firstPoorYear,
  HORIZONS,
  MILLION,
  namesOf,
  outlayOf,
  warmingChange,
} from './words';

export interface ComparisonCell {
  text: string;
  /** In small print. */
  beneath?: string;
  tone?: 'pass' | 'fail';
  /** What derives it: steps of the option's trace by their symbols, its design index, or a year's rating. */
  from?: readonly string[] | 'design-index' | number;
}

export interface ComparisonColumn {
  id: string;
  title: string;
  unit?: string;
  cell: (option: DualFuelOption) => ComparisonCell;
}

const NONE: ComparisonCell = { text: '–' };

const toneOf = (gain: number): ComparisonCell['tone'] =>
  gain === 0 ? undefined : gain > 0 ? 'pass' : 'fail';

/** The conventional ship is what the others are set against, so it has no such figure. */
const against =
  (study: DualFuel, cell: ComparisonColumn['cell']): ComparisonColumn['cell'] =>
  (option) =>
    option === baselineOf(study) ? NONE : cell(option);

function paybackCell(option: DualFuelOption): ComparisonCell {
  const { npvUsd, paybackYears, discountedPaybackYears: late } = option;
  if (npvUsd === undefined) return NONE;
  const from = ['T_pay', 'T_disc'];
  if (paybackYears === undefined)
    return { text: outlayOf(option) > 0 ? 'never' : 'no outlay', from };
  const beneath = `discounted: ${late === undefined ? 'never' : formatNumber(late, 1)}`;
  return { text: formatNumber(paybackYears, 1), beneath, from };
}

function breakEvenCell(found: DualFuelBreakEven | undefined): ComparisonCell {
  if (!found) return NONE;
  const { id, value, present, pays } = found;
  const decimals = /GJ|MJ|MMBtu/.test(found.unit) ? 2 : 0;
  const text = value === undefined ? pays : `${pays} ${plain(value, decimals)}`;
  return { text, beneath: `now ${plain(present, decimals)}`, from: [`BE_${id}`] };
}

function indexCell({ designIndex }: DualFuelOption): ComparisonCell {
  const { attained, required, verdict } = designIndex ?? {};
  if (attained === undefined) return designIndex ? { text: 'none', from: 'design-index' } : NONE;
  const decimals = decimalsToTellApart(2, attained, required);
  const tone = verdict === 'pass' || verdict === 'fail' ? verdict : undefined;
  const beneath =
    tone && required !== undefined
      ? `${tone === 'pass' ? 'passes' : 'fails'} ${formatNumber(required, decimals)}`
      : undefined;
  return { text: formatNumber(attained, decimals), beneath, tone, from: 'design-index' };
}

function ratingCell(option: DualFuelOption): ComparisonCell {
  const first = firstPoorYear(option);
  const shown = first ?? option.years.findLast(({ cii }) => cii.rating);
  if (!shown) return NONE;
  const beneath = shown.cii.assumed ? 'assumed' : undefined;
  return { text: first ? String(first.year) : 'never', beneath, from: shown.year };
}

function moneyColumns(study: DualFuel): ComparisonColumn[] {
  return [
    {
      id: 'outlay',
      title: 'Extra outlay',
      unit: 'USD million',
      cell: against(study, (option) => ({
        text: plain(outlayOf(option) / MILLION, 1),
        from: ['K'],
      })),
    },
    {
      id: 'npv',
      title: 'NPV',
      unit: 'USD million',
      cell: against(study, ({ npvUsd }) =>
        npvUsd === undefined
          ? { text: 'not known', from: ['NPV'] }
          : { text: signed(npvUsd / MILLION, 1), tone: toneOf(npvUsd), from: ['NPV'] },
      ),
    },
    {
      id: 'irr',
      title: 'IRR',
      unit: '% a year',
      cell: against(study, ({ irrPercent }) => ({
        text: irrPercent === undefined ? 'none' : plain(irrPercent, 1),
        from: ['IRR'],
      })),
    },
    { id: 'payback', title: 'Payback', unit: 'years', cell: against(study, paybackCell) },
    {
      id: 'odds',
      title: 'Chance of being cheapest',
      cell: ({ odds }) =>
        odds ? { text: formatChance(odds.cheapest), from: ['P_cheapest'] } : NONE,
    },
  ];
}

const isOfFuel = ({ id }: DualFuelBreakEven): boolean =>
  FUEL_IDS.some((fuel) => id === `${fuel}-price`);

/** A price that several options share has a column. So have each option's first and second fuel. */
function breakEvenColumns({ options }: DualFuel): ComparisonColumn[] {
  const all = options.flatMap(({ breakEven }) => breakEven);
  const shared = new Map(all.filter((one) => !isOfFuel(one)).map((one) => [one.id, one]));
  const ofFuel = (title: string, place: number): ComparisonColumn[] => {
    const of = ({ breakEven }: DualFuelOption): DualFuelBreakEven | undefined =>
      breakEven.filter(isOfFuel)[place];
    const unit = options.map(of).find(Boolean)?.unit;
    return unit ? [{ id: title, title, unit, cell: (option) => breakEvenCell(of(option)) }] : [];
  };
  return [
    ...[...shared.values()].map(({ id, label, unit }): ComparisonColumn => ({
      id,
      title: label,
      unit,
      cell: ({ breakEven }) => breakEvenCell(breakEven.find((one) => one.id === id)),
    })),
    ...['Price of its new fuel', 'Of a second one'].flatMap(ofFuel),
  ];
}

function climateColumns(study: DualFuel): ComparisonColumn[] {
  const { designIndexLabel, rating } = study;
  const unit = baselineOf(study).designIndex?.unit;
  return [
    ...(designIndexLabel ? [{ id: 'index', title: designIndexLabel, unit, cell: indexCell }] : []),
    ...(rating ? [{ id: 'rating', title: `First ${rating.label} D or E`, cell: ratingCell }] : []),
    ...HORIZONS.map(({ years, key }): ComparisonColumn => ({
      id: `warming-${years}`,
      title: 'Warming',
      unit: `${years} years`,
      cell: against(study, ({ abatement }) => ({
        text: warmingChange(abatement[key]),
        tone: toneOf(Math.round(abatement[key].abatedPercent)),
        from: [`G_${years}`],
      })),
    })),
    ...HORIZONS.map(({ years, key }): ComparisonColumn => ({
      id: `abatement-${years}`,
      title: 'Cost to abate',
      unit: `USD/tCO2e, ${years} years`,
      cell: against(study, ({ abatement }) => {
        const { usdPerT, netUsdPerT } = abatement[key];
        const beneath = netUsdPerT === undefined ? undefined : `net ${plain(netUsdPerT, 0)}`;
        return {
          text: usdPerT === undefined ? 'none' : plain(usdPerT, 0),
          beneath,
          from: [`MAC_${years}`],
        };
      }),
    })),
  ];
}

/** Before a symbol: the step is one of the option's `againstOil`. */
export const AGAINST_OIL = 'oil:';

/** The returns and break-evens once more, with the cheapest option on oil in the baseline's place. */
function againstOil(study: DualFuel): Comparison[] {
  const rivalId = study.options.find((option) => option.againstOil)?.againstOil?.option;
  const rival = study.options.find(({ id }) => id === rivalId);
  if (!rival) return [];
  const absent = { irrPercent: undefined, paybackYears: undefined, breakEven: [] };
  const restated = (option: DualFuelOption): DualFuelOption => ({
    ...option,
    ...absent,
    ...option.againstOil,
  });
  const columns = [
    ...moneyColumns(study).filter(({ id }) => ['npv', 'irr', 'payback'].includes(id)),
    ...breakEvenColumns({ ...study, options: study.options.map(restated) }).slice(0, 2),
  ].map((column): ComparisonColumn => ({
    ...column,
    id: AGAINST_OIL + column.id,
    cell(option): ComparisonCell {
      if (!option.againstOil) return NONE;
      const { from, beneath, ...cell } = column.cell(restated(option));
      const symbols = typeof from === 'object' ? from.map((symbol) => AGAINST_OIL + symbol) : from;
      // There is no discounted payback against it.
      return { ...cell, from: symbols, beneath: column.id === 'payback' ? undefined : beneath };
    },
  }));
  const key = `The harder test: each dual-fuel option against “${rival.name}”, which needs no new machinery. The last columns say where it pays.`;
  return [{ title: 'Against the cheapest option on oil', key, columns }];
}

export interface Comparison {
  title: string;
  /** How to read it. */
  key: string;
  columns: ComparisonColumn[];
}

/** The options side by side, in tables that a page and the report both set. */
export function dualFuelComparisons(study: DualFuel): Comparison[] {
  const all: Comparison[] = [
    {
      title: 'Money',
      key: 'Against the conventional ship. The outlay is capital and days off hire. An IRR needs an outlay, and one rate at which the NPV turns to a loss.',
      columns: moneyColumns(study),
    },
    ...againstOil(study),
    {
      title: 'Rules and climate',
      key: `Warming is from well to wake, against the conventional ship. The cost to abate is the extra cost over the tonnes abated, both discounted; “net” is after what the regulations charge and pay, and “none” means that nothing is abated. An assumed year lies past the last stated target.${boundKey(study)}`,
      columns: climateColumns(study),
    },
    {
      title: 'Where each option pays',
      key: 'The break-evens against the conventional ship: each price alone, the same in every year, with the others as they are. “Now” is the level in use.',
      columns: breakEvenColumns(study),
    },
  ];
  return all.filter(({ columns }) => columns.length > 0);
}

/** Why a figure is absent or wants care, each remark once, with the options that it is about. */
export function dualFuelRemarks({ options }: DualFuel): string[] {
  return [...new Set(options.flatMap(({ remarks }) => remarks))].map((remark) => {
    const about = options.filter(({ remarks }) => remarks.includes(remark));
    return `${namesOf(about)}: ${inSentence(remark)}`;
  });
}
