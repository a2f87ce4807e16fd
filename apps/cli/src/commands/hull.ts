import { parseInput } from '@wakeline/core';
import { hullOptionsSchema, hullRequestSchema, hullStudyValid } from '@wakeline/studies';
import type { Command } from 'commander';
import { loadRegistry } from '../input/plugins';
import { fromFlags } from '../input/problems';
import {
  takesStudyFile,
  withStudyFile,
  type StudyFileOptions,
  type StudyForm,
} from '../input/study-file';
import { emit } from '../output/emit';
import { formatHull, hullRows } from '../output/hull';
import { chartOption, printWarnings } from '../output/study';

const CHARTS = {
  window: 'hullWindowFigure',
  speed: 'hullSpeedFigure',
  length: 'hullLengthFigure',
  power: 'hullPowerFigure',
  resistance: 'hullResistanceFigure',
} as const;

interface HullOptions extends StudyFileOptions {
  chart: keyof typeof CHARTS;
  lengtheningPercent?: string;
  objective?: string;
}

/** Each option is checked here, as the study would name its group and not the option. */
function groupsOf({ lengtheningPercent, objective }: HullOptions): StudyForm['flags'] {
  const { redesign, search } = hullOptionsSchema().shape;
  return fromFlags(() => ({
    redesign: parseInput(redesign, lengtheningPercent && { lengtheningPercent }),
    search: parseInput(search, objective && { objective }),
  }));
}

export function addHull(parent: Command): void {
  const form: StudyForm = { takes: 'ship', fields: Object.keys(hullOptionsSchema().shape) };
  takesStudyFile(parent.command('hull'), form)
    .description('a longer, finer hull: power, EEDI, payback, best length and design window')
    .option('--lengthening-percent <x>', 'how much longer the redesign is (default: 5)')
    .option('--objective <name>', 'what the best length is best at: npv (default), power or eedi')
    .addOption(chartOption(Object.keys(CHARTS)))
    .action(async (files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<HullOptions>();
      const registry = await loadRegistry(options.plugin);
      const flags = groupsOf(options);
      const { valid, study } = withStudyFile(
        files,
        options,
        registry,
        { ...form, flags },
        (given) => {
          const request = parseInput(hullRequestSchema(registry), given);
          return { valid: request, study: hullStudyValid(request, registry) };
        },
      );
      await emit(
        {
          json: study,
          text: () => formatHull(study),
          rows: () => hullRows(study),
          figure: (charts) => charts[CHARTS[options.chart]](study),
          // The report always holds the derivations.
          html: (charts, document) =>
            charts.hullDocument(
              hullStudyValid({ ...valid, explain: true }, registry),
              valid,
              document,
            ),
        },
        options,
      );
      printWarnings(study.warnings);
    });
}
