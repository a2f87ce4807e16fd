import type { Ship } from '@wakeline/core';
import type { DataPack, Fault, Registry, Result } from '@wakeline/rules';
import {
  diffFleet,
  distinctYears,
  explainMember,
  fleetWindow,
  type FleetDiff,
  type FleetLaw,
} from '@wakeline/studies';
import { transfer } from 'comlink';
import type { FleetShipText } from '../store/fleet';
import {
  diffFile,
  inputsFile,
  shipReportFile,
  tableFile,
  type Download,
  type Stamp,
} from './files';
import { HeldFleet } from './held-fleet';
import {
  MOST_LISTED_CHANGES,
  type Comparison,
  type DiffDownload,
  type TableAnswer,
  type TableDownload,
  type TableRequest,
} from './requests';

export interface Explained {
  revision: number;
  ship: Ship;
  results: Result[];
  faults: Fault[];
}

/** An answer about one ship is `undefined` where the fleet has none with its id. */
export interface FleetMethods {
  usePacks(packs: DataPack[], digest: string): void;
  clear(): void;
  load(page: FleetShipText[]): void;
  settle(removed: string[], state: string): void;
  years(): number[];
  table(request: TableRequest): TableAnswer;
  explain(id: string, law: FleetLaw): Explained | undefined;
  diff(comparison: Comparison, id?: string): FleetDiff | undefined;
  tableFile(request: TableDownload, stamp: Stamp): Download;
  shipReportFile(id: string, law: FleetLaw, stamp: Stamp): Download | undefined;
  diffFile(request: DiffDownload, stamp: Stamp): Download;
  inputsFile(): Download;
}

const handedOver = (file: Download): Download => transfer(file, [file.bytes.buffer]);

export default function fleetMethods(loaded: Registry): FleetMethods {
  const held = new HeldFleet(loaded);
  return {
    usePacks: (packs, digest) => held.usePacks(packs, digest),
    clear: () => held.members.clear(),
    load: (page) => held.load(page),
    settle: (removed, state) => held.settle(removed, state),
    years: () => distinctYears(held.fleet.lines.map(({ year }) => year)),
    table: ({ offset, limit, ...view }) => ({
      ...fleetWindow(held.select(view), offset, limit),
      version: held.version,
      view,
    }),
    explain(id, law) {
      const member = held.members.get(id);
      if (!member) return undefined;
      const { revision, ship } = member;
      return { revision, ship, ...explainMember(held.fleet, member, law, held.registry) };
    },
    diff(comparison, id) {
      const only = id === undefined ? undefined : held.members.get(id);
      if (id !== undefined && !only) return undefined;
      const listing = { most: MOST_LISTED_CHANGES, only };
      return diffFleet(held.fleet, comparison, held.registry, listing);
    },
    tableFile: (request, stamp) => handedOver(tableFile(held, request, stamp)),
    shipReportFile(id, law, stamp) {
      const member = held.members.get(id);
      return member && handedOver(shipReportFile(held, member, law, stamp));
    },
    diffFile: (request, stamp) => handedOver(diffFile(held, request, stamp)),
    inputsFile: () => handedOver(inputsFile(held)),
  };
}
