import { InputError } from '@wakeline/core';
import { isMrvWorkbook, type InputFile, type TableChoices } from '@wakeline/files';
import type { Registry } from '@wakeline/rules';
import { readFleetFiles, type FleetReading } from './fleet-reading';
import { readWorkbook } from './mrv-reading';
import type { Plan } from './plan';

export interface ImportMethods
  extends Pick<Plan, 'keys' | 'learn' | 'advance'>, Pick<FleetReading, 'report'> {
  readWorkbook: typeof readWorkbook;
  /** The other methods follow it. */
  readFleet(
    files: InputFile[],
    choices: TableChoices,
    onFraction: (fraction: number) => void,
  ): Pick<FleetReading, 'ships' | 'isRefused'>;
}

function refuseMrv(files: readonly InputFile[]): void {
  const problems = files.filter(isMrvWorkbook).map(({ name }) => ({
    path: [],
    message: `${name}: this is an EU MRV publication, not a table of your own ships. Import it on the EU fleet’s page, or with kind=mrv.`,
  }));
  if (problems.length > 0) throw new InputError(problems);
}

/** Serves one import. Saved packs add no field to a ship, so `loaded` has the whole schema. */
export default function importMethods(loaded: Registry): ImportMethods {
  let reading: FleetReading;
  return {
    readWorkbook,
    readFleet(files, choices, onFraction) {
      refuseMrv(files);
      reading = readFleetFiles(files, choices, loaded, onFraction);
      return { ships: reading.ships, isRefused: reading.isRefused };
    },
    keys: (from, to) => reading.plan.keys(from, to),
    learn: (ships, removed) => reading.plan.learn(ships, removed),
    advance: () => reading.plan.advance(),
    report: () => reading.report(),
  };
}
