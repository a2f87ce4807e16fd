import {
  capitalised,
  counted,
  formatNumber,
  inSentence,
  listed,
  SHIP_TYPE_NAMES,
} from '@wakeline/core';
import { moneyText } from '../findings/amounts';
import type { FleetFilter } from './request';
import type { FleetColumn, FleetMoney, FleetTally, FleetTotals } from './schema';

export const fleetMoneyText = (costs: readonly FleetMoney[]): string =>
  costs.map(moneyText).join(' plus ');

/** " in 2025" or " from 2025 to 2030". */
function during(years: readonly number[]): string {
  const [first, last] = [years[0], years.at(-1)];
  if (first === undefined || last === undefined) return '';
  return first === last ? ` in ${first}` : ` from ${first} to ${last}`;
}

const verb = (count: number, plural: string): string =>
  `${formatNumber(count)} ${plural}${count === 1 ? 's' : ''}`;

function complianceText(totals: FleetTotals, isFiltered: boolean): string {
  const { ships, decidedShips, failingShips, years } = totals;
  const all = counted(ships, isFiltered ? 'matching ship' : 'ship');
  const when = years.length > 1 ? ` in some year${during(years)}` : during(years);
  if (decidedShips === 0) return `No regulation gives a pass or a fail for ${all}.`;
  if (ships === 1) {
    return failingShips > 0
      ? `This ship fails at least one regulation${when}.`
      : `This ship fails no regulation${during(years)}.`;
  }
  if (failingShips === 0) return `None of ${all} fails a regulation${during(years)}.`;
  const who = failingShips === ships ? `All ${all}` : `${formatNumber(failingShips)} of ${all}`;
  return `${who} ${failingShips === 1 ? 'fails' : 'fail'} at least one regulation${when}.`;
}

/** Who fails, and what the rules cost. A cost that is not known is never passed off as none. */
export function fleetFinding(totals: FleetTotals, isFiltered: boolean): string {
  if (totals.rows === 0) return isFiltered ? 'No ship matches the filter.' : 'There are no ships.';
  const isOpen = totals.byColumn.some(({ costOpen }) => costOpen > 0);
  const isPartial = totals.byColumn.some(
    (tally) => tally.costs.length > 0 && tally.withoutResult > 0,
  );
  const charged = totals.costs.filter(({ amount }) => amount !== 0);
  const { openShips } = totals;
  const cost = `${isOpen || isPartial ? 'The known costs come' : 'The cost comes'} to ${fleetMoneyText(charged)}`;
  return [
    complianceText(totals, isFiltered),
    // Beside a count of failures it would crowd the line; beside none, it is the caveat.
    openShips > 0 &&
      totals.failingShips === 0 &&
      `${counted(openShips, 'ship')} cannot be fully judged yet.`,
    charged.length > 0 && `${cost}${totals.years.length > 1 ? ' over these years' : ''}.`,
    charged.length === 0 && isOpen && 'The cost is not known.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** "12 of 40 ship-years fail; 3 need more data." */
export function tallyText(
  { verdicts, withoutResult, beforeInForce, costOpen, provisional }: FleetTally,
  { basis, shows }: FleetColumn,
  { years }: FleetTotals,
): string {
  const noun = basis === 'year' && years.length > 1 ? 'ship-year' : 'ship';
  const { pass, fail, error, 'missing-data': missing, 'not-applicable': exempt } = verdicts;
  const judged = counted(pass + fail, noun);
  const opening = !shows.includes('verdict')
    ? `${judged} ${pass === 1 ? 'is' : 'are'} charged`
    : fail === 0
      ? pass === 1
        ? `${judged} passes`
        : `All ${judged} pass`
      : `${formatNumber(fail)} of ${judged} ${fail === 1 ? 'fails' : 'fail'}`;
  const parts = [
    pass + fail > 0 && opening,
    missing > 0 && `${verb(missing, 'need')} more data`,
    exempt > 0 && `not applicable to ${formatNumber(exempt)}`,
    beforeInForce > 0 && `not yet in force for ${formatNumber(beforeInForce)}`,
    withoutResult > 0 && `no inputs for ${formatNumber(withoutResult)}`,
    error > 0 && `${formatNumber(error)} could not be assessed`,
    costOpen > 0 && `the cost of ${formatNumber(costOpen)} is open`,
    provisional > 0 && `${formatNumber(provisional)} provisional`,
  ].filter(Boolean);
  const text = parts.join('; ') || 'no result for these ships';
  return `${capitalised(text)}.`;
}

const VERDICT_FILTERS = {
  pass: 'that pass',
  fail: 'that fail',
  'missing-data': 'that need more data for',
  'not-applicable': 'outside the scope of',
};

/** "Ships of the type tanker, in 2025, rated D or E." */
export function filterText(filter: FleetFilter = {}, columns: readonly FleetColumn[]): string {
  const { type, year, verdict, ratings } = filter;
  const text = filter.text?.trim();
  const label = columns.find(({ id }) => id === filter.column)?.label;
  const any = verdict === 'fail' || verdict === 'missing-data';
  const parts = [
    text && `with “${text}” in the name or IMO number`,
    type && `of the type ${inSentence(SHIP_TYPE_NAMES[type])}`,
    year && `in ${year}`,
    verdict && `${VERDICT_FILTERS[verdict]} ${label ?? `${any ? 'a' : 'every'} regulation`}`,
    ratings && `rated ${ratings.join(' or ')}${label ? ` by ${label}` : ''}`,
  ].filter(Boolean);
  return parts.length > 0 ? `Ships ${listed(parts)}.` : 'The whole fleet.';
}
