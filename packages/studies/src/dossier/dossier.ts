import { counted, type Ship } from '@wakeline/core';
import { openLab } from '@wakeline/fuels';
import {
  linkedShips,
  streamRules,
  withDataPacks,
  type Fault,
  type Result,
  type RulePack,
} from '@wakeline/rules';
import type { AssessRequest } from '../assessment/assess';
import { pinned, type Installation, type PinnedAssessment } from '../saved';
import type { ShipWellToWake } from '../well-to-wake/schema';
import { shipWellToWake } from '../well-to-wake/ship';
import { countInFull, fitting, leftOutOf, REPORT_LIMITS } from './limits';
import { datasetVersion, packVersion, type DatasetVersion, type PackVersion } from './versions';

/** What a report says of itself. */
export interface About {
  /** The day of the assessment, as YYYY-MM-DD. */
  madeOn: string;
  /** Which ships these are, in a sentence. */
  scope?: string;
  files?: readonly { name: string; sha256?: string }[];
  /** On how the inputs were read. */
  remarks?: readonly string[];
}

export interface DossierRequest extends About {
  /** Valid. A ship that is not shown still counts in its pool. */
  request: AssessRequest;
  /** The ships to report on, in order, by their places in the request. Without it, all. */
  shown?: readonly number[];
  /** Leaves out the results of other years. */
  year?: number;
  /** Of stored ships, by their places in the request. */
  revisions?: readonly number[];
}

export interface DossierShip {
  ship: Ship;
  revision?: number;
  results: Result[];
  faults: Fault[];
  wellToWake?: ShipWellToWake;
}

/** All that the report of an assessment holds. */
export interface Dossier extends About {
  codeVersion: string;
  options: Omit<AssessRequest, 'ships'>;
  ships: DossierShip[];
  /** How many of the ships, from the first, have their results listed. */
  listed: number;
  /** How many have their inputs and derivations given too. */
  inFull: number;
  /** What there is no room for, in sentences. */
  leftOut: string[];
  packs: PackVersion[];
  datasets: DatasetVersion[];
}

function compiled(
  { madeOn, scope, files, remarks }: About,
  saved: PinnedAssessment,
  ships: DossierShip[],
  fullest: number,
  packs: readonly RulePack[],
): Dossier {
  for (const { results } of ships) results.sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
  const listed = fitting(ships, REPORT_LIMITS.results, ({ results }) => results.length || 1);
  const inFull = Math.min(fullest, listed);
  return {
    ...{ madeOn, scope, files, remarks, ships, listed, inFull },
    codeVersion: saved.codeVersion,
    options: saved.request,
    leftOut: leftOutOf(ships.length, listed, inFull, saved.request.wellToWake),
    packs: saved.packs.map((pin) => packVersion(pin, packs)),
    datasets: saved.datasets.map((pin) => datasetVersion(pin, saved.assessment)),
  };
}

/** Assesses the ships, with derivations for as many as a report has room for. */
export function dossierOf(asked: DossierRequest, installation: Installation): Dossier {
  const { request, shown = request.ships.keys(), year, revisions } = asked;
  const registry = withDataPacks(installation.registry, request.packs);
  const chosen = new Map<number, DossierShip>();
  for (const index of shown) {
    const ship = request.ships[index];
    if (ship) chosen.set(index, { ship, revision: revisions?.[index], results: [], faults: [] });
  }
  const ships = [...chosen.values()];
  const inFull = countInFull(ships.map(({ ship }) => ship));
  const explained = new Set([...chosen.keys()].slice(0, inFull));

  const linked = linkedShips([...chosen.keys()], request, registry);
  const rulings = streamRules(
    {
      ...request,
      ships: linked.flatMap((index) => request.ships[index] ?? []),
      charts: false,
      refusalsAsFaults: true,
      explain: true,
      explainOnly: (at) => explained.has(linked[at] ?? -1),
    },
    registry,
  );
  const failedOthers = new Set<number>();
  for (const { index, result, fault } of rulings) {
    const owner = chosen.get(linked[index] ?? -1);
    if (fault && !owner) failedOthers.add(index);
    if (year !== undefined && ((result ?? fault).year ?? year) !== year) continue;
    if (result) owner?.results.push(result);
    else owner?.faults.push(fault);
  }

  const lab = request.wellToWake ? openLab({ dataset: request.dataset }) : undefined;
  const wellToWake =
    lab &&
    ships.slice(0, inFull).map((one) => (one.wellToWake = shipWellToWake(one.ship, lab, true)));

  const assessment = { results: ships.flatMap(({ results }) => results), wellToWake };
  const saved = pinned(request, assessment, { ...installation, registry });
  const others = linked.length - ships.length;
  const remarks = [
    ...(asked.remarks ?? []),
    ...(others > 0
      ? [
          `Through pools, the results can also depend on ${counted(others, 'other ship')}, whose inputs are not given here.`,
        ]
      : []),
    ...(failedOthers.size > 0
      ? [`A rule pack failed on ${failedOthers.size} of them, so a pool may lack a balance.`]
      : []),
  ];
  return compiled({ ...asked, remarks }, saved, ships, inFull, registry.packs);
}

/** Of one ship's saved assessment, with its results and versions as they were saved. */
export function dossierOfSaved(
  saved: PinnedAssessment,
  about: About,
  packs: readonly RulePack[],
): Dossier {
  const { results, faults = [], wellToWake } = saved.assessment;
  const ships = saved.request.ships
    .slice(0, 1)
    .map((ship) => ({ ship, results: [...results], faults, wellToWake: wellToWake?.[0] }));
  return compiled(about, saved, ships, countInFull(ships.map(({ ship }) => ship)), packs);
}
