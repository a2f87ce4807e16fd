import { mapAll, type Ship } from '@wakeline/core';
import type { RulePack, Subject } from '../contract/pack';
import { adoptedVersions, findPack, isBeforeForce } from '../registry/lookup';
import type { Registry } from '../registry/registry';
import { casesOf, type Plan } from './cases';
import { faultOf, resultOf } from './conclude';
import { PackRun, type Job, type RunOptions } from './pack-run';
import { isDecided, type Fault, type Result } from './result';
import { checkSettingNames } from './settings';
import { hasParticularsOnly, yearsOf, type OrderOf } from './subjects';
import { circlesOf } from './ties';

export interface RulesRequest extends RunOptions {
  /** Already validated by the registry's `shipSchema`. */
  ships: readonly Ship[];
  rules?: readonly string[];
  asOf?: string;
  settings?: Readonly<Record<string, unknown>>;
  explain?: boolean;
  /** With `explain`, the ships to derive, by index. The others still count, as in a pool. */
  explainOnly?: (shipIndex: number) => boolean;
  /** Where each ship and row stood in the input, if not as in `ships`. Results come in that order. */
  orderOf?: OrderOf;
}

/** A result or a fault, with the place of its ship among the request's. */
export type Ruling = { index: number } & (
  { result: Result; fault?: undefined } | { result?: undefined; fault: Fault }
);

function hasVerdictOrFault({ outcome, fault }: Job): boolean {
  return fault !== undefined || (outcome !== undefined && isDecided(outcome));
}

/** For each regulation to apply, the versions to choose from, newest first. */
function choicesOf(
  { rules = [], asOf, settings = {} }: RulesRequest,
  { packs }: Registry,
): RulePack[][] {
  const named = [...new Set(mapAll(rules, (id, i) => findPack(packs, id, ['rules', i])))];
  // A setting stays known on a day before its regulation was adopted.
  checkSettingNames(settings, named.length > 0 ? named : adoptedVersions(packs).flat());
  return named.length > 0 ? named.map((pack) => [pack]) : adoptedVersions(packs, asOf);
}

const startOf = ({ pack }: PackRun): string => pack.inForceFrom ?? '';

/**
 * Of the versions that cover the subject, or else of all: the newest one in force, or else the
 * first to come into force.
 */
function versionFor(subject: Subject, versions: readonly (() => PackRun)[]): PackRun | undefined {
  if (versions.length <= 1) return versions[0]?.();
  const early: PackRun[] = [];
  for (const version of versions) {
    const run = version();
    if (!run.covers(subject)) continue;
    if (!isBeforeForce(run.pack, subject.year)) return run;
    early.push(run);
  }
  const runs = early.length > 0 ? early : versions.map((version) => version());
  return (
    runs.find(({ pack }) => !isBeforeForce(pack, subject.year)) ??
    runs.reduce((first, run) => (startOf(run) < startOf(first) ? run : first))
  );
}

function planOf(request: RulesRequest, registry: Registry): Plan {
  const { ships, rules = [], settings = {}, explain = false, explainOnly, orderOf } = request;
  const isNamed = rules.length > 0;
  const choices = choicesOf(request, registry);
  const runs: PackRun[] = [];
  // A pack's settings are asked for only once it has a subject.
  const lazyRun = (pack: RulePack, _at: number, versions: RulePack[]): (() => PackRun) => {
    let run: PackRun | undefined;
    return () => {
      if (run) return run;
      const others = isNamed ? [] : runs.filter((other) => versions.includes(other.pack));
      runs.push((run = new PackRun(pack, settings, request, others)));
      return run;
    };
  };
  const all = choices.map((versions) => ({
    basis: versions[0]?.basis,
    versions: versions.map(lazyRun),
  }));
  const ofDesign = all.filter(({ basis }) => basis === 'design');
  const ofYear = all.filter(({ basis }) => basis === 'year');

  const subjectsOf = (ship: Ship): Subject[] => {
    const years = yearsOf(ship);
    return years.length > 0 && ofDesign.length === 0 ? years : [{ ship }, ...years];
  };
  const assess = (subject: Subject, index: number): Job[] => {
    const { ship, year } = subject;
    const hasYears = year !== undefined || Boolean(ship.activity?.length);
    // A yearly pack that was asked for by name answers even a ship without activity.
    const regulations = year !== undefined ? ofYear : isNamed && !hasYears ? all : ofDesign;
    // Unasked, a record of operation without engines is not told what its design lacks.
    const isRecordOnly = !isNamed && year === undefined && hasYears && !ship.mainEngines;
    const isBare = isRecordOnly && hasParticularsOnly(ship);
    const isExplained = explain && (explainOnly?.(index) ?? true);
    const jobs: Job[] = [];
    for (const { versions } of regulations) {
      const run = versionFor(subject, versions);
      if (!run || (isBare && run.isTrusted) || (!isNamed && !run.concerns(subject))) continue;
      const job = run.assess(subject, isExplained);
      if (!isRecordOnly || hasVerdictOrFault(job)) jobs.push(job);
    }
    return jobs;
  };
  const circles = circlesOf(ships, choices.flat(), settings);
  return { ships, circles, orderOf, runs, subjectsOf, assess };
}

/**
 * As `applyRules`, one ruling at a time, and keeping none. A ship that a pack refuses throws an
 * `InputError` when it is reached, so what came before it is not yet fit to publish.
 */
export function* streamRules(
  request: RulesRequest,
  registry: Registry,
): Generator<Ruling, void, undefined> {
  for (const { index, jobs } of casesOf(planOf(request, registry))) {
    for (const job of jobs) {
      const result = resultOf(job);
      yield result ? { index, result } : { index, fault: faultOf(job) };
    }
  }
}

/** Applies the named packs, or else each regulation's newest adopted version, to every ship. */
export function applyRules(
  request: RulesRequest,
  registry: Registry,
): { results: Result[]; faults: Fault[] } {
  const results: Result[] = [];
  const faults: Fault[] = [];
  for (const { result, fault } of streamRules(request, registry)) {
    if (result) results.push(result);
    else faults.push(fault);
  }
  return { results, faults };
}

/** The indexes, in order, of the chosen ships and of all that can change their results. */
export function linkedShips(
  chosen: readonly number[],
  request: RulesRequest,
  registry: Registry,
): number[] {
  const packs = choicesOf(request, registry).flat();
  const circles = circlesOf(request.ships, packs, request.settings ?? {});
  const distinct = new Set([...new Set(chosen)].map((index) => circles[index] ?? [index]));
  return [...distinct].flat().sort((a, b) => a - b);
}
