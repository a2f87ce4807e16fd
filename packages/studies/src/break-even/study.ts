import { parseInput, type EngineId } from '@wakeline/core';
import { HORIZONS_YEARS, setUp, usualEngines, withDefaultDataset, type Lab } from '@wakeline/fuels';
import type { z } from 'zod';
import { fullNames, setUpLngAndOil, type LngAndOil } from '../lng-versus-oil/study';
import { contestOf, engineBreakEven } from './engine';
import { slipLeakageMap } from './map';
import { lngBreakEvenRequestSchema, type LngBreakEven, type LngBreakEvenRequest } from './schema';
import { potentialsOf } from './solve';
import { describeLimits, MEANING } from './wording';

type Asked = z.output<typeof lngBreakEvenRequestSchema>;

/** The chosen horizon and the two published ones, from the shortest to the longest. */
const reportedHorizons = (years: number): number[] =>
  [...new Set([years, ...HORIZONS_YEARS])].sort((a, b) => a - b);

/** The user's slip and efficiencies are of the chosen engine, unless one baseline serves all. */
function setUpOther(asked: Asked, engine: EngineId, lab: Lab): LngAndOil {
  const { slipGPerKwh, slipPercent, slipCurve, efficiencyPercent, ...shared } = asked;
  const baselineEfficiencyPercent = asked.baselineEngine && asked.baselineEfficiencyPercent;
  return setUpLngAndOil({ ...shared, engine, baselineEfficiencyPercent }, lab);
}

/** The slip, the upstream leakage and the horizon at which LNG warms as much as an oil. */
export function lngBreakEven(request: LngBreakEvenRequest = {}): LngBreakEven {
  const valid = parseInput(lngBreakEvenRequestSchema, request);
  const { gwp: horizonYears = 100, explain = false, baselineFuel = 'mgo' } = valid;
  const asked = withDefaultDataset(valid, ['lng', baselineFuel]);
  const pair = setUpLngAndOil(asked);
  const { lab } = pair.gas;
  const gwpOver = potentialsOf(lab);
  const horizons = reportedHorizons(horizonYears);
  const chosen = engineBreakEven(pair, gwpOver, horizons, explain);
  const others = usualEngines('lng')
    .filter((engine) => engine !== chosen.engine)
    .map((engine) => ({
      engine,
      missing: [...setUp(lab, { fuel: 'lng', engine }).missing],
    }));
  return {
    finding: chosen.crossoverYears.words,
    limitsFinding: chosen.horizons
      .filter((found) => found.horizonYears === horizonYears)
      .map((found) => describeLimits(found, fullNames(pair)))
      .join(''),
    horizonYears,
    baselineFuel,
    chosen,
    others: others
      .filter(({ missing }) => missing.length === 0)
      .map(({ engine }) =>
        engineBreakEven(setUpOther(asked, engine, lab), gwpOver, horizons, explain),
      ),
    leftOut: others.filter(({ missing }) => missing.length > 0),
    map: slipLeakageMap(contestOf(pair, gwpOver), horizonYears, horizons),
    dataset: pair.dataset,
    meaning: MEANING,
  };
}
