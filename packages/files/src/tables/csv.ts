export type Cell = string | number;

const [COMMA, QUOTE, LINE_FEED] = [0x2c, 0x22, 0x0a];
/** The most that one UTF-16 unit takes in a cell, and what a cell adds: quotes, apostrophe, comma. */
const [MOST_BYTES_A_UNIT, MOST_ADDED] = [3, 4];
const FIRST_BYTES = 1 << 12;

/** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
function escaped(cell: string): string {
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV as UTF-8, written straight into bytes: joining strings would take twice as long. */
export class CsvBytes {
  private bytes = new Uint8Array(FIRST_BYTES);
  private readonly encoder = new TextEncoder();
  length = 0;

  /** Adds the cells from `start` to before `end`, each with a comma after it. */
  addCells(cells: readonly (Cell | undefined)[], start = 0, end = cells.length): void {
    for (let column = start; column < end; column++) {
      const cell = cells[column] ?? '';
      const text = typeof cell === 'number' ? String(cell) : cell;
      this.reserve(MOST_BYTES_A_UNIT * text.length + MOST_ADDED);
      if (text !== '' && !this.addPlain(text, typeof cell === 'number')) {
        const room = this.bytes.subarray(this.length);
        this.length += this.encoder.encodeInto(escaped(text), room).written;
      }
      this.bytes[this.length++] = COMMA;
    }
  }

  /** Adds a whole row, or ends one with its last cells. */
  addRow(cells: readonly (Cell | undefined)[], start = 0): void {
    this.addCells(cells.length > 0 ? cells : [''], start);
    this.bytes[this.length - 1] = LINE_FEED;
  }

  /** All that was added since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }

  /** Copies a text that is ASCII and needs no escape, as nearly all are, and gives whether it was. */
  private addPlain(text: string, isNumber: boolean): boolean {
    const { bytes, length } = this;
    // Below "A" stand all the signs that start a formula.
    if (!isNumber && text.charCodeAt(0) < 0x41) return false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7e || code < 0x20 || code === COMMA || code === QUOTE) return false;
      bytes[length + at] = code;
    }
    this.length += text.length;
    return true;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}

/** By which Excel knows UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/** With a byte order mark. */
export function formatCsv(rows: Iterable<readonly Cell[]>): string {
  const csv = new CsvBytes();
  for (const cells of rows) csv.addRow(cells);
  return BYTE_ORDER_MARK + new TextDecoder('utf-8', { ignoreBOM: true }).decode(csv.take());
}
