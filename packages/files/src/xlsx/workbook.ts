import { InputError } from '@wakeline/core';
import { allowance, checkTableCount, FILE_LIMITS } from '../limits';
import { placeOfSheet, type Row, type Sheet } from '../tables/sheet';
import { openArchive } from './archive';
import { readCells, streamRows } from './cells';
import { readFormats } from './formats';
import { readStrings } from './values';
import { elementsOf, isTrue } from './xml';

/** A sheet that is unzipped only if it is wanted. */
export interface Tab {
  name: string;
  isHidden: boolean;
  read(): Sheet;
  /** Its filled rows, unzipped no further than they are taken. */
  rows(): Generator<Row>;
}

function unlessDamaged<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw InputError.at([], `${file}: the workbook is damaged or cut short. Save it again.`);
  }
}

function tabsOf(file: string, bytes: Uint8Array): Tab[] {
  const archive = openArchive(file, bytes);
  const workbook = [...archive('xl/workbook.xml')];
  if (workbook.length === 0) {
    const [type = ''] = archive('mimetype');
    const kind = type.includes('opendocument') ? 'an OpenDocument file' : 'this file';
    throw InputError.at([], `${file}: ${kind} cannot be read. Save the table as .xlsx or .csv.`);
  }
  const links = elementsOf(file, archive('xl/_rels/workbook.xml.rels'), 'Relationship').map(
    ({ Id: id, Type: type = '', Target: target = '' }) => ({
      id,
      type: type.slice(type.lastIndexOf('/') + 1),
      path: target.startsWith('/') ? target.slice(1) : `xl/${target}`,
    }),
  );
  const partOfType = (type: string): Iterable<string> =>
    archive(links.find((link) => link.type === type)?.path);
  const shared = {
    strings: readStrings(file, partOfType('sharedStrings')),
    formats: readFormats(file, () => partOfType('styles')),
    from1904: elementsOf(file, workbook, 'workbookPr').some(({ date1904 }) => isTrue(date1904)),
    isUncalculated: elementsOf(file, workbook, 'calcPr').some(({ fullCalcOnLoad }) =>
      isTrue(fullCalcOnLoad),
    ),
    spend: {
      cells: allowance(
        file,
        'the workbook, with the gaps between its cells,',
        FILE_LIMITS.workbookCells,
        'cells',
      ),
      textMb: allowance(file, 'the text of its cells', FILE_LIMITS.unzippedMb, 'MB'),
    },
  };
  const sheets = elementsOf(file, workbook, 'sheet');
  checkTableCount(file, sheets.length);
  const linkOf = new Map(links.map((link) => [link.id, link]));
  return sheets.flatMap(({ id, name = '', state = 'visible' }) => {
    const link = linkOf.get(id);
    if (link && link.type !== 'worksheet') return [];
    const place = placeOfSheet(file, name);
    const read = (): Sheet =>
      unlessDamaged(file, () => ({ name, ...readCells(place, archive(link?.path), shared) }));
    function* rows(): Generator<Row> {
      const stream = streamRows(place, archive(link?.path), shared);
      for (;;) {
        const next = unlessDamaged(file, () => stream.next());
        if (next.done) return;
        yield next.value;
      }
    }
    return [{ name, isHidden: state !== 'visible', read, rows }];
  });
}

export function openWorkbook(file: string, bytes: Uint8Array): Tab[] {
  return unlessDamaged(file, () => tabsOf(file, bytes));
}
