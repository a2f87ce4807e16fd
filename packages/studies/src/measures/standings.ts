import { InputError, NO_TRACE, Recorder, sumOf, type Ship, type TraceNode } from '@wakeline/core';
import { applyRules, findPack, isCostUnknown, type Result, type RulePack } from '@wakeline/rules';
import { packFailure } from '../assessment/pack-failure';
import { settingsOf } from '../assessment/settings';
import { computed, named } from '../trading/figure';
import type { MeasureCase } from './case';
import type { Measure } from './measure';
import { refitted } from './refit';
import type { MeasureIndex, MeasuresStudy, MeasureYear } from './schema';
import { yearUnder, type Trading, type TradingYear } from './trading';

const indexOf = (result: Result | undefined, before: readonly TraceNode[] = []): MeasureIndex => {
  if (!result) return { verdict: 'not-applicable' };
  const { verdict, attained, required, rating, reason, trace } = result;
  return { verdict, attained, required, rating, reason, trace: trace && [...before, ...trace] };
};

/** One ship under the packs, with any set of measures. Each set is worked out once. */
export class Standings {
  /** Where a pack gave no figure, or a provisional one. */
  readonly warnings = new Set<string>();
  private readonly known = new Map<string, Trading>();
  private readonly designs: RulePack[];

  constructor(
    private readonly setting: MeasureCase,
    private readonly explain: boolean,
  ) {
    const { ship, designs, registry, settings } = setting;
    // The version is the one that an assessment of the ship as it is would take.
    this.designs = designs.flatMap((packs) => {
      const request = { ships: [ship], settings: settingsOf(packs, settings) };
      const [found] = packs.length > 1 ? applyRules(request, { ...registry, packs }).results : [];
      return found ? findPack(packs, found.rules, ['rules']) : packs.slice(0, 1);
    });
  }

  trading(measures: readonly Measure[]): Trading {
    const key = JSON.stringify(measures.map(({ id }) => id).sort());
    const found = this.known.get(key) ?? this.priced(measures);
    this.known.set(key, found);
    return found;
  }

  described(): MeasuresStudy['indices'] {
    const { rating, years, ship } = this.setting;
    const [rated] = rating ? this.inYears(this.trading([]), rating.pack, years.slice(0, 1)) : [];
    const about = (
      { id, title, source, outputs }: RulePack,
      result?: Result,
    ): MeasuresStudy['indices'][number] => {
      const { label = title, unit = '', decimals = 2 } = outputs.measure ?? {};
      return { label, unit: result?.unit ?? unit, decimals, rules: id, source };
    };
    return [
      ...this.designs.map((pack) => about(pack, this.run(ship, pack)[0])),
      ...(rating ? [{ ...about(rating.pack, rated), rules: rating.statedId, year: years[0] }] : []),
    ];
  }

  indices(measures: readonly Measure[]): MeasureIndex[] {
    const { ship, loads, rating, years } = this.setting;
    const designs = this.designs.map((pack) => {
      const packKw = (one: Ship): number | undefined => {
        const kw =
          'mainPowerKw' in (pack.outputs.details ?? {}) &&
          this.run(one, pack)[0]?.details.mainPowerKw;
        return typeof kw === 'number' ? kw : undefined;
      };
      const recorder = this.explain ? new Recorder() : undefined;
      try {
        const fitted = refitted(ship, measures, loads, packKw, recorder ?? NO_TRACE);
        return indexOf(this.run(fitted, pack, this.explain)[0], recorder?.nodes);
      } catch (error) {
        // The ship as it is has passed, so the fault is with the measures, and the others stand.
        if (!(error instanceof InputError) || measures.length === 0) throw error;
        const problems = error.problems.map(
          ({ path, message }) => `${String(path.at(-1))} ${message}`,
        );
        const reason = `${pack.id} refuses the ship with some of the measures: ${problems.join(' ')}`;
        this.warnings.add(reason);
        return { verdict: 'missing-data' as const, reason };
      }
    });
    if (!rating) return designs;
    const [rated] = this.inYears(
      this.trading(measures),
      rating.pack,
      years.slice(0, 1),
      this.explain,
    );
    return [...designs, indexOf(rated)];
  }

