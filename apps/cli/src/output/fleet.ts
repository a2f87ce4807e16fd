import { InputError, type MrvPublication } from '@wakeline/core';
import type { Cell } from '@wakeline/files';
import {
  mrvExposureRows,
  mrvListRows,
  mrvOutline,
  mrvResultRows,
  mrvShipRows,
  mrvSpreadRows,
  mrvTotalsRows,
  type MrvStudy,
} from '@wakeline/studies';
import type { Output } from './emit';
import { formatResultTable } from './result-table';
import { formatTrace } from './trace';

function formatFleet(study: MrvStudy): string[] {
  const { title, sections, notes } = mrvOutline(study);
  return [
    study.selection ? title : '',
    ...sections.flatMap((section) => [
      `${section.title}\n${formatResultTable(section.table)}`.trimEnd(),
      section.notes.join('\n'),
      ...section.derivations.map((one) => formatTrace(one.title, one.trace)),
    ]),
    notes.join('\n'),
  ];
}

/** A file holds one table, so it takes the most detailed of those that were asked for. */
function fleetRows(study: MrvStudy): Cell[][] {
  const { years, ship } = study;
  const results = ship?.years.flatMap((one) => one.results) ?? [];
  if (results.length > 0) return mrvResultRows(results);
  if (ship) return mrvShipRows(ship);
  const [first] = years;
  if (first?.ratings) return mrvResultRows(years.flatMap((one) => one.ratings?.results ?? []));
  if (first?.list) return mrvListRows(...years.flatMap(({ list }) => list ?? []));
  if (first?.spread) return mrvSpreadRows(...years.flatMap(({ spread }) => spread ?? []));
  if (first?.exposure) return mrvExposureRows(...years.flatMap(({ exposure }) => exposure ?? []));
  return mrvTotalsRows(study);
}

export function fleetOutput(study: MrvStudy, publications: readonly MrvPublication[]): Output {
  return {
    json: study,
    text: () => formatFleet(study),
    rows: () => fleetRows(study),
    figure(charts) {
      const figure = charts.mrvLeadingFigure(study, publications);
      if (figure) return figure;
      throw InputError.at([], '--output: this result has no chart. Write it as .csv or .html.');
    },
    html: (charts, document) => charts.mrvDocument(study, publications, document),
  };
}
