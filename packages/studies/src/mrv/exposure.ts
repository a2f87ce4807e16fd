import {
  counted,
  InputError,
  listed,
  MRV_FIGURES,
  NO_TRACE,
  Recorder,
  step,
  sum,
  type MrvPublication,
  type Trace,
} from '@wakeline/core';
import { recorderFor, type Registry } from '@wakeline/rules';
import { columnOf, sheetOf, traced } from './cells';
import { appliedTerms, chargeOf, costsOf, IN_SCOPE, isOutsideEts } from './charge';
import { chargeNotes, type Charged } from './charge-notes';
import type { MrvRequest } from './request';
import type { MrvExposure, MrvList, MrvListed } from './schema';
import { amountOf, byType, isFull, matcher, selected, shipsAmong } from './select';
import { termsOf, type Terms } from './terms';
import { columnSum } from './totals';

const ALLOWANCES = step({ symbol: 'A', label: 'Allowances to surrender', unit: 't' });
const BY_SCOPE = ['intraEuCo2T', 'outboundCo2T', 'inboundCo2T', 'berthCo2T'] as const;
/** Each derivation is some 3 kB. */
const MOST_EXPLAINED = 500;

type Sums = Omit<MrvExposure['byType'][number], 'type'>;

export function checkExplained(count: number, { explain }: MrvRequest): void {
  if (!explain || count <= MOST_EXPLAINED) return;
  const why = `derives at most ${MOST_EXPLAINED} ships, not ${counted(count, 'ship')}. Narrow the search.`;
  throw InputError.at(['explain'], why);
}

function checkScopeColumns({ file, sheets }: MrvPublication): void {
  const lacking = BY_SCOPE.filter((figure) => sheets.some(({ columns }) => !columns[figure]));
  if (lacking.length === 0) return;
  const names = listed(lacking.map((figure) => MRV_FIGURES[figure].label));
  throw InputError.at([], `${file}: the ETS needs the column of ${names}, which it lacks.`);
}

function sumsOf(
  publication: MrvPublication,
  charged: readonly Charged[],
  terms: Terms,
  ruleYear: number,
  recorder?: Recorder,
): Sums {
  const trace = recorder ?? NO_TRACE;
  const reports = charged.map(({ report }) => report);
  const over = `sum over ${counted(reports.length, 'report')}`;
  const due = trace.branch();
  const scopes = due.branch();
  if (recorder) for (const figure of BY_SCOPE) columnSum(publication, reports, figure, scopes);
  const isAnyOutside = reports.some((report) => isOutsideEts(report, publication.year));
  const inScopeT = sum(charged.map(({ exposure }) => exposure.inScopeT));
  scopes.conclude(
    IN_SCOPE,
    `${over} of each scope’s CO2 × its share under ${terms.ets.id}${isAnyOutside ? ', but for ships outside the ETS' : ''}`,
    inScopeT,
  );
  const allowancesT = sum(charged.map(({ exposure }) => exposure.allowancesT));
  const clause = recorder && `ice classes from ${columnOf(publication, reports, 'iceClass')}`;
  const formula = `${over} of G × the share due in ${ruleYear} × (1 − its ice-class rebate)`;
  due.conclude({ ...ALLOWANCES, clause }, formula, allowancesT);
  const co2T = (steps: Trace): number => columnSum(publication, reports, 'co2T', steps);
  return {
    ships: shipsAmong(reports),
    co2T: co2T(NO_TRACE),
    inScopeT,
    allowancesT,
    ...costsOf(allowancesT, co2T, terms, ruleYear, trace),
    ...traced(recorder),
  };
}

/** What the EU ETS would cost a year's fleet, and what a levy would raise from it. */
export function mrvExposure(
  all: readonly MrvPublication[],
  request: MrvRequest,
  registry: Registry,
): MrvExposure {
  const { publication, reports } = selected(all, request);
  const terms = termsOf(request, registry, publication.year);
  checkScopeColumns(publication);
  const { year } = publication;
  const applied = appliedTerms(year, terms);
  const groups = [...byType(reports.filter(isFull))].map(([type, own]) => ({
    type,
    charged: own.map((report) => ({
      report,
      ...chargeOf({ publication, report }, terms, applied.ruleYear, NO_TRACE),
    })),
  }));
  const sums = (charged: readonly Charged[]): Sums =>
    sumsOf(
      publication,
      charged,
      terms,
      applied.ruleYear,
      request.explain ? new Recorder() : undefined,
    );
  const whole = groups
    .flatMap(({ charged }) => charged)
    .sort((a, b) => a.report.row - b.report.row);
  return {
    year,
    ...applied,
    ...sums(whole),
    byType: groups
      .map(({ type, charged }) => ({ type, ...sums(charged) }))
      .sort((a, b) => b.allowancesT - a.allowancesT),
    notes: chargeNotes(year, whole, applied, terms),
  };
}

/** The reports that match, each with its exposure: the best match first, then the most CO2. */
export function mrvList(
  all: readonly MrvPublication[],
  request: MrvRequest,
  registry: Registry,
): MrvList {
  const { publication, reports } = selected(all, request);
  const terms = termsOf(request, registry, publication.year);
  checkExplained(reports.length, request);
  const { year } = publication;
  const applied = appliedTerms(year, terms);
  const match = matcher(request.search);
  const charged = reports
    .map((report) => {
      const recorder = request.explain ? recorderFor(terms.ets) : undefined;
      const charge = chargeOf(
        { publication, report },
        terms,
        applied.ruleYear,
        recorder ?? NO_TRACE,
      );
      return {
        report,
        recorder,
        ...charge,
        closeness: match(report) ?? 0,
        co2T: amountOf(report.co2T),
      };
    })
    .sort((a, b) => a.closeness - b.closeness || (b.co2T ?? 0) - (a.co2T ?? 0));
  const rows = charged.map(({ report, recorder, exposure, co2T }): MrvListed => {
    const { imoNumber, name, type, partial, index, row } = report;
    return {
      ...{ year, imoNumber, name, type, partial, co2T, fuelT: amountOf(report.fuelT), index },
      indexGPerTnm: amountOf(report.indexGPerTnm),
      co2KgPerNm: amountOf(report.co2KgPerNm),
      co2GPerTnm: amountOf(report.co2GPerTnm),
      ...exposure,
      sheet: sheetOf({ publication, report }),
      row,
      ...traced(recorder),
    };
  });
  return { year, ...applied, reports: rows, notes: chargeNotes(year, charged, applied, terms) };
}
