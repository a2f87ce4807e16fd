import { formatNumber, FUEL_NAMES, isMethane, step, sumOf, type Trace } from '@wakeline/core';
import { missingData, notApplicable, type Outcome } from '../contract/outcome';
import { whyUncertified } from '../eu-scope/certificates';
import { countedLegs, type CountedLeg, type OutermostRule } from '../eu-scope/shares';
import { Burn } from '../priced/burn';
import { firstYearOf } from '../priced/by-year';
import { Findings } from '../priced/findings';
import { lotsOf, MASS, nameOf, type Lot } from '../priced/lots';
import { allowancesFor, costOfAllowances } from './allowances';
import type { EtsContext } from './parameters';

const COUNTED = step({ symbol: 'M_EU', label: 'Fuel that counts', unit: 't' });
const ZERO = step({ symbol: 'CO2', label: 'Carbon dioxide that counts', unit: 'g/g' });
const OF_LOT = step({ symbol: 'G_i', label: 'Emissions', unit: 'tCO2e' });
const EMISSIONS = step({ symbol: 'G', label: 'Emissions within the scope', unit: 'tCO2e' });

function outermostRule({ year, parameters }: EtsContext, findings: Findings): OutermostRule {
  const { outermostDomesticPercent: percent, outermostUntilYear: until } = parameters;
  return ({ scope }, [from, to]) => {
    if (year > until || from.state !== to.state) return undefined;
    if (scope === 'eu-berth') {
      findings.note(
        'Stays in ports of outermost regions are counted, though one that belongs to an exempt voyage is exempt. Put its fuel in that voyage’s row.',
      );
      return undefined;
    }
    findings.note(
      `Voyages between an outermost region and its own Member State count ${percent}% until the end of ${until}.`,
    );
    return [percent, 'outermostDomesticPercent'];
  };
}

function isZeroRated(lot: Lot, context: EtsContext, findings: Findings, trace: Trace): boolean {
  const { parameters } = context;
  const kind = parameters.kinds[lot.fuel];
  if (!kind || kind === 'low-carbon' || parameters.fuels[lot.fuel]?.co2GPerG === 0) return false;
  const why = whyUncertified(lot, kind, parameters, trace);
  findings.note(
    why
      ? `${why}, so its CO2 counts in full.`
      : `The CO2 of certified ${FUEL_NAMES[lot.fuel]} counts as zero.`,
  );
  return !why;
}

function emissionsT(
  lot: Lot,
  legs: readonly CountedLeg[],
  context: EtsContext,
  findings: Findings,
  trace: Trace,
): number {
  const { year, parameters } = context;
  const steps = trace.branch(nameOf(lot, trace));
  steps.given(MASS, lot.massT);
  const counted = sumOf(lot.parts, ({ at, massT }) => massT * (legs[at]?.share ?? 0));
  steps.note(COUNTED, 'Σ each row’s fuel × its share', counted);
  const burn = new Burn(lot, context, findings, steps);
  const isZero = isZeroRated(lot, context, findings, steps);
  if (year >= parameters.allGasesFromYear) {
    return steps.conclude(OF_LOT, 'M_EU × TtW', counted * burn.tankToWakeGPerG(steps, !isZero));
  }
  if (isMethane(lot.fuel)) {
    findings.note(`Before ${parameters.allGasesFromYear} all gas counts as burnt, with no slip.`);
  }
  const co2 = isZero ? steps.note(ZERO, 'zero, as certified', 0) : burn.factor('co2GPerG', steps);
  return steps.conclude(OF_LOT, 'M_EU × CO2', counted * co2);
}

export function assessEts(context: EtsContext): Outcome {
  const { ship, year, parameters, settings, trace } = context;
  const { minGrossTonnage, surrenderPercent } = parameters;
  const firstYear = firstYearOf(surrenderPercent);
  if (year < firstYear) return notApplicable(`The EU ETS covers ships from ${firstYear}.`);
  if ((ship.grossTonnage ?? Infinity) < minGrossTonnage) {
    return notApplicable(`The EU ETS does not apply below ${formatNumber(minGrossTonnage)} GT.`);
  }
  const findings = new Findings(context);
  const { counted, callsAtEu } = countedLegs(context, findings, outermostRule(context, findings));
  if (!callsAtEu && findings.gaps.length === 0) {
    return Object.assign(notApplicable(`No call at an EU port in ${year}.`), {
      notes: findings.notes,
    });
  }
  if (ship.grossTonnage === undefined) {
    findings.lack('grossTonnage', `the EU ETS applies from ${formatNumber(minGrossTonnage)} GT`);
  }

  const due = trace.branch();
  const fuels = due.branch();
  const lots = lotsOf(
    ship,
    counted.map(({ row }) => row),
    findings,
  );
  const emitted = sumOf(lots, (lot) => emissionsT(lot, counted, context, findings, fuels));
  const { gaps } = findings;
  if (gaps.length > 0) return missingData(gaps);

  const isCo2Only = year < parameters.allGasesFromYear;
  fuels.conclude(EMISSIONS, isCo2Only ? 'Σ G_i, of CO2 alone' : 'Σ G_i', emitted);
  const { allowancesT, share, rebate } = allowancesFor(emitted, context, due);
  const details: Outcome['details'] = { allowancesT, emissionsT: emitted, surrenderPercent: share };
  if (rebate > 0) details.iceRebatePercent = rebate;
  if (settings.euaPriceEur === undefined) {
    findings.note('The allowances have no cost without a price: set euaPriceEur.');
    return { verdict: 'pass', details, notes: findings.notes };
  }
  const { amount, priceEurPerT } = costOfAllowances(allowancesT, settings.euaPriceEur, year, trace);
  details.priceEurPerT = priceEurPerT;
  return { verdict: 'pass', cost: { amount, currency: 'EUR' }, details, notes: findings.notes };
}
