export {
  describeMetric,
  isTechnical,
  MRV_LEFT_OUT,
  MRV_METRIC_IDS,
  type MrvMetric,
} from './metrics';
export * from './request';
export * from './schema';
