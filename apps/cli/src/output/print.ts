import type { CommonOptions } from '../options';
import { jsonPieces } from './json';

const PIECE_LENGTH = 1 << 16;

function* textPieces(blocks: readonly string[]): Generator<string> {
  let piece = '';
  for (const [at, block] of blocks.filter(Boolean).entries()) {
    piece += at === 0 ? block : `\n\n${block}`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}\n`;
}

/** Prints a command's result as JSON, or as the blocks of text that `blocks` makes of it. */
export function print(result: unknown, options: CommonOptions, blocks: () => string[]): void {
  for (const piece of options.json ? jsonPieces(result) : textPieces(blocks())) {
    // As bytes, what a slow reader has yet to take waits outside the heap.
    process.stdout.write(Buffer.from(piece));
  }
}
