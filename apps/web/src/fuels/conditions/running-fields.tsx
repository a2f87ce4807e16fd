import { engineSchema, FUEL_IDS, FUEL_NAMES, InputError, isOil } from '@wakeline/core';
import { fuelRow, presetPilotShare, setUpWhole, type FuelRow, type Lab } from '@wakeline/fuels';
import { useState, type ReactNode } from 'react';
import { SelectField, TextField, type Options } from '../../ui/fields';
import { Segmented } from '../../ui/segmented';
import { SliderField } from '../../ui/slider-field';
import { useBind } from '../../ui/use-bind';
import { toHundredths } from './supply-fields';
import type { ConditionsProps } from './use-conditions';

const SLIP_UNITS = [
  ['slipGPerKwh', 'g/kWh'],
  ['slipPercent', '% of the gas'],
] as const;

const PROFILES: Options = [
  ['', 'As the dataset tables it'],
  ['e2', 'E2 test cycle (constant speed)'],
  ['e3', 'E3 test cycle (propeller curve)'],
  ['hours', 'Your hours at each load'],
];

/** Only a start for the user's own figures. */
const EXAMPLE_HOURS = '25:2000, 50:3000, 75:1000';

const PILOT_FUELS: Options = FUEL_IDS.filter(isOil).map((id) => [id, FUEL_NAMES[id]]);

interface EngineProps extends ConditionsProps {
  /** The gas engine whose usual figures are shown. Without it, the field holds for every engine. */
  engine?: string;
}

/** LNG in an engine, as the dataset has it. */
export function usualLngRow(lab: Lab | undefined, engine?: string): FuelRow | undefined {
  const id = engineSchema.safeParse(engine).data;
  try {
    return lab && id && fuelRow(setUpWhole(lab, { fuel: 'lng', engine: id }), 100);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function SlipField({ conditions, problems, engine }: EngineProps): ReactNode {
  const { view, change, lab } = conditions;
  const bind = useBind(view, change, problems);
  const [chosen, setChosen] = useState<'slipGPerKwh' | 'slipPercent'>('slipGPerKwh');
  const key = view.slipPercent ? 'slipPercent' : view.slipGPerKwh ? 'slipGPerKwh' : chosen;
  const inShare = key === 'slipPercent';
  const hint = engine
    ? 'Gas that leaves the engine unburnt. At low load it is higher.'
    : 'Gas that leaves the engine unburnt. A value here holds for every gas engine.';
  return (
    <div className="space-y-2">
      <SliderField
        label="Methane slip"
        unit={inShare ? '% of the gas' : 'g/kWh'}
        hint={view.slipCurve ? 'Your slip curve holds instead.' : hint}
        {...{ min: 0, max: 12, step: 0.1 }}
        usual={toHundredths(usualLngRow(lab, engine)?.[key])}
        {...bind(key, { clears: ['slipGPerKwh', 'slipPercent', 'slipCurve'] })}
      />
      <Segmented
        label="Unit of the slip"
        options={SLIP_UNITS}
        value={key}
        onChange={(unit) => {
          setChosen(unit);
          change({ slipGPerKwh: null, slipPercent: null });
        }}
      />
    </div>
  );
}

/** The loads that the engine runs at, and its slip at each. */
export function ProfileFields({ conditions, problems }: ConditionsProps): ReactNode {
  const { view, change } = conditions;
  const bind = useBind(view, change, problems);
  const hasHours = view.hoursAtLoad !== null;
  return (
    <>
      <SelectField
        label="Operating profile"
        options={PROFILES}
        {...bind('cycle')}
        value={hasHours ? 'hours' : (view.cycle ?? '')}
        onChange={(profile) =>
          profile === 'hours'
            ? change({ cycle: null, hoursAtLoad: EXAMPLE_HOURS })
            : change({ cycle: profile || null, hoursAtLoad: null })
        }
      />
      {hasHours && (
        <TextField
          label="Hours at each load"
          unit="% load:hours"
          {...bind('hoursAtLoad')}
          onChange={(hoursAtLoad) => change({ hoursAtLoad })}
        />
      )}
      <TextField
        label="Your slip curve"
        unit="% load:g/kWh"
        hint="As 25:12, 50:6, 100:3. Without one, how slip rises at low load is our assumption."
        {...bind('slipCurve', { clears: ['slipGPerKwh', 'slipPercent'] })}
      />
    </>
  );
}

export function PilotFields({ conditions, problems, engine }: EngineProps): ReactNode {
  const bind = useBind(conditions.view, conditions.change, problems);
  const id = engineSchema.safeParse(engine).data;
  const preset = id && (presetPilotShare({ fuel: 'lng', engine: id })?.value ?? 0);
  return (
    <>
      <TextField
        label="Pilot fuel’s share of the energy"
        placeholder={preset === undefined ? 'Preset for each engine' : `${100 * preset}%`}
        hint="As 5% or 0.05. With 0 the fuel is pure."
        {...bind('pilotShare')}
      />
      <SelectField
        label="Pilot fuel"
        options={PILOT_FUELS}
        {...bind('pilotFuel')}
        value={conditions.view.pilotFuel ?? 'mgo'}
      />
    </>
  );
}

export function N2oField({
  conditions,
  problems,
  usual,
}: ConditionsProps & { usual?: number }): ReactNode {
  const bind = useBind(conditions.view, conditions.change, problems);
  return (
    <SliderField
      label="N2O from ammonia"
      unit="g/kWh"
      hint="Left empty, it is a stand-in and no measurement. One inventory assumes 0.2 to 0.5."
      {...{ min: 0, max: 3, step: 0.01, usual }}
      {...bind('n2oGPerKwh')}
    />
  );
}
