// How fast the library ranks ten fuels by Monte Carlo, with their bands, odds and tornado.
import { rankFuels, RANKING_DEFAULTS, type RankingRequest } from '@wakeline/studies';
import { medianSeconds, RUNS } from './timing';

const DRAWS = 100_000;
const candidates = RANKING_DEFAULTS.candidates.filter((id) => !/^(?:vlsfo|methanol)@/.test(id));
const asked = { candidates, draws: DRAWS, pilotShare: 'preset' } as const;

const WORK: Record<string, RankingRequest> = {
  'Over 100 years': { ...asked, gwp: 100 },
  'Over 20 and 100 years': asked,
};

console.log(`${DRAWS} Monte Carlo draws over ${candidates.length} fuels, median of ${RUNS}`);
console.table(
  Object.entries(WORK).map(([work, request]) => {
    const { elapsed, cpu } = medianSeconds(() => rankFuels(request));
    return { work, seconds: Number(elapsed.toFixed(2)), 'CPU seconds': Number(cpu.toFixed(2)) };
  }),
);
