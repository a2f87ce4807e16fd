import {
  complyActions,
  complyBalances,
  complyBlends,
  complyByPart,
  complyFittings,
  complyGrid,
  complyProof,
  complyPurchases,
  complyRatingText,
  complyRemedies,
  complyScope,
  complySolverFacts,
  complySources,
  type Compliance,
  type ComplyCell,
} from '@wakeline/studies';
import type { CommonOptions } from '../options';
import { formatBillTable } from './bill';
import { indented } from './indented';
import { formatAssumptions } from './study';
import { formatTable } from './table';
import { formatTrace } from './trace';

const LINES = {
  Rating: (cell: ComplyCell): string => complyRatingText(cell).replaceAll(' ', ''),
  Speed: (cell: ComplyCell): string | undefined => complyActions(cell).speed,
  Blend: (cell: ComplyCell): string | undefined => complyActions(cell).blend,
};

/** For each ship its ratings, and a line for each thing that it does in some year. */
function formatGrid(study: Compliance): string {
  const rows = complyGrid(study).flatMap(({ ship, cells }) =>
    Object.entries(LINES)
      .map(([name, textOf], at) => ({ ship: at === 0 ? ship : '', name, texts: cells.map(textOf) }))
      .filter(({ texts }) => texts.some(Boolean)),
  );
  return formatTable(rows, [
    { title: study.plan ? 'The plan' : 'Doing nothing', cell: ({ ship }) => ship },
    { title: '', cell: ({ name }) => name },
    ...study.doingNothing.years.map(({ year }, at) => ({
      title: String(year),
      cell: ({ texts }: (typeof rows)[number]) => texts[at],
      numeric: true,
    })),
  ]);
}

function formatDerivations({ plan, doingNothing }: Compliance): string[] {
  return [
    formatTrace('The plan', plan?.trace),
    formatTrace('Doing nothing', doingNothing.trace),
    ...(plan ?? doingNothing).ships.flatMap(({ ship, years }) =>
      years.map(({ year, trace }) => formatTrace(`${ship}, ${year}`, trace)),
    ),
  ];
}

export function formatComply(study: Compliance): string[] {
  const { finding, obstacles, plan, offers, lines } = study;
  const balances = formatBillTable(complyBalances(study));
  const keeper = lines.find(({ keepsBalance }) => keepsBalance)?.label;
  return [
    `${finding}\n${complyScope(study)}`,
    indented(
      'What stands in the way:',
      obstacles.map(({ message }) => message),
    ),
    complyRemedies(study).join('\n'),
    formatBillTable(complyByPart(study)),
    formatGrid(study),
    formatBillTable(complyFittings(study)),
    plan && offers.length > 0 ? formatBillTable(complyPurchases(study)) : '',
    formatBillTable(complyBlends(study)),
    balances && keeper ? `${keeper}, the fleet’s balance in tCO2e\n${balances}` : '',
    indented(
      complyProof(study),
      complySolverFacts(study).map(([name, value]) => `${name}: ${value}`),
    ),
    formatAssumptions(study.assumptions),
    [...study.notes, ...complySources(study).slice(0, 1)].join('\n'),
    ...formatDerivations(study),
  ];
}

const quoted = (word: string): string =>
  /^[\w@=./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** How to have `assess` give the plan's ratings and charges from its activity table. */
export function replayCommand(
  { rules, settings, packs }: NonNullable<Compliance['replay']>,
  { output = '', plugin = [] }: CommonOptions,
): string {
  const words = [
    ...['wakeline', 'assess', output],
    ...[...plugin, ...(packs.length > 0 ? ['packs.yaml'] : [])].flatMap((one) => ['--plugin', one]),
    ...rules.flatMap((id) => ['--rules', id]),
    ...Object.entries(settings).flatMap(([name, value]) => [
      '--set',
      `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
    ]),
  ];
  const first = packs.length > 0 ? ' write its assumed targets with --output packs.yaml, and' : '';
  return `To check the plan,${first} run:\n${words.map(quoted).join(' ')}`;
}
