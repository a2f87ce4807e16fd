import type { EngineId, FuelId } from '@wakeline/core';
import type { WarmingFactors } from '../warming/sets';
import type { Factor } from './factor';
import type { EngineFactorName, FuelFactorName } from './quantities';

/**
 * What a source says of a fuel, in the source's own units. Upstream it gives gases, which serve any
 * horizon, or a 100-year total. Beside a total, `upstreamCh4GPerMj` is the methane within it.
 */
export type FuelFactors = Partial<Record<FuelFactorName, Factor>>;

/** Whether a fuel's upstream is stated, or begun, gas by gas. */
export const isInGases = (fuel: FuelFactors): boolean =>
  Boolean(fuel.upstreamCo2GPerMj ?? fuel.upstreamN2oGPerMj ?? fuel.electricityKwhPerMj);

/** Whether it is stated as a 100-year total, or as a certified one. */
export const isInTotal = (fuel: FuelFactors): boolean =>
  Boolean(fuel.upstreamCo2eGPerMj ?? fuel.certifiedGPerMj);

export type EngineFactors = Partial<Record<EngineFactorName, Factor>>;

export const hasSlip = (engine: EngineFactors | undefined): boolean =>
  Boolean(engine?.slipGPerKwh ?? engine?.slipPercent);

/** One source's view of the fuels. What the source does not say is absent. */
export interface Dataset {
  id: string;
  title: string;
  source: string;
  /** Which of its source's cases it is. */
  caseName: string;
  /** How results from these factors compare with those that the source prints. */
  agreement?: string;
  warming: WarmingFactors;
  /** Whether the gas that slips is taken off the gas that burns. */
  slipIsUnburnt: boolean;
  /** The load at which its slip holds. Without one, it is the mean over the E2 or E3 cycle. */
  slipAtLoadPercent?: number;
  fuels: Partial<Record<FuelId, FuelFactors>>;
  engines: Partial<Record<EngineId, EngineFactors>>;
}
