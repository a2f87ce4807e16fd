import {
  blockCoefficientOf,
  Gaps,
  NO_TRACE,
  type AdverseWeather,
  type Gap,
  type MissingData,
  type Ship,
  type Step,
  type Trace,
} from '@wakeline/core';
import type { LevelTwo } from './parameters';

type Field = keyof AdverseWeather;

/** The fields that Wakeline can estimate, in words. */
export const ESTIMABLE = {
  wettedSurfaceM2: 'the wetted surface',
  addedResistanceKN: 'the added resistance in waves',
  openWater: 'the open-water curve',
  pitchRatio: 'the propeller’s pitch',
  engineLimit: 'the engine’s load limit',
} satisfies Partial<Record<Field, string>>;

/** One ship on its way through level 2, with all that it must have. */
export interface Case {
  ship: Ship;
  data: AdverseWeather & Record<'frontalWindageAreaM2' | 'propellerDiameterM' | 'ratedRpm', number>;
  lengthM: number;
  breadthM: number;
  draughtM: number;
  block: number;
  rule: LevelTwo;
  /** The fields that an estimate of Wakeline's stood in for. The guidelines' defaults are not among them. */
  estimated: (keyof typeof ESTIMABLE)[];
  doubts: string[];
}

/** Data that turn out to be needed only once the work is under way. */
export class Lacking extends Error {
  readonly gaps: Gap[];

  constructor(field: Field, why: string) {
    super(why);
    this.gaps = [{ field: `adverseWeather.${field}`, why }];
  }
}

/** A number of the pack's, cited by its dotted path within `levelTwo`. */
export const cite = (trace: Trace, what: Step, value: number, path: string): number =>
  trace.parameter(what, value, 'levelTwo', ...path.split('.'));

/** All that a ship lacks for level 2 under this version. */
export function gapsForLevelTwo(ship: Ship, { courseKeeping }: LevelTwo): Gap[] {
  const gaps = new Gaps();
  const data = ship.adverseWeather ?? {};
  const need = (field: Field, why?: string): unknown =>
    gaps.need(data[field], ['adverseWeather', field], why);
  for (const field of ['lengthPpM', 'breadthM', 'draughtM'] as const)
    gaps.need(ship[field], [field]);
  gaps.need(ship.blockCoefficient ?? ship.displacementM3, ['blockCoefficient']);
  need('frontalWindageAreaM2');
  if (courseKeeping) {
    need('lateralWindageAreaM2');
    need('rudderAreaM2');
  }
  need('propellerDiameterM');
  need('ratedRpm');
  if (data.calmWaterResistanceKN)
    need('calmWaterSpeedKn', 'the speed at which that resistance was found');
  if (!data.openWater && !data.pitchRatio && !ship.referenceSpeedKn) {
    need('pitchRatio', 'or an open-water curve, or the reference speed to estimate it from');
  }
  return gaps.gaps;
}

export function caseOf(ship: Ship, rule: LevelTwo): Case | MissingData {
  const gaps = gapsForLevelTwo(ship, rule);
  if (gaps.length > 0) return { gaps };
  const { lengthPpM: lengthM = 0, breadthM = 0, draughtM = 0 } = ship;
  const block = blockCoefficientOf(ship, NO_TRACE) ?? 0;
  const data = ship.adverseWeather as Case['data'];
  return { ship, data, lengthM, breadthM, draughtM, block, rule, estimated: [], doubts: [] };
}
