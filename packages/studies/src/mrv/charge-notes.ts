import { counted, formatNumber, sum, type MrvReport } from '@wakeline/core';
import { firstYearOf } from '@wakeline/rules';
import { isOutsideEts, type Charge } from './charge';
import type { MrvAppliedTerms } from './schema';
import type { Scoped } from './scopes';
import { amountOf, isFull } from './select';
import type { Terms } from './terms';
import { noteOnUk } from './totals';

type Note = string | false;
export type Charged = Charge & { report: MrvReport };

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
  return [
    ruleYear >= from &&
      `From ${from} the ETS also counts methane and nitrous oxide, ${why}. They would add to the exposure, most of all on LNG.`,
  ];
}

/** From 2024 a report states its own CO2 under the ETS, net of what the scopes cannot show. */
function onStated(year: number, charged: readonly Charged[]): Note[] {
  const full = charged.filter(({ report }) => isFull(report));
  const stating = (full.length > 0 ? full : charged).filter(
    ({ report }) => typeof report.etsCo2T === 'number',
  );
  const statedT = sum(stating.map(({ report }) => amountOf(report.etsCo2T) ?? 0));
  const ownT = sum(stating.map(({ exposure }) => exposure.inScopeT));
  const outside = stating.filter(({ report }) => report.co2T !== 0 && isOutsideEts(report, year));
  return [
    'Exempt voyages and certified fuels do not show in the CO2 by scope, so they are not deducted, and the true exposure may be lower. The rebate for the ice classes IA and IA Super is deducted.',
    outside.length > 0 &&
      `No allowance is charged for ${counted(outside.length, 'report')} with no CO2 stated under the ETS, of the types general cargo and other. From 2025 MRV holds such ships that are outside the ETS.`,
    stating.length > 0 &&
      `The workbook itself states ${tonnes(statedT)} of CO2 under the ETS in ${counted(stating.length, 'report')}, where the scopes give ${tonnes(ownT)}. The cost here follows the scopes.`,
    full.length > 0 &&
      full.length < charged.length &&
      'A partial report may cover voyages that the ship’s full report covers too, so do not add them up.',
  ];
}

/** What the exposure of some reports of a year takes for granted. */
export function chargeNotes(
  year: number,
  charged: readonly Charged[],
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
    ...onStated(year, charged),
    ...onScopes(
      charged.map(({ scoped }) => scoped),
      terms,
    ),
    ...noteOnUk(year),
    terms.levyPriceUsd !== undefined &&
      'The levy is on all reported CO2, with no change in behaviour. MRV covers only voyages to, from and within the EEA, so a global levy would raise more.',
  ].filter((note) => note !== false);
}
