export { estimatedIndex, SIZE_MEASURES, eivSizeField, type EivMethod } from './estimate';
export { fitReferenceLine, lineAt, RESIDUALS, type Residuals } from './fit';
export type { PowerLaw } from './power-law';
