import { FUEL_IDS, FUEL_NAMES, step, type Citation, type FuelId, type Trace } from '@wakeline/core';
import { isBiofuel } from '@wakeline/fuels';
import { z } from 'zod';
import { fuelKey } from '../priced/factors';
import type { Lot } from '../priced/lots';

const MOST = step({ symbol: 'E_max', label: 'Most that a certificate may show', unit: 'gCO2e/MJ' });

const kindSchema = z.enum(['biofuel', 'rfnbo', 'low-carbon']);

type FuelKind = z.output<typeof kindSchema>;

/** Which fuels a certificate counts for. Spread it into a pack's parameter schema. */
export const certificatesShape = {
  /** A fuel that is not listed is fossil. */
  kinds: z.partialRecord(fuelKey, kindSchema),
  maxCertifiedGPerMj: z.record(kindSchema.meta({ title: 'Kind of fuel' }), z.number()),
};

type Certificates = z.output<z.ZodObject<typeof certificatesShape>>;

function kindOf(fuel: FuelId): FuelKind | undefined {
  if (isBiofuel(fuel)) return 'biofuel';
  if (fuel.startsWith('e-')) return 'rfnbo';
  return fuel.startsWith('blue-') ? 'low-carbon' : undefined;
}

export const CERTIFICATES: Certificates = {
  kinds: Object.fromEntries(FUEL_IDS.filter(kindOf).map((fuel) => [fuel, kindOf(fuel)])),
  maxCertifiedGPerMj: { biofuel: 47, rfnbo: 28.2, 'low-carbon': 28.2 },
};

export const CERTIFICATE_UNITS = { maxCertifiedGPerMj: 'gCO2e/MJ' };

const saving = (source: string): Citation => ({
  source: `${source} on 94 gCO2e/MJ`,
  basis: 'unconfirmed',
});

export const CERTIFICATE_CITATIONS: Record<string, Citation> = {
  kinds: {
    source: 'Regulation (EU) 2023/1805, article 10, applied to our fuel ids',
    basis: 'derived',
  },
  'maxCertifiedGPerMj.biofuel': saving(
    'Directive (EU) 2018/2001, article 29(10): for the oldest plants, a saving of 50%',
  ),
  'maxCertifiedGPerMj.rfnbo': saving('Directive (EU) 2018/2001, article 25(2): a saving of 70%'),
  'maxCertifiedGPerMj.low-carbon': saving('Directive (EU) 2024/1788, article 2: a saving of 70%'),
};

/** Why a lot of a renewable or low-carbon fuel does not count as one, or nothing where it does. */
export function whyUncertified(
  { fuel, certifiedGPerMj }: Lot,
  kind: FuelKind,
  { maxCertifiedGPerMj: { [kind]: most } }: Certificates,
  trace: Trace,
): string | undefined {
  if (certifiedGPerMj === undefined) {
    return `${FUEL_NAMES[fuel]} has no certified value (${fuel}_certified_g_per_mj)`;
  }
  return certifiedGPerMj > trace.parameter(MOST, most, 'maxCertifiedGPerMj', kind)
    ? `${FUEL_NAMES[fuel]} is certified above ${most} gCO2e/MJ`
    : undefined;
}
