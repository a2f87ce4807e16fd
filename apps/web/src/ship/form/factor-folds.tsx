import { counted } from '@wakeline/core';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { listAt, withValue } from '../draft';
import { Fold } from './asked';
import { fieldId, useDraft } from './draft-context';
import { AskedFlag, DraftNumber, DraftText } from './draft-fields';

const OVERRIDES = {
  fi: 'Capacity, fi',
  fj: 'Power, fj',
  fc: 'Cubic capacity, fc',
  fl: 'Cargo gear, fl',
  fm: 'Ice class, fm',
};

const CII_FACTORS = {
  fi: 'CII capacity, fi',
  fm: 'CII ice class, fm',
  fc: 'CII cubic capacity, fc',
  fiVse: 'CII structure, fiVSE',
};

/** A ship of the fleet has these two elsewhere on its page. */
function ActivityAndNumber(): ReactNode {
  const { draft, edit } = useDraft();
  const rows = listAt(draft, ['activity']).length;
  return (
    <>
      <p
        id={fieldId(['activity'])}
        tabIndex={-1}
        className="text-muted col-span-full text-sm leading-tight"
      >
        {rows === 0
          ? 'For a rating of each year, open a file that holds the ship’s fuel and distance. '
          : `${counted(rows, 'row')} of activity. To change one, edit the file and open it again. `}
        {'activity' in draft && (
          <Button look="link" onClick={() => edit(withValue(draft, ['activity'], undefined))}>
            Remove the activity
          </Button>
        )}
      </p>
      <DraftText wide path={['imoNumber']} label="IMO number" />
    </>
  );
}

function InService({ isOfFleet }: { isOfFleet: boolean }): ReactNode {
  const { draft } = useDraft();
  return (
    <Fold
      title="In service"
      paths={[...(isOfFleet ? [] : [['activity'], ['imoNumber']]), ['highSpeed'], ['ciiFactors']]}
      also
    >
      {!isOfFleet && <ActivityAndNumber />}
      <AskedFlag
        path={['highSpeed']}
        label="High-speed craft"
        also={draft.type === 'ro-ro-passenger'}
      />
      {Object.entries(CII_FACTORS).map(([name, label]) => (
        <DraftNumber key={name} path={['ciiFactors', name]} label={label} />
      ))}
    </Fold>
  );
}

export function FactorFolds({ isOfFleet }: { isOfFleet: boolean }): ReactNode {
  return (
    <>
      <Fold title="Voluntary structural enhancement" paths={[['unenhancedDeadweightT']]}>
        <DraftNumber
          wide
          path={['unenhancedDeadweightT']}
          label="Deadweight without enhancement"
          unit="t"
        />
      </Fold>
      <Fold
        title="Speed loss in weather"
        hint="The share of its speed that the ship keeps in Beaufort 6. It gives a second index, and leaves the verdict alone."
        paths={[['overrides', 'fw']]}
        also
      >
        <DraftNumber path={['overrides', 'fw']} label="Weather, fw" />
      </Fold>
      <Fold
        title="Correction factors from a verifier"
        paths={Object.keys(OVERRIDES).map((name) => ['overrides', name])}
        also
      >
        {Object.entries(OVERRIDES).map(([name, label]) => (
          <DraftNumber key={name} path={['overrides', name]} label={label} />
        ))}
      </Fold>
      <InService isOfFleet={isOfFleet} />
    </>
  );
}
