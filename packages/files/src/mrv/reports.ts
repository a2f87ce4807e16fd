import { MRV_FIGURE_IDS, quote, type MrvField, type MrvReport } from '@wakeline/core';
import { isBlank, isFilled, textOf } from '../cells/text';
import type { Row } from '../tables/sheet';
import type { Header } from './headers';
import { figureOf, periodOf, technicalOf } from './values';

interface SheetContext {
  place: string;
  name: string;
  /** Its index among the publication's sheets. */
  sheet: number;
  header: Header;
  /** Why the file cannot be read, and what was passed over. */
  problems: string[];
  warnings: string[];
}

const IMO_NUMBER = /^(?:IMO ?)?(\d{7})(?:\.0)?$/i;
const OPTIONAL_TEXTS = ['iceClass', 'portOfRegistry', 'company'] as const;

/** Gives each text one copy of its own. A slice of the sheet's XML would keep that in memory. */
function textPool(): (text: string) => string {
  const texts = new Map<string, string>();
  return (text) => {
    const known = texts.get(text);
    if (known !== undefined) return known;
    const copy = Array.from(text).join('');
    texts.set(copy, copy);
    return copy;
  };
}

/** Reads the rows below a header. A row that is no report gives nothing, and a problem or warning. */
export function reportReader(
  context: SheetContext,
): (row: Row) => { year: number; report: MrvReport } | undefined {
  const { place, sheet, header, problems, warnings } = context;
  const { indices, columns } = header;
  const figures = MRV_FIGURE_IDS.flatMap((id) => {
    const at = indices.get(id);
    return at === undefined ? [] : { id, at };
  });
  const isPartialSheet = /partial/i.test(context.name);
  const own = textPool();

  return ({ number: row, cells }) => {
    const text = (field: MrvField): string => textOf(cells[indices.get(field) ?? -1]);
    const about = (field: MrvField): string =>
      `${place}, row ${row}, column "${columns[field]?.header ?? field}": ${quote(text(field))}`;
    const [, imoNumber] = IMO_NUMBER.exec(text('imoNumber')) ?? [];
    if (!imoNumber) {
      // A sum or a note that someone has added names no type and no period.
      const isShip = text('type') !== '' && (!indices.has('period') || periodOf(text('period')));
      if (isShip) problems.push(`${about('imoNumber')} is not an IMO number of seven digits.`);
      else if (cells.some(isFilled)) warnings.push(`${place}, row ${row}: no ship, so not read.`);
      return undefined;
    }
    const periodText = indices.has('period') ? text('period') : context.name.slice(0, 4);
    const period = periodOf(periodText);
    if (!period) {
      problems.push(`${about('period')} is not a reporting period, such as 2023.`);
      return undefined;
    }
    const report: MrvReport = {
      imoNumber,
      name: own(text('name')),
      type: own(text('type') || 'No type given'),
      sheet,
      row,
    };
    if (isPartialSheet || period.isPart) report.partial = own(periodText);
    const { index, indexGPerTnm } = technicalOf(text('indexGPerTnm'));
    if (index) report.index = index;
    if (indexGPerTnm !== undefined) report.indexGPerTnm = indexGPerTnm;
    if (report.indexGPerTnm === 'unreadable') {
      warnings.push(`${about('indexGPerTnm')} is not an EEDI, EEXI or EIV, and is left out.`);
    }
    for (const field of OPTIONAL_TEXTS) {
      const given = text(field);
      if (!isBlank(given)) report[field] = own(given);
    }
    for (const { id, at } of figures) {
      const figure = figureOf(cells[at]);
      if (figure !== undefined) report[id] = figure;
      if (figure === 'unreadable') warnings.push(`${about(id)} is not an amount, and is left out.`);
    }
    return { year: period.year, report };
  };
}
