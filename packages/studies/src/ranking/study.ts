import {
  formatNumber,
  InputError,
  listed,
  parseInput,
  Recorder,
  sum,
  within,
} from '@wakeline/core';
import {
  applyRanges,
  bandOf,
  fuelRow,
  gPerKwh,
  gPerMj,
  HORIZONS_YEARS,
  oddsOf,
  openLab,
  potentialsAt,
  potentialVariables,
  simulate,
  summariseLab,
  swings,
  varies,
  wellToWake,
  type Potentials,
  type Variable,
} from '@wakeline/fuels';
import { fieldOf, type Entrant, type Field } from './field';
import { rankingFinding } from './finding';
import { describeSwing, listInputs } from './inputs';
import {
  RANKING_DEFAULTS,
  RANKING_LIMITS,
  rankingRequestSchema,
  type RankingRequest,
  type ValidRankingRequest,
} from './request';
import type { Ranking, RankingHorizon } from './schema';
import { stagesOf } from './stages';

const BASES = {
  kwh: { unit: 'gCO2e/kWh', measure: gPerKwh },
  mj: { unit: 'gCO2e/MJ', measure: gPerMj },
} as const;

interface Horizon {
  years: number;
  gwp: Potentials;
  per: keyof typeof BASES;
  variables: Variable[];
  /** At the present values of the inputs. */
  figureOf: (entrant: Entrant) => number;
}

function horizonOf(years: number, gwp: Potentials, per: keyof typeof BASES): Horizon {
  const { measure } = BASES[per];
  const figureOf = ({ setup }: Entrant): number => measure(wellToWake(setup, gwp));
  return { years, gwp, per, variables: potentialVariables(gwp, years), figureOf };
}

/** The ICCT's has gases upstream, and so serves any horizon; it has only LNG and the oils. */
function withDataset(asked: ValidRankingRequest): ValidRankingRequest {
  return (asked.dataset ?? asked.ownDataset)
    ? asked
    : { ...asked, fillGaps: asked.fillGaps ?? true };
}

function checkWork(draws: number, { entrants }: Field): void {
  const fuels = sum(entrants.map(({ setup }) => setup.parts.length));
  const most = Math.floor(RANKING_LIMITS.work / fuels);
  if (draws <= most) return;
  const limit = `draws times fuels may not pass ${formatNumber(RANKING_LIMITS.work)}`;
  throw InputError.at(['draws'], `must be at most ${formatNumber(most)} here, as ${limit}.`);
}

function tornadoOf({ subject, against }: Field, horizon: Horizon): RankingHorizon['tornado'] {
  const outcome = (): number =>
    horizon.figureOf(subject) - (against ? horizon.figureOf(against) : 0);
  const variables = [...subject.variables, ...(against?.variables ?? []), ...horizon.variables];
  return { central: outcome(), swings: swings(variables, outcome).map(describeSwing) };
}

function ranked(
  field: Field,
  horizon: Horizon,
  samples: readonly Float64Array[],
  explain?: boolean,
): RankingHorizon {
  const order = field.entrants
    .map((entrant, at) => ({ entrant, central: horizon.figureOf(entrant), sample: samples[at] }))
    .flatMap(({ sample, ...rest }) => (sample ? [{ ...rest, sample }] : []))
    .sort((a, b) => a.central - b.central);
  const { beats, lowest } = oddsOf(order.map(({ sample }) => sample));
  const base = order.findIndex(({ entrant }) => entrant === field.baseline);
  const reference = horizon.figureOf(field.baseline);
  const rows = order.map(({ entrant: { id, name, detail, setup }, central, sample }, at) => {
    const { fuel, engine, partial, notes, trace } = fuelRow(setup, horizon.years, explain);
    const byStage = new Recorder();
    return {
      ...{ id, fuel, engine, name, detail, central, ...bandOf(sample) },
      ...stagesOf(setup, horizon, byStage),
      differencePercent: reference ? (100 * (central - reference)) / Math.abs(reference) : null,
      probabilityBelowBaseline: beats[at]?.[base] ?? 0,
      probabilityAboveBaseline: beats[base]?.[at] ?? 0,
      probabilityLowest: lowest[at] ?? 0,
      ...{ partial, notes, ...(trace && { trace: [...trace, ...byStage.nodes] }) },
    };
  });
  return { horizonYears: horizon.years, rows, beats, tornado: tornadoOf(field, horizon) };
}

function notesOn({ missing }: Field, dataset: string, unused: readonly string[]): string[] {
  const lacks = (factors: string[]): string =>
    listed(factors.map((key) => key.replace(/^(.+)\.\*$/, 'every factor of $1')));
  const gaps = missing.map(({ id, factors }) => `${id} (${lacks(factors)})`);
  return [
    ...(gaps.length > 0 ? [`Not ranked, for what ${dataset} lacks: ${gaps.join('; ')}.`] : []),
    ...(unused.length > 0
      ? [`A range on ${listed(unused)} has no effect: nothing here rests on it.`]
      : []),
  ];
}

/** Ranks fuels by their well-to-wake warming, and says how sure the order is. */
export function rankFuels(request: RankingRequest = {}): Ranking {
  const asked = withDataset(parseInput(rankingRequestSchema, request));
  const { gwp, per = 'kwh', ranges = {}, defaultRanges = true, explain } = asked;
  const { draws = RANKING_DEFAULTS.draws, seed = RANKING_DEFAULTS.seed } = asked;
  const lab = openLab(asked);
  const field = fieldOf(lab, asked);
  checkWork(draws, field);

  const { entrants, baseline } = field;
  const horizons = (gwp === undefined ? HORIZONS_YEARS : [gwp]).map((years) =>
    horizonOf(years, potentialsAt(lab.warming, years), per),
  );
  const potentials = horizons.flatMap(({ variables }) => variables);
  const variables = [...potentials, ...entrants.flatMap((entrant) => entrant.variables)];
  const unused = within(['ranges'], () => applyRanges(variables, ranges, defaultRanges));

  const outcomes = horizons.flatMap(({ figureOf }) => entrants.map((own) => () => figureOf(own)));
  const samples = simulate(variables, outcomes, { draws, seed });
  const results = horizons.map((horizon, at) =>
    ranked(field, horizon, samples.slice(at * entrants.length), explain),
  );
  const inputs = listInputs(horizons, entrants);
  const found = { per, baseline: baseline.id, horizons: results, inputs, missing: field.missing };
  return {
    finding: rankingFinding(found, variables.some(varies)),
    ...{ unit: BASES[per].unit, draws, seed, ...found },
    tornado: field.subject.id,
    against: field.against?.id ?? null,
    dataset: summariseLab(lab),
    gapsFilled: entrants.some(({ setup }) =>
      setup.inputs.some(({ factor }) => factor.from === 'elsewhere'),
    ),
    notes: notesOn(field, lab.dataset.id, unused),
  };
}
