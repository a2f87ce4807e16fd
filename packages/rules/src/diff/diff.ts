import { counted, InputError, listed, mapAll, parseInput } from '@wakeline/core';
import { summarisePack } from '../contract/describe';
import type { RulePack } from '../contract/pack';
import { findPack } from '../registry/lookup';
import { createRegistry, withDataPacks, type Registry } from '../registry/registry';
import type { RulesRequest } from '../run/apply-rules';
import { checkSettingNames } from '../run/settings';
import { changeOf, sharedRatings } from './change';
import { findingOf } from './finding';
import { basisNote, notesOnPacks, notesOnShips } from './notes';
import { differInCode, parameterChanges, versionChanges } from './packs';
import { pairResults } from './pairs';
import { diffRequestSchema, type DiffRequest, type DiffSummary, type RuleDiff } from './schema';
import { summarise, tallyByYear } from './summary';

type ValidRequest = DiffRequest & Pick<RulesRequest, 'orderOf'>;

/** Of years that tie, the first. Where none is affected, none is chosen and all count. */
function chosenYear(asked: DiffRequest['year'], byYear: DiffSummary['byYear']): number | undefined {
  if (asked === 'most-affected') {
    const most = Math.max(1, ...byYear.map(({ affected }) => affected));
    return byYear.find(({ affected }) => affected === most)?.year;
  }
  const years = byYear.map(({ year }) => year);
  if (asked === undefined || years.includes(asked)) return asked;
  const others = years.length > 0 ? `only for ${listed(years)}` : 'nor for any other year';
  throw InputError.at(['year'], `there are no results for ${asked}, ${others}.`);
}

/** As `diffRules`, for a request that has passed `diffRequestSchema`. */
export function diffValid(request: ValidRequest, registry: Registry): RuleDiff {
  const { ships = [], settings = {}, all, only } = request;
  const { packs } = withDataPacks(registry, request.packs);
  const [from, to] = mapAll(['from', 'to'] as const, (side) =>
    findPack(packs, request[side], [side]),
  ) as [RulePack, RulePack];
  checkSettingNames(settings, [from, to]);
  if (ships.length > 0 && from.basis !== to.basis) {
    throw InputError.at(['to'], `${basisNote({ from, to })} Compare them without ships.`);
  }
  if (only !== undefined && only >= ships.length) {
    throw InputError.at(['only'], `counts from 0, and there are ${counted(ships.length, 'ship')}.`);
  }

  const { pairs, faults, faulted } = pairResults(from, to, request);
  const ratings = sharedRatings(from, to);
  const ofAllYears = pairs.map((pair) => changeOf(pair, { from, to }, ratings));
  const byYear = tallyByYear(ofAllYears);
  const year = chosenYear(request.year, byYear);
  const rows = year === undefined ? ofAllYears : ofAllYears.filter((row) => row.year === year);
  const summary = { ...summarise(rows, { from, to }, ratings), faulted, byYear };
  const facts = {
    from: summarisePack(from),
    to: summarisePack(to),
    ...(year !== undefined && { year }),
    version: versionChanges(from, to),
    codeDiffers: differInCode(from, to),
    parameters: parameterChanges(from, to),
    summary,
  };
  return {
    finding: findingOf(facts),
    ...facts,
    ships: rows.filter(({ index, changes }) =>
      only === undefined ? all === true || changes.length > 0 : index === only,
    ),
    notes: [
      ...notesOnPacks({ from, to }, Object.keys(settings)),
      ...notesOnShips(rows, { from, to }, summary),
    ],
    ...(faults.length > 0 && { faults }),
  };
}

/** What differs between two packs and, given ships, who changes verdict, rating or cost. */
export function diffRules(request: DiffRequest, registry: Registry = createRegistry()): RuleDiff {
  return diffValid(parseInput(diffRequestSchema(registry), request), registry);
}
