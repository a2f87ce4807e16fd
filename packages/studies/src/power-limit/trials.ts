import { InputError, type Ship } from '@wakeline/core';
import { applyRules, type Registry, type Result, type RulePack } from '@wakeline/rules';
import { packFailure } from '../assessment/pack-failure';
import { canBeStated, withPowerLimit } from './limits';
import type { LimitPoint } from './schema';

/** One ship under one pack, at any limit. */
export class Trials {
  constructor(
    readonly ship: Ship,
    readonly pack: RulePack,
    private readonly registry: Registry,
  ) {}

  asStated(): Result {
    return this.assess(this.ship);
  }

  /** Without `limitKw`, at the installed power. */
  at(limitKw?: number, explain?: boolean): Result {
    return this.assess(withPowerLimit(this.ship, limitKw), explain);
  }

  /** Nothing where the limit is impossible: less than a shaft generator takes, say. */
  ifPossible(limitKw: number): Result | undefined {
    try {
      return canBeStated(this.ship, limitKw) ? this.at(limitKw) : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private assess(ship: Ship, explain?: boolean): Result {
    const { id } = this.pack;
    const {
      results: [result],
      faults: [fault],
    } = applyRules({ ships: [ship], rules: [id], explain }, this.registry);
    if (result) return result;
    throw packFailure(id, fault);
  }
}

export function pointOf(limitedMcrKw: number, result?: Result): LimitPoint | undefined {
  const { attained, verdict, details: { referenceSpeedKn } = {} } = result ?? {};
  const isJudged = verdict === 'pass' || verdict === 'fail';
  return isJudged && attained !== undefined && typeof referenceSpeedKn === 'number'
    ? { limitedMcrKw, attained, referenceSpeedKn }
    : undefined;
}
