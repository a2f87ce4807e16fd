/** Replacing takes memory for each match, of which a whole file may have a hundred million. */
const PIECE_LENGTH = 65_536;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte order mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

// Node's decoder reads this range as Latin-1 in some releases, which would lose ’ and –.
const WINDOWS_1252_FROM_0X80 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_FROM_0X80.charAt(char.charCodeAt(0) - 0x80));
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}

/**
 * Text as editors save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252. No-break
 * spaces, which come with text copied from a web page, become spaces.
 */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (!/[\r\u00a0]/.test(text)) return text;
  const pieces: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE_LENGTH + (text[start + PIECE_LENGTH] === '\n' ? 1 : 0);
    pieces.push(
      text
        .slice(start, end)
        .replace(/\r\n?/g, '\n')
        .replace(/\u00a0/g, ' '),
    );
  }
  return pieces.join('');
}
