import { elementsOf } from './xml';

/** What a cell's number format makes of its number. */
export type Format = 'date' | 'percent' | undefined;

/** As in Excel. */
const LONGEST_CODE = 255;

/** The built-in formats of ECMA-376 part 1, with the East Asian dates among them. */
function builtIn(id: number): Format {
  if (id === 9 || id === 10) return 'percent';
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36;
  return isDate || (id >= 50 && id <= 58) ? 'date' : undefined;
}

function custom(code: string): Format {
  const bare = code
    .slice(0, LONGEST_CODE)
    .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, '');
  if (bare.includes('%')) return 'percent';
  return /[dy]|mmm/i.test(bare) && !bare.includes('#') ? 'date' : undefined;
}

/** The format of each style, at the index by which cells name it. */
export function readFormats(file: string, stylesXml: () => Iterable<string>): Format[] {
  const codes = new Map(
    elementsOf(file, stylesXml(), 'numFmt', 'numFmts').map((format) => [
      format.numFmtId,
      custom(format.formatCode ?? ''),
    ]),
  );
  return elementsOf(file, stylesXml(), 'xf', 'cellXfs').map(({ numFmtId }) =>
    codes.has(numFmtId) ? codes.get(numFmtId) : builtIn(Number(numFmtId)),
  );
}
