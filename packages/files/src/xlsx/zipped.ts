import { strToU8, Zip, ZipDeflate } from 'fflate';

export type Part = [path: string, pieces: Iterable<string>];

/** Offsets in an entry of a ZIP file's directory. */
const ENTRY = { flags: 8, nameLength: 28, name: 46 };
const SIZES_FOLLOW_DATA = 0b1000;

/** fflate sets this flag before each part but not in the directory, and a strict reader compares them. */
function matchFlags(directory: Uint8Array, entries: number): void {
  const view = new DataView(directory.buffer, directory.byteOffset);
  for (let at = 0, entry = 0; entry < entries; entry += 1) {
    view.setUint8(at + ENTRY.flags, view.getUint8(at + ENTRY.flags) | SIZES_FOLLOW_DATA);
    at += ENTRY.name + view.getUint16(at + ENTRY.nameLength, true);
  }
}

/** A ZIP file of texts, each compressed piece by piece and never held whole. */
export function zipped(parts: readonly Part[]): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk, isDirectory) => {
    if (error) throw error;
    if (isDirectory) matchFlags(chunk, parts.length);
    chunks.push(chunk);
  });
  for (const [path, pieces] of parts) {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    for (const piece of pieces) part.push(strToU8(piece));
    part.push(new Uint8Array(), true);
  }
  zip.end();
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
