import type { Ship } from '@wakeline/core';
import { nameKey } from '@wakeline/files';

export interface Identity {
  /** No two ships of the fleet share it. */
  key: string;
  name: string;
  nameKey: string;
}

/** A ship is known by its IMO number or, without one, by its name as the reader compares names. */
export function identityOf({ name, imoNumber }: Pick<Ship, 'name' | 'imoNumber'>): Identity {
  const folded = nameKey(name);
  return { key: imoNumber ? `imo:${imoNumber}` : `name:${folded}`, name, nameKey: folded };
}

export const isNumbered = ({ key }: Identity): boolean => key.startsWith('imo:');
