export { rankingFigure, rankingRowKey } from './bands';
export { oddsFigure } from './odds';
export { stagesFigure } from './stages';
export { tornadoFigure } from './tornado';
