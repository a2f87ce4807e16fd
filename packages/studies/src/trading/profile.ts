import type { Activity } from '@wakeline/core';
import type { Figure } from './figure';
import type { TradingProfile } from './schema';

export const HOURS_IN_DAY = 24;
export const DAYS_IN_YEAR = 365;

export type Profile = Omit<TradingProfile, 'distanceNm'>;
export type ProfileFigures = Record<keyof Profile, Figure>;

/** The part of a year that falls under one scope. */
export interface Leg {
  scope: NonNullable<Activity['scope']>;
  distanceNm: number;
  kwh: { main: number; auxiliary: number };
}

export const valuesOf = (figures: ProfileFigures): Profile =>
  Object.fromEntries(Object.entries(figures).map(([key, { value }]) => [key, value])) as Profile;

/** A year by scope, from that which the EU counts most to that which it does not count. */
export function legsOf(profile: Profile): Leg[] {
  const { intraEuPercent: intra, extraEuPercent: extra, euPortPercent: port } = profile;
  const leg = (scope: Leg['scope'], seaPercent: number, portPercent: number): Leg => {
    const seaH = (profile.seaDays * HOURS_IN_DAY * seaPercent) / 100;
    const portH = (profile.portDays * HOURS_IN_DAY * portPercent) / 100;
    const auxiliary = seaH * profile.auxiliarySeaKw + portH * profile.auxiliaryPortKw;
    const kwh = { main: seaH * profile.mainPowerKw, auxiliary };
    return { scope, distanceNm: seaH * profile.speedKn, kwh };
  };
  return [
    leg('intra-eu', intra, 0),
    leg('eu-berth', 0, port),
    leg('extra-eu', extra, 0),
    leg('non-eu', Math.max(100 - intra - extra, 0), 100 - port),
  ].filter(({ kwh }) => kwh.main + kwh.auxiliary > 0);
}

/** The same year with more or fewer days at sea, and the difference in port. */
export function withSeaDays(profile: Profile, factor: number): Profile {
  const days = profile.seaDays + profile.portDays;
  const seaDays = Math.min(profile.seaDays * factor, days);
  return { ...profile, seaDays, portDays: days - seaDays };
}

export function withEuShare(profile: Profile, factor: number): Profile {
  const atSea = Math.min(factor, 100 / (profile.intraEuPercent + profile.extraEuPercent));
  return {
    ...profile,
    intraEuPercent: profile.intraEuPercent * atSea,
    extraEuPercent: profile.extraEuPercent * atSea,
    euPortPercent: Math.min(profile.euPortPercent * factor, 100),
  };
}

/** The share of the time at sea that the EU counts. */
export const euSharePercent = (profile: Profile): number =>
  profile.intraEuPercent + profile.extraEuPercent / 2;
