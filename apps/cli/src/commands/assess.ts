import { compiledFor, parseInput } from '@wakeline/core';
import { adoptionOf, isBuiltIn, type Registry } from '@wakeline/rules';
import {
  assessRequestSchema,
  assessValid,
  streamAssessment,
  type PinnedAssessment,
} from '@wakeline/studies';
import type { Command } from 'commander';
import { EXIT } from '../exit';
import { readPackSettings } from '../input/pair';
import { loadRegistry, refuseFilesAsIds } from '../input/plugins';
import { readShipFiles, takesShipFiles, workOn, type ShipFileOptions } from '../input/ships';
import { repeated, type CommonOptions } from '../options';
import { emit } from '../output/emit';
import { exitCodeOfFaults, faultWarnings } from '../output/faults';
import { reportOf } from '../output/report';
import { ResultCsv, resultRows } from '../output/result-rows';
import { formatResults } from '../output/results';
import { saveAssessment } from '../output/saved';
import { streamToCsv, type Gathered } from '../output/streamed';
import { formatTally, MOST_LISTED, Tally } from '../output/tally';
import { formatWellToWake } from '../output/well-to-wake';
import { today } from '../today';

interface AssessOptions extends CommonOptions, ShipFileOptions {
  rules?: string[];
  asOf?: string;
  set?: string[];
  wellToWake?: boolean;
  dataset?: string;
  check?: boolean;
  save?: string;
}

interface Run extends Gathered, Pick<PinnedAssessment, 'request'> {
  /** The reader's. */
  warnings: string[];
}

/** Whether each result can be let go once it is a line of the file. */
function isOnlyForCsv({ output = '', json, save, explain, wellToWake }: AssessOptions): boolean {
  return /\.csv$/i.test(output) && !json && !explain && !wellToWake && save === undefined;
}

function assessFiles(files: string[], options: AssessOptions, registry: Registry): Run {
  const { rules, asOf = today(), set = [], explain, wellToWake, dataset } = options;
  const settings = readPackSettings(set);
  const reading = readShipFiles(files, options, registry);
  return workOn(reading, (ships) => {
    const shipSchema = compiledFor(ships.length, registry.shipSchema);
    const given = { ships, rules, asOf, settings, explain, wellToWake, dataset };
    const request = parseInput(assessRequestSchema({ ...registry, shipSchema }), given);
    const ordered = { ...request, orderOf: reading.isShipByShip ? undefined : reading.orderOf };
    const read = { request, warnings: reading.warnings };
    if (isOnlyForCsv(options))
      return { ...read, ...streamToCsv(streamAssessment(ordered, registry)) };
    const assessment = assessValid(ordered, registry);
    return { ...read, assessment, tally: new Tally(assessment.results) };
  });
}

function textOf(
  { assessment, tally, csv }: Run,
  { output }: AssessOptions,
  registry: Registry,
): string[] {
  const isListed = tally.count <= MOST_LISTED[csv ? 'streamed' : 'kept'];
  // A report has room for only so many.
  const file = /\.html$/i.test(output ?? '') ? undefined : output;
  return [
    ...(isListed ? formatResults(assessment.results, registry) : formatTally(tally, file)),
    ...(assessment.wellToWake ? formatWellToWake(assessment.wellToWake) : []),
  ];
}

function warnings(
  { request: { asOf = '' }, assessment: { faults = [] }, tally }: Run,
  options: AssessOptions,
  registry: Registry,
): string[] {
  const applied = new Set([...tally.byPack.keys(), ...faults.map(({ rules }) => rules)]);
  const unused = registry.packs.filter(
    ({ id }) => !options.rules && !isBuiltIn(id) && !applied.has(id),
  );
  const later = registry.packs.filter(
    (pack) => options.asOf && applied.has(pack.id) && adoptionOf(pack) > asOf,
  );
  return [
    ...later.map(
      (pack) => `${pack.id} was not adopted by ${asOf}. It is applied because --rules names it.`,
    ),
    ...faultWarnings(faults),
    ...unused.map(({ id, status, basis, inForceFrom }) => {
      const starts = status !== 'draft' && basis === 'year' && inForceFrom;
      const advice = starts ? `It is in force from ${starts}.` : `Add --rules ${id}.`;
      return `${id} (${status}) is loaded but not applied. ${advice}`;
    }),
    ...(applied.size === 0 ? ['No regulation adopted by that date applies to this input.'] : []),
  ];
}

function exitCodeOf({ assessment: { faults = [] }, tally }: Run, { check }: AssessOptions): number {
  if (faults.length > 0) return exitCodeOfFaults(faults);
  const isUnproven = tally.count === 0 || tally.needsAttention;
  return check && isUnproven ? EXIT.checkFailed : EXIT.computed;
}

export function addAssess(program: Command): void {
  takesShipFiles(program.command('assess'))
    .description('assess ships against the regulations')
    .option(
      '--rules <id>',
      'a rule pack; repeatable (default: the newest adopted of each)',
      repeated,
    )
    .option('--as-of <date>', 'assess under the law as it stood on this day (default: today)')
    .option('--set <name=value>', 'a setting of a pack; repeatable', repeated)
    .option('--well-to-wake', 'add each ship’s well-to-wake emissions')
    .option('--dataset <id>', 'the factors for --well-to-wake (default: icct-2020)')
    .option('--save <file>', 'keep the inputs, results and pinned packs as JSON, for rerun')
    .option('--check', 'exit with 3 if a ship fails or lacks data, or nothing is assessed')
    .action(async (files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<AssessOptions>();
      const registry = await loadRegistry(options.plugin);
      refuseFilesAsIds(options.rules ?? [], registry);
      const run = assessFiles(files, options, registry);
      const { assessment } = run;
      if (options.save !== undefined) await saveAssessment(options.save, run, registry);
      await emit(
        {
          json: assessment,
          text: () => textOf(run, options, registry),
          rows: () => resultRows(assessment.results),
          csv: () => (run.csv ?? new ResultCsv(assessment.results)).chunks(),
          html: reportOf({ ...run, files, options, registry }),
        },
        options,
      );
      for (const warning of warnings(run, options, registry)) console.error(warning);
      process.exitCode = exitCodeOf(run, options);
    });
}
