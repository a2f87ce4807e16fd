import { InputError, parseInput, unknownName } from '@wakeline/core';
import {
  dualFuelBest,
  dualFuelCaseShape,
  dualFuelRequestSchema,
  dualFuelRows,
  dualFuelValid,
  type DualFuel,
  type DualFuelOption,
} from '@wakeline/studies';
import type { Command } from 'commander';
import { loadRegistry } from '../input/plugins';
import { takesStudyFile, withStudyFile, type StudyFileOptions } from '../input/study-file';
import { formatDualFuel } from '../output/dual-fuel';
import { emit } from '../output/emit';
import { printWarnings } from '../output/study';

interface DualFuelOptions extends StudyFileOptions {
  option?: string;
  year?: string;
  brief?: boolean;
}

const FORM = { takes: 'ship', fields: Object.keys(dualFuelCaseShape) } as const;

function shownOption(study: DualFuel, id?: string): DualFuelOption | undefined {
  if (id === undefined) return dualFuelBest(study);
  const { options } = study;
  const found = options.find((option) => option.id === id);
  if (found) return found;
  const ids = options.map((option) => option.id);
  throw InputError.at([], `--option: ${unknownName('option', id, ids)}`);
}

function chosenYear({ firstYear, lastYear }: DualFuel, given: string): number {
  const year = Number(given);
  if (Number.isInteger(year) && year >= firstYear && year <= lastYear) return year;
  throw InputError.at([], `--year: must be a year of the study, ${firstYear} to ${lastYear}.`);
}

export function addDualFuel(parent: Command): void {
  takesStudyFile(parent.command('dual-fuel'), FORM)
    .description('should this ship be dual-fuel? --output FILE.html prints a report')
    .option('--project <kind>', 'newbuilding or retrofit (default: newbuilding)')
    .option('--first-year <year>', 'the first year of trading')
    .option('--life-years <years>', 'the years that are counted (default: 25)')
    .option('--discount-rate-percent <rate>', 'after inflation (default: 8)')
    .option('--carbon-price-usd-per-t <price>', 'on well-to-wake CO2e, on top of the rules')
    .option('--option <id>', 'the option to show in full (default: the best dual-fuel one)')
    .option('--year <year>', 'derive this year of that option, down to the packs’ own steps')
    .option('--brief', 'with --output FILE.html, the short paper for a board')
    .action(async (files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<DualFuelOptions>();
      if (options.brief && !/\.html$/i.test(options.output ?? ''))
        throw InputError.at([], '--brief: needs --output FILE.html.');
      const registry = await loadRegistry(options.plugin);
      const { request, plain } = withStudyFile(files, options, registry, FORM, (given) => {
        const valid = parseInput(dualFuelRequestSchema(registry), given);
        return { request: valid, plain: dualFuelValid(valid, registry) };
      });
      const id = shownOption(plain, options.option ?? request.explainAt?.option)?.id ?? '';
      const at = (year: number): typeof request => ({
        ...request,
        explainAt: { option: id, year },
      });
      const asked = options.year === undefined ? request : at(chosenYear(plain, options.year));
      const study = asked === request ? plain : dualFuelValid(asked, registry);
      await emit(
        {
          json: study,
          text: () => formatDualFuel(study, shownOption(study, id), request.explain),
          rows: () => dualFuelRows(study),
          figure: (charts) => charts.dualFuelFigure(study),
          html: (charts, document) => {
            const featured = options.option ? at(asked.explainAt?.year ?? study.firstYear) : asked;
            if (options.brief) return charts.dualFuelBoardPaper(study, featured, document);
            const whole = { ...featured, explain: true };
            return charts.dualFuelReport(dualFuelValid(whole, registry), whole, document);
          },
        },
        options,
      );
      printWarnings(study.warnings);
    });
}
