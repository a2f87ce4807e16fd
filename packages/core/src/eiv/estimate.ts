import type { EediMethod } from '../eedi/method';
import { usualAuxiliaryKw } from '../eedi/power/usual-auxiliary';
import { CAPACITY_SHARE, CARBON_FACTOR, INDEX_UNITS, LOAD, TOTAL_MCR } from '../eedi/steps';
import { Gaps, type MissingData } from '../input/gaps';
import type { ShipType } from '../ship/ids';
import type { Ship } from '../ship/ship';
import { step, type Trace } from '../trace/trace';
import type { Point } from './power-law';

/** Every number in the estimated index value and its regression that a committee can change. */
export interface EivMethod {
  co2GPerG: number;
  mainSfcGPerKwh: number;
  auxiliarySfcGPerKwh: number;
  mainEngineLoad: number;
  auxiliaryPower: EediMethod['auxiliaryPower'];
  /** The share of deadweight that counts as capacity, where it is not all of it. */
  capacityShare: Partial<Record<ShipType, number>>;
  onGrossTonnage: readonly ShipType[];
  /** A ship further than this from the first line is dropped. */
  outlierDeviations: number;
}

export const SIZE_MEASURES = {
  deadweightT: {
    symbol: 'DWT',
    label: 'Deadweight',
    unit: 't',
    indexUnit: INDEX_UNITS.deadweightT,
  },
  grossTonnage: {
    symbol: 'GT',
    label: 'Gross tonnage',
    unit: '',
    indexUnit: INDEX_UNITS.grossTonnage,
  },
} as const;

const EIV = step({ symbol: 'EIV', label: 'Estimated index value', clause: 'MEPC.231(65) 14' });
const MAIN_SFC = step({ symbol: 'SFC_ME', label: 'Main engines’ consumption', unit: 'g/kWh' });
const AUXILIARY_SFC = step({ symbol: 'SFC_AE', label: 'Auxiliaries’ consumption', unit: 'g/kWh' });
const MAIN_POWER = step({ symbol: 'P_ME', label: 'Main engine power', unit: 'kW' });
const AUXILIARY_POWER = step({ symbol: 'P_AE', label: 'Auxiliary power', unit: 'kW' });
const CAPACITY = step({ symbol: 'Capacity', label: 'Capacity' });
const SPEED = step({ symbol: 'V_ref', label: 'Speed', unit: 'kn' });

/** The field that a type's reference line runs along. */
export function eivSizeField(type: ShipType, method: EivMethod): keyof typeof SIZE_MEASURES {
  return method.onGrossTonnage.includes(type) ? 'grossTonnage' : 'deadweightT';
}

function mainPowerKw(mcrKw: number, method: EivMethod, trace: Trace): number {
  const steps = trace.branch();
  const load = steps.parameter(LOAD, method.mainEngineLoad, 'mainEngineLoad');
  return steps.conclude(MAIN_POWER, 'load × ΣMCR', load * mcrKw);
}

function auxiliaryPowerKw(mcrKw: number, method: EivMethod, trace: Trace): number {
  const installed = { symbol: TOTAL_MCR.symbol, powerKw: mcrKw };
  return usualAuxiliaryKw(installed, method.auxiliaryPower, AUXILIARY_POWER, trace.branch());
}

function capacityOf(type: ShipType, size: number, method: EivMethod, trace: Trace): number {
  const steps = trace.branch();
  const measure = SIZE_MEASURES[eivSizeField(type, method)];
  const capacity = { ...CAPACITY, unit: measure.unit };
  const share = method.capacityShare[type];
  steps.given(measure, size);
  if (share === undefined) return steps.conclude(capacity, measure.symbol, size);
  steps.parameter(CAPACITY_SHARE, share, 'capacityShare', type);
  return steps.conclude(capacity, `share × ${measure.symbol}`, share * size);
}

/** A ship's index from its size, power and speed alone, with the same engines assumed for all. */
export function estimatedIndex(ship: Ship, method: EivMethod, trace: Trace): Point | MissingData {
  const gaps = new Gaps();
  const field = eivSizeField(ship.type, method);
  const size = gaps.need(ship[field], [field]);
  const speedKn = gaps.need(ship.referenceSpeedKn, ['referenceSpeedKn']);
  const mcrKw = (ship.mainEngines ?? [{}]).reduce(
    (sum, engine, index) => sum + (gaps.need(engine.mcrKw, ['mainEngines', index, 'mcrKw']) ?? 0),
    0,
  );
  if (size === undefined || speedKn === undefined || gaps.gaps.length > 0) return gaps;

  const co2GPerG = trace.parameter(CARBON_FACTOR, method.co2GPerG, 'co2GPerG');
  trace.given(TOTAL_MCR, mcrKw);
  const fuelGPerH =
    trace.parameter(MAIN_SFC, method.mainSfcGPerKwh, 'mainSfcGPerKwh') *
      mainPowerKw(mcrKw, method, trace) +
    trace.parameter(AUXILIARY_SFC, method.auxiliarySfcGPerKwh, 'auxiliarySfcGPerKwh') *
      auxiliaryPowerKw(mcrKw, method, trace);
  const work = capacityOf(ship.type, size, method, trace) * trace.given(SPEED, speedKn);
  const value = trace.note(
    { ...EIV, unit: SIZE_MEASURES[field].indexUnit },
    'C_F × (SFC_ME × P_ME + SFC_AE × P_AE) / (Capacity × V_ref)',
    (co2GPerG * fuelGPerH) / work,
  );
  return { size, value };
}
