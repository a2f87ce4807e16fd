import { strToU8, zipSync } from 'fflate';

/** Half of what one document may weigh when it is read. */
const LARGEST_PART_BYTES = 10e6;

/**
 * A list as a JSON file, an item a line. One too large to be read again comes as a ZIP archive of
 * several, named `stem-1.json` and so on.
 */
export function formatJsonList(
  items: Iterable<unknown>,
  stem: string,
): { extension: 'json' | 'zip'; bytes: Uint8Array<ArrayBuffer> } {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let lines: string[] = [];
  let sizeBytes = 0;
  const close = (): void => {
    parts.push(strToU8(`[\n${lines.join(',\n')}\n]\n`));
    [lines, sizeBytes] = [[], 0];
  };
  const encoder = new TextEncoder();
  for (const item of items) {
    const line = JSON.stringify(item);
    const lineBytes = encoder.encode(line).length;
    if (lines.length > 0 && sizeBytes + lineBytes > LARGEST_PART_BYTES) close();
    lines.push(line);
    sizeBytes += lineBytes;
  }
  close();
  const [only, second] = parts;
  if (only && !second) return { extension: 'json', bytes: only };
  const files = Object.fromEntries(parts.map((part, at) => [`${stem}-${at + 1}.json`, part]));
  return { extension: 'zip', bytes: zipSync(files, { level: 1 }) };
}
