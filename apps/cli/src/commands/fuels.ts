import { parseInput } from '@wakeline/core';
import { compareFuels, fuelQuerySchema } from '@wakeline/fuels';
import type { Command } from 'commander';
import {
  addConditionOptions,
  horizonOption,
  perOption,
  withConditions,
  type PerOption,
} from '../input/conditions';
import type { CommonOptions } from '../options';
import { emit } from '../output/emit';
import { formatFuels, fuelCells } from '../output/fuels';

interface FuelsOptions extends CommonOptions, PerOption {
  engine?: string;
  gwp?: string;
}

export function addFuels(program: Command): void {
  const fuelsCommand = program
    .command('fuels')
    .description('compare fuels well-to-wake, with methane slip')
    .argument('[fuel...]', 'such as lng, or vlsfo:70+biodiesel:30/mass (default: the dataset’s)')
    .option('--engine <id>', 'such as lpdf-4s or ssd (default: the usual ones for the fuel)')
    .addOption(horizonOption())
    .addOption(perOption());
  addConditionOptions(fuelsCommand).action(
    async (fuels: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<FuelsOptions>();
      const { engine, gwp, explain, per } = options;
      const result = withConditions(options, (conditions) =>
        compareFuels(parseInput(fuelQuerySchema, { ...conditions, fuels, engine, gwp, explain })),
      );
      await emit(
        {
          json: result,
          text: () => formatFuels(result),
          rows: () => fuelCells(result),
          figure: (charts) => charts.comparisonFigure(result, per),
        },
        options,
      );
    },
  );
}
