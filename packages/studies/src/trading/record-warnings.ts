import {
  formatNumber,
  FUEL_NAMES,
  listed,
  sumOf,
  type Activity,
  type FuelId,
} from '@wakeline/core';
import { FOSSIL_OILS, massOf, type TradingRecord } from './record';
import type { RecordedTrade } from './recorded-trade';
import type { TradingRequest } from './request';

/** Fewer, with nothing to account for the rest of the year, may be a part of one. */
const FEW_SEA_DAYS = 150;

const isInPort = ({ fromPort, toPort, scope, portDays }: Activity): boolean =>
  fromPort && toPort ? fromPort === toPort : scope === 'eu-berth' || Boolean(portDays);

const isCorrected = ({ exclusion = 'none', fuels }: Activity): boolean =>
  exclusion !== 'none' ||
  fuels.some(({ reeferT = 0, heatingT = 0, pumpsT = 0 }) => reeferT + heatingT + pumpsT > 0);

/** Where the year that is taken may not be the year that the ship had. */
function doubts({ record: { year, rows }, seaDays, portDays }: RecordedTrade): (string | false)[] {
  const unfuelledNm = sumOf(rows, (row) => (row.fuels.length === 0 ? (row.distanceNm ?? 0) : 0));
  const unsailedT = massOf(
    rows.filter((row) => (row.distanceNm ?? row.seaDays) === undefined && !isInPort(row)),
  );
  return [
    unfuelledNm > 0 &&
      `The ship’s activity in ${year} has ${formatNumber(unfuelledNm, 0)} nm without fuel. If that is only missing, its fuel and charges here are too low, and its ratings too good.`,
    unsailedT > 0 &&
      `The ship’s activity in ${year} has ${formatNumber(unsailedT, 0)} t of fuel with neither a distance nor days at sea. If it sailed on them, its ratings here are too poor.`,
    !portDays &&
      seaDays.value < FEW_SEA_DAYS &&
      `The ship’s activity in ${year} comes to only ${formatNumber(seaDays.value, 0)} days at sea, and is taken for a whole year. If it is a part of one, give its dates or its days in port.`,
    rows.some(isCorrected) &&
      `The ratings here count all of the ship’s fuel, without the exclusions and the deductions for cargo that it had in ${year}.`,
  ];
}

/** What the user will take to have come from the record, and has not, or not soundly. */
export function recordWarnings(
  { year, fuelT, distanceNm, eu }: TradingRecord,
  trade: RecordedTrade | undefined,
  given: NonNullable<TradingRequest['profile']>,
  clash?: string,
): string[] {
  const hasShare = (given.intraEuPercent ?? given.extraEuPercent) !== undefined;
  const misfit = clash
    ? `The profile given does not fit the ship’s activity in ${year}, so its days, speed and power are not taken from that year. With them, ${clash}`
    : `The ship’s ${formatNumber(fuelT, 0)} t of fuel in ${year} do not fit its distance, days and engines, so its days, speed and power are not taken from them. Check that year’s figures.`;
  return [
    ...(trade ? doubts(trade) : [misfit]),
    trade !== undefined &&
      distanceNm === undefined &&
      given.speedKn === undefined &&
      `The ship’s activity in ${year} lacks a distance, so its speed is our assumption, and its ratings with it.`,
    !eu &&
      !hasShare &&
      `The ship’s activity in ${year} lacks an EU share, scope or ports, so its trade with the EU is our assumption. The answer turns on it.`,
  ].filter((text) => text !== false);
}

/** Where the record chose the oil, and the user's quotation is for another. */
export function unquotedOil(
  { baselineFuel, fuelPricesUsdPerT: prices = {} }: TradingRequest,
  oil?: FuelId,
): string[] {
  if (!oil || baselineFuel || prices[oil] !== undefined) return [];
  // Gas oil is quoted as the pilot fuel, whatever the ship burns.
  const quoted = FOSSIL_OILS.filter((fuel) => fuel !== 'mgo' && prices[fuel] !== undefined);
  if (quoted.length === 0) return [];
  return [
    `The ship burnt mostly ${FUEL_NAMES[oil]}, whose price here is our assumption: the one given is for ${listed(quoted.map((fuel) => FUEL_NAMES[fuel]))}. Give its price too, or set baselineFuel.`,
  ];
}
