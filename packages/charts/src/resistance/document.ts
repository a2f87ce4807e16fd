import { formatNumber } from '@wakeline/core';
import { assumedValue, type ResistanceStudy } from '@wakeline/studies';
import { numberColumn, Report } from '../report';
import { resistanceFigure } from './figure';

/** A printable page. It has the derivations where the study has them. */
export function resistanceDocument(study: ResistanceStudy, document: Document): string {
  const figure = resistanceFigure(study);
  const { columns, rows } = figure.table;
  const report = new Report(figure.name).add('h1', figure.name).add('p', study.finding, 'lead');
  for (const warning of study.warnings) report.add('p', warning, 'notice');
  report
    .add('p', figure.subtitle)
    .legend(figure)
    .chart(figure, document)
    .table(
      columns.map(({ title }) => numberColumn(title)),
      rows.map(({ cells }) =>
        cells.map((cell, at) => formatNumber(Number(cell), columns[at]?.decimals)),
      ),
      'long',
    )
    .add('p', [`Source: ${study.source}.`, ...study.notes].join(' '), 'aside')
    .add('h2', 'Estimated, as the hull’s file does not give it')
    .list(
      study.assumptions.map((one) => [
        { text: `${one.label}: ${assumedValue(one)}.`, as: 'b' as const },
        ` ${one.source}`,
      ]),
    );
  if (study.trace) report.add('h2', 'Derivation').derivation(study.trace);
  for (const { speedKn, trace } of study.rows) {
    if (trace) report.add('h3', `At ${formatNumber(speedKn)} kn`).derivation(trace);
  }
  return report.toHtml();
}
