import { formatNumber } from '@wakeline/core';
import { RANKING_DEFAULTS, type Ranking } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { N2oField, PilotFields, ProfileFields } from '../fuels/conditions/running-fields';
import { SourceFields } from '../fuels/conditions/source-fields';
import { GridField, LeakageField, toHundredths } from '../fuels/conditions/supply-fields';
import type { ConditionsProps } from '../fuels/conditions/use-conditions';
import { HorizonField } from '../fuels/horizon-field';
import { ControlGroup } from '../fuels/lab-layout';
import { CheckField, SelectField, TextField, type Options } from '../ui/fields';
import { useBind } from '../ui/use-bind';
import { CandidateFields } from './candidate-fields';
import { EngineSlipField } from './engine-slip-field';
import { FUEL_SETS } from './fuel-sets';
import { PAGE_DRAWS, type RankingProps } from './use-ranking-view';

const DRAWS: Options = [Number(PAGE_DRAWS), RANKING_DEFAULTS.draws, 100_000].map((draws) => [
  String(draws),
  formatNumber(draws),
]);

type ControlsProps = RankingProps & ConditionsProps;

function FuelSetField({ state: { view, change } }: RankingProps): ReactNode {
  const sets = Object.keys(FUEL_SETS);
  const chosen = sets.find((name) => FUEL_SETS[name]?.join() === view.candidates.join());
  const options: Options = sets.map((name) => [name, name]);
  return (
    <SelectField
      label="Fuels to rank"
      hint="Add, remove or blend them further down."
      options={chosen ? options : [['', 'Your own choice'], ...options]}
      value={chosen ?? ''}
      onChange={(name) =>
        change({ candidates: [...(FUEL_SETS[name] ?? [])], tornado: null, against: null })
      }
    />
  );
}

export function MainControls(props: ControlsProps): ReactNode {
  const { view, change } = props.state;
  const bind = useBind(view, change, props.problems);
  return (
    <ControlGroup legend="What if">
      <FuelSetField {...props} />
      <HorizonField {...bind('gwp')} />
      <CheckField
        label="Both 20 and 100 years"
        checked={!view.gwp}
        onChange={(both) => change({ gwp: both ? null : '100' })}
      />
    </ControlGroup>
  );
}

export function FurtherControls({
  study,
  ...props
}: ControlsProps & { study?: Ranking }): ReactNode {
  const bind = useBind(props.state.view, props.state.change, props.problems);
  const n2o = study?.inputs.find(({ key }) => key === 'n2oGPerKwh');
  return (
    <>
      <div className="space-y-3">
        <LeakageField {...props} />
        <EngineSlipField {...props} />
        <GridField {...props} />
        <N2oField {...props} usual={toHundredths(n2o?.central)} />
      </div>
      <CandidateFields {...props} />
      <SourceFields {...props} />
      <ControlGroup legend="How the engines run">
        <PilotFields {...props} />
        <ProfileFields {...props} />
      </ControlGroup>
      <ControlGroup legend="The simulation">
        <SelectField
          label="Draws"
          hint="More give steadier bands, and a slower page."
          options={DRAWS}
          {...bind('draws')}
        />
        <TextField
          label="Seed"
          inputMode="numeric"
          placeholder={String(RANKING_DEFAULTS.seed)}
          {...bind('seed')}
        />
      </ControlGroup>
    </>
  );
}
