import { Inflate, ZipPassThrough } from 'fflate';
import { allowance, checkLimit, FILE_LIMITS } from '../limits';

// The records of a ZIP file, as in PKWARE's APPNOTE.TXT, section 4.3.
const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** A sheet swells about tenfold, and its pieces should stay small enough to be collected young. */
const PIECE_BYTES = 4096;

interface Entry {
  method: number;
  crc: number;
  unzippedBytes: number;
  zipped: () => Uint8Array;
}

function directoryOf(file: string, bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let at = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);

  const entries = new Map<string, Entry>();
  for (let count = 1; u32(at) === DIRECTORY_ENTRY; count++) {
    checkLimit(file, 'the workbook', count, FILE_LIMITS.zipParts, 'parts');
    const extras = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    const extrasEnd = extras + u16(at + 30);
    let wide = extras;
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const [unzippedBytes = 0, size = 0, header = 0] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64_FIELD ? u64((wide += 8) - 4) : u32(at + field),
    );
    const zipped = (): Uint8Array => {
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      return bytes.subarray(start, start + size);
    };
    const path = name.replaceAll('\\', '/').toLowerCase();
    entries.set(path, { method: u16(at + 10), crc: u32(at + 16), unzippedBytes, zipped });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** fflate offers its CRC-32 only through a part that is being written. */
function checksum(): ZipPassThrough {
  const part = new ZipPassThrough('');
  part.ondata = (): void => undefined;
  return part;
}

function* unzipped({ method, crc, unzippedBytes, zipped }: Entry): Generator<Uint8Array> {
  if (method !== STORED && method !== DEFLATED) throw new Error('Unknown compression.');
  const bytes = zipped();
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  const sum = checksum();
  let left = unzippedBytes;
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const piece = bytes.subarray(at, at + PIECE_BYTES);
    if (method === STORED) ready.push(piece);
    else inflate.push(piece, at + PIECE_BYTES >= bytes.length);
    for (const done of ready.splice(0)) {
      left -= done.length;
      if (left < 0) throw new Error('A part is longer than the directory says.');
      sum.push(done);
      if (done.length > 0) yield done;
    }
  }
  if (left > 0) throw new Error('A part is shorter than the directory says.');
  sum.push(new Uint8Array(), true);
  if (sum.crc >>> 0 !== crc) throw new Error('A part does not match its checksum.');
}

/** The text of a part, a piece at a time. One that is absent has none. */
type Archive = (path: string | undefined) => Generator<string>;

/** fflate's own reader of streams guesses where a part ends, so the directory is read here. */
export function openArchive(file: string, bytes: Uint8Array): Archive {
  const entries = directoryOf(file, bytes);
  const spendMb = allowance(file, 'the workbook, once unzipped,', FILE_LIMITS.unzippedMb, 'MB');
  return function* (path) {
    const entry = entries.get(path?.toLowerCase() ?? '');
    if (!entry) return;
    // A part counts each time, as many sheets may name the same one. Entries may also overlap.
    spendMb(Math.max(entry.unzippedBytes, entry.zipped().length) / 1e6);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for (const piece of unzipped(entry)) {
      decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : 'utf-8');
      yield decoder.decode(piece, { stream: true });
    }
  };
}
