import { formatNumber, InputError } from '@wakeline/core';
import { assumed, derived, type Factor } from '@wakeline/fuels';
import { Assumptions } from '../economics';
import { cited, Defaults, named, type Figure } from './figure';
import type { Plant } from './plant';
import { DAYS_IN_YEAR, type ProfileFigures } from './profile';
import type { TradingRecord } from './record';
import { recordWarnings } from './record-warnings';
import { onRecord, tradeOn, type RecordedTrade } from './recorded-trade';
import type { TradingRequest } from './request';

const ROUNDING = 1e-9;

type Given = Defaults<NonNullable<TradingRequest['profile']>>;

const refuse = (field: keyof Given['given'], message: string): InputError =>
  InputError.at(['profile', field], message);

function euSharesOf(
  take: Given,
  record?: TradingRecord,
): Pick<ProfileFigures, 'intraEuPercent' | 'extraEuPercent' | 'euPortPercent'> {
  const usual = (ours: number, own: number | undefined, most: number, where: string): Factor =>
    record && own !== undefined
      ? onRecord(record, Math.min(own, most), `the share of its fuel energy ${where}`)
      : assumed(Math.min(ours, most), 'a trade that often calls in the EU');
  const { intraEuPercent: intra, extraEuPercent: extra } = take.given;
  const eu = record?.eu;
  const intraEuPercent = take.number(
    'intraEuPercent',
    named('s_intra', 'Sea days between EU ports', '%'),
    usual(10, eu?.intraPercent, 100 - (extra ?? 0), 'that the EU counts in full'),
  );
  const extraEuPercent = take.number(
    'extraEuPercent',
    named('s_extra', 'Sea days to or from the EU', '%'),
    usual(40, eu?.extraPercent, 100 - intraEuPercent.value, 'that the EU counts by half'),
  );
  if (intraEuPercent.value + extraEuPercent.value > 100)
    throw refuse('extraEuPercent', 'and intraEuPercent come to more than 100%.');
  const counted = intraEuPercent.value + extraEuPercent.value / 2;
  const euPortPercent = take.number(
    'euPortPercent',
    named('s_port', 'Port days in the EU', '%'),
    record && eu && (intra ?? extra) === undefined
      ? onRecord(record, counted, 'the share of its fuel energy that the EU counts')
      : assumed(counted, 'the EU’s share of voyages’ ends'),
  );
  return { intraEuPercent, extraEuPercent, euPortPercent };
}

/** From the power on record where there is one, else from the EEDI's. */
function usualPower(
  take: Given,
  plant: Plant,
  speedKn: Figure,
  known?: RecordedTrade,
): Factor & { grounds: Figure[] } {
  const { propulsionKw, referenceKn, shaftGeneratorKw } = plant;
  const ofEedi = (symbol: string, label: string, unit: string, value: number): Figure =>
    cited(named(symbol, label, unit), { value, source: 'The ship’s EEDI', basis: 'derived' });
  const shaft = ofEedi('P_PTO', 'Load of the shaft generators', 'kW', shaftGeneratorKw);
  if (known && take.given.seaMarginPercent === undefined) {
    const { record, power } = known;
    if (speedKn.value === known.speedKn)
      return { ...derived(power.value, power.source ?? ''), grounds: [] };
    const atSea = (power.value - shaftGeneratorKw) * (speedKn.value / known.speedKn) ** 3;
    const how = `(P_rec − P_PTO) × (V / ${formatNumber(known.speedKn, 2)} kn)³ + P_PTO`;
    return { ...onRecord(record, atSea + shaftGeneratorKw, how), grounds: [power, speedKn, shaft] };
  }
  const margin = take.number(
    'seaMarginPercent',
    named('m', 'Sea margin', '%'),
    assumed(15, 'a usual allowance for weather and fouling'),
  );
  const atSea = propulsionKw * (speedKn.value / referenceKn) ** 3 * (1 + margin.value / 100);
  return {
    ...assumed(atSea + shaftGeneratorKw, 'P_ref × (V / V_ref)³ × (1 + m) + P_PTO'),
    grounds: [
      ofEedi('P_ref', 'Propulsion power at the reference speed', 'kW', propulsionKw),
      speedKn,
      ofEedi('V_ref', 'Reference speed', 'kn', referenceKn),
      margin,
      shaft,
    ],
  };
}

