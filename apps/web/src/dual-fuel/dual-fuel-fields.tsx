import { FUEL_IDS, FUEL_NAMES, formatNumber, isOil } from '@wakeline/core';
import type { DualFuel } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { DiscountRateField, FuelPriceFields } from '../decisions/economics-fields';
import { StudyChoice, StudyFold, StudyNumber } from '../decisions/fields';
import { ShipChooser } from '../decisions/ship-chooser';
import type { StudyDraft } from '../decisions/use-study-draft';
import { FactorFields, UncertaintyFields } from './method-fields';
import { OptionFields } from './option-fields';
import { RuleFields } from './rule-fields';

const PROJECTS = [
  ['newbuilding', 'Newbuilding'],
  ['retrofit', 'Retrofit'],
] as const;

const OILS = FUEL_IDS.filter(isOil).map((id) => [id, FUEL_NAMES[id]] as const);

const PROFILE = [
  ['seaDays', 'At sea', 'days'],
  ['portDays', 'In port', 'days'],
  ['speedKn', 'Speed', 'kn'],
  ['seaMarginPercent', 'Sea margin', '%'],
  ['intraEuPercent', 'Between EU ports', '% of sea days'],
  ['extraEuPercent', 'To or from the EU', '% of sea days'],
  ['euPortPercent', 'In EU ports', '% of port days'],
  ['mainPowerKw', 'Main engines at sea', 'kW'],
  ['auxiliarySeaKw', 'Generators at sea', 'kW'],
  ['auxiliaryPortKw', 'Generators in port', 'kW'],
] as const;

const MONEY = [
  ['shipPriceUsd', 'Price of the conventional ship', 'USD'],
  ['dayRateUsd', 'Earnings, for days off hire', 'USD a day'],
  ['cargoValueUsdPerTYear', 'Worth of lost cargo space', 'USD/t a year'],
] as const;

export function ProfileFields({ profile }: Partial<Pick<DualFuel, 'profile'>>): ReactNode {
  const used: Partial<Record<string, number>> = { ...profile };
  const summary =
    profile &&
    `${formatNumber(profile.seaDays, 0)} days at ${formatNumber(profile.speedKn, 1)} kn; ${formatNumber(profile.intraEuPercent, 0)}% within the EU, ${formatNumber(profile.extraEuPercent, 0)}% to or from it`;
  return (
    <StudyFold
      title="Trading and EU share"
      summary={summary}
      paths={[['profile'], ['baselineFuel']]}
    >
      {PROFILE.map(([key, label, unit]) => (
        <StudyNumber
          key={key}
          path={['profile', key]}
          {...{ label, unit }}
          placeholder={used[key] === undefined ? undefined : formatNumber(used[key], 0)}
        />
      ))}
      <StudyChoice
        wide
        path={['baselineFuel']}
        label="The conventional ship’s oil"
        options={OILS}
      />
    </StudyFold>
  );
}

export function MainFields({ source }: { source: StudyDraft }): ReactNode {
  return (
    <>
      <ShipChooser source={source} />
      <div className="grid grid-cols-2 gap-3">
        <StudyChoice path={['project']} label="Project" options={PROJECTS} />
        <DiscountRateField />
        <StudyNumber path={['firstYear']} label="First year" />
        <StudyNumber path={['lifeYears']} label="Life" unit="years" />
      </div>
    </>
  );
}

export function MoreFields({ study }: { study?: DualFuel }): ReactNode {
  return (
    <>
      <OptionFields study={study} />
      <ProfileFields profile={study?.profile} />
      <FuelPriceFields />
      <RuleFields study={study} />
      <StudyFold title="The ship’s price and earnings" paths={MONEY.map(([key]) => [key])}>
        {MONEY.map(([key, label, unit]) => (
          <StudyNumber key={key} wide path={[key]} {...{ label, unit }} placeholder="Not used" />
        ))}
      </StudyFold>
      <FactorFields />
      <UncertaintyFields uncertainty={study?.uncertainty} />
    </>
  );
}
