import type { Row } from '../tables/sheet';
import { columnOf, putCell, valueOf, type Shared } from './values';
import { decode } from './xml';

const ROW = /\s*<row r="(\d+)"(?: [\w:]+="[^"]*")*(\/?)>\s*/y;
const CELL =
  /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|>(?:<v>([^<]*)<\/v>|<is><t(?: xml:space="preserve")?>([^<]*)<\/t><\/is>)?<\/c>)/y;
const ROW_END = '</row>';

/**
 * The rows of a run of XML in which every cell is a bare value, written as the common programs write
 * it. Matching those is three times as fast as parsing them. For any other run there is nothing.
 */
export function plainRows(place: string, xml: string, shared: Shared): Row[] | undefined {
  const rows: Row[] = [];
  let at = 0;
  while (at < xml.length) {
    ROW.lastIndex = at;
    const start = ROW.exec(xml);
    if (!start) return undefined;
    const row: Row = { number: Number(start[1]), cells: [] };
    rows.push(row);
    at = CELL.lastIndex = ROW.lastIndex;
    if (start[2]) continue;
    for (let cell = CELL.exec(xml); cell; cell = CELL.exec(xml)) {
      at = CELL.lastIndex;
      const text = cell[4] ?? cell[5];
      if (!text) continue;
      const value = valueOf(decode(text), shared, cell[3], cell[2]);
      putCell(place, row, columnOf(cell[1] ?? ''), value, shared);
    }
    if (!xml.startsWith(ROW_END, at)) return undefined;
    at += ROW_END.length;
  }
  return rows;
}
