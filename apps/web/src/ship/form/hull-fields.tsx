import { ICE_CLASSES, SHIP_TYPE_NAMES } from '@wakeline/core';
import type { ReactNode } from 'react';
import type { Options } from '../../ui/fields';
import { Asked } from './asked';
import { useDraft } from './draft-context';
import {
  AskedFlag,
  AskedNumber,
  DraftChoice,
  DraftDate,
  DraftNumber,
  DraftText,
  Group,
} from './draft-fields';

const TYPES: Options = Object.entries(SHIP_TYPE_NAMES);
const ICE: Options = [['', 'None'], ...ICE_CLASSES.map((name) => [name, name] as const)];

const FLAGS = {
  commonStructuralRules: 'Built to the common structural rules',
  chemicalTanker: 'Chemical tanker',
  redundantShuttleTanker: 'Shuttle tanker with redundant propulsion',
  carriesLng: 'Built to carry LNG',
};

const DIMENSIONS = [
  { path: ['lengthPpM'], label: 'Length', unit: 'Lpp, m' },
  { path: ['breadthM'], label: 'Breadth', unit: 'm' },
  { path: ['draughtM'], label: 'Draught', unit: 'm' },
  { path: ['displacementM3'], label: 'Displacement', unit: 'm³' },
  { path: ['blockCoefficient'], label: 'Block coefficient' },
];

export function HullFields({ isOfFleet }: { isOfFleet: boolean }): ReactNode {
  const { missing } = useDraft();
  return (
    <>
      <Group title="Hull">
        <DraftText wide path={['name']} label="Name" />
        {isOfFleet && (
          <DraftText wide path={['imoNumber']} label="IMO number" inputMode="numeric" />
        )}
        <DraftChoice wide path={['type']} label="Type" options={TYPES} />
        <AskedNumber path={['deadweightT']} label="Deadweight" unit="t" />
        <Asked paths={[['grossTonnage']]} also={isOfFleet}>
          <DraftNumber path={['grossTonnage']} label="Gross tonnage" />
        </Asked>
        <AskedNumber path={['referenceSpeedKn']} label="Reference speed" unit="kn" />
        <Asked paths={[['iceClass']]}>
          <DraftChoice path={['iceClass']} label="Ice class" options={ICE} />
        </Asked>
        <AskedNumber
          path={['cargoTankVolumeM3']}
          label="Cargo volume"
          unit="m³"
          placeholder={missing.includes('cargoTankVolumeM3') ? undefined : 'If known'}
        />
        {Object.entries(FLAGS).map(([field, label]) => (
          <AskedFlag key={field} path={[field]} label={label} />
        ))}
        <AskedNumber path={['lightweightT']} label="Lightweight" unit="t" />
        {DIMENSIONS.map((field) => (
          <AskedNumber key={field.label} {...field} />
        ))}
      </Group>
      <Group title="Dates">
        <DraftDate path={['dates', 'contract']} label="Building contract" />
        <p className="text-muted self-end text-sm leading-tight">
          The contract sets the phase; a late delivery can raise it.
        </p>
        <DraftDate path={['dates', 'keel']} label="Keel laid" />
        <DraftDate path={['dates', 'delivery']} label="Delivery" />
        <DraftNumber path={['yearBuilt']} label="Year built" />
      </Group>
    </>
  );
}
