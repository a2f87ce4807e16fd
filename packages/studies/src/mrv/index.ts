export {
  describeMetric,
  isTechnical,
  MRV_LEFT_OUT,
  MRV_METRIC_IDS,
  type MrvMetric,
} from './metrics';
export * from './request';
export * from './schema';
export { mrvEditions } from './editions';
export { mrvExposure, mrvList } from './exposure';
export { mrvPeerValues } from './peers';
export { mrvRatings } from './ratings';
export * from './rows';
export { mrvShip } from './ship';
export { mrvSpread } from './spread';
export { mrvTotals, noteOnUk as mrvNoteOnUk } from './totals';
export { mrvOwnShips } from './identify';
export { mrvOutline } from './outline';
export type { MrvSection } from './section';
export * from './study';
