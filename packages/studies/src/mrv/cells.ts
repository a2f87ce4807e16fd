import {
  MRV_FIGURE_IDS,
  MRV_FIGURES,
  NO_TRACE,
  step,
  type MrvField,
  type MrvFigure,
  type MrvPublication,
  type MrvReport,
  type Recorder,
  type Step,
  type Trace,
  type TraceNode,
} from '@wakeline/core';
import { MRV_LEFT_OUT } from './metrics';
import { amountOf } from './select';

/** A report, with the publication that says where its cells are. */
export interface Located {
  publication: MrvPublication;
  report: MrvReport;
}

export const sheetOf = ({ publication, report }: Located): string =>
  publication.sheets[report.sheet]?.name ?? '';

function placeOf({ file, sheets }: MrvPublication, at: number, field: MrvField, row = ''): string {
  const { name = '', columns = {} } = sheets[at] ?? {};
  const column = columns[field];
  const where = column ? `column ${column.letter} "${column.header}"` : 'no such column';
  return `${file}, sheet "${name}", ${row}${where}`;
}

export const cellOf = ({ publication, report }: Located, field: MrvField): string =>
  placeOf(publication, report.sheet, field, `row ${report.row}, `);

/** The column that holds a field of many reports, between the first and the last of their rows. */
export function columnOf(
  publication: MrvPublication,
  reports: readonly MrvReport[],
  field: MrvField,
): string {
  const places = [...new Set(reports.map(({ sheet }) => sheet))].map((sheet) => {
    const rows = reports.filter((report) => report.sheet === sheet);
    return placeOf(
      publication,
      sheet,
      field,
      `rows ${rows[0]?.row ?? 0}–${rows.at(-1)?.row ?? 0}, `,
    );
  });
  return places.join('; ') || publication.file;
}

export const stepOf = (figure: MrvFigure): Step => step({ symbol: figure, ...MRV_FIGURES[figure] });

/** A report's figure, cited by its cell. One that is not a number is recorded in words. */
export function readFigure(at: Located, figure: MrvFigure, trace: Trace): number | undefined {
  const value = at.report[figure];
  if (trace !== NO_TRACE) {
    const source = { source: cellOf(at, figure) };
    if (typeof value === 'number') trace.cited(stepOf(figure), source, value);
    else trace.cited({ ...stepOf(figure), unit: '' }, source, MRV_LEFT_OUT[value ?? 'blank']);
  }
  return amountOf(value);
}

export function readIndex(at: Located, trace: Trace): number | undefined {
  const { index = 'Technical efficiency', indexGPerTnm } = at.report;
  if (typeof indexGPerTnm !== 'number') return undefined;
  const text = step({ symbol: 'indexGPerTnm', label: index, unit: 'gCO2/(t·nm)' });
  return trace.cited(text, { source: cellOf(at, 'indexGPerTnm') }, indexGPerTnm);
}

/** Records every number of a report. */
export function readAll(at: Located, trace: Trace): void {
  readIndex(at, trace);
  for (const figure of MRV_FIGURE_IDS) {
    if (typeof at.report[figure] === 'number') readFigure(at, figure, trace);
  }
}

/** The `trace` field of a result, where it was asked for. */
export const traced = (recorder?: Recorder): { trace?: TraceNode[] } =>
  recorder ? { trace: recorder.nodes } : {};
