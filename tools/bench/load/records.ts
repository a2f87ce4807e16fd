// The three kinds of record that clients write. Each write sets one field to a mark of its own.
import { z } from 'zod';

export const PACK_ID = 'imo-cii@load';
export const DEADWEIGHT_T = 81_200;
export const DISTANCE_NM = 50_000;

export const bulker = (name: string, massT = 5000): object => ({
  ...{ name, type: 'bulk-carrier', deadweightT: DEADWEIGHT_T, grossTonnage: 43_000 },
  activity: [{ year: 2025, distanceNm: DISTANCE_NM, fuels: [{ fuel: 'hfo', massT }] }],
});

export interface Stored {
  id: string;
  revision: number;
  mark: string;
}

export interface RecordKind {
  path: string;
  /** The field that holds the mark. */
  field: string;
  bodyOf(mark: string): object;
  schema: z.ZodType<Stored>;
}

const head = { id: z.string(), revision: z.int() };

const shipsAt = (path: string): RecordKind => ({
  path,
  field: 'name',
  bodyOf: (mark) => ({ ship: bulker(mark) }),
  schema: z
    .object({ ...head, ship: z.object({ name: z.string() }) })
    .transform(({ ship, ...rest }) => ({ ...rest, mark: ship.name })),
});

export const FLEET_SHIPS = shipsAt('/api/fleet/ships');
export const SAVED_SHIPS = shipsAt('/api/ships');

export const SAVED_PACK: RecordKind = {
  path: '/api/packs',
  field: 'title',
  bodyOf: (title) => ({
    pack: {
      ...{ id: PACK_ID, extends: 'imo-cii@2025', title },
      parameters: { reductionPercent: { 2027: 15 } },
    },
  }),
  schema: z
    .object({ ...head, pack: z.object({ title: z.string() }) })
    .transform(({ pack, ...rest }) => ({ ...rest, mark: pack.title })),
};
