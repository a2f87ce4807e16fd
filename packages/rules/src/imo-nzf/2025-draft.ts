import { definePack } from '../contract/define';
import { COST_LACKS } from '../priced/accounts';
import { FACTOR_UNITS } from '../priced/factors';
import { shipInputs } from '../priced/lots';
import { tiedBy } from '../run/ties';
import { assessNzf } from './assess';
import { examples } from './examples';
import { FALLBACKS, NZF_FACTOR_CITATIONS, NZF_FACTORS } from './factors';
import { nzfParameterSchema, nzfSettings } from './parameters';
import { nzfTies, settleNzf } from './settle';

const TONNES = { unit: 'tCO2e', decimals: 0 };

const from2028 = (...values: number[]): Record<string, number> =>
  Object.fromEntries(values.map((value, index) => [2028 + index, value]));

export const imoNzf2025Draft = definePack({
  id: 'imo-nzf@2025-draft',
  title: 'IMO Net-Zero Framework, as approved and not adopted',
  source: 'Draft chapter 5 of MARPOL Annex VI, approved at MEPC 83 in April 2025',
  status: 'draft',
  basis: 'year',
  inputs: shipInputs.omit({ iceClass: true, vlsfoGrade: true }),
  settings: nzfSettings,
  outputs: {
    measure: { label: 'GHG fuel intensity', unit: 'gCO2e/MJ', decimals: 2, better: 'lower' },
    cost: { label: 'IMO Net-Zero Framework' },
    details: {
      baseTarget: { label: 'Base target', unit: 'gCO2e/MJ', decimals: 2 },
      energyMj: { label: 'Energy', unit: 'MJ', decimals: 0 },
      tier1DeficitT: { label: 'Tier 1 deficit', ...TONNES },
      tier2DeficitT: { label: 'Tier 2 deficit', ...TONNES },
      surplusT: { label: 'Surplus', ...TONNES },
      znzEnergyMj: { label: 'Zero or near-zero energy', unit: 'MJ', decimals: 0 },
      surplusUsedT: { label: 'Units used', ...TONNES },
      surplusTransferredT: { label: 'Units transferred', ...TONNES },
      surplusExpiredT: { label: 'Units expired', ...TONNES },
      surplusHeldT: { label: 'Units held', ...TONNES },
      ...COST_LACKS,
    },
  },
  parameterSchema: nzfParameterSchema,
  parameters: {
    minGrossTonnage: 5000,
    startYear: 2028,
    shiftsWithStart: false,
    referenceGPerMj: 93.3,
    reductionPercent: {
      base: { ...from2028(4, 6, 8, 12.4, 16.8, 21.2, 25.6, 30), 2040: 65 },
      direct: from2028(17, 19, 21, 25.4, 29.8, 34.2, 38.6, 43),
    },
    assumedReductionPercent: { base: { 2050: 100 }, direct: { 2040: 78, 2050: 100 } },
    priceUsd: { tier1: from2028(100, 100, 100), tier2: from2028(380, 380, 380) },
    surplusValidYears: 2,
    znzMaxGPerMj: { 2028: 19, 2035: 14 },
    fallbackUpstreamGPerMj: FALLBACKS,
    ...NZF_FACTORS,
  },
  units: {
    minGrossTonnage: 'GT',
    referenceGPerMj: 'gCO2e/MJ',
    reductionPercent: '%',
    assumedReductionPercent: '%',
    priceUsd: 'USD/tCO2e',
    surplusValidYears: 'years',
    znzMaxGPerMj: 'gCO2e/MJ',
    fallbackUpstreamGPerMj: 'gCO2e/MJ',
    ...FACTOR_UNITS,
  },
  citations: {
    shiftsWithStart: {
      source: 'Our assumption: a later start leaves the draft’s calendar as it is',
      basis: 'assumption',
    },
    assumedReductionPercent: {
      source: 'Our assumption: net zero in 2050, as the IMO’s 2023 strategy aims for around then',
      basis: 'assumption',
    },
    'assumedReductionPercent.direct.2040': {
      source: 'Our assumption: 13 points beyond the base target, as in 2028 to 2035',
      basis: 'assumption',
    },
    ...NZF_FACTOR_CITATIONS,
  },
  assess: assessNzf,
  settle: tiedBy(nzfTies, settleNzf),
  examples,
});
