import { exactText, FieldWords } from '@wakeline/charts';
import { ENGINE_NAMES, FUEL_NAMES, inSentence, isRecord, type Path } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import { askedBy } from '../packs/typed-values';
import type { Wording } from './wording';

const NAMES = new Map(Object.entries({ ...FUEL_NAMES, ...ENGINE_NAMES }));
/** A saved ship's history has, under `assessment`, what it was assessed under. */
const LAW = new Map<unknown, string>([
  ['rules', 'Rules'],
  ['asOf', 'The law as of'],
  ['dataset', 'Dataset'],
]);

export function shipWording(packs: readonly PackSummary[]): Wording {
  const ofShip = new FieldWords(askedBy(packs, 'ship'));
  const ofRow = new FieldWords(askedBy(packs, 'activity'));
  const ofSettings = new FieldWords(askedBy(packs, 'settings'));
  const isSetting = (path: Path): boolean => path[0] === 'assessment' && path.length > 2;
  const isInRow = (path: Path): boolean => path[0] === 'activity' && path.length > 2;
  return {
    name(path): string {
      if (isSetting(path)) return ofSettings.name(path.slice(2));
      if (path[0] === 'assessment') return LAW.get(path[1]) ?? 'Settings';
      if (!isInRow(path)) return ofShip.name(path);
      return `${ofShip.name(path.slice(0, 2))}, ${inSentence(ofRow.name(path.slice(2)))}`;
    },
    value(path, value): string {
      if (isSetting(path)) return ofSettings.value(path.slice(2), value);
      const words = path[0] === 'activity' ? ofRow : ofShip;
      if (isRecord(value)) return words.group(value);
      if (Array.isArray(value) && !value.some(isRecord))
        return value.map(exactText).join(', ') || 'none';
      return words.value(isInRow(path) ? path.slice(2) : path, value);
    },
    item: (item) =>
      item
        .split(', ')
        .map((part) => NAMES.get(part) ?? part)
        .join(', '),
  };
}
