import { INDEX_UNIT, shipFields, type FuelId } from '@wakeline/core';
import { z } from 'zod';
import { definePack } from '../contract/define';
import { imoEedi2021 } from '../imo-eedi';
import { NO_CARBON, reportedAsCitations } from '../imo-eedi/guidelines';
import { tiedBy } from '../run/ties';
import { assessCii } from './assess';
import { markCorrectiveActions } from './corrective-action';
import { examples2021 } from './examples';
import { ciiParameterSchema, type Band, type Line } from './parameters';
import { RATINGS } from './steps';

type Boundaries = Band['boundaries'];

const GENERAL_CARGO: Boundaries = [0.83, 0.94, 1.06, 1.19];
const SMALLER_LNG: Boundaries = [0.78, 0.92, 1.1, 1.37];

const onDeadweight = (bands: Line['bands']): Line => ({ capacity: 'deadweight', bands });
const onTonnage = (bands: Line['bands']): Line => ({ capacity: 'gross-tonnage', bands });

// The CII takes the carbon factors of the EEDI guidelines.
const { fuels, reportedAs } = imoEedi2021.parameters;
const co2GPerG: Partial<Record<FuelId, number>> = Object.fromEntries(
  Object.entries(fuels).map(([fuel, factors]) => [fuel, factors.co2GPerG]),
);
const FOSSIL_TWIN = {
  source: 'Our assumption: the equivalent fossil fuel of MEPC.1/Circ.905 is diesel',
  basis: 'assumption',
} as const;

export const imoCii2021 = definePack({
  id: 'imo-cii@2021',
  title: 'IMO CII, as first adopted',
  source: 'MEPC.328(76), with the guidelines MEPC.336(76) to MEPC.339(76)',
  status: 'superseded',
  adoptedOn: '2021-06-17',
  inForceFrom: '2022-11-01',
  basis: 'year',
  // All optional, because each type needs its own. `assessCii` names what is missing.
  inputs: z
    .object(shipFields)
    .pick({
      deadweightT: true,
      grossTonnage: true,
      highSpeed: true,
      vlsfoGrade: true,
      ciiFactors: true,
    })
    .partial(),
  outputs: {
    measure: { label: 'CII', unit: INDEX_UNIT, decimals: 2, better: 'lower' },
    ratings: [...RATINGS],
    details: {
      referenceLine: { label: 'Reference line', decimals: 2 },
      reductionPercent: { label: 'Reduction', unit: '%' },
      boundaries: { label: 'Boundaries', decimals: 2 },
      co2T: { label: 'CO2', unit: 't', decimals: 0 },
      uncorrected: { label: 'Before corrections', decimals: 2 },
      correctiveAction: { label: 'Corrective actions due' },
    },
  },
  parameterSchema: ciiParameterSchema,
  parameters: {
    minGrossTonnage: 5000,
    reductionPercent: { 2023: 5, 2024: 7, 2025: 9, 2026: 11 },
    lines: {
      'bulk-carrier': onDeadweight({
        0: { a: 4745, c: 0.622, maxCapacity: 279_000, boundaries: [0.86, 0.94, 1.06, 1.18] },
      }),
      'gas-carrier': onDeadweight({
        0: { a: 8104, c: 0.639, boundaries: [0.85, 0.95, 1.06, 1.25] },
        65_000: { a: 14_405e7, c: 2.071, boundaries: [0.81, 0.91, 1.12, 1.44] },
      }),
      tanker: onDeadweight({ 0: { a: 5247, c: 0.61, boundaries: [0.82, 0.93, 1.08, 1.28] } }),
      'container-ship': onDeadweight({
        0: { a: 1984, c: 0.489, boundaries: [0.83, 0.94, 1.07, 1.19] },
      }),
      'general-cargo': onDeadweight({
        0: { a: 588, c: 0.3885, boundaries: GENERAL_CARGO },
        20_000: { a: 31_948, c: 0.792, boundaries: GENERAL_CARGO },
      }),
      'refrigerated-cargo': onDeadweight({
        0: { a: 4600, c: 0.557, boundaries: [0.78, 0.91, 1.07, 1.2] },
      }),
      'combination-carrier': onDeadweight({
        0: { a: 40_853, c: 0.812, boundaries: [0.87, 0.96, 1.06, 1.14] },
      }),
      'lng-carrier': onDeadweight({
        0: { a: 14_479e10, c: 2.673, minCapacity: 65_000, boundaries: SMALLER_LNG },
        65_000: { a: 14_479e10, c: 2.673, boundaries: SMALLER_LNG },
        100_000: { a: 9.827, c: 0, boundaries: [0.89, 0.98, 1.06, 1.13] },
      }),
      'vehicle-carrier': onTonnage({
        0: { a: 5739, c: 0.631, boundaries: [0.86, 0.94, 1.06, 1.16] },
      }),
      'ro-ro-cargo': onDeadweight({
        0: { a: 10_952, c: 0.637, boundaries: [0.66, 0.9, 1.11, 1.37] },
      }),
      'ro-ro-passenger': onTonnage({
        0: { a: 7540, c: 0.587, boundaries: [0.72, 0.9, 1.12, 1.41] },
      }),
      'cruise-ship': onTonnage({ 0: { a: 930, c: 0.383, boundaries: [0.87, 0.95, 1.06, 1.16] } }),
    },
    co2GPerG,
    reportedAs: { ...reportedAs, biodiesel: 'mgo', hvo: 'mgo' },
    yearsRatedD: 3,
  },
  units: {
    minGrossTonnage: 'GT',
    reductionPercent: '%',
    'lines.*.bands.*.a': 'gCO2/(capacity·nm)',
    'lines.*.bands.*.minCapacity': 't or GT',
    'lines.*.bands.*.maxCapacity': 't or GT',
    co2GPerG: 'gCO2/g',
    'biofuels.maxGPerMj': 'gCO2e/MJ',
    'biofuels.lcvMjPerKg': 'MJ/kg',
    yearsRatedD: 'years',
  },
  citations: {
    minGrossTonnage: { source: 'MARPOL Annex VI, regulation 28 (MEPC.328(76))' },
    yearsRatedD: { source: 'MARPOL Annex VI, regulation 28.7 (MEPC.328(76))' },
    reductionPercent: { source: 'MEPC.338(76)' },
    lines: { source: 'MEPC.337(76), table 1' },
    'lines.lng-carrier.bands.0.a': { source: 'MEPC.337(76), table 1', basis: 'unconfirmed' },
    'lines.*.bands.*.boundaries': { source: 'MEPC.339(76), table 1' },
    co2GPerG: { source: 'MEPC.364(79) 2.2.1' },
    'co2GPerG.hydrogen': NO_CARBON,
    'co2GPerG.ammonia': NO_CARBON,
    ...reportedAsCitations,
    'reportedAs.biodiesel': FOSSIL_TWIN,
    'reportedAs.hvo': FOSSIL_TWIN,
  },
  bands: { reductionPercent: 'consecutive' },
  assess: assessCii,
  covers: ({ year, parameters }) => year in parameters.reductionPercent,
  settle: tiedBy('none', markCorrectiveActions),
  examples: examples2021,
});
