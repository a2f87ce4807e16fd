// Users' own files. A study's file, a hull and a plan are the requests of their routes.
import { ownDatasetSchema, pathwayDefinitionSchema } from '@wakeline/fuels';
import { createRegistry, dataPackSchema } from '@wakeline/rules';
import { pinnedAssessmentSchema } from '@wakeline/studies';
import { configSchema } from '../../../apps/cli/src/input/config';
import { CONFIG_NAMES } from '../../../apps/cli/src/start/config-names';
import { ALIASES, SHIP_TABLE_ALIASES } from '../../../packages/files/src/columns/aliases';
import { fieldsOf } from '../../../packages/files/src/columns/fields';
import { fromSchema } from '../shapes/from-schema';
import { group, leaf, literal, type Member, type Shape } from '../shapes/shape';

/** Each column with the other headers that stand for it. Every fuel has the same columns. */
function columnsOf(fields: ReturnType<typeof fieldsOf>): Shape {
  return group(
    fields.map(({ name, fuel }): Member => {
      const aliases = [ALIASES[name], SHIP_TABLE_ALIASES[name]].flatMap(
        (all) => all?.split(', ') ?? [],
      );
      return [`${fuel ? name.replace(fuel, '<fuel>') : name}?`, leaf(...aliases.map(literal))];
    }),
  );
}

export function fileSurface(): Shape {
  const { shipSchema } = createRegistry();
  const files = {
    ship: { ...fromSchema(shipSchema), name: 'ShipFile' },
    table: columnsOf(fieldsOf(shipSchema)),
    'data pack': fromSchema(dataPackSchema),
    dataset: fromSchema(ownDatasetSchema),
    pathway: fromSchema(pathwayDefinitionSchema),
    'saved assessment': fromSchema(pinnedAssessmentSchema),
    ...Object.fromEntries(CONFIG_NAMES.map((name) => [name, fromSchema(configSchema)])),
  };
  return group(Object.entries(files).map(([name, shape]) => [`takes ${name}?`, shape]));
}
