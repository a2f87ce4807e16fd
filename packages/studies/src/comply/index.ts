export {
  COMPLY_LIMITS,
  complyOptionsSchema,
  complyRequestSchema,
  type ComplyRequest,
} from './request';
export * from './schema';
export { complyActivity } from './replay/activity-table';
export { COMPLY_USUAL } from './problem/modes';
export type { ComplySolver } from './search/solve';
export { comply, complySolved } from './study';
