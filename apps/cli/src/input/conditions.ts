import { conditionsShape, DATASET_IDS, datasetIdSchema, GWP_SETS } from '@wakeline/fuels';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { fieldsAmong, repeated } from '../options';
import { describeIn, fileNamed } from './named';
import { readSettings } from './pair';
import { refusingBrokenPacks } from './plugins';
import { describeFlag, reworded, type Describe } from './problems';

const FLAGS = {
  dataset: ['--dataset <id|file>', `${DATASET_IDS.join(', ')}, or a file of your own`],
  fillGaps: ['--fill-gaps', 'take what the dataset lacks from other sources, each marked'],
  gwpSet: ['--gwp-set <id>', `${Object.keys(GWP_SETS).join(', ')} (default: the dataset’s)`],
  leakagePercent: ['--leakage-percent <x>', 'methane leaked upstream, of the gas delivered'],
  gridKgCo2ePerKwh: ['--grid-kg-co2e-per-kwh <x>', 'the electricity behind e-fuels'],
  slipGPerKwh: ['--slip-g-per-kwh <x>', 'methane slip, instead of the dataset’s'],
  slipPercent: ['--slip-percent <x>', 'the same, as a share of the gas'],
  slipCurve: ['--slip-curve <load:g,…>', 'the same, by load: 25:12,50:6,100:3'],
  cycle: ['--cycle <e2|e3>', 'weigh the slip over a test cycle'],
  hoursAtLoad: [
    '--hours-at-load <load:h,…>',
    'weigh the slip over your own hours: 25:2000,75:4000',
  ],
  efficiencyPercent: ['--efficiency-percent <x>', 'engine efficiency, instead of the dataset’s'],
  pilotShare: ['--pilot-share <x|preset>', 'pilot fuel, of the energy: 0.05 or 5% (default: none)'],
  pilotFuel: ['--pilot-fuel <id>', 'the pilot oil (default: mgo)'],
  n2oGPerKwh: ['--n2o-g-per-kwh <x>', 'N2O from ammonia, instead of the dataset’s'],
} as const;

/** Adds the flags of a fuel comparison, but for those that have no meaning for the command. */
export function addConditionOptions(
  command: Command,
  without: readonly (keyof typeof FLAGS)[] = [],
): Command {
  for (const [field, [flag, help]] of Object.entries(FLAGS)) {
    if (without.some((left) => left === field)) continue;
    command.option(flag, help);
    if (field === 'fillGaps')
      command.option('--no-fill-gaps', 'leave a default dataset’s gaps open');
  }
  const example = 'override one factor, as lng.upstreamCh4GPerMj=0.5; repeatable';
  return refusingBrokenPacks(command).option('--set <name=value>', example, repeated);
}

/**
 * Runs `work` on the request fields that those flags stand for, not yet validated. Its problems are
 * worded by flag, or by their place in the dataset's file; `describe` words the command's own.
 */
export function withConditions<T>(
  options: object,
  work: (conditions: Record<string, unknown>) => T,
  describe: Describe = describeFlag,
): T {
  const { dataset, set, ...others } = options as { dataset?: string; set?: string[] };
  const file = fileNamed(dataset, 'dataset', datasetIdSchema);
  const conditions = {
    ...fieldsAmong(others, Object.keys(conditionsShape)),
    ...(file ? { ownDataset: file.value } : { dataset }),
    ...(set && { settings: readSettings(set) }),
  };
  try {
    return work(conditions);
  } catch (error) {
    throw reworded(error, describeIn(file, 'ownDataset', describe));
  }
}

export interface PerOption {
  per: 'kwh' | 'mj';
}

export const perOption = (): Option =>
  new Option('--per <unit>', 'draw per kWh of work or per MJ of fuel')
    .choices(['kwh', 'mj'])
    .default('kwh');

/** `--gwp` for a command that gives 20 and 100 years unasked, which people ask for all the same. */
export const horizonOption = (): Option =>
  new Option('--gwp <years>', 'one horizon, from 1 to 500 years (default: 20 and 100)').argParser(
    (years) => {
      if (!/^(?:20[^\d.]+100|100[^\d.]+20|both)$/.test(years)) return years;
      throw new InvalidArgumentError(
        'Give one horizon, or leave it out for both 20 and 100 years.',
      );
    },
  );
