export { fitPropeller, type FittedPropeller } from './fit';
export { poweringAt, poweringWarnings, type Powering } from './powering';
export { partialPropellerSchema, type Propeller } from './schema';
export { bSeriesCurveOf, screwWarnings } from './b-series';
export { measuredCurveOf, operatingPointOf, type OpenWaterCurve } from './open-water';
export { pitchRatioAbsorbing } from './selection';
