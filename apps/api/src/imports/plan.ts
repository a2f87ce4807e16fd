import {
  compiledFor,
  isRecord,
  label,
  shipFields,
  type Lenient,
  type Problem,
  type Ship,
} from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import type { FleetShipText } from '../store/fleet';
import { identityOf, type Identity } from '../store/fleet-identity';
import type { StagingBatch } from '../store/imports-staging';
import type { FleetOutcome } from './job';
import { matchShips, type Match, type StoredShip } from './match';
import { givenIn } from './overlay';
import { refusalsOf } from './refusals';
import { stepFor, worded, type Step } from './step';

/** Small enough that a request waits little for PGlite's one connection. */
const BATCH_SHIPS = 1000;
const BATCH_CHARACTERS = 1e6;

const isSameMatch = (a: Match, b: Match): boolean =>
  a.stored === b.stored && a.problem?.message === b.problem?.message && a.note === b.note;

function identityIn(value: unknown): Identity | undefined {
  const given = isRecord(value) ? givenIn(value) : {};
  const imoNumber =
    given.imoNumber === undefined
      ? undefined
      : shipFields.imoNumber.safeParse(given.imoNumber).data;
  const name = label.safeParse(given.name).data ?? (imoNumber && `IMO ${imoNumber}`);
  return name === undefined ? undefined : identityOf({ name, imoNumber });
}

/**
 * What an import will do to the fleet. When the fleet changes meanwhile, only the ships that the
 * change touches are merged and staged again.
 */
export class Plan {
  private readonly schema: Lenient<Ship>;
  private readonly identities: (Identity | undefined)[];
  private readonly stored = new Map<string, StoredShip>();
  private readonly steps: (Step & { match: Match })[] = [];
  /** The ships whose step is missing or out of date, the first one last. */
  private due?: { index: number; match: Match }[];

  /** `values` are the ships of the files, not yet validated. */
  constructor(
    private readonly values: readonly unknown[],
    private readonly registry: Registry,
  ) {
    this.schema = compiledFor(values.length, registry.shipSchema);
    this.identities = values.map(identityIn);
  }

  /** What to look for in the store, for a range of the ships. */
  keys(from: number, to: number): { keys: string[]; nameKeys: string[] } {
    const known = this.identities.slice(from, to).filter((identity) => identity !== undefined);
    return { keys: known.map(({ key }) => key), nameKeys: known.map(({ nameKey }) => nameKey) };
  }

  learn(ships: readonly FleetShipText[], removed: readonly string[] = []): void {
    for (const { id, revision, isTyped, json } of ships) {
      const ship = JSON.parse(json) as Ship;
      this.stored.set(id, { id, revision, isTyped, ship, identity: identityOf(ship) });
    }
    for (const id of removed) this.stored.delete(id);
    this.due = undefined;
  }

  /** The next change to the staged ships, until the plan is up to date with what it has learnt. */
  advance(): (StagingBatch & { fraction: number }) | undefined {
    const withdrawn: string[] = [];
    if (!this.due) {
      this.due = [];
      for (const [index, match] of matchShips(this.identities, this.stored.values()).entries()) {
        const step = this.steps[index];
        if (step && isSameMatch(step.match, match)) continue;
        if (step?.stagedId) withdrawn.push(step.stagedId);
        this.due.push({ index, match });
      }
      this.due.reverse();
    }
    if (this.due.length === 0) return undefined;

    const rows: string[] = [];
    const staged: { step: Step; ship: Ship }[] = [];
    for (let ships = 0, size = 0; ships < BATCH_SHIPS && size < BATCH_CHARACTERS; ships++) {
      const next = this.due.pop();
      if (!next) break;
      const [step, row, ship] = stepFor(this.values[next.index], next.match, this.schema);
      this.steps[next.index] = Object.assign(step, { match: next.match });
      if (!row || !ship) continue;
      rows.push(row);
      staged.push({ step, ship });
      size += row.length;
    }
    const refusals = refusalsOf(
      staged.map(({ ship }) => ship),
      this.registry,
    );
    for (const [at, { step }] of staged.entries()) step.problems = refusals.get(at);
    const fraction = 1 - this.due.length / this.values.length;
    return { withdrawn, json: `[${rows.join()}]`, fraction };
  }

  /** A problem's path starts with its ship's index. */
  summary(): { outcome: FleetOutcome; problems: Problem[]; warnings: string[] } {
    const outcome = { added: 0, changed: 0, unchanged: 0, yearsReplaced: 0 };
    for (const { status, yearsReplaced = 0 } of this.steps) {
      if (status) outcome[status]++;
      outcome.yearsReplaced += yearsReplaced;
    }
    return {
      outcome,
      problems: this.steps.flatMap(({ problems = [], match }, index) =>
        problems
          .map((problem) => worded(problem, this.values[index], match))
          .map((problem) => ({ ...problem, path: [index, ...problem.path] })),
      ),
      warnings: this.steps.flatMap(({ warnings = [] }) => warnings),
    };
  }
}
