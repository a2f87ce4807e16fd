export type DecimalMark = 'point' | 'comma';

/** What a text means with each mark as the decimal one. A reading that is impossible is absent. */
type NumberReadings = Partial<Record<DecimalMark, number>> & { unit?: string };

const LONGEST = 60;
const FOOTNOTE_MARK = /\s*([*†‡]+|(?<![a-z])[¹²³⁴⁵⁶⁷⁸⁹]+)$/i;
const GROUPING_SPACE = /(?<=^[+-]?\d{1,3}([ '’]\d{3})*)[ '’](?=\d{3}(\D|$))/g;
const NUMBER_AND_UNIT = /^([+-]?[\d.,]*\d[.,]?(?:e[+-]?\d+)?) ?([\p{L}%].*)?$/iu;

// The second kind of grouping is India's: 1,23,456.
const WITH_POINT =
  /^[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d{2})+,\d{3})(\.\d*)?((?<!,\d{3})e[+-]?\d+)?$/i;

function withPoint(digits: string): number | undefined {
  const number = WITH_POINT.test(digits) ? Number(digits.replaceAll(',', '')) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function readNumber(text: string): NumberReadings {
  if (text.length > LONGEST) return {};
  const plain = text
    .replace(FOOTNOTE_MARK, '')
    // Only full-width forms: to normalise all would make 5½ into 51⁄2.
    .replace(/[\uff01-\uff5e]/g, (char) => char.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(GROUPING_SPACE, '');
  const [, digits, unit] = NUMBER_AND_UNIT.exec(plain) ?? [];
  if (!digits) return {};
  const swapped = digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
  return { point: withPoint(digits), comma: withPoint(swapped), unit };
}

/** Without the binary noise that would make 5,600,100 kg differ from 5,600.1 t. */
export const scaled = (number: number, factor: number): number =>
  factor === 1 ? number : Number((number * factor).toPrecision(15));
