import { isMethane, isOil, whyEngineCannotBurn, type EngineId, type FuelId } from '@wakeline/core';
import {
  assumed,
  familyOf,
  fuelRow,
  MJ_PER_KWH,
  presetPilotShare,
  setUpWhole,
  type Running,
  type Setup,
} from '@wakeline/fuels';
import { cited, computed, named, type Figure } from '../trading/figure';
import { PILOT_FUEL } from '../trading/fuel';
import { ENERGY, ownFigures, rescaled } from '../trading/plant';
import type { Design, OptionDefaults } from './design';
import { usualEngine } from './forms';
import type { Setting } from './setting';

const EFFICIENCY = named('η', 'Efficiency of the main engines', '%');
const PILOT = named('p', 'Pilot oil’s share of the energy', '%');
const ON_GAS = named('g', 'Work done on the new fuel', '%');

export type MachineName = 'main' | 'auxiliary';

/** One fuel in one machine. */
export interface Stream {
  machine: MachineName;
  /** `fuel` and `blend` divide a share of the work between them. `oil` is the rest. */
  role: 'fuel' | 'blend' | 'oil';
  fuel: FuelId;
  engine: EngineId;
  /** Of the machine's work. */
  share: number;
  onGas?: Figure;
  /** Pilot oil included. */
  mjPerKwh: Figure;
  pilot?: Figure;
  setup: Setup;
  /** Well to wake. */
  gPerKwh: { over20Years: number; over100Years: number };
  /** Whether its well-to-tank is a 100-year total that could not be restated. */
  isPartial: { over20Years: boolean; over100Years: boolean };
  /** The caveats of its own fuel. */
  notes: string[];
}

type Mode = Pick<Stream, 'machine' | 'engine' | 'mjPerKwh' | 'pilot' | 'onGas'> & Running;

function energyOf(machine: MachineName, fuel: FuelId, engine: EngineId, setting: Setting): Figure {
  const { [machine]: own } = setting.plant;
  if (isOil(fuel) && (engine === own.engine || engine === own.own?.engine)) return own.mjPerKwh;
  const onOil = { fuel: PILOT_FUEL, engine: own.engine };
  const to = { fuel: isOil(fuel) ? PILOT_FUEL : fuel, engine };
  return (
    ownFigures(own, fuel, engine)?.mjPerKwh ??
    rescaled(own.mjPerKwh, onOil, to, setting.labFor().dataset)
  );
}

function mainEnergy(take: OptionDefaults, { fuel, engine }: Design, setting: Setting): Figure {
  const usual = energyOf('main', fuel, engine, setting);
  if (isOil(fuel) && take.given.efficiencyPercent === undefined) return usual;
  const why = 'the ship’s own consumption, scaled by the efficiencies of the two engine types';
  const efficiency = take.number(
    'efficiencyPercent',
    EFFICIENCY,
    assumed((100 * MJ_PER_KWH) / usual.value, why),
  );
  if (take.given.efficiencyPercent === undefined) return usual;
  return computed(ENERGY, '3.6 MJ/kWh / η', (100 * MJ_PER_KWH) / efficiency.value, [efficiency]);
}

function modeOf(
  machine: MachineName,
  take: OptionDefaults,
  design: Design,
  setting: Setting,
): Mode {
  const { fuel } = design;
  const { own, engine: conventional } = setting.plant[machine];
  const isMain = machine === 'main';
  const generator = own?.fuel === fuel ? own.engine : usualEngine(fuel, conventional);
  const engine = isMain ? design.engine : generator;
  const stated = ownFigures(setting.plant[machine], fuel, engine);
  const preset = presetPilotShare({ fuel, engine });
  const usualPilot =
    stated?.pilotPercent === undefined
      ? preset && { ...preset, value: 100 * preset.value }
      : { value: stated.pilotPercent, source: 'The ship’s own figures', basis: 'derived' as const };
  // The option's own field is listed once, for the main engines.
  const pilotOf = isMain || take.given.pilotPercent !== undefined;
  const canSwitch = !whyEngineCannotBurn(design.engine, setting.baselineFuel);
  const usualGas = canSwitch
    ? assumed(95, 'oil is burnt when manoeuvring, and where the new fuel is not sold')
    : assumed(100, 'this engine cannot burn oil');
  return {
    machine,
    engine,
    mjPerKwh: isMain ? mainEnergy(take, design, setting) : energyOf(machine, fuel, engine, setting),
    pilot:
      preset &&
      usualPilot &&
      (pilotOf ? take.number('pilotPercent', PILOT, usualPilot) : cited(PILOT, usualPilot)),
    onGas: isOil(fuel) ? undefined : take.number('gasPercent', ON_GAS, usualGas),
    slipGPerKwh: isMethane(fuel)
      ? ((isMain ? take.given.slipGPerKwh : undefined) ?? stated?.slipGPerKwh)
      : undefined,
    n2oGPerKwh: take.given.n2oGPerKwh,
  };
}

