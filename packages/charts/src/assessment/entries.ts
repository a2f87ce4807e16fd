import type { Ship } from '@wakeline/core';
import { displayFigures, type Result } from '@wakeline/rules';
import type { Dossier, DossierShip } from '@wakeline/studies';
import type { Text } from '../report';
import { fieldName, parsePath } from './field-names';
import { flagsOf, isCharge, verdictText, type Declared } from './verdicts';

/** A result in its place in the report. */
export interface Entry extends Declared {
  ship: Ship;
  /** Of its derivation. */
  id: string;
}

export const shipTitle = ({ name, imoNumber }: Ship): string =>
  imoNumber ? `${name} (IMO ${imoNumber})` : name;

export const outputsOf = ({ rules }: Result, { packs }: Dossier): Declared['outputs'] =>
  packs.find(({ id }) => id === rules)?.summary?.outputs ?? {};

/** `index` is the ship's in the dossier. */
export function entriesOf({ ship, results }: DossierShip, index: number, of: Dossier): Entry[] {
  return results.map((result, at) => ({
    ship,
    result,
    outputs: outputsOf(result, of),
    id: `result-${index + 1}-${at + 1}`,
  }));
}

export const entryTitle = ({ result: { ship, year, rules } }: Entry): string =>
  [ship, year, rules].filter((part) => part !== undefined).join(', ');

/** Without those that stand as flags beside the verdict. */
export function detailsOf(entry: Entry): string {
  const flags = flagsOf(entry);
  return displayFigures(entry.result, entry.outputs)
    .details.filter(({ label }) => !flags.includes(label))
    .map(({ label, text }) => `${label} ${text}`)
    .join('; ');
}

/** The fields that are missing are named in words, as the report's inputs are. */
export function reasonOf({ result: { reason, missing = [] } }: Entry): string | undefined {
  return reason?.replace(/\w+(?:\[\d+\]|\.\w+)*(?= \(|;|\.$)/g, (field) =>
    missing.includes(field) ? `“${fieldName(parsePath(field))}”` : field,
  );
}

export function verdictOf(entry: Entry): Extract<Text, readonly unknown[]> {
  const { verdict, targetPending } = entry.result;
  const isJudged = (verdict === 'pass' || verdict === 'fail') && !isCharge(entry);
  const flags = [...flagsOf(entry), ...(targetPending ? ['No target yet'] : [])];
  return [
    { text: verdictText(entry), as: isJudged ? verdict : undefined },
    ...flags.flatMap((text) => [' ', { text, as: text.length < 20 ? 'mark' : 'small' } as const]),
  ];
}
