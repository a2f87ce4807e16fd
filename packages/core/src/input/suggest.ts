import leven from 'leven';

const LONGEST_QUOTE = 60;

/** A name without the case, spaces and punctuation in which people's spellings differ. */
export function fold(name: string): string {
  // The same for ASCII, where it takes a fraction of the time.
  if (!/[^ -~]/.test(name)) return name.toLowerCase().replace(/[^a-z\d]/g, '');
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A user's value inside a message: escaped, and cut where it is long. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'a group of fields';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

function distance(typed: string, name: string): number {
  const letters = (text: string): string => Array.from(text).sort().join('');
  if (typed === name) return 0;
  // Swapped letters ("lgn") and a dropped unit ("deadweight") are each one slip of the hand.
  if (letters(typed) === letters(name)) return 0.5;
  if (typed.length >= 3 && (name.startsWith(typed) || typed.startsWith(name))) return 1;
  return leven(typed, name);
}

export function nearest(typed: string, names: readonly string[]): string | undefined {
  const folded = fold(typed.slice(0, LONGEST_QUOTE));
  const [best] = names
    .map((name) => ({ name, distance: distance(folded, fold(name)) }))
    .sort((a, b) => a.distance - b.distance);
  return best && best.distance <= Math.max(1, folded.length / 3) ? best.name : undefined;
}

/** Says that a name is unknown, with the nearest valid one or, where none is near, all of them. */
export function unknownName(kind: string, typed: string, names: readonly string[]): string {
  const guess = nearest(typed, names);
  const choices = names.length > 0 ? `Choose from: ${names.join(', ')}.` : 'None is taken here.';
  return `unknown ${kind} ${quote(typed)}. ${guess ? `Did you mean "${guess}"?` : choices}`;
}

/** Says that a text can be read in several ways. */
export function ambiguous(typed: unknown, readings: readonly string[]): string {
  return `${quote(typed)} could mean ${readings.join(' or ')}. Write the one that you mean.`;
}
