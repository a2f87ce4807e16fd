import { moving, NO_TRACE, parseInput, Recorder, step } from '@wakeline/core';
import { createRegistry, withDataPacks, type Registry } from '@wakeline/rules';
import { annuityFactor, discountFactor, internalRatePercent } from '../economics';
import { computed, named, type Figure } from '../trading/figure';
import { candidatesOf, describeMeasure, NEEDS_DAY_RATE } from './candidates';
import { openCase } from './case';
import { curveOrder } from './curve';
import { gainOf } from './gain';
import { figureOf, rivalryText, sharedLoss, type Measure } from './measure';
import { measuresRequestSchema, type MeasuresRequest } from './request';
import type { MeasureGain, MeasurePackage, MeasuresStudy, StudiedMeasure } from './schema';
import { Standings } from './standings';
import { yearUnder } from './trading';
import { awaitsDayRateText, outdoneText, warningsOn } from './warnings';
import { findingOf, notesOn } from './wording';

const IRR = step({ symbol: 'IRR', label: 'Internal rate of return', unit: '%' });
const BREAK_EVEN = step({ symbol: 'C_0', label: 'Break-even capital cost', unit: 'USD' });

function study(request: MeasuresRequest, registry: Registry): MeasuresStudy {
  const setting = openCase(request, registry);
  const { years, economics } = setting;
  const { explain = false } = request;
  const ship = new Standings(setting, explain);
  const baseline = ship.trading([]);
  const rate = economics.discountRatePercent();

  const gainOver = (fitted: readonly Measure[], added: readonly Measure[]): MeasureGain => {
    const recorder = explain ? new Recorder() : undefined;
    const trace = recorder ?? NO_TRACE;
    const all = [...fitted, ...added];
    const change = { before: ship.trading(fitted), after: ship.trading(all), added };
    const { flows, ...gain } = gainOf(change, setting, trace);
    const irr = internalRatePercent(flows);
    return {
      ...gain,
      co2Percent: baseline.co2T > 0 ? (100 * gain.co2T) / baseline.co2T : 0,
      irrPercent: irr && trace.note(IRR, 'the rate at which the NPV is zero', irr),
      indices: ship.indices(all),
      ...(recorder && { trace: recorder.nodes }),
    };
  };
  const worthOver = (
    fitted: readonly Measure[],
    measure: Measure,
    terms = setting,
  ): ReturnType<typeof gainOf> => {
    const [before, after] = [ship.trading(fitted), ship.trading([...fitted, measure])];
    return gainOf({ before, after, added: [measure] }, terms);
  };
  const packageOf = (measures: readonly Measure[]): MeasurePackage => {
    const gain = gainOver([], measures);
    gain.trace?.push(...ship.charges(measures));
    return { measures: measures.map(({ id }) => id), gain, years: ship.years(measures) };
  };

  const candidates = candidatesOf(request, setting);
  const offered = candidates.filter(({ out }) => !out);
  const order = curveOrder(
    offered.map(({ measure }) => measure),
    worthOver,
  );
  // One that saves no fuel can still be wanted for an index, as a power limit is.
  for (const { measure, isNamed } of offered) {
    const isFree = !order.some((other) => other === measure || sharedLoss(other, measure));
    if (isNamed && isFree) order.push(measure);
  }
  const curve = order.map((measure, at) => {
    const { id, title } = measure;
    return { id, title, gain: gainOver(order.slice(0, at), [measure]) };
  });
  let runningUsd = 0;
  const worth = [0, ...curve.map(({ gain }) => (runningUsd += gain.npvUsd))];
  const paying = order.slice(0, worth.indexOf(Math.max(...worth)));

  const statusOf = (measure: Measure): Pick<StudiedMeasure, 'status' | 'reason'> => {
    if (order.includes(measure)) return { status: paying.includes(measure) ? 'pays' : 'costs' };
    const rival = order.find((other) => sharedLoss(measure, other));
    return rival
      ? { status: 'displaced', reason: rivalryText(measure, rival, rival.title) }
      : { status: 'saves-nothing', reason: 'As the ship trades, it adds nothing to the others.' };
  };
  const measures = candidates.map(({ measure, out }): StudiedMeasure => {
    if (out) return { ...describeMeasure(measure), ...out };
    const alone = gainOver([], [measure]);
    const lifeYears = figureOf(measure, 'lifeYears') ?? years.length;
    const purchases = years.reduce(
      (all, _, year) => all + (year % lifeYears === 0 ? discountFactor(rate, year) : 0),
      0,
    );
    const mostUsd = (figureOf(measure, 'capitalUsd') ?? 0) + alone.npvUsd / purchases;
    const formula = 'C + NPV / the present value of its purchases, for each dollar';
    if (mostUsd > 0)
      alone.trace?.push({ ...BREAK_EVEN, value: mostUsd, origin: 'computed', formula });
    const breakEven = mostUsd > 0 && { breakEvenCapitalUsd: mostUsd };
    return { ...describeMeasure(measure), ...statusOf(measure), alone, ...breakEven };
  });

  const recorder = explain ? new Recorder() : undefined;
  if (recorder) {
    const { main, auxiliary } = setting.plant;
    const consumption = Object.entries({ 'Main engines': main, 'Generator sets': auxiliary }).map(
      ([name, machine]) => ({
        ...(machine.own ?? machine).mjPerKwh,
        label: `${name}: fuel energy`,
      }),
    );
    recorder.nodes.push(...Object.values(setting.profileFigures), ...consumption);
    yearUnder([], setting, recorder);
  }
  const found = {
    ship: request.ship.name,
    ...{ firstYear: Math.min(...years), lastYear: Math.max(...years), discountRatePercent: rate },
    profile: setting.profile,
    lines: setting.lines.map(({ line: { label }, pack: { source }, statedId: rules }) => ({
      label,
      rules,
      source,
    })),
    indices: ship.described(),
    baseline: {
      ...{ fuelT: baseline.fuelT, co2T: baseline.co2T },
      ...{ indices: ship.indices([]), years: ship.years([]) },
      ...(recorder && { trace: [...recorder.nodes, ...ship.charges([])] }),
    },
    ...{ measures, curve, paying: packageOf(paying), all: packageOf(order) },
  };
  const refused = candidates.flatMap(({ measure, isNamed, out }) => {
    if (out !== NEEDS_DAY_RATE)
      return isNamed && out?.reason ? `“${measure.title}” is not studied. ${out.reason}` : [];
    const dayRate = (): Figure => computed(named('R', 'Day rate'), 'none', 0);
    const { npvUsd, extraDays } = worthOver([], measure, { ...setting, dayRate });
    return awaitsDayRateText(measure, npvUsd / (extraDays * annuityFactor(rate, years.length)));
  });
  const outdone = paying.flatMap((measure) => {
    const { npvUsd } = worthOver(
      paying.filter((other) => other !== measure),
      measure,
    );
    return npvUsd < 0 ? outdoneText(measure, -npvUsd) : [];
  });
  return {
    finding: findingOf(found, request),
    ...found,
    assumptions: economics.assumptions.all,
    warnings: [
      ...setting.recordWarnings,
      ...refused,
      ...ship.warnings,
      ...outdone,
      ...warningsOn(found, setting),
    ],
    notes: notesOn(found, setting),
  };
}

/** As `measuresStudy`, for a request that has passed `measuresRequestSchema`. */
export function measuresStudyValid(request: MeasuresRequest, registry: Registry): MeasuresStudy {
  // The packs are given a list of one.
  return moving(['ships', 0], ['ship'], () =>
    study(request, withDataPacks(registry, request.packs)),
  );
}

/** What energy-saving measures do for a ship's fuel, indices and money, alone and together. */
export function measuresStudy(
  request: MeasuresRequest,
  registry: Registry = createRegistry(),
): MeasuresStudy {
  return measuresStudyValid(parseInput(measuresRequestSchema(registry), request), registry);
}
