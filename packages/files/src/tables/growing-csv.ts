import { CsvBytes, formatCsv, type Cell } from './csv';

const CHUNK_BYTES = 1 << 18;
const COMMA = 0x2c;

/** Rows of one width. */
interface Chunk {
  bytes: Uint8Array;
  width: number;
  /** Where, in each row, the last columns start. */
  gaps: Uint32Array;
}

function widened({ bytes, gaps }: Chunk, columns: number): Uint8Array {
  const wide = new Uint8Array(bytes.length + columns * gaps.length).fill(COMMA);
  for (let row = 0; row <= gaps.length; row++) {
    const start = gaps[row - 1] ?? 0;
    wide.set(bytes.subarray(start, gaps[row]), start + row * columns);
  }
  return wide;
}

/**
 * A CSV file whose columns are known only after its last row. It keeps the rows as bytes, in chunks,
 * so it needs little more memory than the file's size, and has no limit of a string's length.
 */
export class GrowingCsv {
  private readonly done: Chunk[] = [];
  private readonly csv = new CsvBytes();
  private gaps: number[] = [];
  private width = 0;

  /** New columns come before the `lastColumns`, of which there is at least one. */
  constructor(private readonly lastColumns: number) {}

  /** A row is never shorter than one before it. */
  add(cells: readonly (Cell | undefined)[]): void {
    const { csv } = this;
    if (cells.length !== this.width || csv.length >= CHUNK_BYTES) this.closeChunk();
    this.width = cells.length;
    const gap = cells.length - this.lastColumns;
    csv.addCells(cells, 0, gap);
    this.gaps.push(csv.length);
    csv.addRow(cells, gap);
  }

  *chunks(header: readonly string[]): Generator<Uint8Array | string> {
    this.closeChunk();
    yield formatCsv([header]);
    for (const chunk of this.done) {
      const lacking = header.length - chunk.width;
      yield lacking > 0 ? widened(chunk, lacking) : chunk.bytes;
    }
  }

  private closeChunk(): void {
    if (this.gaps.length === 0) return;
    this.done.push({ bytes: this.csv.take(), width: this.width, gaps: new Uint32Array(this.gaps) });
    this.gaps = [];
  }
}
