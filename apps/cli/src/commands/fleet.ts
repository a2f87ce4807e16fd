import { basename } from 'node:path';
import { InputError, mapAll, parseInput, type MrvPublication } from '@wakeline/core';
import { readMrv } from '@wakeline/files';
import {
  MRV_METRIC_IDS,
  mrvEditions,
  mrvOwnShips,
  mrvQuestionSchema,
  mrvStudy,
  type MrvQuestion,
} from '@wakeline/studies';
import type { Command } from 'commander';
import { readBytes } from '../input/files';
import { readPackSettings } from '../input/pair';
import { loadRegistry } from '../input/plugins';
import { fromFlags } from '../input/problems';
import { takesShipFiles, withShips, type ShipFileOptions } from '../input/ships';
import { fieldsAmong, repeated, type CommonOptions } from '../options';
import { emit } from '../output/emit';
import { fleetOutput } from '../output/fleet';

interface FleetOptions extends CommonOptions, ShipFileOptions {
  spread?: string | true;
  set?: string[];
  join?: string[];
}

const FIELDS = [
  ...['year', 'type', 'search', 'list', 'ship'],
  ...['ruleYear', 'rules', 'scopes', 'estimate', 'explain'],
];

function questionOf(options: FleetOptions): MrvQuestion {
  const { spread, set, join, column, decimal, dateOrder, sheet } = options;
  if (!join && (column ?? decimal ?? dateOrder ?? sheet)) {
    throw InputError.at([], '--column, --decimal, --date-order and --sheet are only for --join.');
  }
  return parseInput(mrvQuestionSchema, {
    ...fieldsAmong(options, FIELDS),
    spread: spread === true ? 'all' : spread,
    settings: readPackSettings(set),
  });
}

function readPublications(files: readonly string[]): MrvPublication[] {
  const read = mapAll(files, (name) => readMrv({ name, bytes: readBytes(name) }));
  const { publications, warnings } = mrvEditions(read);
  for (const warning of [...warnings, ...publications.flatMap((one) => one.warnings)]) {
    console.error(`Warning: ${warning}`);
  }
  // A result is handed on, and the folders of its maker are no part of it.
  return publications.map((one) => ({ ...one, file: basename(one.file) }));
}

export function addFleet(program: Command): void {
  const fleet = program
    .command('fleet')
    .description('the EU fleet, from EMSA’s MRV workbooks: totals, efficiency, ETS and levy')
    .option('--year <year>', 'one of the workbooks’ years (default: each)')
    .option('--type <type>', 'one ship type, as published')
    .option('--search <text>', 'list the ships whose name or IMO number matches')
    .option('--list', 'list every ship, with its exposure')
    .option('--ship <imo|name>', 'one ship in every year, with its rank among its peers')
    .option('--spread [metric]', `the spread of efficiency: all, or ${MRV_METRIC_IDS.join(', ')}`)
    .option(
      '--set <name=value>',
      'euaPriceEur, levyPriceUsd or a pack’s setting; repeatable',
      repeated,
    )
    .option('--rule-year <year>', 'the year whose rules apply (default: see docs/eu-fleet.md)')
    .option('--rules <id>', 'a version of the ETS, the CII or FuelEU; repeatable', repeated)
    .option(
      '--scopes <capped|as-reported>',
      'where CO2 by scope exceeds the total (default: capped)',
    )
    .option('--estimate', 'estimate the CII and FuelEU where deadweight or fuel split is lacking')
    .option('--join <file>', 'your own ships, for their CII and FuelEU; repeatable', repeated);
  const [workbooks] = takesShipFiles(fleet).registeredArguments;
  if (workbooks) workbooks.description = 'EU MRV workbooks (.xlsx), as published';

  fleet.action(async (files: string[], _own: unknown, command: Command) => {
    const options = command.optsWithGlobals<FleetOptions>();
    const question = fromFlags(() => questionOf(options));
    const registry = await loadRegistry(options.plugin);
    const publications = readPublications(files);
    const study = options.join
      ? withShips(options.join, options, registry, (ships) =>
          mrvStudy(publications, question, registry, mrvOwnShips(ships, publications, registry)),
        )
      : fromFlags(() => mrvStudy(publications, question, registry));
    await emit(fleetOutput(study, publications), options);
  });
}
