const SIGNIFICANT_DIGITS = 6;
const MOST_DECIMALS = 8;

/** The digits of a size in units of its last decimal, with a half rounded up as it is written. */
function scaledDigits(size: number, decimalsAt: (exponent: number) => number): [string, number] {
  const [mantissa = '', power] = size.toExponential().split('e');
  const decimals = decimalsAt(Number(power));
  const digits = mantissa.replace('.', '');
  const kept = Number(power) + 1 + decimals;
  const whole = kept > 0 ? digits.slice(0, kept).padEnd(kept, '0') : '0';
  const rounded = digits.charAt(kept) >= '5' ? String(BigInt(whole) + 1n) : whole;
  return [rounded.padStart(decimals + 1, '0'), decimals];
}

/**
 * With `decimals`, exactly that many; without, six significant digits. It reads as `Intl`'s en-GB
 * does, which is not used because setting it up takes as long as starting Node.
 */
export function formatNumber(value: number, decimals?: number): string {
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : `${sign}∞`;
  const [digits, places] = scaledDigits(
    Math.abs(value),
    (exponent) => decimals ?? Math.max(0, SIGNIFICANT_DIGITS - 1 - exponent),
  );
  const point = digits.length - places;
  const whole = digits.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ',');
  const all = digits.slice(point);
  const fraction = decimals === undefined ? all.replace(/0+$/, '') : all;
  return `${sign}${whole}${fraction && '.'}${fraction}`;
}

/** Adds decimals until two different numbers look different: no "3.50 fails a limit of 3.50". */
export function decimalsToTellApart(decimals: number, a?: number, b?: number): number {
  if (a === undefined || b === undefined || a === b) return decimals;
  let needed = decimals;
  while (needed < MOST_DECIMALS && a.toFixed(needed) === b.toFixed(needed)) needed += 1;
  return needed;
}

/** "1 ship", "1,200 ships". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Three significant digits, for a figure that is no surer than that. */
export const roughly = (value: number): string => formatNumber(Number(value.toPrecision(3)));
