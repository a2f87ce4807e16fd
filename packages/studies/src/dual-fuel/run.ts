import { moving, type Ship } from '@wakeline/core';
import { applyRules, type Result, type RulePack } from '@wakeline/rules';
import { settingsOf } from '../assessment/settings';
import { coursesOf } from '../bill/course';
import { entriesOf, openSettings } from '../bill/entries';
import { runCourses } from '../bill/run';
import type { BillEntry } from '../bill/schema';
import type { Burn } from './burn';
import type { PricedLine, Setting } from './setting';

/** The packs know the ship as the first of a list. */
export function asOneShip<T>(work: () => T): T {
  return moving(['ships', 0], ['ship'], work);
}

const trading = (ship: Ship, burns: readonly Burn[]): Ship => ({
  ...ship,
  activity: burns.flatMap(({ rows }) => rows),
});

/** One pack's finding for each year. Where the pack fails, it is only a reason. */
export function resultsOf(
  ship: Ship,
  burns: readonly Burn[],
  pack: RulePack,
  { registry, settings }: Setting,
  explain = false,
): (Partial<Result> | undefined)[] {
  const ships = [trading(ship, burns)];
  const request = { ships, rules: [pack.id], settings: settingsOf([pack], settings), explain };
  const { results, faults } = asOneShip(() => applyRules(request, { ...registry, packs: [pack] }));
  const failed = faults.map(({ year, message }) => ({
    year,
    reason: `The pack failed: ${message}`,
  }));
  const byYear = new Map([...results, ...failed].map((found) => [found.year, found]));
  return burns.map(({ year }) => byYear.get(year));
}

/**
 * Each year's entry under each line. All years go through the packs in one run, so that balances
 * and runs of deficits carry over; each option goes alone, so that no setting can pool two of them.
 */
export function entriesByYear(
  ship: Ship,
  burns: readonly Burn[],
  lines: readonly PricedLine[],
  { registry, settings: all }: Setting,
  explainedYear?: number,
): BillEntry[][] {
  const [course] = coursesOf([trading(ship, burns)], burns.at(-1)?.year ?? 0);
  if (!course || lines.length === 0) return burns.map(() => []);
  const packs = lines.map(({ pack }) => pack);
  const settings = settingsOf(packs, all);
  const explain = explainedYear !== undefined;
  const request = { ships: [], rules: packs.map(({ id }) => id), settings, explain };
  const findings = asOneShip(() =>
    runCourses([course], request, { ...registry, packs }, (_, year) => year === explainedYear),
  );
  const open = openSettings(packs, settings);
  const ledger = { lines: lines.map(({ line }) => line), findings, open };
  return burns.map(({ year }) => entriesOf(course, year, ledger));
}
