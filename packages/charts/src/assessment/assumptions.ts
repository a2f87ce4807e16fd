import { counted, describeStep, formatNumber, type Origin, type TraceNode } from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import type { Dossier } from '@wakeline/studies';
import { MARKED, type Report, type Text } from '../report';
import { entriesOf, entryTitle } from './entries';
import { FieldWords, leavesOf } from './field-words';

const MEANINGS: Partial<Record<Origin, string>> = {
  assumption: 'an assumption, not a published figure',
  unconfirmed: 'not checked against the primary text',
  default: 'taken because no value was given',
  overridden: 'given in place of the value that the rules would give',
};

/** So many values of one step are shown; the derivations have the rest. */
const MOST_VALUES = 3;

const markedIn = (nodes: readonly TraceNode[] = []): TraceNode[] =>
  nodes.flatMap((node) => [
    ...(MARKED.includes(node.origin) ? [node] : []),
    ...markedIn(node.children),
  ]);

function stepRows(traces: readonly (readonly TraceNode[] | undefined)[]): Text[][] {
  const uses = traces.flatMap((trace, index) => markedIn(trace).map((node) => ({ node, index })));
  const alike = grouped(uses, ({ node: { origin, symbol, label, formula, source } }) =>
    JSON.stringify([MARKED.indexOf(origin), label, symbol, formula, source]),
  );
  return [...alike]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, group]): Text[][] => {
      const node = group[0]?.node;
      if (!node) return [];
      const values = [...new Set(group.map((use) => describeStep(use.node).equation))];
      const more = values.length - MOST_VALUES;
      return [
        [
          [
            node.label,
            {
              text:
                values.slice(0, MOST_VALUES).join('; ') +
                (more > 0 ? `; and ${counted(more, 'other value')}` : ''),
              as: 'small',
            },
          ],
          { text: node.origin, as: 'mark' },
          [node.formula, node.source].filter(Boolean).join('; '),
          formatNumber(new Set(group.map(({ index }) => index)).size),
        ],
      ];
    });
}

function addProvisional(report: Report, dossier: Dossier): void {
  const entries = dossier.ships
    .slice(0, dossier.listed)
    .flatMap((one, index) => entriesOf(one, index, dossier))
    .filter(({ result }) => result.provisional);
  if (entries.length === 0) {
    const all = dossier.listed === dossier.ships.length ? 'result' : 'listed result';
    report.add('p', `No ${all} is provisional.`);
    return;
  }
  report.add(
    'p',
    'These results rest on a target or price that the law has not set. Their notes say which.',
  );
  for (const [rules, group] of grouped(entries, ({ result }) => result.rules)) {
    const [first] = group;
    const years = [...new Set(group.flatMap(({ result }) => result.year ?? []))].sort();
    const notes = grouped(
      group.flatMap(({ result }) => result.notes ?? []),
      (note) => note,
    );
    report
      .add('p', [
        {
          text:
            first && group.length === 1
              ? entryTitle(first)
              : `${[rules, ...years].join(', ')}: ${counted(group.length, 'result')}`,
          as: 'b',
        },
      ])
      // A note of one ship alone stands with its derivation.
      .list(
        [...notes]
          .filter(([, uses]) => uses.length > 1 || group.length === 1)
          .map(([note]) => note),
      );
  }
}

/** A derivation takes a setting as given, though a price is somebody's assumption. */
function addChoices(report: Report, { options, packs }: Dossier): void {
  const words = new FieldWords(packs.flatMap(({ summary }) => summary?.asks.settings ?? []));
  const given = leavesOf(options.settings).map(
    ([path, value]) => `${words.name(path)}: ${words.value(path, value)}`,
  );
  if (given.length === 0) return;
  report
    .add('p', 'These settings were chosen for this assessment, and cite no source.')
    .list(given);
}

export function addAssumptions(report: Report, dossier: Dossier): void {
  const ships = dossier.ships.slice(0, dossier.inFull);
  const rows = stepRows(
    ships.flatMap(({ results, wellToWake }) =>
      [...results, ...(wellToWake?.rows ?? [])].map(({ trace }) => trace),
    ),
  );
  report.section('assumptions', 'Assumptions and provisional results');
  addProvisional(report, dossier);
  addChoices(report, dossier);
  const which = ships.length < dossier.ships.length ? ' that this report has room for' : '';
  if (rows.length === 0) {
    report.add(
      'p',
      `No step of the derivations${which} is assumed, unconfirmed, a default or overridden.`,
    );
  } else {
    report
      .add('p', `These steps of the derivations${which} are marked wherever they appear.`)
      .table(
        [
          { title: 'Step', holds: 'words' },
          'Kind',
          'Ground',
          { title: 'Results', holds: 'number' },
        ],
        rows,
        'long',
      )
      .list(MARKED.map((origin) => [{ text: origin, as: 'b' }, `: ${MEANINGS[origin] ?? ''}.`]));
  }
  report.add(
    'p',
    'What else a result takes for granted is in the notes above its derivation.',
    'aside',
  );
}
