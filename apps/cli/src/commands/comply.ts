import { InputError, parseInput } from '@wakeline/core';
import {
  complyActivity,
  complyByShipYear,
  complyOptionsSchema,
  complyRequestSchema,
  complySolved,
  type Compliance,
} from '@wakeline/studies';
import { Option, type Command } from 'commander';
import { stringify } from 'yaml';
import { loadRegistry } from '../input/plugins';
import { takesStudyFile, withStudyFile, type StudyFileOptions } from '../input/study-file';
import { formatComply, replayCommand } from '../output/comply';
import { emit, type Output } from '../output/emit';
import { chartOption, printWarnings } from '../output/study';

const FORM = { takes: 'ships', fields: Object.keys(complyOptionsSchema.shape) } as const;

const CHARTS = {
  cost: 'complyCostFigure',
  years: 'complyYearsFigure',
  plan: 'complyPlanFigure',
  balance: 'complyBalanceFigure',
} as const;

interface ComplyOptions extends StudyFileOptions {
  chart: keyof typeof CHARTS;
  table: 'plan' | 'activity';
}

function filesOf(study: Compliance, { chart, table }: ComplyOptions): Partial<Output> {
  return {
    rows() {
      if (table === 'activity') {
        if (study.replay) return complyActivity(study);
        throw InputError.at([], `--table activity: there is no plan to write. ${study.finding}`);
      }
      const { columns, rows } = complyByShipYear(study);
      return [columns.map(({ title }) => title), ...rows.map(({ cells }) => cells)];
    },
    figure(charts) {
      const figure = charts[CHARTS[chart]](study);
      if (figure) return figure;
      throw InputError.at([], `--chart ${chart}: no rule of this study keeps a balance.`);
    },
    yaml: study.replay?.packs.length ? stringify(study.replay.packs) : undefined,
  };
}

export function addComply(parent: Command): void {
  const comply = parent
    .command('comply')
    .description(
      'the cheapest plan by which a fleet holds a CII rating; --output FILE.html prints',
    );
  takesStudyFile(comply, FORM)
    .option('--rating <A-E>', 'the worst rating allowed in any year; E holds none (default: C)')
    .option('--first-year <year>', 'of the plan (default: the one after the last full year)')
    .option('--last-year <year>', 'of the plan (default: the tenth)')
    .option('--gap-percent <x>', 'how near to the least cost the search may end')
    .option('--time-limit-seconds <x>', 'when the search ends with the best plan so far')
    .option('--ship <name>', 'the ship that --explain derives (default: the first)')
    .addOption(chartOption(Object.keys(CHARTS)))
    .addOption(
      new Option('--table <name>', 'what a .csv or .xlsx holds; `assess` reads the activity')
        .choices(['plan', 'activity'])
        .default('plan'),
    )
    .action(async (files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<ComplyOptions>();
      const { loadSolver } = await import('@wakeline/library/solver');
      const [registry, solver] = await Promise.all([loadRegistry(options.plugin), loadSolver()]);
      const { valid, solved, study } = withStudyFile(files, options, registry, FORM, (given) => {
        const request = parseInput(complyRequestSchema(registry), given);
        const view = complySolved(request, solver, registry);
        return { valid: request, solved: view, study: view(request) };
      });
      await emit(
        {
          json: study,
          text: () => formatComply(study),
          ...filesOf(study, options),
          // The report always holds the derivations.
          html: (charts, document) =>
            charts.complyReport(solved({ explain: true, ship: valid.ship }), valid, document),
        },
        options,
      );
      printWarnings(study.warnings);
      const isTable = /\.(csv|xlsx)$/i.test(options.output ?? '');
      if (options.table === 'activity' && isTable && study.replay)
        console.error(replayCommand(study.replay, options));
    });
}
