export { nameByOrigin as rankedName } from '../findings/fuel-names';
export { slipAndN2oFinding, stagesFinding } from './finding';
export { describePair, formatOdds, oddsFinding, tornadoFinding } from './head-to-head';
export { describeFactors, rankingNotes } from './notes';
export {
  RANKING_DEFAULTS,
  RANKING_LIMITS,
  rankingRequestSchema,
  type RankingRequest,
} from './request';
export {
  rankingSchema,
  type Ranking,
  type RankingHorizon,
  type RankingInput,
  type RankingRow,
} from './schema';
export { rankFuels } from './study';
export { describeEnds, formatChance, starredName } from './wording';
