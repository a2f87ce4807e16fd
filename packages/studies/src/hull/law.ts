import {
  attainedEedi,
  eediMethodSchema,
  InputError,
  moving,
  NO_TRACE,
  parsePath,
  quote,
  referenceCondition,
  within,
  type AttainedEedi,
  type EediMethod,
  type MissingData,
  type ReferenceCondition,
  type Ship,
  type TraceNode,
} from '@wakeline/core';
import { applyRules, findPack, type Registry, type Result, type RulePack } from '@wakeline/rules';
import { packFailure } from '../assessment/pack-failure';
import { countsPowerLimit, isPowerFloor, newestAdopted } from '../power-limit/packs';
import type { HullRequest } from './request';
import type { PhaseLimit } from './schema';

const methodOf = ({ parameters }: RulePack): EediMethod | undefined =>
  eediMethodSchema.loose().safeParse(parameters).data;

/** A pack shows that it is an index of new designs by holding the EEDI's method, and no limiter. */
const isDesignIndex = (pack: RulePack): boolean =>
  pack.basis === 'design' && !countsPowerLimit(pack) && methodOf(pack) !== undefined;

function complete<T extends object>(found: T | MissingData): T {
  if (!('gaps' in found)) return found;
  throw new InputError(
    found.gaps.map(({ field, why }) => ({
      path: parsePath(field),
      message: `is required for the EEDI${why ? ` (${why})` : ''}.`,
    })),
  );
}

/** The two packs that bound a design, as they judge any variant of the ship. */
export class Law {
  readonly index: RulePack;
  readonly floor?: RulePack;
  readonly method: EediMethod;

  constructor(
    { rules = [], asOf }: HullRequest,
    private readonly registry: Registry,
  ) {
    const named = rules.map((id, at) => findPack(registry.packs, id, ['rules', at]));
    const [index, floor] = [isDesignIndex, isPowerFloor].map(
      (suits) => named.find(suits) ?? newestAdopted(registry, suits, asOf),
    );
    const stray = named.findIndex((pack) => pack !== index && pack !== floor);
    if (stray >= 0) {
      const message = `${quote(rules[stray])} has no place here: the study takes one version of the EEDI and one of the minimum power.`;
      throw InputError.at(['rules', stray], message);
    }
    const method = index && methodOf(index);
    if (!method) throw InputError.at(['asOf'], 'no EEDI was adopted by this day.');
    [this.index, this.floor, this.method] = [index, floor, method];
  }

  /** The powers and the speed at which the index is taken. Names what the ship lacks for it. */
  attained(ship: Ship): AttainedEedi {
    return within(['ship'], () => complete(attainedEedi(ship, this.method, NO_TRACE)));
  }

  condition(ship: Ship): ReferenceCondition {
    return within(['ship'], () => complete(referenceCondition(ship, this.method, NO_TRACE)));
  }

  eedi(ship: Ship, explain?: boolean): { value: number; trace?: TraceNode[] } {
    const { attained, reason = '', trace } = this.apply(this.index, ship, { explain });
    if (attained !== undefined) return { value: attained, trace };
    throw InputError.at(['ship'], `has no attained index under ${this.index.id}. ${reason}`);
  }

  /** Each line of the pack's own chart, at this ship's size. */
  limits(ship: Ship): { limits: PhaseLimit[]; result: Result } {
    const result = this.apply(this.index, ship, { charts: true });
    const { chart, required } = result;
    const lines = chart?.lines.flatMap(({ label, applies, points }) => {
      const point = points.find(({ x }) => x === chart.x);
      return point ? { label, applies, required: point.y } : [];
    });
    const only = required === undefined ? [] : [{ label: 'Required', applies: true, required }];
    return { limits: lines?.length ? lines : only, result };
  }

  minimumPower(ship: Ship, explain?: boolean): Result | undefined {
    // The ship is a design, and so new, whatever the parent's dates.
    const { dates, ...undated } = ship;
    return this.floor && this.apply(this.floor, undated, { explain });
  }

  private apply(
    { id }: RulePack,
    ship: Ship,
    options: { explain?: boolean; charts?: boolean },
  ): Result {
    const {
      results: [result],
      faults: [fault],
    } = moving(['ships', 0], ['ship'], () =>
      applyRules({ ships: [ship], rules: [id], ...options }, this.registry),
    );
    if (result) return result;
    throw packFailure(id, fault);
  }
}
