import { formatNumber, SHIP_TYPE_NAMES } from '@wakeline/core';
import { ciiText, PLAN_LINES, yearText, type Seemp } from '@wakeline/studies';
import { Report } from '../report';
import { seempFigure } from './figures';

const METHOD =
  'The attained CII is the year’s CO2 in grams, divided by the ship’s capacity and the distance sailed. ' +
  'CO2 is each fuel’s mass times its carbon factor. The annex gives every factor and correction, with its source.';

/** The company's own words, or room for them. */
function addPassage(report: Report, text: string | undefined, subject: string): void {
  if (text) report.add('p', text);
  else report.add('p', `To be completed by the company: ${subject}.`, 'blank');
}

function addShip(report: Report, { ship, particulars, plan }: Seemp): void {
  const { type, imoNumber, deadweightT, grossTonnage, iceClass } = particulars;
  const facts = Object.entries({
    Name: ship,
    'IMO number': imoNumber ?? 'Not given',
    Company: plan.company ?? 'Not given',
    Type: SHIP_TYPE_NAMES[type],
    Deadweight: deadweightT && `${formatNumber(deadweightT)} t`,
    'Gross tonnage': grossTonnage && formatNumber(grossTonnage),
    'Ice class': iceClass,
  });
  report.add('h2', '1. The ship').table(
    [],
    facts.flatMap(([name, text]) => (text ? [[name, text]] : [])),
  );
}

function addRecord(report: Report, { history, unit }: Seemp): void {
  report.add('h2', '2. Its record').table(
    ['Year', `Attained CII, ${unit}`, 'Required CII', 'Rating'],
    history.map((one) => [
      yearText(one),
      ciiText(one.attained, one),
      ciiText(one.required, one),
      one.rating ?? one.reason ?? '',
    ]),
  );
}

function addPlan(report: Report, seemp: Seemp, document: Document): void {
  const { years, unit, plan } = seemp;
  const figure = seempFigure(seemp);
  report
    .add('h2', '4. Required and planned CII')
    .table(
      [unit, ...years.map(({ year }) => String(year))],
      PLAN_LINES.map(({ title, text }) => [title, ...years.map((year) => text(year, years))]),
    )
    .chart(figure, document);
  for (const note of figure.notes) report.add('p', note, 'aside');

  report.add('h2', '5. Implementation plan');
  if (!plan.measures?.length) {
    addPassage(report, undefined, 'the measures that will meet the required CII');
    return;
  }
  report.table(
    ['Measure', 'Years', 'Fuel saved', 'Responsible'],
    plan.measures.map(({ name, fromYear, toYear, savingPercent, responsible = 'Not given' }) => [
      name,
      [...new Set([fromYear, toYear])].join('–'),
      `${formatNumber(savingPercent)}%`,
      responsible,
    ]),
  );
  report.add('p', 'The savings are the company’s estimates.', 'aside');
  for (const { name, description } of plan.measures) {
    if (description) report.add('h3', name).add('p', description);
  }
}

/** Part III of the SEEMP as one HTML file, with what MARPOL Annex VI, regulation 26.3 asks of it. */
export function seempDocument(seemp: Seemp, document: Document): string {
  const { ship, years, history, plan, correctiveAction } = seemp;
  const period = `${String(years[0]?.year)}–${String(years.at(-1)?.year)}`;
  const report = new Report(`SEEMP part III, ${ship}, ${period}`)
    .add('h1', 'Ship operational carbon intensity plan')
    .add('p', `SEEMP part III for ${ship}, ${period}, under MARPOL Annex VI, regulation 26.3.`)
    .add('p', seemp.finding, 'lead');
  addShip(report, seemp);
  addRecord(report, seemp);
  report
    .add('h2', '3. Method and reporting')
    .add('p', `${METHOD} The rules are ${seemp.rules}: ${seemp.source}.`);
  addPassage(
    report,
    plan.dataCollection,
    'how fuel and distance are collected, and reported to the Administration',
  );
  addPlan(report, seemp, document);

  report.add('h2', '6. Self-evaluation and improvement');
  addPassage(report, plan.selfEvaluation, 'how, when and by whom the plan is audited and revised');
  report.add('h2', '7. Corrective actions').add('p', correctiveAction.finding);
  if (correctiveAction.due || plan.correctiveActions) {
    addPassage(
      report,
      plan.correctiveActions,
      'the causes of the rating, and the actions that will correct it',
    );
  }
  report.add('p', 'Date, name and signature', 'blank');
  report.add(
    'p',
    'Made with Wakeline. This plan is not verified until the Administration has confirmed it.',
    'aside',
  );

  report.add('h2', 'Annex: derivations');
  for (const { year, basis, trace } of [...history.slice(-1), ...years]) {
    if (trace)
      report
        .add('h3', `${year}, ${basis === 'actual' ? 'as sailed' : 'as planned'}`)
        .derivation(trace);
  }
  return report.toHtml();
}
