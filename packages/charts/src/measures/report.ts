import { formatNumber } from '@wakeline/core';
import {
  MEASURE_STATUSES,
  measureClaimText,
  measureDerivation,
  measureIndexText,
  measureIndexTitle,
  measureReasons,
  measuresAlone,
  measureStages,
  type MeasureGain,
  type MeasuresRequest,
  type MeasuresStudy,
} from '@wakeline/studies';
import { addAssumptions, addInputs } from '../study-annexes';
import { numberColumn, Report, stacked, type Column, type Text } from '../report';
import { plain } from '../signs';
import { measuresCurveFigure, measuresIndicesFigure } from './figures';
import { periodText } from './words';

const thousands = (usd: number): string => plain(usd / 1000, 0);

const GAIN = [
  numberColumn('CO2 saved', 't a year'),
  numberColumn('Capital', 'USD 1,000'),
  numberColumn('NPV', 'USD 1,000'),
  numberColumn('Payback', 'years'),
  numberColumn('Net cost', 'USD/t'),
];

const gainCells = ({
  co2T,
  capitalUsd,
  npvUsd,
  paybackYears,
  netUsdPerT,
}: MeasureGain): string[] => [
  ...[plain(co2T, 0), thousands(capitalUsd), thousands(npvUsd)],
  paybackYears === undefined ? 'never' : plain(paybackYears, 1),
  netUsdPerT === undefined ? '–' : plain(netUsdPerT, 0),
];

const MEASURE: Column = { title: 'Measure', holds: 'words' };

function addCurve(report: Report, { curve, paying, all, indices }: MeasuresStudy): void {
  const row = (title: Text, gain: MeasureGain): Text[] => [
    title,
    ...gainCells(gain),
    ...gain.indices.map((one, at) => {
      const decimals = indices[at]?.decimals ?? 2;
      if (one.rating) return measureIndexText(one, decimals);
      const text = one.attained === undefined ? '–' : formatNumber(one.attained, decimals);
      return one.verdict === 'fail' ? { text: `${text}*`, as: 'fail' as const } : text;
    }),
  ];
  const bars = curve.map(({ title, gain }, at) => row(`${at + 1}. ${title}`, gain));
  const count = paying.measures.length;
  report
    .table(
      [
        MEASURE,
        ...GAIN,
        ...indices.map(({ label, year }) => numberColumn(label, year ? `in ${year}` : 'then')),
      ],
      [
        ...bars.slice(0, count),
        ...(count > 0 ? [row({ text: 'Those that pay', as: 'b' }, paying.gain)] : []),
        ...bars.slice(count),
        ...(count < bars.length ? [row({ text: 'The whole curve', as: 'b' }, all.gain)] : []),
      ],
      'long',
    )
    .add(
      'p',
      'Each measure is on top of those above it, so the rows add up. An index with * fails its limit.',
      'aside',
    );
}

function addYears(report: Report, { baseline, paying, lines }: MeasuresStudy): void {
  const both = (before = 0, after = 0): string => `${thousands(before)} → ${thousands(after)}`;
  report
    .add(
      'p',
      'The ship as it is, and with the measures that pay. Not discounted. A year past a rule’s last stated target rests on a step that is listed among the inputs or the assumptions.',
      'aside',
    )
    .table(
      [
        'Year',
        ...['Fuel', ...lines.map(({ label }) => label)].map((title) =>
          numberColumn(title, 'USD 1,000'),
        ),
        numberColumn('Rating'),
      ],
      baseline.years.map(({ year, fuelUsd, chargesUsd, rating }, at) => {
        const after = paying.years[at];
        return [
          String(year),
          both(fuelUsd, after?.fuelUsd),
          ...chargesUsd.map((usd, line) => both(usd, after?.chargesUsd[line])),
          rating ? `${rating} → ${after?.rating ?? '–'}` : '–',
        ];
      }),
      'long',
    );
}

function addAlone(report: Report, study: MeasuresStudy): void {
  report.add('p', 'Each as the only measure on the ship. These rows do not add up.', 'aside').table(
    [MEASURE, ...GAIN, numberColumn('Break-even capital', 'USD 1,000')],
    measuresAlone(study).map(({ title, status, alone, breakEvenCapitalUsd: mostUsd }) => [
      stacked(title, [`On the curve: ${MEASURE_STATUSES[status].toLowerCase()}`]),
      ...gainCells(alone),
      mostUsd === undefined ? '–' : thousands(mostUsd),
    ]),
    'long',
  );
  report.list(measureReasons(study));
}

function addFigures(report: Report, study: MeasuresStudy): void {
  for (const measure of study.measures.filter(({ alone }) => alone)) {
    const { title, category, figures, claimed } = measure;
    const claim = claimed
      ? ` Claimed: ${String(measureClaimText(measure))} (${claimed.source}).`
      : '';
    report
      .add('h4', title)
      .add('p', `Category: ${category}.${claim}`, 'aside')
      .list(
        figures.map(({ label, value, unit, source }) => [
          { text: `${label}: ${formatNumber(value)} ${unit}`.trim(), as: 'b' },
          `. ${source}.`,
        ]),
      );
  }
}

/** The study as one HTML file: a page for the board, and then all that is needed to check it. */
export function measuresReport(
  study: MeasuresStudy,
  request: MeasuresRequest,
  document: Document,
): string {
  const { ship, finding, warnings, curve, lines, indices } = study;
  const figure = measuresCurveFigure(study);

  const report = new Report(`Energy-saving measures for ${ship}`)
    .add('h1', 'Which energy-saving measures pay?')
    .add('p', `${ship}. US dollars without inflation, ${periodText(study)}.`, 'aside')
    .add('p', finding, 'lead');

  if (curve.length > 0) report.figure({ ...figure, title: figure.name }, document);
  if (warnings.length > 0) report.add('h3', 'Read it with care').list(warnings);

  addCurve(report.contents().section('curve', 'The measures together'), study);
  report.section('indices', 'The indices').figure(measuresIndicesFigure(study), document);
  addAlone(report.section('alone', 'Each measure alone'), study);
  addYears(report.section('years', 'The years'), study);
  addInputs(report, request);
  addAssumptions(report, study);
  addFigures(report.section('figures', 'The figures of each measure'), study);
  report.section('versions', 'Rule packs').table(
    [
      { title: 'Id', holds: 'id' },
      { title: 'Use and source', holds: 'words' },
    ],
    [
      ...indices.map((one) => [one.rules, stacked(measureIndexTitle(one), [one.source])]),
      ...lines.map(({ rules, label, source }) => [rules, stacked(label, [source])]),
    ],
    'long',
  );
  if (study.baseline.trace) report.section('derivations', 'Derivations', 'annex');
  for (const { key } of study.baseline.trace ? measureStages(study).slice(0, 2) : []) {
    const { title, parts } = measureDerivation(study, key);
    report.subsection(`of-${key}`, title);
    for (const { words, trace = [] } of parts) report.add('h4', words).derivation(trace);
  }
  return report.add('p', 'Made with Wakeline. A scenario, not a forecast.', 'aside').toHtml();
}
