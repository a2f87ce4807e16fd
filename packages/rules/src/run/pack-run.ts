import { InputError, NO_TRACE, Recorder, type Citation, type Path } from '@wakeline/core';
import { z } from 'zod';
import { limitChartSchema, missingData, type LimitChart, type Outcome } from '../contract/outcome';
import type { DesignContext, LedgerEntry, RulePack, Subject } from '../contract/pack';
import { Guard, refusalOf } from './guard';
import { runsOutsideCode, runsOwnCode } from './outside-code';
import { gapFinder } from './required-inputs';
import { awaitless, hasFiniteFigures, messageOf, outcomeSchemaOf, returned } from './returns';
import { settingsFor } from './settings';
import { shipKeyOf } from './ties';

/** A subject on its way to a result. */
export interface Job {
  pack: RulePack;
  context: DesignContext<unknown> & Subject;
  outcome?: Outcome;
  chart?: LimitChart;
  fault?: string;
}

export interface RunOptions {
  charts?: boolean;
  /** Where a pack refuses a value of one ship, gives a fault for it and goes on with the rest. */
  refusalsAsFaults?: boolean;
  /** Checks what the built-in packs return as closely as a plugin's. */
  checkAll?: boolean;
}

/** A recorder that cites each parameter to the source that the pack gives for it. */
export function recorderFor(pack: RulePack): Recorder {
  return new Recorder((path: Path): Citation | undefined =>
    pack.parameterTable.get(path.join('.')),
  );
}

const byYear = (a: Job, b: Job): number => (a.context.year ?? 0) - (b.context.year ?? 0);
const isByYear = (jobs: readonly Job[]): boolean =>
  jobs.every((job, at) => at === 0 || byYear(jobs[at - 1] as Job, job) <= 0);

/** One pack over the subjects of one request. It keeps the pack's faults from spreading. */
export class PackRun {
  /** What the pack has yet to settle. */
  private open: Job[] = [];
  private readonly findGaps: ReturnType<typeof gapFinder> = () => [];
  private readonly settings: unknown;
  /** What one of its own schemas threw. That is its fault on every subject. */
  private readonly broken?: string;
  /** Whether its code is all built in, and need not be checked as it runs. */
  readonly isTrusted: boolean;
  private readonly guard?: Guard;
  private schema?: z.ZodType<Outcome>;

  /** The run that settles this one's jobs. */
  private readonly keeper: PackRun;

  /**
   * `others` run other versions on the same ships' other years. One that settles with the same code
   * keeps the ledger of both, so that a balance or a run of ratings outlasts an amendment.
   */
  constructor(
    readonly pack: RulePack,
    settings: Readonly<Record<string, unknown>>,
    private readonly options: RunOptions,
    others: readonly PackRun[] = [],
  ) {
    this.keeper = others.find((run) => run.pack.settle === pack.settle)?.keeper ?? this;
    try {
      this.settings = settingsFor(pack, settings);
      this.findGaps = gapFinder(pack);
    } catch (error) {
      if (error instanceof InputError) throw error;
      this.broken = `has a schema that throws: ${messageOf(error)}`;
    }
    this.isTrusted = !options.checkAll && runsOwnCode(pack);
    if (runsOutsideCode(pack)) this.guard = new Guard();
  }

  concerns(subject: Subject): boolean {
    if (!this.pack.concerns) return true;
    try {
      return awaitless<boolean | undefined>(this.pack.concerns(this.asked(subject))) ?? true;
    } catch {
      // `assess` asks again, and reports the fault against the ship.
      return true;
    }
  }

  covers(subject: Subject): boolean {
    if (!this.pack.covers || this.findGaps(subject.ship, subject.activity).length > 0) return true;
    try {
      return awaitless(this.pack.covers(this.lent(this.context(subject))));
    } catch {
      // `assess` asks again, and reports the fault against the ship.
      return true;
    }
  }

