import { InputError, quote } from '@wakeline/core';
import type { Row, Sheet } from '../tables/sheet';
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
  const part = (path: string | undefined): string => [...archive(path)].join('');
  const workbook = part('xl/workbook.xml');
  if (!workbook) {
    const kind = part('mimetype').includes('opendocument') ? 'an OpenDocument file' : 'this file';
    throw InputError.at([], `${file}: ${kind} cannot be read. Save the table as .xlsx or .csv.`);
  }
  const links = elementsOf(part('xl/_rels/workbook.xml.rels'), 'Relationship').map(
    ({ Id: id, Type: type = '', Target: target = '' }) => ({
      id,
      type: type.slice(type.lastIndexOf('/') + 1),
      path: target.startsWith('/') ? target.slice(1) : `xl/${target}`,
    }),
  );
  const partOfType = (type: string): string => part(links.find((link) => link.type === type)?.path);
  const shared = {
    strings: readStrings(partOfType('sharedStrings')),
    formats: readFormats(partOfType('styles')),
    from1904: elementsOf(workbook, 'workbookPr').some(({ date1904 }) => isTrue(date1904)),
    isUncalculated: elementsOf(workbook, 'calcPr').some(({ fullCalcOnLoad }) =>
      isTrue(fullCalcOnLoad),
    ),
  };
  return elementsOf(workbook, 'sheet').flatMap(({ id, name = '', state = 'visible' }) => {
    const link = links.find((candidate) => candidate.id === id);
    if (link && link.type !== 'worksheet') return [];
    const place = `${file}, sheet ${quote(name)}`;
    const read = (): Sheet =>
      unlessDamaged(file, () => {
        const xml = part(link?.path);
        if (!xml) throw new Error('The sheet is missing from the archive.');
        return { name, ...readCells(place, xml, shared) };
      });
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
