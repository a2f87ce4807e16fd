import { RANKING_DEFAULTS } from '@wakeline/studies';

export const LNG_AGAINST_AMMONIA = [
  ...['mgo@ssd', 'lng@lpdf-4s', 'lng@lpdf-2s', 'lng@hpdf-2s'],
  ...['ammonia@hpdf-2s', 'blue-ammonia@hpdf-2s', 'e-ammonia@hpdf-2s'],
];

/** Lists of candidates to start from, by name. */
export const FUEL_SETS: Readonly<Record<string, readonly string[]>> = {
  'Twelve fuels': RANKING_DEFAULTS.candidates,
  'LNG against ammonia': LNG_AGAINST_AMMONIA,
};
