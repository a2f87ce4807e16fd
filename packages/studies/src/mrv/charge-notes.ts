import { counted, formatNumber, sum, type MrvReport } from '@wakeline/core';
import { firstYearOf } from '@wakeline/rules';
import type { MrvAppliedTerms } from './schema';
import type { Scoped } from './scopes';
import { amountOf } from './select';
import type { Terms } from './terms';
import { noteOnUk } from './totals';

type Note = string | false;

const tonnes = (amount: number): string => `${formatNumber(Math.abs(amount), 0)} t`;

function onScopes(all: readonly Scoped[], { scopes }: Terms): Note[] {
  const note = (mismatch: Scoped['mismatch'], is: string, then: string): Note => {
    const found = all.filter((scoped) => scoped.mismatch === mismatch);
    const by = tonnes(sum(found.map(({ excessT }) => excessT)));
    const where = all.length === 1 ? 'The' : `In ${counted(found.length, 'report')} the`;
    return found.length > 0 && `${where} CO2 by scope ${is} the reported total, by ${by}. ${then}`;
  };
  const excess =
    scopes === 'as-reported'
      ? 'It is charged as reported.'
      : 'It is scaled down to the total, which is our assumption.';
  return [
    note('above-total', 'exceeds', excess),
    note('below-total', 'falls short of', 'What is in no scope needs no allowance here.'),
  ];
}

function onGases(reports: readonly MrvReport[], ruleYear: number, { ets }: Terms): Note[] {
  const from = ets.parameters.allGasesFromYear;
  const hasGases = reports.some(({ co2eT }) => co2eT !== undefined);
  const why = hasGases ? 'but only CO2 is priced here' : 'but the workbook has neither';
  const stated = reports.flatMap(({ etsCo2T }) => amountOf(etsCo2T) ?? []);
  return [
    ruleYear >= from &&
      `From ${from} the ETS also counts methane and nitrous oxide, ${why}. The true exposure is higher, most of all on LNG.`,
    stated.length > 0 &&
      `The workbook itself gives ${tonnes(sum(stated))} of CO2 to be reported under the ETS, which is not used here.`,
  ];
}

/** What the exposure of some reports of a year takes for granted. */
export function chargeNotes(
  year: number,
  charged: readonly { report: MrvReport; scoped: Scoped }[],
  { ruleYear, whatIf, surrenderPercent }: MrvAppliedTerms,
  terms: Terms,
): string[] {
  const first = firstYearOf(terms.ets.parameters.surrenderPercent);
  const before = year < first ? ` The EU ETS covers ships only from ${first}.` : '';
  return [
    whatIf &&
      `A what-if: the voyages of ${year} under the rules of ${ruleYear}, when allowances are due for ${surrenderPercent}% of the emissions in scope.${before}`,
    ...onGases(
      charged.map(({ report }) => report),
      ruleYear,
      terms,
    ),
    'The reports do not show exempt voyages, certified fuels or which ships lie outside the ETS, so none is deducted. Only the rebate for the ice classes IA and IA Super is.',
    ...onScopes(
      charged.map(({ scoped }) => scoped),
      terms,
    ),
    ...noteOnUk(year),
    terms.levyPriceUsd !== undefined &&
      'The levy is on all reported CO2, with no change in behaviour. MRV covers only voyages to, from and within the EEA, so a global levy would raise more.',
  ].filter((note) => note !== false);
}
