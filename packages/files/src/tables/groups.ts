const NONE: readonly never[] = [];

/** Items by a key. Most keys of a large table have one item, which is kept without a list. */
export class Groups<T extends object> {
  private readonly groups = new Map<string, T | T[]>();

  get(key: string): readonly T[] {
    const group = this.groups.get(key) ?? NONE;
    return Array.isArray(group) ? group : [group as T];
  }

  /** `earlier` is what `get` has just given for the key, which spares a second search. */
  add(key: string, item: T, earlier = this.get(key)): void {
    if (earlier.length > 1) (earlier as T[]).push(item);
    else this.groups.set(key, earlier[0] ? [earlier[0], item] : item);
  }
}
