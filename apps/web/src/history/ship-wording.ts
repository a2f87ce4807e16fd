import { FieldWords } from '@wakeline/charts';
import { ENGINE_NAMES, FUEL_NAMES, inSentence, isRecord, type Path } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import { askedBy } from '../packs/typed-values';
import type { Wording } from './wording';

const NAMES = new Map(Object.entries({ ...FUEL_NAMES, ...ENGINE_NAMES }));

export function shipWording(packs: readonly PackSummary[]): Wording {
  const ofShip = new FieldWords(askedBy(packs, 'ship'));
  const ofRow = new FieldWords(askedBy(packs, 'activity'));
  const isInRow = (path: Path): boolean => path[0] === 'activity' && path.length > 2;
  return {
    name(path): string {
      if (!isInRow(path)) return ofShip.name(path);
      return `${ofShip.name(path.slice(0, 2))}, ${inSentence(ofRow.name(path.slice(2)))}`;
    },
    value(path, value): string {
      const words = path[0] === 'activity' ? ofRow : ofShip;
      if (isRecord(value)) return words.group(value);
      if (Array.isArray(value) && value.length === 0) return 'none';
      return words.value(isInRow(path) ? path.slice(2) : path, value);
    },
    item: (item) =>
      item
        .split(', ')
        .map((part) => NAMES.get(part) ?? part)
        .join(', '),
  };
}
