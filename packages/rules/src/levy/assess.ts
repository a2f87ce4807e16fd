import { formatNumber, step, type Trace } from '@wakeline/core';
import { missingData, notApplicable, type Outcome } from '../contract/outcome';
import { alongPath, priceIn } from '../priced/by-year';
import { Findings } from '../priced/findings';
import { lotsOf, MASS, nameOf } from '../priced/lots';
import { chargedRate } from './factors';
import { countingOf, type LevyContext } from './parameters';

const OF_LOT = step({ symbol: 'G_i', label: 'Emissions', unit: 't' });
const EMISSIONS = step({ symbol: 'G', label: 'Emissions charged', unit: 't' });
const PRICE = step({ symbol: 'P', label: 'Levy', unit: 'USD/t' });
const COST = step({ symbol: 'cost', label: 'Cost of the levy', unit: 'USD' });

function priceOf(
  { year, parameters: { priceUsd }, settings }: LevyContext,
  trace: Trace,
): number | undefined {
  if (settings.levyPriceUsd !== undefined)
    return priceIn(settings.levyPriceUsd, year, PRICE, trace);
  if (Object.keys(priceUsd).length === 0) return undefined;
  return alongPath(priceUsd, year, PRICE, trace, (steps, text, value, listed) =>
    steps.parameter(text, value, 'priceUsd', listed),
  );
}

export function assessLevy(context: LevyContext): Outcome {
  const { ship, year, activity, parameters, settings, trace } = context;
  const { minGrossTonnage } = parameters;
  const start = settings.levyStartYear ?? parameters.startYear ?? year;
  if (year < start) return notApplicable(`The levy starts in ${start}.`);
  const findings = new Findings(context);
  if (minGrossTonnage > (ship.grossTonnage ?? 0)) {
    const size = `applies from ${formatNumber(minGrossTonnage)} GT`;
    if (ship.grossTonnage !== undefined) return notApplicable(`The levy ${size}.`);
    findings.lack('grossTonnage', `the levy ${size}`);
  }
  const fuels = trace.branch();
  let [emissionsT, partial] = [0, false];
  for (const lot of lotsOf(ship, activity, findings)) {
    const steps = fuels.branch(nameOf(lot, trace));
    steps.given(MASS, lot.massT);
    const { tPerT, isPartial } = chargedRate(lot, context, findings, steps);
    emissionsT += steps.conclude(OF_LOT, 'M × f', lot.massT * tPerT);
    partial ||= isPartial;
  }
  const { gaps } = findings;
  if (gaps.length > 0) return missingData(gaps);
  const { basis, dataset } = countingOf(context);
  fuels.conclude(EMISSIONS, `Σ G_i, ${basis}, by ${dataset}`, emissionsT);
  const details = { emissionsT, basis, dataset, ...(partial && { partial }) };
  const steps = trace.branch();
  steps.note(EMISSIONS, 'as derived above', emissionsT);
  const priceUsdPerT = priceOf(context, steps);
  if (priceUsdPerT === undefined) {
    findings.note('The emissions have no cost without a price: set levyPriceUsd.');
    return { verdict: 'pass', details, notes: findings.notes };
  }
  // A certified fuel can count below zero, and a levy pays nothing out.
  const amount = steps.conclude(COST, 'max(0, G) × P', Math.max(0, emissionsT) * priceUsdPerT);
  return {
    verdict: 'pass',
    cost: { amount, currency: 'USD' },
    details: { ...details, priceUsdPerT },
    notes: findings.notes,
  };
}
