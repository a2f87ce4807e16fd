import {
  describeGaps,
  energyKjPerKwh,
  InputError,
  isOil,
  NO_TRACE,
  propulsionOf,
  referenceCondition,
  sumOf,
  within,
  type EngineId,
  type FuelId,
  type PowerUnit,
  type ReferenceCondition,
  type Ship,
} from '@wakeline/core';
import { efficiencyOf, type Dataset, type Pairing } from '@wakeline/fuels';
import type { Assumptions } from '../economics';
import { REFERENCE_PACK } from '../well-to-wake/ship';
import { cited, computed, named, type Figure } from './figure';

export const ENERGY = named('q', 'Fuel energy per unit of work', 'MJ/kWh');
const STATED = named('q_0', 'The ship’s own consumption, as energy', 'MJ/kWh');

/** The engine that a ship would have without its gas. */
const ON_OIL: Partial<Record<EngineId, EngineId>> = {
  'hpdf-2s': 'ssd',
  'lpdf-2s': 'ssd',
  'lpdf-4s': 'msd',
  lbsi: 'msd',
  'fuel-cell': 'msd',
};

/** The main engines taken together, or the generators. */
export interface Machine {
  /** As the conventional ship has it. */
  engine: EngineId;
  /** Of that engine, on oil. */
  mjPerKwh: Figure;
  /** Where the ship is built for another fuel than oil: its own figures on that fuel. */
  own?: Pairing & { mjPerKwh: Figure; pilotPercent?: number; slipGPerKwh?: number };
}

/** A ship's machinery, and its powers at the EEDI's reference speed. */
export interface Plant {
  main: Machine;
  auxiliary: Machine;
  mcrKw: number;
  referenceKn: number;
  propulsionKw: number;
  /** The electric load at sea, and the part of it that shaft generators carry. */
  electricKw: number;
  shaftGeneratorKw: number;
  isElectric: boolean;
}

/** The energy that `to` takes for the work on which `from` takes `known`. */
export function rescaled(known: Figure, from: Pairing, to: Pairing, dataset: Dataset): Figure {
  const efficiency = (symbol: string, pairing: Pairing): Figure =>
    cited(
      named(symbol, `Efficiency of ${pairing.engine} on ${pairing.fuel}`, '%'),
      efficiencyOf(dataset, pairing).factor,
    );
  const [before, after] = [efficiency('η_0', from), efficiency('η', to)];
  const value = (known.value * before.value) / after.value;
  return computed(ENERGY, `${known.symbol} × η_0 / η`, value, [known, before, after]);
}

function machineOf(units: readonly PowerUnit[], usual: EngineId, dataset: Dataset): Machine {
  const [largest] = units.toSorted((a, b) => b.powerKw - a.powerKw);
  if (!largest) throw new Error('A machine has no engine.');
  // Generators that shaft generators relieve at sea have no power to be weighed by.
  const weight = (unit: PowerUnit): number => (units.length > 1 ? unit.powerKw : 1);
  const mean = (some: readonly PowerUnit[], kj: (unit: PowerUnit) => number): number =>
    sumOf(some, (unit) => weight(unit) * kj(unit)) / sumOf(some, weight) / 1000;
  const withPilot = ({ burn, pilot }: PowerUnit): number =>
    energyKjPerKwh(burn) + energyKjPerKwh(pilot);
  const stated = (how: string, value: number): Figure => computed(STATED, how, value);

  const type = largest.consumer.engine ?? usual;
  const onGas = units.filter(({ burn }) => !isOil(burn.fuel));
  const [first] = onGas;
  if (!first) return { engine: type, mjPerKwh: stated('SFC × LCV', mean(units, withPilot)) };

  const gasType = first.consumer.engine ?? (usual === 'ssd' ? 'hpdf-2s' : 'lpdf-4s');
  const engine = ON_OIL[gasType] ?? gasType;
  const gasMj = mean(onGas, withPilot);
  const pilotMj = mean(onGas, ({ pilot }) => energyKjPerKwh(pilot));
  const own = {
    fuel: first.burn.row,
    engine: gasType,
    mjPerKwh: stated('SFC × LCV, of gas and pilot', gasMj),
    pilotPercent: first.pilot && (100 * pilotMj) / gasMj,
    slipGPerKwh: first.consumer.slipGPerKwh,
  };
  const onOil = (unit: PowerUnit): number =>
    energyKjPerKwh(isOil(unit.burn.fuel) ? unit.burn : unit.liquidMode);
  const mjPerKwh = units.every((unit) => onOil(unit) > 0)
    ? stated('SFC × LCV, in liquid mode', mean(units, onOil))
    : { ...rescaled(own.mjPerKwh, own, { fuel: 'mgo', engine }, dataset), symbol: STATED.symbol };
  return { engine, mjPerKwh, own };
}

function conditionOf(ship: Ship): ReferenceCondition {
  const found = within(['ship'], () =>
    referenceCondition(ship, REFERENCE_PACK.parameters, NO_TRACE),
  );
  if (!('gaps' in found)) return found;
  const why = 'The fuel burnt follows from the ship’s engines and speed.';
  throw InputError.at(['ship'], `${describeGaps(found.gaps)} ${why}`);
}

export function plantOf(ship: Ship, dataset: Dataset, assumptions: Assumptions): Plant {
  const { units, transportWorkTnmPerH } = conditionOf(ship);
  const [mains, generators] = [units.slice(0, -1), units.slice(-1)];
  const powerOf = (some: readonly PowerUnit[]): number => sumOf(some, ({ powerKw }) => powerKw);
  const unaided = conditionOf({ ...ship, shaftGenerator: undefined, referenceSpeedKn: 1 });
  const electricKw = powerOf(unaided.units.slice(-1));
  const shaftGeneratorKw = Math.max(electricKw - powerOf(generators), 0);
  const isElectric = propulsionOf(ship) === 'diesel-electric';
  const main = machineOf(mains, isElectric ? 'msd' : 'ssd', dataset);
  for (const { path, consumer } of mains) {
    if (consumer.engine) continue;
    assumptions.add({
      path: ['ship', ...path, 'engine'],
      label: 'Engine type',
      value: (main.own ?? main).engine,
      unit: '',
      source: 'Our assumption: a two-stroke on the shaft, or four-strokes in an electric ship',
    });
  }
  return {
    main,
    auxiliary: machineOf(generators, 'msd', dataset),
    mcrKw: sumOf(
      mains,
      ({ powerKw, ordinal = 0 }) => ship.mainEngines?.[ordinal - 1]?.mcrKw ?? powerKw,
    ),
    referenceKn: ship.referenceSpeedKn ?? transportWorkTnmPerH / unaided.transportWorkTnmPerH,
    propulsionKw: powerOf(mains) - shaftGeneratorKw,
    electricKw,
    shaftGeneratorKw,
    isElectric,
  };
}

/** The ship's own figures, where an option is what it is built for. */
export function ownFigures({ own }: Machine, fuel: FuelId, engine: EngineId): Machine['own'] {
  return own?.fuel === fuel && own.engine === engine ? own : undefined;
}
