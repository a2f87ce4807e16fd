export { dualFuelBoardPaper } from './board-paper';
export { dualFuelCashFigure } from './cash-figure';
export {
  AGAINST_OIL as DUAL_FUEL_AGAINST_OIL,
  dualFuelComparisons,
  dualFuelRemarks,
  type ComparisonCell as DualFuelCell,
} from './comparison';
export { dualFuelCostFigure } from './cost-figure';
export { dualFuelEmissionsFigure } from './emissions-figure';
export { dualFuelOddsFigure } from './odds-figure';
export { dualFuelRatingsFigure } from './ratings-figure';
export { dualFuelReport } from './report';
export { dualFuelOilTornadoFigure, dualFuelTornadoFigure } from './tornado-figure';
export { dualFuelFigure } from './value-figure';
export { dualFuelWarmingFigure } from './warming-figure';
export { featuredOption as dualFuelFeatured, idsNote as dualFuelIdsNote } from './words';
export { dualFuelYearsFigure } from './years-figure';
