import {
  counted,
  InputError,
  listed,
  NO_TRACE,
  type MrvPublication,
  type MrvReport,
  type Ship,
  type Trace,
} from '@wakeline/core';
import {
  applyRules,
  firstYearOf,
  recorderFor,
  type Registry,
  type Result,
  type RulePack,
} from '@wakeline/rules';
import { settingsOf } from '../assessment/settings';
import { ciiStandIn } from './cii-stand-in';
import { checkExplained } from './exposure';
import { fuelEuStandIn } from './fueleu-stand-in';
import type { MrvRequest } from './request';
import type { MrvRatings, MrvResult } from './schema';
import { isFull, selected } from './select';
import type { StandIn, Subject } from './stand-in';
import { termsOf, type Terms } from './terms';

type Own = ReadonlyMap<string, Ship>;
type Found = Omit<Result, 'ship' | 'rules'>;
type Rule = [
  pack: RulePack<{ reductionPercent: Record<string, number> }>,
  standIn: (subject: Subject, terms: Terms, trace: Trace) => StandIn,
];

export function ownByNumber(ships: readonly Ship[]): Own {
  const own = new Map<string, Ship>();
  ships.forEach((ship, index) => {
    if (ship.imoNumber === undefined) return;
    if (own.has(ship.imoNumber)) {
      throw InputError.at(['ships', index, 'imoNumber'], 'is that of an earlier ship too.');
    }
    own.set(ship.imoNumber, ship);
  });
  return own;
}

function labelOf({ estimated }: StandIn, own?: Ship): Pick<MrvResult, 'basis' | 'label'> {
  if (own && estimated.length === 0) return { basis: 'joined', label: 'Own data, EU voyages only' };
  const what = estimated.length > 0 ? ` (${listed(estimated)})` : '';
  return { basis: 'estimate', label: `Estimate${what}` };
}

/** Only the official rating calls for a plan of corrective actions, and this is not it. */
function withoutDuties(found: Found): Found {
  const { correctiveAction, ...details } = found.details;
  // The pack puts its note on the plan first.
  return correctiveAction ? { ...found, details, notes: found.notes?.slice(1) } : found;
}

/** The CII and FuelEU of each full report that is joined, or of all where an estimate is asked for. */
export function rate(
  publication: MrvPublication,
  reports: readonly MrvReport[],
  ownShips: Own,
  terms: Terms,
  registry: Registry,
  explain = false,
): MrvResult[] {
  const rated = reports.filter(
    (one) => isFull(one) && (terms.estimate || ownShips.has(one.imoNumber)),
  );
  checkExplained(rated.length, { explain });
  const reportYear = publication.year;

  const under = ([pack, standInOf]: Rule): MrvResult[] => {
    const year =
      terms.ruleYear ?? Math.max(reportYear, firstYearOf(pack.parameters.reductionPercent));
    const whatIf = `A what-if: the voyages of ${reportYear} under the rules of ${year}.`;
    const cases = rated.map((report) => {
      const own = ownShips.get(report.imoNumber);
      const recorder = explain ? recorderFor(pack) : undefined;
      const standIn = standInOf({ publication, report, own, year }, terms, recorder ?? NO_TRACE);
      return { report, own, recorder, standIn };
    });
    const ships = cases.flatMap(({ standIn }) => ('ship' in standIn ? standIn.ship : []));
    const settings = settingsOf([pack], terms.settings);
    const request = { ships, rules: [pack.id], settings, explain };
    const { results, faults } = applyRules(request, registry);
    const [fault] = faults;
    if (fault) throw InputError.at(['rules'], `${fault.rules}, on ${fault.ship}: ${fault.message}`);
    const byName = new Map(results.map((result) => [result.ship, result]));

    return cases.flatMap(({ report, own, recorder, standIn }) => {
      const found: Found | undefined =
        'ship' in standIn
          ? byName.get(standIn.ship.name)
          : { verdict: standIn.verdict, reason: standIn.reason, details: {} };
      if (!found) return [];
      const { notes = [], trace = [], ...outcome } = withoutDuties(found);
      return {
        ...outcome,
        ...{ ship: report.name, imoNumber: report.imoNumber, reportYear, year, rules: pack.id },
        ...labelOf(standIn, own),
        notes: [...standIn.notes, ...(year === reportYear ? [] : [whatIf]), ...notes],
        ...(recorder && { trace: [...recorder.nodes, ...trace] }),
      };
    });
  };
  if (rated.length === 0) return [];
  const [cii, fuelEu] = [under([terms.cii, ciiStandIn]), under([terms.fuelEu, fuelEuStandIn])];
  return cii.flatMap((result, at) => [result, fuelEu[at] ?? []].flat());
}

/** `ownShips` have passed the registry's `shipSchema`, and are joined by IMO number. */
export function mrvRatings(
  all: readonly MrvPublication[],
  request: MrvRequest,
  registry: Registry,
  ownShips: readonly Ship[] = [],
): MrvRatings {
  const { publication, reports } = selected(all, request);
  const terms = termsOf(request, registry, publication.year);
  const numbers = new Set(publication.reports.filter(isFull).map(({ imoNumber }) => imoNumber));
  const some = (why: string, ships: readonly Ship[]): string[] => {
    const names = ships.slice(0, 5).map(({ name }) => name);
    const more = ships.length > names.length ? [`${ships.length - names.length} more`] : [];
    const which = listed([...names, ...more]);
    return ships.length > 0
      ? [`${counted(ships.length, 'ship')} not joined, ${why}: ${which}.`]
      : [];
  };
  return {
    results: rate(publication, reports, ownByNumber(ownShips), terms, registry, request.explain),
    notes: [
      ...some(
        'for lack of an IMO number',
        ownShips.filter(({ imoNumber }) => imoNumber === undefined),
      ),
      ...some(
        `for lack of a full report in ${publication.year}`,
        ownShips.filter(({ imoNumber }) => imoNumber !== undefined && !numbers.has(imoNumber)),
      ),
    ],
  };
}
