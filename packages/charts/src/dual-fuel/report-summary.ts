import { counted, formatNumber, listed } from '@wakeline/core';
import { dualFuelByNpv, type DualFuel } from '@wakeline/studies';
import { splitTitle } from '../figure';
import { numberColumn, type Column, type Report, type Text } from '../report';
import {
  dualFuelComparisons,
  dualFuelRemarks,
  type ComparisonCell,
  type ComparisonColumn,
} from './comparison';
import { euTradeOf } from './report-basis';
import { dualFuelOilTornadoFigure, dualFuelTornadoFigure } from './tornado-figure';
import { dualFuelWarmingFigure } from './warming-figure';
import { assumedYearsNotes, boundKey, discounted, featuredOption, periodOf } from './words';

/** The columns of the first page, under headings short enough to leave the names their room. */
const FOR_THE_BOARD: Partial<Record<string, Partial<ComparisonColumn>>> = {
  outlay: { title: 'Outlay', unit: 'USD m' },
  npv: { unit: 'USD m' },
  irr: { unit: '%' },
  payback: {},
  odds: { title: 'Least cost', unit: 'chance' },
  index: { unit: '' },
  rating: { title: 'D or E', unit: 'from' },
  'warming-20': { title: 'CO2e', unit: '20 y' },
  'warming-100': { title: 'CO2e', unit: '100 y' },
};
const FLAG = '†';
/** The rest follow on the next page. */
const MOST_WARNINGS = 2;

const inFull = ({ text, beneath, tone }: ComparisonCell): Text => [
  { text, as: tone },
  ...(beneath ? [{ text: beneath, as: 'small' as const }] : []),
];

/** On one line. A verdict is spelt out, as a printer may have no colour. */
function inBrief({ text, beneath, tone, from }: ComparisonCell): Text {
  if (from === 'design-index' && tone) return { text: tone, as: tone };
  return { text: beneath === 'assumed' ? `*${text}` : text, as: tone };
}

const headerOf = (columns: readonly ComparisonColumn[]): Column[] => [
  { title: 'Option', holds: 'words' },
  ...columns.map(({ title, unit }) => numberColumn(title, unit)),
];

export function addComparisons(report: Report, study: DualFuel): void {
  for (const { title, key, columns } of dualFuelComparisons(study)) {
    const rows = study.options.map((option) => [
      option.name,
      ...columns.map(({ cell }) => inFull(cell(option))),
    ]);
    report.table(headerOf(columns), [...rows, { remark: key }], 'long', title);
  }
  report.list(dualFuelRemarks(study));
}

function addBoardTable(report: Report, study: DualFuel): void {
  const columns = dualFuelComparisons(study)
    .flatMap((comparison) => comparison.columns)
    .filter(({ id }) => FOR_THE_BOARD[id])
    .map((column) => ({ ...column, ...FOR_THE_BOARD[column.id] }));
  const rows = dualFuelByNpv(study.options).map((option) => [
    option.passesYetWarms ? `${option.name}\u00a0${FLAG}` : option.name,
    ...columns.map(({ cell }) => inBrief(cell(option))),
  ]);
  const rated = study.rating
    ? ` “D or E” is the ${study.rating.label} rating; * rests on an assumed target.`
    : '';
  const remark = `Against the conventional ship. CO2e is from well to wake, over each horizon.${boundKey(study)}${rated}`;
  report.table(headerOf(columns), [...rows, { remark }], 'long');
}

function basisOf(study: DualFuel): string {
  const { seaDays, speedKn } = study.profile;
  const rules = study.lines.map(({ label }) => label);
  return (
    `${formatNumber(seaDays, 0)} days at sea a year at ${formatNumber(speedKn, 1)} kn; ${euTradeOf(study)}. ` +
    (rules.length > 0 ? `Priced: ${listed(rules)}.` : 'No regulation is priced.')
  );
}

export function addCares(report: Report, study: DualFuel): void {
  const cares = [...study.warnings, ...assumedYearsNotes(study)];
  report.add('h2', 'Read it with care').list([...cares, 'It is a scenario, not a forecast.']);
}

/** The first page, which stands alone before a board. */
export function addSummary(report: Report, study: DualFuel): void {
  const { finding, assumptions, warnings, options } = study;
  const [headline, rest] = splitTitle(finding);
  report
    .add('h1', `Should ${study.ship} be dual-fuel?`)
    .add(
      'p',
      `A ${study.project}, trading from ${periodOf(study)}. US dollars without inflation, ${discounted(study)}.`,
      'aside',
    )
    .add('p', headline, 'lead');
  if (rest) report.add('p', rest);
  addBoardTable(report, study);
  if (options.some((option) => option.passesYetWarms)) {
    report.add('p', `${FLAG} ${dualFuelWarmingFigure(study).title}`, 'notice');
  }
  const best = featuredOption(study);
  const tornado = dualFuelOilTornadoFigure(study, best) ?? dualFuelTornadoFigure(study, best);
  const ours = 'Prices and costs that were not given are our assumptions, not quotations.';
  report
    .add('h3', 'What it rests on')
    .list(
      [
        assumptions.length > 0 ? `${basisOf(study)} ${ours}` : basisOf(study),
        tornado?.title ?? [],
        warnings.slice(0, MOST_WARNINGS),
        warnings.length > MOST_WARNINGS
          ? `The next page has ${counted(warnings.length - MOST_WARNINGS, 'more warning')}.`
          : [],
      ].flat(),
    );
}
