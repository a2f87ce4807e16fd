import { parseInput } from '@wakeline/core';
import { measuresCaseShape, measuresRequestSchema, measuresStudyValid } from '@wakeline/studies';
import type { Command } from 'commander';
import { loadRegistry } from '../input/plugins';
import { takesStudyFile, withStudyFile, type StudyFileOptions } from '../input/study-file';
import { repeated } from '../options';
import { emit } from '../output/emit';
import { formatMeasures, measuresRows } from '../output/measures';
import { chartOption, printWarnings } from '../output/study';

const FORM = { takes: 'ship', fields: Object.keys(measuresCaseShape) } as const;

const CHARTS = {
  curve: 'measuresCurveFigure',
  alone: 'measuresAloneFigure',
  indices: 'measuresIndicesFigure',
} as const;

interface MeasuresOptions extends StudyFileOptions {
  chart: keyof typeof CHARTS;
}

export function addMeasures(parent: Command): void {
  takesStudyFile(parent.command('measures'), FORM)
    .description('weigh energy-saving measures: their indices, their worth, and the cost curve')
    .option(
      '--measures <id>',
      'study this measure, and not the whole catalogue; repeatable',
      repeated,
    )
    .option('--leave-out <id>', 'a measure not to study; repeatable', repeated)
    .option('--fitted <id>', 'a measure that the ship has already; repeatable', repeated)
    .option('--life-years <n>', 'the years over which the measures must pay')
    .option('--day-rate-usd <x>', 'what a day of the ship is worth; slow steaming needs it')
    .option('--discount-rate-percent <x>', 'a year, after inflation')
    .addOption(chartOption(Object.keys(CHARTS)))
    .action(async (files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<MeasuresOptions>();
      const registry = await loadRegistry(options.plugin);
      const { request, study } = withStudyFile(files, options, registry, FORM, (written) => {
        const valid = parseInput(measuresRequestSchema(registry), written);
        return { request: valid, study: measuresStudyValid(valid, registry) };
      });
      await emit(
        {
          json: study,
          text: () => formatMeasures(study),
          rows: () => measuresRows(study),
          figure: (charts) => charts[CHARTS[options.chart]](study),
          html(charts, document) {
            const derived = measuresStudyValid({ ...request, explain: true }, registry);
            return charts.measuresReport(derived, request, document);
          },
        },
        options,
      );
      printWarnings(study.warnings);
    });
}
