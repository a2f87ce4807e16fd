import {
  columnNames,
  readShips,
  type InputFile,
  type Remedies,
  type TableChoices,
} from '@wakeline/files';
import type { Registry } from '@wakeline/rules';
import type { ImportReport } from './job';
import { firstLines } from './lines';
import { Plan } from './plan';

/** These hold for the page's controls and for the request's `choices` alike. */
const REMEDIES: Remedies = {
  column: () => 'Under “columns”, say what it is or ignore it.',
  ignore: () => 'Or ignore it under “columns”.',
  decimal: 'Choose the decimal mark.',
  dateOrder: 'Choose the order of dates.',
  sheets: 'Choose the sheets to read.',
};

export interface FleetReading {
  plan: Plan;
  ships: number;
  /** Whether the reader alone has found a problem, so that nothing need be staged. */
  isRefused: boolean;
  /** Has `fleet` only where there is no problem. */
  report(): ImportReport;
}

export function readFleetFiles(
  files: readonly InputFile[],
  choices: TableChoices,
  registry: Registry,
  onFraction: (fraction: number) => void,
): FleetReading {
  const schema = registry.shipSchema;
  const onProgress = (done: number, total: number): void => onFraction(done / (total || 1));
  const reading = readShips(files, { ...choices, schema, remedies: REMEDIES, onProgress });
  const { entries, tables, sheets, unsettled } = reading;
  const plan = new Plan(
    entries.map(({ value }) => value),
    registry,
  );
  return {
    plan,
    ships: entries.length,
    isRefused: reading.problems().length > 0,
    report(): ImportReport {
      const { outcome, ...found } = plan.summary();
      const problems = reading.problems(found.problems);
      if (entries.length + problems.length === 0) problems.push('The files hold no ship.');
      const isSound = problems.length === 0;
      return {
        fleet: isSound ? outcome : undefined,
        problems: firstLines(problems),
        warnings: firstLines(reading.warnings.concat(isSound ? found.warnings : [])),
        reading: { tables, sheets, unsettled, columnNames: columnNames(schema) },
      };
    },
  };
}
