export { affectedFigure } from './affected-figure';
export { costChangeFigure } from './cost-figure';
export { leadingDiffFigure } from './flow-figure';
export { diffReport } from './report';
