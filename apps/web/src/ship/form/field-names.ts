import { fieldName, parsePath } from '@wakeline/charts';
import { shipSchema } from '@wakeline/core';
import { columnNames } from '@wakeline/files';
import { replaceFields } from '../../files/column-names';

export { fieldName, parsePath };

const plain = (key: string | number): string => String(key).replaceAll('_', '').toLowerCase();

/** Every key of a ship, so that a name such as "eStar" is not taken for one. */
const KEYS = new Set(Object.values(columnNames(shipSchema)).flat().flatMap(parsePath).map(plain));

/** A sentence with each field in it named as the form labels it. */
export function withLabels(text: string): string {
  return replaceFields(text, (field) => {
    const path = parsePath(field);
    const isKnown = path.every((key) => typeof key === 'number' || KEYS.has(plain(key)));
    return isKnown ? `“${fieldName(path)}”` : undefined;
  });
}

interface Remarked {
  notes?: string[];
  reason?: string;
  missing?: string[];
}

/** A result in the form's terms. Beside `missing`, the reason is looked up by field, and stays. */
export function labelled<Part extends Remarked>(part: Part): Part {
  const { notes, reason, missing } = part;
  return {
    ...part,
    ...(notes && { notes: notes.map(withLabels) }),
    ...(reason && !missing && { reason: withLabels(reason) }),
  };
}
