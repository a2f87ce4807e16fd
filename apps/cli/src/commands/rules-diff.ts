import { moving, parseInput } from '@wakeline/core';
import {
  diffRequestSchema,
  diffValid,
  parameterRows,
  shipChangeRows,
  type Registry,
  type RuleDiff,
  type RulesRequest,
} from '@wakeline/rules';
import type { DiffDossierRequest } from '@wakeline/studies';
import type { Command } from 'commander';
import { readPackSettings } from '../input/pair';
import { loadPacksNamed, onlyId } from '../input/plugins';
import { fromFlags } from '../input/problems';
import { readShipFiles, takesShipFiles, workOn, type ShipFileOptions } from '../input/ships';
import { repeated, type CommonOptions } from '../options';
import { emit, type Output } from '../output/emit';
import { exitCodeOfFaults, faultWarnings } from '../output/faults';
import { diffReportOf } from '../output/report';
import { formatDiff } from '../output/rules-diff';

interface DiffOptions extends CommonOptions, ShipFileOptions {
  set?: string[];
  year?: string;
  untilYear?: string;
  all?: boolean;
}

interface Compared {
  diff: RuleDiff;
  request: DiffDossierRequest['request'];
  /** The reader's. */
  warnings: readonly string[];
}

function diffFiles(
  ids: { from: string; to: string },
  files: string[],
  options: DiffOptions,
  registry: Registry,
): Compared {
  const { explain, all, set, year, untilYear } = options;
  const settings = readPackSettings(set);
  const request = {
    ...ids,
    settings,
    explain,
    all,
    year: Number(year) || year,
    untilYear: Number(untilYear) || untilYear,
  };
  const compare = (ships?: unknown[], orderOf?: RulesRequest['orderOf']): Compared => {
    const valid = { ...parseInput(diffRequestSchema(registry), { ...request, ships }), orderOf };
    // NEW is an argument, so its problem is not that of a flag.
    const diff = moving(['to'], [], () => diffValid(valid, registry));
    return { diff, request: valid, warnings: [] };
  };
  if (files.length === 0) return fromFlags(compare);
  const reading = readShipFiles(files, options, registry);
  const compared = workOn(reading, (ships) => compare(ships, reading.orderOf));
  return { ...compared, warnings: reading.warnings };
}

function outputOf(diff: RuleDiff, hasShips: boolean): Output {
  return {
    json: diff,
    text: () => formatDiff(diff),
    rows: () => (hasShips ? shipChangeRows(diff) : parameterRows(diff)),
    ...(diff.summary.assessed > 0 && { figure: (charts) => charts.leadingDiffFigure(diff) }),
  };
}

export function addRulesDiff(parent: Command): void {
  const diff = parent
    .command('diff')
    .description('compare two packs and, given ships, list who changes verdict, rating or cost')
    .argument('<old>', 'a pack’s id, file or package')
    .argument('<new>', 'the same');
  takesShipFiles(diff, '[file...]')
    .option('--set <name=value>', 'a setting, for whichever pack takes it; repeatable', repeated)
    .option('--year <year|most-affected>', 'count and list one year alone (default: all)')
    .option('--until-year <year>', 'look ahead: each ship repeats its last full year until then')
    .option('--all', 'list the unaffected ships too')
    .action(async (old: string, next: string, files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<DiffOptions>();
      const { registry, named } = await loadPacksNamed([old, next], options);
      const ids = { from: onlyId(old, named[0]), to: onlyId(next, named[1]) };
      const { diff: result, ...run } = diffFiles(ids, files, options, registry);
      const html = diffReportOf({ ...run, files, options, registry });
      await emit({ ...outputOf(result, files.length > 0), html }, options);
      const { faults = [] } = result;
      for (const warning of faultWarnings(faults)) console.error(warning);
      process.exitCode = exitCodeOfFaults(faults);
    });
}
