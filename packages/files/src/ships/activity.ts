import { ENGINE_IDS, whyEngineCannotBurn, type FuelId } from '@wakeline/core';

import { EU_SHARE, isFuelMass, isSide, type Field } from '../columns/fields';
import { setAt, type Group } from './draft';

/** An engine that is unknown goes to every fuel, so that the schema refuses it. */
function canBurn(engine: unknown, fuel: FuelId): boolean {
  const id = ENGINE_IDS.find((known) => known === engine);
  return !id || !whyEngineCannotBurn(id, fuel);
}

/** A negative part must not hide in a sum. */
const sumOf = (a: number, b: number): number => (a < 0 || b < 0 ? Math.min(a, b) : a + b);

type Use = Group & { fuel: FuelId };

/** A fuel's engine or certificate is often filled down the whole column, burnt or not. */
function isBurnt(use: Use): boolean {
  if (use.massT) return true;
  return Object.entries(use).some(([key, value]) => key.endsWith('T') && value !== 0);
}

/** Makes a row of activity from the values of these fields, or nothing where it has none. */
export function activityMaker(
  fields: readonly Field[],
): (values: readonly unknown[]) => Group | undefined {
  const all = fields
    .map((field, at) => ({ at, field, isMass: isFuelMass(field) }))
    .filter(({ field }) => field.level !== 'ship');
  const columns = all.filter(({ field }) => field.name !== 'engine' && !isSide(field));
  const days = all.filter(({ field }) => isSide(field) && field.name !== EU_SHARE);
  const engineAt = all.find(({ field }) => field.name === 'engine')?.at;
  const hasFuels = columns.some(({ isMass }) => isMass);

  return (values) => {
    let row: Group | undefined;
    const uses: Use[] = [];
    for (const { at, field, isMass } of columns) {
      const value = values[at];
      if (value === undefined) continue;
      row ??= {};
      const { fuel, path } = field;
      const use = fuel && uses.find((candidate) => candidate.fuel === fuel);
      if (!fuel) setAt(row, path, value);
      else if (use) {
        const earlier = isMass ? use.massT : undefined;
        setAt(use, path, typeof earlier === 'number' ? sumOf(earlier, Number(value)) : value);
      } else if (isMass) uses.push({ fuel, massT: value });
      else setAt((uses[uses.length] = { fuel }), path, value);
    }
    for (const { at, field } of days)
      if (row && values[at] !== undefined) setAt(row, field.path, values[at]);
    if (!row || !hasFuels) return row;
    // A copy has no spare room, which would be most of what a row holds.
    const burnt = (uses.every(isBurnt) ? uses : uses.filter(isBurnt)).slice();
    const engine = engineAt === undefined ? undefined : values[engineAt];
    for (const use of burnt) {
      if (engine !== undefined && canBurn(engine, use.fuel)) use.engine ??= engine;
    }
    row.fuels = burnt;
    return row;
  };
}
