import { formatNumber, InputError, isMethane, NO_TRACE, type EngineId } from '@wakeline/core';
import { fromUser } from '../datasets/factor';
import { UNMEASURED } from '../datasets/fueleu-2023';
import { CONDITION_QUANTITIES, ENGINE_QUANTITIES } from '../datasets/quantities';
import { efficiencyOf } from '../engines/efficiency';
import { familyOf, type Pairing } from '../engines/pairings';
import { presetPilotShare } from '../engines/pilot';
import { intakeGPerKwh, mainFuelMjPerKwh, type Mode } from '../intensity/mode';
import { slipGPerKwh, slipInputs } from '../slip/slip';
import type { Running } from './conditions';
import { fuelInputs, FuelTaker } from './fuel-inputs';
import type { Inputs } from './inputs';
import type { Lab } from './lab';
import { unapplied } from './unapplied';

const UNMEASURED_N2O = 'N2O from ammonia is the dataset’s stand-in, not a measurement.';

function pilotOf(lab: Lab, pairing: Pairing, running: Running, inputs: Inputs): Mode['pilot'] {
  const { pilotShare = 0, pilotFuel = 'mgo' } = running;
  const preset = presetPilotShare(pairing);
  if (preset && running.pilotFuel && running.pilotShare === undefined) {
    inputs.notes.add('Not applied: the pilot fuel, as no pilot share is given.');
  }
  if (pilotShare === 0) return undefined;
  if (!preset) {
    if (pilotShare !== 'preset' && familyOf(pairing.fuel) !== 'oil') {
      inputs.notes.add('Not applied: the pilot share, as this engine takes no pilot fuel.');
    }
    return undefined;
  }
  const share = pilotShare === 'preset' ? preset : fromUser(pilotShare);
  const key = `${familyOf(pairing.fuel)}.pilotShare`;
  return {
    share: inputs.take(key, CONDITION_QUANTITIES.pilotShare, share),
    fuel: fuelInputs(new FuelTaker(lab, pilotFuel, inputs), pairing.engine),
  };
}

/** The factors of an engine that runs on the taker's fuel. */
export function modeInputs(take: FuelTaker, engine: EngineId, running: Running): Mode {
  const { lab, fuel, inputs } = take;
  const { name, factor } = efficiencyOf(lab.dataset, { fuel, engine });
  const { efficiencyPercent, n2oGPerKwh } = running;
  const efficiency = efficiencyPercent === undefined ? factor : fromUser(efficiencyPercent);
  const isAmmonia = familyOf(fuel) === 'ammonia';
  const n2o = isAmmonia && n2oGPerKwh !== undefined ? fromUser(n2oGPerKwh) : undefined;
  const tabledN2o = lab.dataset.fuels[fuel]?.n2oGPerG;
  if (isAmmonia && !n2o && tabledN2o?.value === UNMEASURED.n2oGPerG.value)
    inputs.notes.add(UNMEASURED_N2O);
  const mode: Mode = {
    efficiency: inputs.take(`${engine}.${name}`, ENGINE_QUANTITIES[name], efficiency),
    main: fuelInputs(take, engine, !n2o),
    pilot: pilotOf(lab, { fuel, engine }, running, inputs),
    slip: isMethane(fuel) ? (slipInputs(take, engine, running) ?? 'missing') : undefined,
    n2oGPerKwh: n2o && inputs.take('n2oGPerKwh', CONDITION_QUANTITIES.n2oGPerKwh, n2o),
  };
  checkSlip(lab, mode, running);
  for (const note of unapplied(take, mode.main.upstream)) inputs.notes.add(note);
  return mode;
}

/** Slip in g/kWh, or carried to a low load, can come to more than all the gas. */
function checkSlip(lab: Lab, mode: Mode, running: Running): void {
  const { main, slip } = mode;
  const lcv = lab.dataset.fuels[main.fuel]?.lcvMjPerKg;
  if (typeof slip !== 'object' || !lcv) return;
  const methane = slipGPerKwh(slip, mainFuelMjPerKwh(mode), NO_TRACE);
  const percent = (100 * methane) / intakeGPerKwh(mode, lcv.value);
  if (percent <= 100 + 1e-9) return;
  const causes = ['slipGPerKwh', 'slipPercent', 'slipCurve', 'hoursAtLoad'] as const;
  const cause = causes.find((field) => running[field] !== undefined);
  const message = `the slip comes to ${formatNumber(percent, 1)}% of the gas, and cannot be above 100%.`;
  throw InputError.at(cause ? [cause] : [], message);
}
