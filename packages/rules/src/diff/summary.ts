import { SHIP_TYPES, type ShipType } from '@wakeline/core';
import { outcomeSchema } from '../contract/outcome';
import type { RulePack } from '../contract/pack';
import { isDecided, type Result } from '../run/result';
import { isCostUnknown, isOpen, type Packs } from './change';
import type { DiffSummary, ShipChange } from './schema';
import { SIZE_BANDS } from './size-band';
import { Flows, inOrder, newTally, Tally, under } from './tally';

/** What one of the two packs leaves open. */
export class Side {
  missing = 0;
  pending = 0;
  provisional = 0;
  unpriced = 0;
  costUnknown = 0;
  /** The fields that it asks for. */
  readonly lacking = new Set<string>();

  constructor(readonly pack: RulePack) {}

  add(result: Result): void {
    if (result.verdict === 'missing-data') this.missing += 1;
    else if (isOpen(result)) this.pending += 1;
    if (result.provisional) this.provisional += 1;
    if (isCostUnknown(result, this.pack)) {
      this.costUnknown += 1;
      if (isDecided(result)) this.unpriced += 1;
    }
    if (result.missing) for (const field of result.missing) this.lacking.add(field);
  }
}

interface OfType {
  all: Tally;
  bySize: Map<string, Tally>;
}

const newOfType = (): OfType => ({ all: new Tally(), bySize: new Map() });

/** Sums up changes as they pass, so that none has to be kept. */
export class Summary {
  readonly from: Side;
  readonly to: Side;
  /** The pairs to which neither pack applies. */
  outside = 0;
  private undecided = 0;
  private figuresMoved = 0;
  private ships = 0;
  /** By a ship's index, 1 once it is counted. */
  private readonly seen: Uint8Array;
  private readonly all = new Tally();
  private readonly byType = new Map<ShipType, OfType>();
  private readonly verdicts = new Flows();
  private readonly ratings = new Flows();

  constructor(packs: Packs, fleetSize: number) {
    this.seen = new Uint8Array(fleetSize);
    this.from = new Side(packs.from);
    this.to = new Side(packs.to);
  }

  add(change: ShipChange): void {
    const { index, type, size, changes, from, to } = change;
    const ofType = under(this.byType, type, newOfType);
    this.all.add(change);
    ofType.all.add(change);
    under(ofType.bySize, size, newTally).add(change);
    if (!this.seen[index]) this.ships += 1;
    this.seen[index] = 1;
    this.from.add(from);
    this.to.add(to);
    this.verdicts.add(from.verdict, to.verdict);
    this.ratings.add(from.rating, to.rating);
    if (!isDecided(from) && !isDecided(to)) {
      this.undecided += 1;
      if (!isOpen(from) && !isOpen(to)) this.outside += 1;
    }
    if (changes.length === 0 && (from.attained !== to.attained || from.required !== to.required)) {
      this.figuresMoved += 1;
    }
  }

  /** `ratings` are those that the packs share, if they do. */
  total(ratings: readonly string[] | undefined): Omit<DiffSummary, 'faulted' | 'byYear'> {
    const ratingFlows = ratings ? this.ratings.listed(ratings) : [];
    const isRated = ratingFlows.some(({ from, to }) => (from ?? to) !== null);
    return {
      ...this.all.total,
      ships: this.ships,
      undecided: this.undecided,
      figuresMoved: this.figuresMoved,
      costUnknown: { from: this.from.costUnknown, to: this.to.costUnknown },
      verdictFlows: this.verdicts.listed(outcomeSchema.shape.verdict.options),
      ratingFlows: isRated ? ratingFlows : [],
      byType: inOrder(this.byType, SHIP_TYPES).map(([type, { all, bySize }]) => ({
        type,
        ...all.total,
        bySize: inOrder(bySize, SIZE_BANDS).map(([size, { total }]) => ({ size, ...total })),
      })),
    };
  }
}
