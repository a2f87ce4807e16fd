export interface Page<T> {
  size: number;
  /** Without it, and where it ties, items keep the order in which they came. */
  compare?: (a: T, b: T) => number;
}

/** The first page of a sorted list, found without keeping the rest. Without a page it keeps all. */
export class Shortlist<T> {
  private readonly kept: T[] = [];
  private readonly size: number;
  private readonly compare: (a: T, b: T) => number;
  /** The last of a full page. What does not come before it is out. */
  private last?: T;

  constructor({ size, compare = () => 0 }: Page<T> = { size: Infinity }) {
    this.size = size;
    this.compare = compare;
  }

  add(item: T): void {
    if (this.last !== undefined && this.compare(item, this.last) >= 0) return;
    if (this.kept.push(item) >= 2 * this.size) this.last = this.items.at(-1);
  }

  get items(): T[] {
    this.kept.sort(this.compare).splice(this.size);
    return this.kept;
  }
}
