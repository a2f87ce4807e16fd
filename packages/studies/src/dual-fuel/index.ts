export { isFromRecord } from '../trading/recorded-trade';
export { dualFuelBest, dualFuelByNpv } from './best';
export { dualFuelAssumptions } from './brief-assumptions';
export { isCertified as isCertifiedFuel } from './forms';
export {
  DUAL_FUEL_LIMITS,
  dualFuelCaseShape,
  dualFuelRequestSchema,
  type DualFuelRequest,
} from './request';
export * from './schema';
export { dualFuel, dualFuelValid } from './study';
export * from './tables';