  assess(subject: Subject, explain: boolean): Job {
    const { pack, options } = this;
    const gaps = this.findGaps(subject.ship, subject.activity);
    const isComplete = gaps.length === 0;
    const context = this.context(subject, explain);
    const job: Job = { pack, context, outcome: undefined, chart: undefined, fault: this.broken };
    if (this.broken) return job;
    try {
      if (!this.isTrusted) {
        awaitless(pack.concerns?.(this.asked(subject)));
        if (isComplete) awaitless(pack.covers?.(this.lent(this.context(subject))));
      }
      job.outcome = isComplete ? this.checked(pack.assess(this.lent(context))) : missingData(gaps);
      if (isComplete && options.charts) {
        const chart = pack.chart?.(this.lent(this.context(subject)));
        job.chart = returned(limitChartSchema.optional(), chart);
      }
      this.guard?.checkAfter([context]);
      if (isComplete && pack.settle) this.keeper.open.push(job);
    } catch (error) {
      job.fault = this.faultOf(error, subject.ship, options.refusalsAsFaults);
    }
    return job;
  }

  /** Lets the pack revise, across years and ships, all that it has assessed since it last did. */
  settle(): void {
    const { open } = this;
    if (open.length > 0) {
      this.open = [];
      this.revise(isByYear(open) ? open : open.sort(byYear));
    }
    this.guard?.takeBack();
  }

  private revise(open: readonly Job[]): void {
    const ledger = open.map((job) => this.entryOf(job));
    try {
      const revised = this.pack.settle?.(ledger);
      const isSound =
        this.isTrusted &&
        revised?.every((outcome, at) => outcome === open[at]?.outcome || hasFiniteFigures(outcome));
      const outcomes = isSound
        ? revised
        : returned(z.array(this.outcomeSchema).length(open.length), revised);
      this.guard?.checkAfter(open.map(({ context }) => context));
      open.forEach((job, at) => (job.outcome = outcomes?.[at]));
    } catch (error) {
      const fault = this.faultOf(error, { settings: this.settings });
      for (const job of open) job.fault = fault;
    }
  }

  private get outcomeSchema(): z.ZodType<Outcome> {
    return (this.schema ??= outcomeSchemaOf(this.pack));
  }

  /** Tests hold our own packs to the schema, but an extreme input can still overflow a formula. */
  private checked(outcome: Outcome): Outcome {
    return this.isTrusted && hasFiniteFigures(outcome)
      ? outcome
      : returned(this.outcomeSchema, outcome);
  }

  /** What the pack did wrong. A refusal of an impossible value in `input` is thrown on instead. */
  private faultOf(error: unknown, input: object, keepsRefusal = false): string {
    const refusal = this.guard ? refusalOf(error, input, this.pack) : error;
    if (refusal instanceof InputError && !keepsRefusal) throw refusal;
    return messageOf(error);
  }

  private lent<S extends Subject>(subject: S): S {
    return this.guard ? this.guard.lend(subject) : subject;
  }

  // These three name each field, as a spread here costs more than the rule that follows it.

  private asked({ ship, year, activity }: Subject): Subject & { parameters: unknown } {
    const { parameters } = this.pack;
    return this.lent(activity ? { ship, year, activity, parameters } : { ship, parameters });
  }

  private context({ ship, year, activity }: Subject, explain = false): Job['context'] {
    const { pack, settings } = this;
    const { parameters } = pack;
    const trace = explain ? recorderFor(pack) : NO_TRACE;
    return activity
      ? { ship, year, activity, parameters, settings, trace }
      : { ship, parameters, settings, trace };
  }

  private entryOf(job: Job): LedgerEntry<Job['context']> {
    const { ship, year, activity, parameters, settings, trace } = job.context;
    const outcome = job.outcome as Outcome;
    const shipKey = shipKeyOf(ship);
    return this.lent(
      activity
        ? { ship, year, activity, parameters, settings, trace, outcome, shipKey }
        : { ship, parameters, settings, trace, outcome, shipKey },
    );
  }
}
