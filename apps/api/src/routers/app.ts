import type { Registry } from '@wakeline/rules';
import { assessmentSchema, assessRequestSchema, assessValid } from '@wakeline/studies';
import { billProcedures } from './bill';
import { ciiProcedures } from './cii';
import { dualFuelProcedure } from './dual-fuel';
import { complyProcedure } from './comply';
import { eeoiProcedure } from './eeoi';
import { checkExplained } from './explain-limit';
import { fleetShipsRouter } from './fleet-ships';
import { fleetRouter } from './fleet';
import { fuelsRouter } from './fuels';
import { hullProcedure } from './hull';
import { importsRouter } from './imports';
import { measuresProcedure } from './measures';
import { mrvRouter } from './mrv';
import { pathwaysRouter } from './pathways';
import { powerLimitProcedure } from './power-limit';
import { referenceLineProcedure } from './reference-line';
import { reportRouter } from './report';
import { resistanceProcedure } from './resistance';
import { diffProcedures } from './rule-diff';
import { rulesProcedures } from './rules';
import { savedPacksRouter } from './saved-packs';
import { shipsRouter } from './ships';
import { procedure, router } from './trpc';

/** Built for a registry, because plugins add fields to the ship. */
export function appRouter(registry: Registry) {
  return router({
    assess: procedure(
      { method: 'POST', path: '/assess', tags: ['Assess'], summary: 'Ships in, verdicts out' },
      assessRequestSchema(registry),
    )
      .output(assessmentSchema)
      .query(({ ctx, input }) => {
        checkExplained(input);
        return assessValid({ ...input, asOf: input.asOf ?? ctx.today() }, ctx.registry);
      }),
    eeoi: eeoiProcedure(registry),
    resistance: resistanceProcedure,
    study: router({
      hull: hullProcedure(registry),
      dualFuel: dualFuelProcedure(registry),
      powerLimit: powerLimitProcedure(registry),
      referenceLine: referenceLineProcedure(registry),
      ...billProcedures(registry),
      ...ciiProcedures(registry),
      comply: complyProcedure(registry),
      measures: measuresProcedure(registry),
    }),
    fleet: fleetRouter,
    fuels: fuelsRouter,
    mrv: mrvRouter(),
    pathways: pathwaysRouter,
    rules: router({ ...rulesProcedures, ...diffProcedures(registry) }),
    imports: importsRouter,
    packs: savedPacksRouter,
    ships: shipsRouter(registry),
    fleetShips: fleetShipsRouter(registry),
    report: reportRouter(registry),
  });
}

export type AppRouter = ReturnType<typeof appRouter>;
