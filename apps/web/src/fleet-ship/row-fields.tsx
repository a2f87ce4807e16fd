import { fieldName } from '@wakeline/charts';
import { ENGINE_NAMES, isOil, type Path } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { askedBy } from '../packs/typed-values';
import { Asked, Fold } from '../ship/form/asked';
import { useDraft } from '../ship/form/draft-context';
import {
  DraftChoice,
  DraftDate,
  DraftList,
  DraftNumber,
  DraftText,
} from '../ship/form/draft-fields';
import { fuelAt, FUELS } from '../ship/form/engine-fields';
import { controls, DraftPackField } from '../ship/form/pack-folds';
import type { Options } from '../ui/fields';

export const SCOPES: Options = [
  ['', 'By the ports'],
  ['intra-eu', 'Within the EU'],
  ['extra-eu', 'One end in the EU'],
  ['eu-berth', 'At berth in the EU'],
  ['non-eu', 'Outside the EU'],
];
const EXCLUSIONS: Options = [
  ['', 'Not stated'],
  ['none', 'None'],
  ['ice', 'Sailing in ice'],
  ['safety', 'Safety or rescue'],
];
const ENGINES: Options = [['', 'Not stated'], ...Object.entries(ENGINE_NAMES)];

/** By field, with their units. */
const LOADS = { cargoT: 't', teu: 'TEU', emptyTeu: 'TEU', passengers: undefined, cars: undefined };
const DAYS = { seaDays: undefined, portDays: undefined };
const ENERGY = { shorePowerKwh: 'kWh', windRatio: undefined };
const FUEL_PARTS = { reeferT: 't', heatingT: 't', pumpsT: 't' };

type Units = Record<string, string | undefined>;

const pathsOf = (at: Path, keys: readonly string[]): Path[] => keys.map((key) => [...at, key]);

const numbers = (at: Path, units: Units): ReactNode =>
  Object.entries(units).map(([key, unit]) => (
    <DraftNumber key={key} path={[...at, key]} label={fieldName([key])} unit={unit} />
  ));

function FuelFields({ at }: { at: Path }): ReactNode {
  const isFossilOil = isOil(fuelAt(useDraft().draft, at));
  return (
    <>
      <div className="col-span-full grid grid-cols-2 gap-3 sm:grid-cols-3">
        <DraftChoice path={[...at, 'fuel']} group={at} label="Fuel" options={FUELS} />
        <DraftNumber path={[...at, 'massT']} label="Mass" unit="t" />
        <DraftChoice path={[...at, 'engine']} label="Engine type" options={ENGINES} />
      </div>
      <div className="col-span-full">
        <Fold
          also
          title={isFossilOil ? 'Used for cargo' : 'Certificate, or used for cargo'}
          paths={pathsOf(at, ['certifiedGPerMj', 'cropBased', ...Object.keys(FUEL_PARTS)])}
        >
          <Asked paths={pathsOf(at, ['certifiedGPerMj', 'cropBased'])} also={!isFossilOil}>
            {numbers(at, { certifiedGPerMj: 'gCO2e/MJ' })}
            <DraftPackField
              at={at}
              field={{ path: ['cropBased'], label: 'From food or feed crops', kind: 'flag' }}
            />
          </Asked>
          {numbers(at, FUEL_PARTS)}
        </Fold>
      </div>
    </>
  );
}

/** Every field of one row of activity, those that packs declare included. */
export function RowFields({
  index,
  packs,
}: {
  index: number;
  packs: readonly PackSummary[];
}): ReactNode {
  const at = ['activity', index];
  const declared = askedBy(packs, 'activity');
  return (
    <div
      role="group"
      aria-label={`Row ${index + 1}`}
      className="bg-paper mt-2 space-y-4 rounded p-3 sm:p-4 print:hidden"
    >
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-4">
        <DraftText path={[...at, 'year']} group={at} label="Year" inputMode="numeric" />
        <DraftDate path={[...at, 'date']} label="Last day" />
        <DraftText path={[...at, 'voyage']} label="Voyage" />
        <DraftNumber path={[...at, 'distanceNm']} label="Distance" unit="nm" />
        <DraftText path={[...at, 'fromPort']} label="From port" placeholder="UN/LOCODE" />
        <DraftText path={[...at, 'toPort']} label="To port" placeholder="UN/LOCODE" />
        <DraftChoice path={[...at, 'scope']} label="Scope" options={SCOPES} />
        <DraftText path={[...at, 'pool']} label="Pool" />
      </div>
      <DraftList path={[...at, 'fuels']} noun="fuel" blank={{ fuel: 'mgo' }}>
        {(path) => <FuelFields at={path} />}
      </DraftList>
      <div>
        <Fold also title="Days at sea and in port" paths={pathsOf(at, Object.keys(DAYS))}>
          {numbers(at, DAYS)}
        </Fold>
        <Fold also title="Cargo and passengers" paths={pathsOf(at, Object.keys(LOADS))}>
          {numbers(at, LOADS)}
        </Fold>
        <Fold
          also
          title="More for the rules"
          paths={[
            ...pathsOf(at, ['exclusion', ...Object.keys(ENERGY)]),
            ...declared.map(({ path }) => [...at, ...path]),
          ]}
        >
          {numbers(at, ENERGY)}
          <DraftChoice path={[...at, 'exclusion']} label="CII exclusion" options={EXCLUSIONS} />
          {controls(declared, at)}
        </Fold>
      </div>
    </div>
  );
}