function loadsOf(take: Given, plant: Plant): Pick<ProfileFigures, `auxiliary${'Sea' | 'Port'}Kw`> {
  return {
    auxiliarySeaKw: take.number(
      'auxiliarySeaKw',
      named('P_sea', 'Generators’ load at sea', 'kW'),
      assumed(plant.electricKw - plant.shaftGeneratorKw, 'the EEDI’s, less any shaft generator'),
    ),
    auxiliaryPortKw: take.number(
      'auxiliaryPortKw',
      named('P_port', 'Generators’ load in port', 'kW'),
      assumed(plant.electricKw, 'the EEDI’s auxiliary power, with no boiler or cargo gear'),
    ),
  };
}

const usualSpeed = ({ referenceKn }: Plant): Factor =>
  assumed(Math.round(8.5 * referenceKn) / 10, '85% of the reference speed');

function figuresOf(
  take: Given,
  plant: Plant,
  found?: TradingRecord,
  known?: RecordedTrade,
): ProfileFigures {
  const profile = take.given;
  const seaDays = take.number(
    'seaDays',
    named('d_sea', 'Days at sea', 'days a year'),
    known?.seaDays ?? assumed(250, 'a deep-sea trade'),
  );
  const portDays = take.number(
    'portDays',
    named('d_port', 'Days in port', 'days a year'),
    (profile.seaDays === undefined ? known?.portDays : undefined) ??
      assumed(DAYS_IN_YEAR - seaDays.value, 'the rest of the year'),
  );
  if (seaDays.value + portDays.value > DAYS_IN_YEAR + ROUNDING)
    throw refuse(
      'portDays',
      `and ${formatNumber(seaDays.value)} days at sea come to more than a year.`,
    );
  const speedKn = take.number(
    'speedKn',
    named('V', 'Speed at sea', 'kn'),
    known?.speed ?? usualSpeed(plant),
  );

  if (profile.mainPowerKw !== undefined && profile.seaMarginPercent !== undefined)
    throw refuse('seaMarginPercent', 'cannot go with mainPowerKw, which includes it.');
  const mainPowerKw = take.number('mainPowerKw', named('P_ME', 'Main power at sea', 'kW'), () =>
    usualPower(take, plant, speedKn, known),
  );
  if (mainPowerKw.value > plant.mcrKw) {
    const [needed, most] = [mainPowerKw.value, plant.mcrKw].map((kw) => formatNumber(kw, 0));
    const field = profile.mainPowerKw === undefined ? 'speedKn' : 'mainPowerKw';
    throw refuse(field, `takes ${String(needed)} kW, and the engines have ${String(most)} kW.`);
  }
  const { euPortPercent, ...atSea } = euSharesOf(take, found);
  return {
    ...{ seaDays, portDays, speedKn, mainPowerKw },
    ...{ ...loadsOf(take, plant), ...atSea, euPortPercent },
  };
}

function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Each figure as it is given, else as the ship's record has it, else as we assume it. */
export function profileOf(
  { profile = {} }: Pick<TradingRequest, 'profile'>,
  plant: Plant,
  assumptions: Assumptions,
  found?: TradingRecord,
): { profile: ProfileFigures; warnings: string[] } {
  const unlisted = new Defaults(profile, ['profile'], new Assumptions());
  const speedKn = profile.speedKn ?? usualSpeed(plant).value;
  const trade = found && tradeOn(found, plant, speedKn, loadsOf(unlisted, plant));
  const refusalWith = (one?: RecordedTrade): string | undefined =>
    refusalOf(() => figuresOf(unlisted, plant, found, one));
  // A profile that is sound without the record is not refused because of it.
  const clash = trade && !refusalWith() ? refusalWith(trade) : undefined;
  const known = clash ? undefined : trade;
  return {
    profile: figuresOf(new Defaults(profile, ['profile'], assumptions), plant, found, known),
    warnings: found ? recordWarnings(found, known, profile, clash) : [],
  };
}
