export { mrvExposureFigure } from './exposure-figure';
export { mrvPeersFigure, mrvTellingRanks, rankText } from './peers-figure';
export { mrvSpreadFigure } from './spread-figure';
export { mrvTotalsFigure } from './totals-figure';
export { inWords, mrvExposureText, mrvSourceNote, termsText, type MrvSource } from './words';
export { mrvDocument } from './document';
export { mrvLeadingFigure } from './section-figures';
