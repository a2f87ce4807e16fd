import { step, type Branch, type Ship, type Trace } from '@wakeline/core';
import { priceIn, stepIn, type Price } from '../priced/by-year';
import type { EtsContext } from './parameters';

export type EtsParameters = EtsContext['parameters'];

const DUE = step({ symbol: 'p', label: 'Share for which allowances are due', unit: '%' });
const REBATE = step({ symbol: 'r_ice', label: 'Rebate for the ice class', unit: '%' });
const ALLOWANCES = step({ symbol: 'A', label: 'Allowances to surrender', unit: 't' });
const PRICE = step({ symbol: 'P', label: 'Allowance price', unit: 'EUR/t' });
const COST = step({ symbol: 'cost', label: 'Cost of the allowances', unit: 'EUR' });

interface Liable {
  ship: Pick<Ship, 'iceClass'>;
  year: number;
  parameters: EtsParameters;
}

function rebatePercent({ ship: { iceClass }, year, parameters }: Liable, trace: Trace): number {
  const rebate = iceClass && parameters.iceClass.rebatePercent[iceClass];
  if (!rebate || year > parameters.iceClass.untilYear) return 0;
  return trace.parameter(REBATE, rebate, 'iceClass', 'rebatePercent', iceClass);
}

/** The allowances for the emissions in scope, which are already on `due`. It concludes `due`. */
export function allowancesFor(
  emittedT: number,
  liable: Liable,
  due: Branch,
): { allowancesT: number; share: number; rebate: number } {
  const { year, parameters } = liable;
  const share = stepIn(parameters.surrenderPercent, year, DUE, due, 'surrenderPercent');
  const rebate = rebatePercent(liable, due);
  const allowancesT = (emittedT * share * (100 - rebate)) / 1e4;
  due.conclude(ALLOWANCES, rebate > 0 ? 'G × p × (1 − r_ice)' : 'G × p', allowancesT);
  return { allowancesT, share, rebate };
}

export function costOfAllowances(
  allowancesT: number,
  price: Price,
  year: number,
  trace: Trace,
): { amount: number; priceEurPerT: number } {
  const steps = trace.branch();
  steps.note(ALLOWANCES, 'as derived above', allowancesT);
  const priceEurPerT = priceIn(price, year, PRICE, steps);
  return { amount: steps.conclude(COST, 'A × P', allowancesT * priceEurPerT), priceEurPerT };
}
