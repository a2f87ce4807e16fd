import { counted } from '@wakeline/core';
import {
  displayFigures,
  findPack,
  type Figures,
  type Registry,
  type Result,
} from '@wakeline/rules';
import { formatTable } from './table';
import { formatTrace } from './trace';

export function titleOf({ ship, year, rules }: Pick<Result, 'ship' | 'year' | 'rules'>): string {
  return [ship, year, rules].filter((part) => part !== undefined).join(', ');
}

const DETAILS_WIDTH = 100;
/** A remark that all of so many results of one pack share is given once. */
const MANY_RESULTS = 4;

/** A result's details, broken between items into lines that a terminal can hold. */
function detailLines({ provisional }: Result, { details }: Figures): string[] {
  const items = details.map(({ label, text }) => `${label} ${text}`);
  const lines: string[] = [];
  for (const item of provisional ? ['Provisional', ...items] : items) {
    const last = lines.pop();
    if (last === undefined) lines.push(item);
    else if (last.length + item.length < DETAILS_WIDTH) lines.push(`${last}, ${item}`);
    else lines.push(`${last},`, item);
  }
  return lines;
}

function remarkLines(results: readonly Result[]): string[] {
  const remarksOf = ({ reason, notes = [] }: Result): string[] =>
    reason ? [reason, ...notes] : notes;
  const packs = new Map<string, { count: number; shared: string[] }>();
  for (const result of results) {
    const remarks = remarksOf(result);
    const { count, shared } = packs.get(result.rules) ?? { count: 0, shared: remarks };
    packs.set(result.rules, {
      count: count + 1,
      shared: shared.filter((one) => remarks.includes(one)),
    });
  }
  const common = new Map([...packs].filter(([, { count }]) => count >= MANY_RESULTS));
  return [
    ...[...common].flatMap(([rules, { count, shared }]) =>
      shared.map((remark) => `${rules}, all ${counted(count, 'result')}: ${remark}`),
    ),
    ...results.flatMap((result) =>
      remarksOf(result)
        .filter((remark) => !common.get(result.rules)?.shared.includes(remark))
        .map((remark) => `${titleOf(result)}: ${remark}`),
    ),
  ];
}

/** The table, then each result's reason and notes, then any derivations. */
export function formatResults(results: readonly Result[], registry: Registry): string[] {
  const rows = results.flatMap(
    (result): { result?: Result; shown?: Figures; details?: string }[] => {
      const shown = displayFigures(result, findPack(registry.packs, result.rules, []).outputs);
      const [first, ...more] = detailLines(result, shown);
      return [{ result, shown, details: first }, ...more.map((details) => ({ details }))];
    },
  );
  const table = formatTable(rows, [
    { title: 'Ship', cell: ({ result }) => result?.ship },
    { title: 'Year', cell: ({ result }) => result?.year?.toString() },
    { title: 'Rules', cell: ({ result }) => result?.rules },
    { title: 'Verdict', cell: ({ result }) => result?.verdict },
    { title: 'Attained', cell: ({ shown }) => shown?.attained, numeric: true },
    { title: 'Required', cell: ({ shown }) => shown?.required, numeric: true },
    {
      title: 'Unit',
      cell: ({ result, shown }) => (shown?.attained ?? shown?.required) && result?.unit,
    },
    { title: 'Rating', cell: ({ result }) => result?.rating },
    { title: 'Cost', cell: ({ shown }) => shown?.cost, numeric: true },
    { title: 'Details', cell: ({ details }) => details },
  ]);
  return [
    table,
    remarkLines(results).join('\n'),
    ...results.map((result) => formatTrace(titleOf(result), result.trace)),
  ];
}
