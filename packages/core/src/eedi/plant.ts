import { sum, sumOf } from '../arithmetic/sum';
import type { Gap } from '../input/gaps';
import type { Path } from '../input/problem';
import type { EngineId } from '../ship/ids';
import type { Consumer } from '../ship/machinery';
import { propulsionOf } from '../ship/propulsion';
import { NO_TRACE, type Trace } from '../trace/trace';
import { fuellingOf, type Fuelling } from './burn';
import type { EediContext } from './context';
import { auxiliaryPowerKw, checkAuxiliaryPower, hasPowerTable } from './power/auxiliary';
import type { Demand } from './power/cargo-plant';
import { driveOf, type Drive } from './power/drive';
import { generatorSupplyKw, netPropulsionKw, shaftMotorKw } from './power/shaft-machines';

/** The fall-back consumption is a diesel engine's, and would flatter these. */
const TURBINES: readonly (EngineId | undefined)[] = ['steam-turbine', 'gas-turbine'];
const FOUR_STROKES: readonly (EngineId | undefined)[] = ['msd', 'lpdf-4s', 'lbsi'];

/** A main engine or the auxiliary plant, at the EEDI's reference condition. */
export interface PowerUnit extends Fuelling {
  /** Where it is in the ship. */
  path: Path;
  /** The number of a main engine, from 1; none for the auxiliary plant. */
  ordinal?: number;
  consumer: Consumer;
  /** P_ME or P_AE. */
  powerKw: number;
}

export interface Plant {
  drive: Drive;
  mains: PowerUnit[];
  auxiliary: PowerUnit;
  all: PowerUnit[];
  /** The part of P_AE that the main engines supply, through shaft generators. */
  shaftGeneratorKw: number;
  /** P_PTI, which the auxiliary engines supply beyond P_AE. */
  shaftMotorKw: number;
}

/** ΣP_ME, P_AE and the shaft generators' supply, which depend on each other. */
function balance(
  demand: Demand,
  context: EediContext,
  trace: Trace,
): { mainKw: number; auxiliaryKw: number; shaftGeneratorKw: number } {
  const generator = context.ship.shaftGenerator;
  if (!generator) {
    const auxiliaryKw = auxiliaryPowerKw(demand, context, trace);
    return { mainKw: demand.mainKw, auxiliaryKw, shaftGeneratorKw: 0 };
  }
  // P_AE rises in a straight line with P_ME, where it holds gas compressors. `wholeKw` is the
  // P_AE that results if all of it is taken off the main engines.
  const atKw = (mainKw: number): number =>
    auxiliaryPowerKw({ ...demand, mainKw }, context, NO_TRACE);
  const fullKw = atKw(demand.mainKw);
  const wholeKw = fullKw / (1 + (fullKw - atKw(0)) / demand.mainKw);
  const deductedKw = generatorSupplyKw(generator, wholeKw, context, NO_TRACE);
  const mainKw = netPropulsionKw(generator, demand.drive, deductedKw, context, NO_TRACE);

  const auxiliaryKw = auxiliaryPowerKw({ ...demand, mainKw }, context, trace);
  const shaftGeneratorKw = generatorSupplyKw(generator, auxiliaryKw, context, trace);
  netPropulsionKw(generator, demand.drive, shaftGeneratorKw, context, trace);
  return { mainKw, auxiliaryKw, shaftGeneratorKw };
}

function noteOnDrive({ ship, notes }: EediContext): void {
  const mayBeElectric = ship.mainEngines?.some(({ engine }) => FOUR_STROKES.includes(engine));
  if (ship.type === 'lng-carrier' && mayBeElectric && !propulsionOf(ship)) {
    notes.push(
      'The engines are taken to drive the shafts. If the ship is diesel-electric, ' +
        'give propulsionMotors.',
    );
  }
}

/** The ship's engines with their powers and fuels, or nothing where data are missing. */
export function plantOf(context: EediContext, trace: Trace): Plant | undefined {
  const { ship, gaps } = context;
  const gapsBefore = gaps.gaps.length;
  const drive = driveOf(context, trace);
  const onSteam = propulsionOf(ship) === 'steam-turbine';
  const engines = (ship.mainEngines ?? []).flatMap((consumer, index) => {
    const path = ['mainEngines', index];
    const fallback = onSteam || TURBINES.includes(consumer.engine) ? undefined : 'mainGPerKwh';
    const fuelling = fuellingOf(consumer, path, fallback, context);
    return fuelling ? { path, consumer, ordinal: index + 1, ...fuelling } : [];
  });
  const consumer = context.eexi ? (ship.auxiliary ?? {}) : gaps.need(ship.auxiliary, ['auxiliary']);
  const generators = consumer && fuellingOf(consumer, ['auxiliary'], 'auxiliaryGPerKwh', context);
  const motorKw = shaftMotorKw(context, trace);
  checkAuxiliaryPower(context);
  noteOnDrive(context);
  const lacks = gaps.gaps.length > gapsBefore;
  if (lacks || !drive || !consumer || !generators || motorKw === undefined) return undefined;

  const enginesKw = sum(drive.enginesKw);
  const demand = { drive, mains: engines, mainKw: enginesKw, shaftMotorKw: motorKw };
  const { mainKw, auxiliaryKw, shaftGeneratorKw } = balance(demand, context, trace);
  const mains = engines.map((engine, index) => ({
    powerKw: (drive.enginesKw[index] ?? 0) * (mainKw / enginesKw),
    ...engine,
  }));
  const auxiliary = { path: ['auxiliary'], consumer, powerKw: auxiliaryKw, ...generators };
  const all = [...mains, auxiliary];
  return { drive, mains, auxiliary, all, shaftGeneratorKw, shaftMotorKw: motorKw };
}

/** The formula for P_AE is for cargo ships, and far understates a passenger ship's load. */
export function missingPowerTable(context: EediContext): Gap | undefined {
  return context.method.powerTableTypes.includes(context.ship.type) && !hasPowerTable(context)
    ? {
        field: 'auxiliary.powerKw',
        why: 'a passenger ship’s P_AE is from its electric power table',
      }
    : undefined;
}

export function totalPowerKw(units: readonly PowerUnit[]): number {
  return sumOf(units, (unit) => unit.powerKw);
}
