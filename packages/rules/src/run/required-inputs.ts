import type { Activity, Gap, Ship } from '@wakeline/core';
import { z } from 'zod';
import type { RulePack } from '../contract/pack';

function requiredKeys({ shape }: z.ZodObject): string[] {
  return Object.entries<z.core.$ZodType>(shape)
    .filter(([, field]) => !z.safeParse(field, undefined).success)
    .map(([key]) => key);
}

const NONE: readonly Gap[] = [];

const lacks = (group: object, key: string): boolean => Reflect.get(group, key) === undefined;

/** Finds the required inputs that a ship lacks. Values were validated when the ship was read. */
export function gapFinder(
  pack: RulePack,
): (ship: Ship, rows?: readonly Activity[]) => readonly Gap[] {
  const ofShip = requiredKeys(pack.inputs);
  const ofRow = requiredKeys(pack.activityInputs);
  const isAllOptional = ofShip.length + ofRow.length === 0;
  return (ship, rows) => {
    if (isAllOptional && (rows ?? pack.basis === 'design')) return NONE;
    const fields = ofShip.filter((key) => lacks(ship, key));
    if (pack.basis === 'year' && !rows) fields.push('activity');
    for (const key of ofRow) {
      const row = rows?.find((candidate) => lacks(candidate, key));
      if (row) fields.push(`activity[${String(ship.activity?.indexOf(row))}].${key}`);
    }
    return fields.map((field) => ({ field }));
  };
}
