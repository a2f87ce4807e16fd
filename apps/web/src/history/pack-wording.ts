import { exactText } from '@wakeline/charts';
import { capitalised, inSentence, type Path } from '@wakeline/core';
import { bestMatch } from '@wakeline/rules';
import { keyLabel, labelOf } from '../pack-editor/tables/labels';
import type { PackAnswers } from '../pack-editor/use-draft';
import { valueAt } from '../ship/draft';
import type { Wording } from './wording';

/**
 * A pack states only what differs from `parent`, so a parameter that it does not state has the
 * parent's value. Without `parent`, that value is not told.
 */
export function packWording(
  units: Readonly<Record<string, string>>,
  parent?: PackAnswers['parent'],
): Wording {
  const unitAt = ([field, ...path]: Path): string | undefined =>
    field === 'parameters' ? bestMatch(units, path.map(String)) : undefined;
  const value = (path: Path, stated: unknown): string => {
    if (stated === null) return 'no value';
    const unit = typeof stated === 'number' ? unitAt(path) : undefined;
    return exactText(stated) + (!unit ? '' : unit === '%' ? unit : ` ${unit}`);
  };
  return {
    value,
    name(path): string {
      const keys = path[0] === 'parameters' && path.length > 1 ? path.slice(1) : path;
      const words = keys.map((key) =>
        keyLabel(key) === key ? labelOf(key, Boolean(unitAt(path))) : keyLabel(key),
      );
      const text = words.map((word, depth) => (depth > 0 ? inSentence(word) : word)).join(', ');
      return capitalised(text);
    },
    absent(path): string | undefined {
      if (path.join() === 'status') return 'draft';
      if (path[0] !== 'parameters' || !parent) return undefined;
      const inherited = valueAt(parent.parameters, path.slice(1));
      return inherited === undefined ? undefined : `${value(path, inherited)} (${parent.id})`;
    },
  };
}
