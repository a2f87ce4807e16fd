import { counted, formatNumber } from '@wakeline/core';
import { diffValid, withDataPacks, type RuleDiff, type ShipChange } from '@wakeline/rules';
import { pinsOf, type Installation } from '../saved/pins';
import type { About, Dossier, DossierShip } from './dossier';
import { countInFull, fitting, REPORT_LIMITS } from './limits';
import { datasetVersion, packVersion } from './versions';

export interface DiffDossierRequest extends About {
  /** Valid. */
  request: Parameters<typeof diffValid>[0];
  /** Of stored ships, by their places in the request. */
  revisions?: readonly number[];
}

interface ChangedShip extends Pick<DossierShip, 'ship' | 'revision'> {
  /** Earliest first. */
  changes: ShipChange[];
}

/** All that the report of a rule change holds. */
export interface DiffDossier extends Omit<Dossier, 'ships'> {
  diff: RuleDiff;
  /** Those that the diff lists, in input order. */
  ships: ChangedShip[];
}

function leftOutOf(all: number, listed: number, inFull: number): string[] {
  const some = (count: number): string =>
    `the first ${formatNumber(count)} of the ${counted(all, 'ship')}`;
  return [
    inFull < all ? `The report has room for the inputs and derivations of ${some(inFull)}.` : [],
    listed < all ? `It lists ${some(listed)}. The summary, the CSV and the XLSX have all.` : [],
  ].flat();
}

/** Compares the packs, and derives both results of as many ships as a report has room for. */
export function diffDossierOf(asked: DiffDossierRequest, installation: Installation): DiffDossier {
  const { request, revisions, ...about } = asked;
  const { ships: given = [], settings, from, to } = request;
  const diff = diffValid({ ...request, explain: false }, installation.registry);
  const byIndex = new Map<number, ChangedShip>();
  for (const { index } of diff.ships) {
    const ship = given[index];
    if (ship) byIndex.set(index, { ship, revision: revisions?.[index], changes: [] });
  }
  const fill = (changes: readonly ShipChange[]): void => {
    for (const one of byIndex.values()) one.changes = [];
    for (const change of changes.toSorted((a, b) => (a.year ?? 0) - (b.year ?? 0)))
      byIndex.get(change.index)?.changes.push(change);
  };
  fill(diff.ships);
  const ships = [...byIndex.values()];
  const room = (limit: number): number => fitting(ships, limit, ({ changes }) => changes.length);
  const listed = room(REPORT_LIMITS.results);
  // Each change has two derivations.
  const inFull = Math.min(
    room(REPORT_LIMITS.shipYears / 2),
    countInFull(ships.map(({ ship }) => ship)),
  );
  const derived = new Set([...byIndex.keys()].slice(0, inFull));
  const explainOnly = (index: number): boolean => derived.has(index);
  fill(diffValid({ ...request, explain: true, explainOnly }, installation.registry).ships);

  const registry = withDataPacks(installation.registry, request.packs);
  const options = { rules: [from, to], settings };
  const assessment = { results: diff.ships.flatMap((change) => [change.from, change.to]) };
  const pins = pinsOf(
    { ...options, ships: given },
    assessment,
    { ...installation, registry },
    options.rules,
  );
  return {
    ...{ ...about, diff, options, ships, listed, inFull },
    codeVersion: installation.codeVersion,
    leftOut: leftOutOf(ships.length, listed, inFull),
    packs: pins.packs.map((pin) => packVersion(pin, registry.packs)),
    datasets: pins.datasets.map((pin) => datasetVersion(pin, assessment)),
  };
}
