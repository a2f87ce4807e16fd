import { InputError, type Problem, type Ship } from '@wakeline/core';
import { streamRules, type Registry } from '@wakeline/rules';

/**
 * What the adopted packs refuse as impossible though it fits the schema, such as a shaft generator
 * that leaves no power, by the ship's index. `wakeline assess` refuses the same.
 */
export function refusalsOf(ships: readonly Ship[], registry: Registry): Map<number, Problem[]> {
  const refusals = new Map<number, Problem[]>();
  try {
    const rulings = streamRules({ ships }, registry);
    while (!rulings.next().done);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Any other problem, such as a setting that a plugin needs, is not the files’.
    for (const {
      path: [root, index, ...path],
      message,
    } of error.problems) {
      if (root !== 'ships' || typeof index !== 'number') continue;
      refusals.set(index, [...(refusals.get(index) ?? []), { path, message }]);
    }
  }
  return refusals;
}
