export { assumedValue, Assumptions, assumptionSchema, type Assumption } from './assumptions';
export * from './cash-flow';
export { Economics } from './economics';
export { USUAL_FUEL_PRICES } from './fuel-prices';
export { economicsShape } from './schema';
export { hasUsualSetting, usualSettings } from './settings';
export { NAVIGATE } from './sources';
