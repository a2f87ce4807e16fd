import { formatNumber } from '@wakeline/core';
import { derived, type Factor } from '@wakeline/fuels';
import type { Assumption } from '../economics';
import { cited, named, type Figure } from './figure';
import type { Machine, Plant } from './plant';
import { DAYS_IN_YEAR, HOURS_IN_DAY, type ProfileFigures } from './profile';
import type { TradingRecord } from './record';

const OPENING = 'The ship’s record';
/** Below this share of the MCR, the fuel on record cannot be all that the ship burnt. */
const LEAST_LOAD = 0.05;
/** As shares of the reference speed. A year's mean outside them is a fault in its miles or days. */
const SPEEDS = [0.3, 1.25] as const;

/** Whether a value that the user did not give comes from the ship's activity, and not from us. */
export const isFromRecord = ({ source }: Pick<Assumption, 'source'>): boolean =>
  source.startsWith(OPENING);

/** What a study takes for granted where the ship's activity gives its power at sea. */
export const notesOnRecord = (assumptions: readonly Assumption[]): string[] =>
  assumptions.some((one) => isFromRecord(one) && one.path[1] === 'mainPowerKw')
    ? [
        'The year on record repeats throughout. All of its fuel beyond the generators’ is put down to the main engines, a boiler’s too.',
      ]
    : [];

export const sourceIn = ({ year }: TradingRecord, how: string): string =>
  `${OPENING} for ${year}: ${how}`;

export const onRecord = (record: TradingRecord, value: number, how: string): Factor =>
  derived(value, sourceIn(record, how));

/** The year on record, in the terms of a profile. */
export interface RecordedTrade {
  record: TradingRecord;
  seaDays: Factor;
  portDays?: Factor;
  /** Absent where the record lacks its distance or its days. `speedKn` is then the usual one. */
  speed?: Factor;
  speedKn: number;
  /** The main engines' mean at sea, at which the ship burns the energy on record. */
  power: Figure;
}

const mjPerKwhOf = (machine: Machine): number => (machine.own ?? machine).mjPerKwh.value;

/** Nothing where the ship could not have sailed so fast, or burnt so much or so little. */
export function tradeOn(
  record: TradingRecord,
  plant: Plant,
  usualKn: number,
  loads: Pick<ProfileFigures, 'auxiliarySeaKw' | 'auxiliaryPortKw'>,
): RecordedTrade | undefined {
  const { distanceNm, energyMj, fuelT } = record;
  const sailed = record.seaDays ?? (distanceNm ?? 0) / (HOURS_IN_DAY * usualKn);
  const seaDays = Math.min(sailed, DAYS_IN_YEAR);
  const portDays = Math.min(record.portDays ?? DAYS_IN_YEAR, DAYS_IN_YEAR - seaDays);
  const [seaH, portH] = [HOURS_IN_DAY * seaDays, HOURS_IN_DAY * portDays];
  const hasSpeed = distanceNm !== undefined && (record.seaDays !== undefined || sailed > seaDays);
  const speedKn = hasSpeed ? distanceNm / seaH : usualKn;
  const generatorsKwh = seaH * loads.auxiliarySeaKw.value + portH * loads.auxiliaryPortKw.value;
  const generatorsMj = generatorsKwh * mjPerKwhOf(plant.auxiliary);
  const powerKw = (energyMj - generatorsMj) / (mjPerKwhOf(plant.main) * seaH);
  const [slowest, fastest] = SPEEDS;
  const speedShare = speedKn / plant.referenceKn;
  if (powerKw < LEAST_LOAD * plant.mcrKw + plant.shaftGeneratorKw || powerKw > plant.mcrKw)
    return undefined;
  if (speedShare < slowest || speedShare > fastest) return undefined;

  const miles = `${formatNumber(distanceNm ?? 0, 0)} nm`;
  const gj = (mj: number): string => `${formatNumber(mj / 1000, 0)} GJ`;
  const ofDays = `${miles} at ${formatNumber(speedKn, 1)} kn, as it gives no days at sea`;
  const ofPower =
    `${formatNumber(fuelT, 0)} t of fuel are ${gj(energyMj)}; less ${gj(generatorsMj)} for the generators, ` +
    `over ${formatNumber(seaH, 0)} hours at ${formatNumber(mjPerKwhOf(plant.main), 3)} MJ/kWh`;
  return {
    record,
    speedKn,
    seaDays: onRecord(record, seaDays, record.seaDays ? 'its days at sea' : ofDays),
    portDays:
      record.portDays === undefined ? undefined : onRecord(record, portDays, 'its days in port'),
    speed: hasSpeed
      ? onRecord(record, speedKn, `${miles} in ${formatNumber(seaDays)} days`)
      : undefined,
    power: cited(named('P_rec', 'Main power on record', 'kW'), onRecord(record, powerKw, ofPower)),
  };
}
