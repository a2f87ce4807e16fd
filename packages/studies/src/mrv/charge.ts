import {
  bandAt,
  ICE_CLASSES,
  InputError,
  NO_TRACE,
  step,
  type Branch,
  type MrvReport,
  type Step,
  type Trace,
} from '@wakeline/core';
import { allowancesFor, costOfAllowances, firstYearOf, lastYearOf, priceIn } from '@wakeline/rules';
import { cellOf, readFigure, type Located } from './cells';
import type { MrvAppliedTerms, MrvShipExposure } from './schema';
import { scopedCo2, SCOPES, type Scoped } from './scopes';
import { mayBeSmall, shipTypeOf } from './stand-in';
import type { Terms } from './terms';

const SHARES: Record<(typeof SCOPES)[number], Step> = {
  'intra-eu': step({ symbol: 's_intra', label: 'Share counted between EU ports', unit: '%' }),
  'extra-eu': step({ symbol: 's_extra', label: 'Share counted to or from the EU', unit: '%' }),
  'eu-berth': step({ symbol: 's_port', label: 'Share counted in EU ports', unit: '%' }),
};
const BY_SCOPE = 's_intra × between + s_extra × (from + to) + s_port × in port';
const OUTSIDE = 'none: the report states none, and a ship of its type may be outside the ETS';
export const IN_SCOPE = step({ symbol: 'G', label: 'CO2 within the scope', unit: 't' });
const ICE_CLASS = step({ symbol: 'ice', label: 'Ice class' });
const LEVY_PRICE = step({ symbol: 'P_levy', label: 'Levy', unit: 'USD/t' });
const LEVY = step({ symbol: 'levy', label: 'What the levy raises', unit: 'USD' });

/** The year whose ETS prices a year's reports: their own, or before the ETS its first in full. */
function ruleYearOf(year: number, { ets, ruleYear }: Terms): number {
  const steps = ets.parameters.surrenderPercent;
  const first = firstYearOf(steps);
  if (ruleYear === undefined) return year >= first ? year : lastYearOf(steps);
  if (ruleYear >= first) return ruleYear;
  throw InputError.at(['ruleYear'], `must be ${first} or later, when the EU ETS covers ships.`);
}

export function appliedTerms(year: number, terms: Terms): MrvAppliedTerms {
  const { ets, euaPriceEur, levyPriceUsd } = terms;
  const ruleYear = ruleYearOf(year, terms);
  const inYear = (price: typeof euaPriceEur = 0): number =>
    priceIn(price, ruleYear, LEVY_PRICE, NO_TRACE);
  return {
    rules: ets.id,
    ruleYear,
    whatIf: ruleYear !== year,
    surrenderPercent: bandAt(ets.parameters.surrenderPercent, ruleYear)?.[1] ?? NaN,
    ...(euaPriceEur !== undefined && { euaPriceEur: inYear(euaPriceEur) }),
    ...(levyPriceUsd !== undefined && { levyPriceUsd: inYear(levyPriceUsd) }),
  };
}

/** What allowances and a levy cost, each only with its price. `co2T` records the levy's base. */
export function costsOf(
  allowancesT: number,
  co2T: (steps: Trace) => number,
  { euaPriceEur, levyPriceUsd }: Terms,
  ruleYear: number,
  trace: Trace,
): Pick<MrvShipExposure, 'etsCostEur' | 'levyUsd'> {
  const costs: Pick<MrvShipExposure, 'etsCostEur' | 'levyUsd'> = {};
  if (euaPriceEur !== undefined) {
    costs.etsCostEur = costOfAllowances(allowancesT, euaPriceEur, ruleYear, trace).amount;
  }
  if (levyPriceUsd !== undefined) {
    const steps = trace.branch();
    const amount = co2T(steps) * priceIn(levyPriceUsd, ruleYear, LEVY_PRICE, steps);
    costs.levyUsd = steps.conclude(LEVY, 'CO2 × P_levy', amount);
  }
  return costs;
}

export interface Charge {
  exposure: MrvShipExposure;
  scoped: Scoped;
}

/** MRV gives no size, so a ship below the ETS's limit shows only by stating no CO2 under the ETS. */
export const isOutsideEts = ({ etsCo2T, type }: MrvReport, year: number): boolean =>
  etsCo2T === 0 && mayBeSmall(shipTypeOf(type), year);

function inScopeOf(at: Located, terms: Terms, steps: Branch): { inScopeT: number; scoped: Scoped } {
  const { parameters } = terms.ets;
  const scoped = scopedCo2(at, terms, steps);
  if (isOutsideEts(at.report, at.publication.year)) {
    readFigure(at, 'etsCo2T', steps);
    return { inScopeT: steps.conclude(IN_SCOPE, OUTSIDE, 0), scoped };
  }
  let countedT = 0;
  for (const scope of SCOPES) {
    const percent = parameters.scopePercent[scope];
    steps.parameter(SHARES[scope], percent, 'scopePercent', scope);
    countedT += (scoped.co2T[scope] * percent) / 100;
  }
  const formula = scoped.scale === 1 ? BY_SCOPE : `k × (${BY_SCOPE})`;
  return { inScopeT: steps.conclude(IN_SCOPE, formula, scoped.scale * countedT), scoped };
}

/** One report under the ETS of `ruleYear`, and under a levy on all its CO2. */
export function chargeOf(at: Located, terms: Terms, ruleYear: number, trace: Trace): Charge {
  const { parameters } = terms.ets;
  const due = trace.branch();
  const { inScopeT, scoped } = inScopeOf(at, terms, due.branch());
  const iceClass = ICE_CLASSES.find((known) => known === at.report.iceClass);
  if (iceClass && trace !== NO_TRACE) {
    due.cited(ICE_CLASS, { source: cellOf(at, 'iceClass') }, iceClass);
  }
  const liable = { ship: { iceClass }, year: ruleYear, parameters };
  const { allowancesT } = allowancesFor(inScopeT, liable, due);
  const co2T = (base: Trace): number => readFigure(at, 'co2T', base) ?? 0;
  const costs = costsOf(allowancesT, co2T, terms, ruleYear, trace);
  const { mismatch } = scoped;
  return {
    exposure: { inScopeT, allowancesT, ...costs, ...(mismatch && { scopes: mismatch }) },
    scoped,
  };
}
