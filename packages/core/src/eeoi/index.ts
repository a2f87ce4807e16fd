export { averageEeoi, eeoiUnit, perKm, type EeoiBasis, type EeoiPart } from './average';
export { CARGO_MEASURE_IDS, CARGO_MEASURES, cargoMeasuresOf } from './cargo';
export { eeoiFactor, noteFactors } from './co2';
export type { EeoiMethod } from './method';
export { chronological, rollingEeoi, type RollingWindow } from './rolling';
export { LEG_KINDS, voyageEeoi, type Leg, type LegKind } from './voyage';
