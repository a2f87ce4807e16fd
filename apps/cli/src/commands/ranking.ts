import { formatNumber, InputError, parseInput } from '@wakeline/core';
import { horizonSchema } from '@wakeline/fuels';
import { rankFuels, RANKING_DEFAULTS, rankingRequestSchema, type Ranking } from '@wakeline/studies';
import { Option, type Command } from 'commander';
import { addConditionOptions, horizonOption, perOption, withConditions } from '../input/conditions';
import { readSettings } from '../input/pair';
import { describeFlag, type Describe } from '../input/problems';
import { fieldsAmong, repeated, type CommonOptions } from '../options';
import { emit } from '../output/emit';
import { formatRanking } from '../output/ranking';
import { rankingCells, type RankingChart } from '../output/ranking-cells';
import { rankingLink, type LinkedOptions } from '../output/ranking-link';

const FIELDS = [
  ...['baseline', 'gwp', 'per', 'draws', 'seed', 'defaultRanges'],
  ...['tornado', 'against', 'alone', 'explain'],
];

interface RankingOptions extends CommonOptions, LinkedOptions {
  chart: RankingChart;
  oddsYears?: string;
}

/** The horizon of the head-to-head: the last, unless another is named. */
function oddsYearsOf({ horizons }: Ranking, given: string | undefined): number | undefined {
  const all = horizons.map(({ horizonYears }) => horizonYears);
  const years = given === undefined ? all.at(-1) : horizonSchema.safeParse(given).data;
  if (years !== undefined && all.includes(years)) return years;
  throw InputError.at([], `--odds-years: must be ${all.join(' or ')}. Use --gwp for another.`);
}

function describerOf(candidates: readonly string[]): Describe {
  return (problem) => {
    const [field, key] = problem.path;
    if (field === 'candidates')
      return `${candidates[Number(key)] ?? 'FUEL@ENGINE'}: ${problem.message}`;
    if (field === 'ranges') return `--range${key ? ` ${key}` : ''}: ${problem.message}`;
    return describeFlag(problem);
  };
}

export function addRanking(parent: Command): void {
  const { baseline, draws, seed } = RANKING_DEFAULTS;
  const ranking = parent
    .command('ranking')
    .description('rank fuels well to wake, with 5–95% bands and the chance that each beats another')
    .argument(
      '[fuel@engine...]',
      'as green-ammonia, lng@hpdf-2s or vlsfo:70+biodiesel:30/mass (default: twelve)',
    )
    .option('--baseline <fuel@engine>', `what the others stand against (default: ${baseline})`)
    .addOption(horizonOption())
    .addOption(perOption())
    .option('--range <key=low..high>', 'as 2..8, -20%..+50% or fixed; repeatable', repeated)
    .option('--no-default-ranges', 'vary only the inputs that --range names')
    .option('--draws <n>', `how many (default: ${formatNumber(draws)})`)
    .option('--seed <n>', `the same seed gives the same draws (default: ${seed})`)
    .option('--tornado <fuel@engine>', 'the tornado’s fuel (default: the first LNG)')
    .option('--against <fuel@engine>', 'what that is compared with (default: the baseline)')
    .addOption(new Option('--alone', 'compare it with nothing').conflicts('against'))
    .option('--odds-years <years>', 'the horizon of the head-to-head (default: the last)')
    .addOption(
      new Option('--chart <name>', 'what --output writes; stages shows slip and N2O')
        .choices(['ranking', 'stages', 'odds', 'tornado'])
        .default('ranking'),
    );
  addConditionOptions(ranking).action(
    async (candidates: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<RankingOptions>();
      const own = {
        ...fieldsAmong(options, FIELDS),
        ...(candidates.length > 0 && { candidates }),
        ranges: readSettings(options.range ?? [], '--range', 'KEY=LOW..HIGH'),
      };
      const study = withConditions(
        options,
        (conditions) => rankFuels(parseInput(rankingRequestSchema, { ...conditions, ...own })),
        describerOf(candidates),
      );
      const years = oddsYearsOf(study, options.oddsYears);
      await emit(
        {
          json: study,
          text: () => [...formatRanking(study, years), rankingLink(study, candidates, options)],
          rows: () => rankingCells(study, options.chart),
          figure: (charts) => charts[`${options.chart}Figure`](study, years),
        },
        options,
      );
    },
  );
}
