import { fold, type Ship } from '@wakeline/core';

/** One version of a stored ship. It never changes, so results can be kept by its identity. */
export interface FleetMember {
  readonly id: string;
  readonly revision: number;
  readonly ship: Ship;
  /** Its name as it is searched. */
  readonly searchKey: string;
  readonly sortKey: string;
}

/** A ship in one year, or a ship without activity. */
export interface FleetLine {
  readonly member: FleetMember;
  readonly year?: number;
}

/** The ships by name, and their lines by name and year. */
export interface Fleet {
  readonly members: readonly FleetMember[];
  readonly lines: readonly FleetLine[];
  /** Where each member's lines start. */
  readonly firstLines: ReadonlyMap<FleetMember, number>;
}

const DIGITS_SORTED = 12;

/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN: Record<string, string> = { æ: 'ae', œ: 'oe', ø: 'o', ß: 'ss', ł: 'l', đ: 'd', ı: 'i' };

const withoutAccents = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}æœøßłđı]/gu, (sign) => PLAIN[sign] ?? '');

export const searchKeyOf = (text: string): string => fold(withoutAccents(text));

export function fleetMember(id: string, revision: number, ship: Ship): FleetMember {
  // "Tanker 9" before "Tanker 10". A collator does the same, many times more slowly.
  const sortKey = withoutAccents(ship.name).replace(/\d+/g, (digits) =>
    digits.padStart(DIGITS_SORTED, '0'),
  );
  return { id, revision, ship, searchKey: searchKeyOf(ship.name), sortKey };
}

function byName(a: FleetMember, b: FleetMember): number {
  if (a.sortKey !== b.sortKey) return a.sortKey < b.sortKey ? -1 : 1;
  return a.id < b.id ? -1 : 1;
}

export const distinctYears = (years: Iterable<number | undefined>): number[] =>
  [...new Set(years)].filter((year) => year !== undefined).sort((a, b) => a - b);

/** The order is the same however the ships were loaded, because a pool may break a tie by it. */
export function fleetOf(given: Iterable<FleetMember>): Fleet {
  const members = [...given].sort(byName);
  const lines: FleetLine[] = [];
  const firstLines = new Map<FleetMember, number>();
  for (const member of members) {
    firstLines.set(member, lines.length);
    const years = distinctYears(member.ship.activity?.map(({ year }) => year) ?? []);
    if (years.length === 0) lines.push({ member });
    for (const year of years) lines.push({ member, year });
  }
  return { members, lines, firstLines };
}

/** Calls `visit` with the place and the year of each of a member's lines. */
export function eachLineOf(
  { lines, firstLines }: Fleet,
  member: FleetMember,
  visit: (at: number, year?: number) => void,
): void {
  for (let at = firstLines.get(member) ?? lines.length; lines[at]?.member === member; at++) {
    visit(at, lines[at]?.year);
  }
}
