import { formatNumber } from '@wakeline/core';
import { displayFigures, type Result } from '@wakeline/rules';
import { kw } from '../findings/amounts';
import { statedLimitKw } from './limits';
import type { PowerLimit } from './schema';
import type { Trials } from './trials';

export type Numbers = Omit<PowerLimit, 'finding' | 'notes' | 'curve' | 'trace'>;

/** `result` is that of the limit that was found, or else of the installed power. */
export function findingOf(study: Numbers, result: Result, { pack }: Trials): string {
  const { ship, index, limitedMcrKw, shareOfMcrPercent = 0, speedLostKn = 0 } = study;
  const { attained = '', required = '' } = displayFigures(result, pack.outputs);
  switch (study.outcome) {
    case 'limited':
      return (
        `${ship} meets the ${index} with its power limited to ${kw(limitedMcrKw ?? 0)}, ` +
        `${formatNumber(shareOfMcrPercent, 0)}% of what is installed, which costs ` +
        `${speedLostKn < 0.005 ? 'less than 0.01' : formatNumber(speedLostKn, 2)} kn of reference speed.`
      );
    case 'no-limit-needed':
      return `${ship} needs no power limit: its ${index} of ${attained} meets the required ${required}.`;
    case 'no-limit-suffices':
      return (
        `No power limit brings ${ship} to the required ${index} of ${required}: ` +
        `the lowest is ${attained}, at ${kw(study.best?.limitedMcrKw)}.`
      );
    case 'not-applicable':
      return `${ship} needs no power limit, as the ${index} does not apply to it.`;
    case 'missing-data':
      return `The power limit of ${ship} cannot be found without more data.`;
  }
}

function noteOnStatedLimit(trials: Trials, index: string): string[] {
  const limitKw = statedLimitKw(trials.ship);
  const speedKn = trials.ship.limitedReferenceSpeedKn;
  if (limitKw === undefined) return [];
  const stated = trials.asStated();
  const { attained } = displayFigures(stated, trials.pack.outputs);
  const gives =
    attained &&
    `, which gives an ${index} of ${attained} and ${stated.verdict === 'pass' ? 'complies' : 'does not comply'}`;
  return [
    `The ship states a limit of ${kw(limitKw)}${gives ?? ''}. The search starts from the installed power.`,
    ...(speedKn
      ? [
          `The stated ${formatNumber(speedKn)} kn holds for that limit only, so the search does not use it.`,
        ]
      : []),
  ];
}

export function notesOn(study: Numbers, trials: Trials): string[] {
  const { minimumPower, engines = [] } = study;
  return [
    ...(minimumPower?.limitIsBelow
      ? [
          `The limit is below the level 1 minimum power line, ${kw(minimumPower.requiredKw)} for a new ship of this type and size (${minimumPower.rules}). ` +
            'An overridable limit is allowed to be, because the reserve stays available for the safety of the ship.',
        ]
      : []),
    ...(engines.length > 1
      ? ['The limit is shared in proportion to the engines’ ratings, which is our assumption.']
      : []),
    ...(study.outcome === 'limited' && trials.ship.propulsionMotors
      ? ['The limit is on the output of the propulsion motors.']
      : []),
    ...noteOnStatedLimit(trials, study.index),
  ];
}
