import { counted, formatNumber, listed, sum } from '@wakeline/core';
import { grouped, type Result } from '@wakeline/rules';
import type { Dossier } from '@wakeline/studies';
import { numberColumn, type Report, type Text } from '../report';
import { outputsOf } from './entries';
import { isCharge } from './verdicts';

const KINDS = {
  pass: 'Comply',
  fail: 'Do not comply',
  charged: 'Charged',
  'missing-data': 'Need more data',
  'not-applicable': 'Not applicable',
};

type Kind = keyof typeof KINDS;

function finding(count: (kind: Kind) => number): string {
  const [met, missed, open] = [count('pass'), count('fail'), count('missing-data')];
  const total = met + missed + open;
  if (total === 0) {
    return count('charged') > 0
      ? 'These rules put a price on emissions, and set no limit.'
      : 'None of these rules sets a requirement here.';
  }
  const part = (n: number, one: string, many: string): string[] =>
    n > 0 ? [`${formatNumber(n)} ${n === 1 ? one : many}`] : [];
  return `Of ${counted(total, 'requirement')}, ${listed([
    ...part(met, 'is met', 'are met'),
    ...part(missed, 'is not met', 'are not met'),
    ...part(open, 'needs more data', 'need more data'),
  ])}.`;
}

/** A total says how many results it lacks or has only in part, so that it never reads as final. */
function costOf(results: readonly Result[]): Text {
  const totals = [
    ...grouped(
      results.flatMap(({ cost }) => cost ?? []),
      ({ currency }) => currency,
    ),
  ].map(
    ([currency, costs]) => `${formatNumber(sum(costs.map(({ amount }) => amount)), 0)} ${currency}`,
  );
  const unknown = results.filter(({ cost, verdict }) => !cost && verdict !== 'not-applicable');
  if (totals.length === 0) return unknown.length > 0 ? 'not known' : '';
  const open = results.filter(({ cost, details }) => cost && details.costLacks !== undefined);
  const caveats = [
    ...(open.length > 0 ? [`may change for ${formatNumber(open.length)} of them`] : []),
    ...(unknown.length > 0 ? [`not known for ${formatNumber(unknown.length)} more`] : []),
  ].join('; ');
  return [totals.join(' + '), ...(caveats ? [{ text: caveats, as: 'small' } as const] : [])];
}

function ratingsOf(results: readonly Result[], scale: readonly string[] = []): string {
  const counts = grouped(results, ({ rating }) => rating);
  return scale
    .flatMap((rating) => {
      const count = counts.get(rating)?.length;
      return count ? `${rating}:\u00a0${formatNumber(count)}` : [];
    })
    .join(', ');
}

/** It counts every ship, also those for which the report has no room. */
export function addSummary(report: Report, dossier: Dossier): void {
  const results = dossier.ships.flatMap((one) => one.results);
  const kindOf = (result: Result): Kind =>
    isCharge({ result, outputs: outputsOf(result, dossier) }) ? 'charged' : result.verdict;
  const all = grouped(results, kindOf);
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => all.has(kind));
  const provisional = results.filter((result) => result.provisional).length;
  const faults = sum(dossier.ships.map((one) => one.faults.length));

  report.section('summary', 'Summary').add(
    'p',
    finding((kind) => all.get(kind)?.length ?? 0),
    'lead',
  );
  const notices = [
    ...(provisional > 0
      ? [
          `Provisional: ${counted(provisional, 'result')}, on a target or price that the law has not set.`,
        ]
      : []),
    ...(faults > 0
      ? [`Not given, because a rule pack failed or refused a value: ${counted(faults, 'result')}.`]
      : []),
    ...dossier.packs
      .filter(({ status }) => status === 'draft')
      .map(({ id }) => `${id} is a draft, not adopted law.`),
    ...dossier.leftOut,
  ];
  if (notices.length > 0) report.add('p', notices.join('\n'), 'notice');
  if (results.length === 0) return;

  const hasRatings = results.some(({ rating }) => rating !== undefined);
  const hasCosts = dossier.packs.some(({ summary }) => summary?.outputs.cost);
  const groups = grouped(results, ({ rules, year = '' }) => `${rules} ${year}`);
  const rows = [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, group], index, sorted): Text[][] => {
      const [first] = group;
      if (!first) return [];
      const { ratings, cost } = outputsOf(first, dossier);
      const counts = grouped(group, kindOf);
      const mark = group.some((result) => result.provisional)
        ? ([' ', { text: 'Provisional', as: 'mark' }] as const)
        : [];
      const isNamed = sorted[index - 1]?.[1][0]?.rules === first.rules;
      const { title = '' } = dossier.packs.find(({ id }) => id === first.rules) ?? {};
      return [
        [
          [first.rules, ...mark, { text: isNamed ? '' : title, as: 'small' }],
          String(first.year ?? ''),
          ...kinds.map((kind) => formatNumber(counts.get(kind)?.length ?? 0).replace(/^0$/, '–')),
          ...(hasRatings ? [ratingsOf(group, ratings)] : []),
          ...(hasCosts ? [cost ? costOf(group) : ''] : []),
        ],
      ];
    });
  report.table(
    [
      { title: 'Rules', holds: 'words' },
      'Year',
      ...kinds.map((kind) => numberColumn(KINDS[kind])),
      ...(hasRatings ? ['Ratings'] : []),
      ...(hasCosts ? [numberColumn('Cost')] : []),
    ],
    rows,
    'long',
  );
  report.add(
    'p',
    'Counts are of ships. A requirement is one rule for one ship, in one year or for its design.',
    'aside',
  );
}
