import type { Ship } from '@wakeline/core';
import { withSavedPacks, type DataPack, type Registry } from '@wakeline/rules';
import {
  FleetAssessor,
  fleetMember,
  fleetOf,
  selectFleet,
  type Fleet,
  type FleetMember,
  type FleetSelection,
  type FleetView,
} from '@wakeline/studies';
import type { FleetShipText } from '../store/fleet';
import { hash } from '../store/hash';

const MOST_KEPT_VIEWS = 4;

/** The fleet as a thread holds it, with the views last asked for. */
export class HeldFleet {
  fleet: Fleet = fleetOf([]);
  /** With the saved packs. */
  registry: Registry;
  readonly members = new Map<string, FleetMember>();
  private readonly assessor = new FleetAssessor();
  private readonly views = new Map<string, FleetSelection>();
  private state = '0';
  private packsHash = '';

  constructor(private readonly loaded: Registry) {
    this.registry = loaded;
  }

  get version(): string {
    return `${this.state}-${this.packsHash}`;
  }

  usePacks(packs: DataPack[], digest: string): void {
    this.registry = withSavedPacks(this.loaded, packs).registry;
    this.packsHash = hash(digest).slice(-12);
    this.views.clear();
  }

  /** Stored ships were validated on their way in. */
  load(page: readonly FleetShipText[]): void {
    for (const { id, revision, json } of page) {
      this.members.set(id, fleetMember(id, revision, JSON.parse(json) as Ship));
    }
  }

  settle(removed: readonly string[], state: string): void {
    for (const id of removed) this.members.delete(id);
    if (this.members.size === 0) this.assessor.forget();
    this.fleet = fleetOf(this.members.values());
    this.state = state;
    this.views.clear();
  }

  select(view: FleetView): FleetSelection {
    const key = JSON.stringify(view);
    const selection =
      this.views.get(key) ??
      selectFleet(this.assessor.table(this.fleet, view, this.registry), view);
    this.views.delete(key);
    this.views.set(key, selection);
    const [oldest = ''] = this.views.keys();
    if (this.views.size > MOST_KEPT_VIEWS) this.views.delete(oldest);
    return selection;
  }
}
