export type Cell = string | number;

const [COMMA, QUOTE, LINE_FEED] = [0x2c, 0x22, 0x0a];
const FIRST_BYTES = 1 << 12;

/** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
function escaped(cell: string): string {
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The digits of `String`, whose cache of fractions costs time and fills the heap of a long run. */
const digitsOf = (cell: number): string =>
  Number.isInteger(cell) || !Number.isFinite(cell) ? String(cell) : JSON.stringify(cell);

/** CSV as UTF-8, written straight into bytes, with no string for a row or the file. */
export class CsvBytes {
  private bytes = new Uint8Array(FIRST_BYTES);
  private readonly encoder = new TextEncoder();
  /** By column, its last text that was not plain. Units and notes repeat. */
  private readonly encoded: ({ text: string; bytes: Uint8Array } | undefined)[] = [];
  length = 0;

  /** Adds the cells from `start` to before `end`, each with a comma after it. */
  addCells(cells: readonly (Cell | undefined)[], start = 0, end = cells.length): void {
    for (let column = start; column < end; column++) {
      const cell = cells[column] ?? '';
      if (typeof cell === 'number') this.addPlain(digitsOf(cell));
      else if (cell.length === 0) this.reserve(0);
      // Below "A" stand all the signs that start a formula.
      else if (cell.charCodeAt(0) < 0x41 || !this.addPlain(cell)) this.addEscaped(cell, column);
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
  private addPlain(text: string): boolean {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7e || code < 0x20 || code === COMMA || code === QUOTE) return false;
      bytes[length + at] = code;
    }
    this.length += text.length;
    return true;
  }

  private addEscaped(text: string, column: number): void {
    let last = this.encoded[column];
    if (last?.text !== text) {
      last = this.encoded[column] = { text, bytes: this.encoder.encode(escaped(text)) };
    }
    this.reserve(last.bytes.length);
    this.bytes.set(last.bytes, this.length);
    this.length += last.bytes.length;
  }

  /** Makes room for so many bytes and a comma. */
  private reserve(count: number): void {
    if (this.length + count < this.bytes.length) return;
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