  years(measures: readonly Measure[]): MeasureYear[] {
    const { rating, years } = this.setting;
    const trading = this.trading(measures);
    const rated = rating ? this.inYears(trading, rating.pack, years) : [];
    return years.map((year, at) => ({
      year,
      fuelUsd: trading.fuelUsd[at] ?? 0,
      chargesUsd: trading.chargesUsd.map((byYear) => byYear[at] ?? 0),
      rating: rated[at]?.rating,
    }));
  }

  /** The first year's fuel bill and charges, down to the packs' own steps. */
  charges(measures: readonly Measure[]): TraceNode[] {
    const { lines, economics, years } = this.setting;
    const trading = this.trading(measures);
    const [year = 0] = years;
    const prices = new Recorder();
    for (const fuel of trading.massT.keys()) economics.fuelPriceUsdPerT(fuel, year, prices);
    const bill = named('C_fuel', `Fuel bill in ${year}`, 'USD');
    return [
      computed(bill, 'Σ M × p', trading.fuelUsd[0] ?? 0, prices.nodes),
      ...lines.map(({ line, pack }, at) => {
        const [result] = this.inYears(trading, pack, [year], true);
        const rate = new Recorder();
        if (result?.cost) economics.usdPer(result.cost.currency, rate);
        const text = named('C_rule', `${line.label} in ${year}`, 'USD');
        const usd = trading.chargesUsd[at]?.[0] ?? 0;
        return computed(text, 'its cost, in dollars', usd, [
          ...(result?.trace ?? []),
          ...rate.nodes,
        ]);
      }),
    ];
  }

  private priced(measures: readonly Measure[]): Trading {
    const { years, lines, economics } = this.setting;
    const year = yearUnder(measures, this.setting);
    const fuelUsd = years.map((one) =>
      sumOf([...year.massT], ([fuel, massT]) => massT * economics.fuelPriceUsdPerT(fuel, one)),
    );
    const chargesUsd = lines.map(({ line, pack }) =>
      this.inYears(year, pack, years).map((result) => {
        const { cost, details, reason = 'It gives no cost.' } = result ?? {};
        if (pack.status === 'draft' || result?.provisional) {
          this.warnings.add(`${line.label} rests on targets or prices that the law has not set.`);
        }
        if (typeof details?.costLacks === 'string') {
          this.warnings.add(
            `The cost under ${line.label} is worked out without ${details.costLacks}.`,
          );
        }
        if (cost) return cost.amount * economics.usdPer(cost.currency);
        if (result && isCostUnknown(result, pack)) {
          this.warnings.add(`${line.label} is not counted where its cost is not known. ${reason}`);
        }
        return 0;
      }),
    );
    return { ...year, measures, fuelUsd, chargesUsd };
  }

  /** All years go through the pack in one run, so that balances and runs of deficits carry over. */
  private inYears(
    { rows }: TradingYear,
    pack: RulePack,
    years: readonly number[],
    explain = false,
  ): (Result | undefined)[] {
    const activity = years.flatMap((year) => rows.map((row) => ({ year, ...row })));
    const results = this.run({ ...this.setting.ship, activity }, pack, explain);
    return years.map((year) => results.find((result) => result.year === year));
  }

  private run(ship: Ship, pack: RulePack, explain = false): Result[] {
    const { registry, settings } = this.setting;
    const request = {
      ships: [ship],
      rules: [pack.id],
      settings: settingsOf([pack], settings),
      explain,
    };
    const {
      results,
      faults: [fault],
    } = applyRules(request, { ...registry, packs: [pack] });
    if (!fault) return results;
    throw packFailure(pack.id, fault);
  }
}
