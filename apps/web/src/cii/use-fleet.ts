import type { Ship } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import { parseAsString, useQueryStates } from 'nuqs';
import { shipKey } from '../files/ship-key';
import { useShipFiles, type ShipFileSource } from '../files/use-ship-files';
import { usePacks } from '../packs/use-packs';
import { useShipSchema } from '../ship/use-assessment';

const OURS = 'An illustration; every figure is ours.';

const EXAMPLES = [
  { file: 'fleet-years.csv', title: 'Five ships, 2023 to 2025', provenance: OURS },
  { file: 'year-so-far.csv', title: 'One ship, half-way through 2026', provenance: OURS },
];

/** The ships in the open files, with the one and the rules that the URL chooses. */
export interface Fleet {
  source: ShipFileSource<Ship>;
  ship?: Ship;
  /** Tells that ship from one of the same name in other data. What is typed for it is kept by this. */
  shipId: string;
  /** The ship that the URL asks for, where the data lack it. */
  notFound?: string;
  rules?: string;
  /** The packs that give ratings. */
  packs: readonly PackSummary[];
  choose: (choice: { ship?: string; rules?: string | null }) => void;
}

export function useFleet(): Fleet {
  const packs = usePacks();
  const source = useShipFiles({ schema: useShipSchema(packs), examples: EXAMPLES });
  const [chosen, choose] = useQueryStates({ ship: parseAsString, rules: parseAsString });
  const { ships = [] } = source;
  const found = ships.find((ship) => shipKey(ship) === chosen.ship);
  const ship = found ?? ships[0];
  return {
    source,
    ship,
    shipId: [source.example?.file, ship && shipKey(ship)].filter(Boolean).join('/'),
    notFound: found ? undefined : (chosen.ship ?? undefined),
    rules: chosen.rules ?? undefined,
    packs: packs.filter(({ outputs }) => outputs.ratings),
    choose: (choice) => void choose(choice),
  };
}
