import { isMethane, NO_TRACE, type Trace } from '@wakeline/core';
import { openLab, withSettings, type DatasetId, type Lab } from '@wakeline/fuels';
import type { Findings } from '../priced/findings';
import { fieldOf, lackEngine, lackWholeCertificate, type Lot } from '../priced/lots';
import { countingOf, type LevyContext } from './parameters';
import { funnelRate, lifeCycleRate, type Rate } from './rates';

// Filling gaps runs the pathways, which is too slow to do for each fuel.
const FILLED = new Map<DatasetId, Lab>();

function labOf(dataset: DatasetId, fillGaps: boolean): Lab {
  if (!fillGaps) return openLab({ dataset });
  const lab = FILLED.get(dataset) ?? openLab({ dataset, fillGaps });
  FILLED.set(dataset, lab);
  return lab;
}

function withCertificate(lab: Lab, { fuel, certifiedGPerMj }: Lot): Lab {
  if (certifiedGPerMj === undefined) return lab;
  const settings = { [`${fuel}.certifiedGPerMj`]: certifiedGPerMj };
  return { ...lab, dataset: withSettings(lab.dataset, settings) };
}

function findRate(lot: Lot, context: LevyContext, trace: Trace): Rate {
  const { basis, dataset } = countingOf(context);
  const lab = labOf(dataset, context.settings.levyFillGaps);
  if (basis === 'tank-to-wake') return funnelRate(lot, lab, trace);
  return lifeCycleRate(
    lot,
    withCertificate(lab, lot),
    basis === 'well-to-wake-20' ? 20 : 100,
    trace,
  );
}

// Each run parses its own settings for each pack, so they stand for the run.
const RATES = new WeakMap<LevyContext['settings'], Map<string, Rate>>();

function rateOf(lot: Lot, context: LevyContext, trace: Trace): Rate {
  if (trace !== NO_TRACE) return findRate(lot, context, trace);
  const { parameters, settings } = context;
  const rates = RATES.get(settings) ?? new Map<string, Rate>();
  const key = [
    parameters.basis,
    parameters.dataset,
    lot.fuel,
    lot.engine,
    lot.certifiedGPerMj,
  ].join();
  const rate = rates.get(key) ?? findRate(lot, context, trace);
  RATES.set(settings, rates.set(key, rate));
  return rate;
}

/** The rate of a lot on the levy's basis, with what is missing or has to be said put in `findings`. */
export function chargedRate(
  lot: Lot,
  context: LevyContext,
  findings: Findings,
  trace: Trace,
): Pick<Rate, 'tPerT' | 'isPartial'> {
  const { basis, dataset } = countingOf(context);
  const { fuel, engine, row } = lot;
  const needsSlip = isMethane(fuel) && basis !== 'tank-to-wake';
  if (needsSlip && !engine) {
    lackEngine(lot, findings);
    return { tPerT: NaN, isPartial: false };
  }
  const rate = rateOf(lot, context, trace);
  for (const note of rate.notes) findings.note(note);
  if (rate.isTooLow) lackWholeCertificate(lot, findings);
  if (rate.missing.length > 0) {
    const remedies = [
      'choose another levyDataset',
      !context.settings.levyFillGaps && 'set levyFillGaps',
      rate.missing.some((key) => key.includes('.upstream')) && 'give a certified value',
    ].filter(Boolean);
    const why = `${dataset} lacks ${rate.missing.join(', ')}: ${remedies.join(', or ')}`;
    findings.lackInRow(row, fieldOf(lot), why);
  }
  return rate;
}
