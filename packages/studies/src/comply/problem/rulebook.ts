import { checkKeys, InputError, step } from '@wakeline/core';
import {
  balanceTermsOf,
  lastYearOf,
  regulationOf,
  withDataPacks,
  type BalanceMoves,
  type BalanceTerms,
  type DataPack,
  type Registry,
} from '@wakeline/rules';
import { yearsBetween } from '../../bill/course';
import { ciiPack, isCii, type CiiPack } from '../../cii/pack';
import type { Economics } from '../../economics';
import { MOST_PERCENT, usualLaterStep } from '../../trading/later-targets';
import { pricedPacks } from './priced-packs';
import type { ComplyRequest } from '../request';
import type { Compliance } from '../schema';

const LATER_STEP = step({
  symbol: 'ΔZ',
  label: 'Further CII reduction in each year without a target',
  unit: 'points',
});

/** The packs under which a plan is made, and replayed. */
export interface Rulebook {
  registry: Registry;
  /** Those of the request, and the one that carries the CII past its last target. */
  dataPacks: DataPack[];
  cii: CiiPack;
  statedCii: Compliance['cii'];
  lines: Compliance['lines'];
  settings: Record<string, unknown>;
  plannedSettings: string[];
  moves: BalanceMoves;
  /** The line that keeps a balance. */
  ledger?: { line: number; terms: BalanceTerms };
  warnings: string[];
}

/** A step that the user gave under `key` is refused where it runs out. Ours stops short. */
function carriedOn(pack: CiiPack, lastYear: number, stepPercent: number, key?: string): DataPack {
  const { reductionPercent } = pack.parameters;
  const from = lastYearOf(reductionPercent);
  const later = yearsBetween(from + 1, lastYear).map((year): [number, number] => [
    year,
    Math.min(
      (reductionPercent[from] ?? 0) + (year - from) * stepPercent,
      key ? Infinity : MOST_PERCENT,
    ),
  ]);
  const beyond = later.find(([, percent]) => percent >= 100);
  if (key && beyond) {
    throw InputError.at(
      ['laterStepPercent', key],
      `would take the reduction to 100% in ${beyond[0]}.`,
    );
  }
  const source = `Our assumption: ${stepPercent} points more in each year after ${from}`;
  return {
    id: `${pack.id}-carried-on`,
    extends: pack.id,
    title: `${pack.title}, carried on to ${lastYear}`,
    parameters: { reductionPercent: Object.fromEntries(later) },
    citations: Object.fromEntries(
      later.map(([year]) => [`reductionPercent.${year}`, { source, basis: 'assumption' as const }]),
    ),
  };
}

/** A copy of the CII under another name takes its step by that name, or by the CII's own. */
function stepKeyOf(pack: CiiPack, registry: Registry, { laterStepPercent }: ComplyRequest): string {
  const keys = [pack, ...registry.packs.filter(isCii)]
    .map(({ id }) => regulationOf(id))
    .slice(0, 2);
  checkKeys(['laterStepPercent'], 'regulation', laterStepPercent, keys);
  return keys.find((key) => laterStepPercent?.[key] !== undefined) ?? regulationOf(pack.id);
}

function movesOf(request: ComplyRequest, { assumptions }: Economics): BalanceMoves {
  const usual = { banking: true, borrowing: 'whole', pooling: true } as const;
  const labels = { banking: 'Banking', borrowing: 'Borrowing', pooling: 'Pooling' };
  for (const name of ['banking', 'borrowing', 'pooling'] as const) {
    if (request[name] !== undefined) continue;
    const source = 'Our assumption: the plan may use what the regulation allows';
    assumptions.add({ path: [name], label: labels[name], value: usual[name], unit: '', source });
  }
  const { banking = usual.banking, borrowing = usual.borrowing, pooling = usual.pooling } = request;
  return { banking, borrowing, pooling };
}

export function rulebookFor(
  request: ComplyRequest,
  known: Registry,
  lastYear: number,
  economics: Economics,
): Rulebook {
  const given = withDataPacks(known, request.packs);
  const { packs, warnings } = pricedPacks(request, given.packs, lastYear);
  const stated = ciiPack(
    given,
    request.rules?.find((id) => !packs.some((one) => one.id === id)),
  );
  const lastTargetYear = lastYearOf(stated.parameters.reductionPercent);
  const key = stepKeyOf(stated, given, request);
  const stepPercent = (): number =>
    economics.assumptions.take(
      ['laterStepPercent', key],
      LATER_STEP,
      request.laterStepPercent?.[key],
      usualLaterStep(stated.id, stated.parameters.reductionPercent),
    );
  const givenKey = request.laterStepPercent?.[key] === undefined ? undefined : key;
  const later =
    lastYear > lastTargetYear ? [carriedOn(stated, lastYear, stepPercent(), givenKey)] : [];
  const registry = withDataPacks(given, later);

  const allTerms = packs.map(balanceTermsOf);
  const line = allTerms.findIndex(Boolean);
  const terms = allTerms[line];
  const moves: BalanceMoves = terms
    ? movesOf(request, economics)
    : { banking: false, borrowing: 'none', pooling: false };
  const planned = terms?.settingsFor(moves) ?? {};
  for (const name of Object.keys(planned)) {
    if (request.settings?.[name] === undefined) continue;
    const message = 'is for the plan to decide. Use banking, borrowing and pooling instead.';
    throw InputError.at(['settings', name], message);
  }
  const unplanned = packs.filter((pack, index) => 'settle' in pack && index !== line);
  return {
    registry,
    dataPacks: [...(request.packs ?? []), ...later],
    cii: ciiPack(registry, later[0]?.id ?? stated.id),
    statedCii: { rules: stated.id, source: stated.source, lastTargetYear },
    lines: packs.map(({ id, outputs, source, status }, index) => ({
      rules: id,
      label: `${outputs.cost?.label ?? id}${status === 'draft' && !/draft/i.test(outputs.cost?.label ?? '') ? ' (draft)' : ''}`,
      source,
      keepsBalance: index === line,
    })),
    settings: { ...economics.settingsFor(packs), ...planned },
    plannedSettings: Object.keys(planned),
    moves,
    ledger: terms && { line, terms },
    warnings: [
      ...warnings,
      ...unplanned.map(
        ({ id }) =>
          `${id} is planned as if each ship’s year stood alone. What it carries between years or ships is in the costs shown, but a plan that aims at it may be cheaper than the bound.`,
      ),
    ],
  };
}
