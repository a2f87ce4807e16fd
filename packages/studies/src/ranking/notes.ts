import { counted, formatNumber, listed, roughly } from '@wakeline/core';
import { DISTRIBUTION, labNotes } from '@wakeline/fuels';
import type { Ranking, RankingInput } from './schema';

const HEADINGS = {
  assumption: 'Ranges that are our assumptions',
  derived: 'Ranges on warming potentials, from IPCC AR6',
  user: 'Ranges set by the user',
} as const;

function rangeNotes(inputs: readonly RankingInput[]): string[] {
  return Object.entries(HEADINGS).flatMap(([basis, heading]) => {
    const rules = inputs.flatMap(({ key, range }) => {
      if (range?.basis !== basis) return [];
      return [basis === 'user' ? `${key} ${range.rule}` : range.rule];
    });
    return rules.length > 0 ? [`${heading}: ${[...new Set(rules)].join('; ')}.`] : [];
  });
}

/** The disputed inputs that neither the source's note nor a row states. */
function valuesNote(inputs: readonly RankingInput[]): string[] {
  const valuesOf = (key: string, words: (input: RankingInput) => string): string =>
    listed([...new Set(inputs.filter((input) => input.key === key).map(words))]);
  const n2o = valuesOf(
    'gwp.n2o',
    ({ central, horizonYears = 0 }) => `${roughly(central)} over ${counted(horizonYears, 'year')}`,
  );
  const leakage = valuesOf('leakagePercent', ({ central }) => `${roughly(central)}%`);
  const sentences = [
    n2o && `N2O’s warming potential is ${n2o}.`,
    leakage && `Methane leaked upstream is ${leakage} of the gas delivered.`,
  ].filter(Boolean);
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}

/** "ICCT 2020 factors", and whether others had to be borrowed beside them. */
export function describeFactors({ dataset, gapsFilled }: Ranking): string {
  return `${dataset.title} factors${gapsFilled ? ', with gaps filled from other sources' : ''}.`;
}

/** The sources, assumptions and ranges behind a ranking, or behind the rows with these `ids`. */
export function rankingNotes(study: Ranking, ids?: readonly (string | null)[]): string[] {
  const isShown = (id: string): boolean => ids?.includes(id) ?? true;
  const rows = study.horizons.flatMap((horizon) => horizon.rows).filter(({ id }) => isShown(id));
  const years = [undefined, ...study.horizons.map(({ horizonYears }) => horizonYears)];
  const inputs = study.inputs.filter(
    ({ usedBy, horizonYears }) => usedBy.some(isShown) && years.includes(horizonYears),
  );
  const ranges = rangeNotes(inputs);
  const method = `${formatNumber(study.draws)} draws, seed ${study.seed}. ${DISTRIBUTION}`;
  const star = rows.some(({ partial }) => partial) ? ['* marks a partial figure.'] : [];
  const opening = [...star, ranges.length > 0 ? method : 'No input has a range.'].join(' ');
  const named = rows.map((row) => ({ ...row, fuelLabel: row.name }));
  return [
    ...study.notes,
    ...labNotes(study.dataset, named),
    ...valuesNote(inputs),
    opening,
    ...ranges,
  ];
}
