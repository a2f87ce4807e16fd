import { formatNumber, InputError, jsonOrText } from '@wakeline/core';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';

/** Several such parameters still fit in the 128 kB of headers that the server takes. */
export const LONGEST_PACKED = 16_000;
export const LARGEST_DOCUMENT_BYTES = 1_000_000;

const packedSchema = z.tuple([z.string(), z.unknown()]);

export interface NamedDocument {
  name: string;
  written: unknown;
}

/** A file's name and content as text for a URL: JSON, deflated, in base64url. */
export function packDocument({ name, written }: NamedDocument): string {
  const json = strToU8(JSON.stringify([name, written]));
  const packed = btoa(strFromU8(deflateSync(json, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  if (packed.length <= LONGEST_PACKED && json.length <= LARGEST_DOCUMENT_BYTES) return packed;
  throw InputError.at(
    [],
    `${name} is too large for a link, which holds ${formatNumber(LONGEST_PACKED)} characters ` +
      'of it once compressed. Shorten it, or give it to the wakeline command.',
  );
}

/** Undefined for a link that was cut short or altered. */
export function unpackDocument(packed: string): NamedDocument | undefined {
  if (packed.length > LONGEST_PACKED) return undefined;
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const json = inflateSync(bytes, { out: new Uint8Array(LARGEST_DOCUMENT_BYTES) });
    const [name, written] = packedSchema.parse(jsonOrText(strFromU8(json)));
    return { name, written };
  } catch {
    return undefined;
  }
}
