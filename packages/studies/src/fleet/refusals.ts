import { formatProblem, InputError } from '@wakeline/core';
import type { FleetMember } from './fleet';

export interface Attempt<T> {
  value: T;
  /** The members that `value` is of. */
  accepted: readonly FleetMember[];
  /** Why each of the others is left out. */
  refused: ReadonlyMap<FleetMember, string>;
}

/**
 * A pack may refuse a value of a stored ship as impossible. That must not hide the whole fleet, so
 * the work is done again without such ships. Any other problem is thrown on.
 */
export function withoutRefused<T>(
  members: readonly FleetMember[],
  work: (accepted: readonly FleetMember[]) => T,
): Attempt<T> {
  const refused = new Map<FleetMember, string>();
  for (let accepted = members; ; accepted = members.filter((member) => !refused.has(member))) {
    try {
      return { value: work(accepted), accepted, refused };
    } catch (error) {
      if (!(error instanceof InputError) || error.problems.length === 0) throw error;
      for (const { path, message } of error.problems) {
        const [field, index, ...inShip] = path;
        const member = field === 'ships' ? accepted[Number(index)] : undefined;
        if (!member) throw error;
        if (!refused.has(member)) refused.set(member, formatProblem({ path: inShip, message }));
      }
    }
  }
}