export function burnsGasInGenerators(
  take: OptionDefaults,
  { fuel }: Design,
  setting: Setting,
): boolean {
  if (isOil(fuel)) return true;
  const label = 'Generators on the new fuel';
  if (setting.isRetrofit)
    return take.choice(
      'auxiliaryOnGas',
      label,
      false,
      'a retrofit converts the main engines alone',
    );
  return familyOf(fuel) === 'lpg'
    ? take.choice('auxiliaryOnGas', label, false, 'LPG is burnt in the main engines alone')
    : take.choice('auxiliaryOnGas', label, true, 'a newbuilding has dual-fuel generators');
}

/** All that an option burns, with the warming of each kWh. */
export function streamsOf(take: OptionDefaults, design: Design, setting: Setting): Stream[] {
  const { fuel, blend } = design;
  const { baselineFuel, plant } = setting;
  const lab = setting.labFor(blend);
  // With its pilot, a fuel would seem to share the caveats of gas oil.
  const notesWithoutPilot = (candidate: Parameters<typeof setUpWhole>[1]): string[] =>
    fuelRow(setUpWhole(lab, { ...candidate, pilotShare: 0 }, [...take.path, 'fuel']), 20).notes;
  const stream = (role: Stream['role'], burnt: FuelId, share: number, mode: Mode): Stream => {
    const { machine, engine, mjPerKwh, pilot, onGas, ...running } = mode;
    const efficiencyPercent = (100 * MJ_PER_KWH) / mjPerKwh.value;
    const pilotShare = (pilot?.value ?? 0) / 100;
    const candidate = { fuel: burnt, engine, efficiencyPercent, pilotShare, ...running };
    const setup = setUpWhole(lab, candidate, [...take.path, 'fuel']);
    const [short, long] = [fuelRow(setup, 20), fuelRow(setup, 100)];
    const gPerKwh = { over20Years: short.wellToWakeGPerKwh, over100Years: long.wellToWakeGPerKwh };
    return {
      machine,
      role,
      fuel: burnt,
      engine,
      share,
      onGas,
      mjPerKwh,
      pilot,
      setup,
      gPerKwh,
      isPartial: { over20Years: short.partial, over100Years: long.partial },
      notes: pilot ? notesWithoutPilot(candidate) : [...short.notes, ...long.notes],
    };
  };
  const onOil = (machine: MachineName, engine: EngineId, share: number, onGas?: Figure): Stream => {
    const mjPerKwh = energyOf(machine, baselineFuel, engine, setting);
    return stream('oil', baselineFuel, share, { machine, engine, mjPerKwh, onGas });
  };
  const converted = (machine: MachineName): Stream[] => {
    const mode = modeOf(machine, take, design, setting);
    const share = (mode.onGas?.value ?? 100) / 100;
    const oilEngine = whyEngineCannotBurn(mode.engine, baselineFuel)
      ? plant[machine].engine
      : mode.engine;
    return [
      stream('fuel', fuel, share, mode),
      ...(blend ? [stream('blend', blend.fuel, share, mode)] : []),
      ...(share < 1 ? [onOil(machine, oilEngine, 1 - share, mode.onGas)] : []),
    ];
  };
  return [
    ...converted('main'),
    ...(burnsGasInGenerators(take, design, setting)
      ? converted('auxiliary')
      : [onOil('auxiliary', plant.auxiliary.engine, 1)]),
  ];
}

/** The energy of a stream's own fuel, without its pilot oil. */
export const ownMjPerKwh = ({ mjPerKwh, pilot }: Stream): number =>
  mjPerKwh.value * (1 - (pilot?.value ?? 0) / 100);
