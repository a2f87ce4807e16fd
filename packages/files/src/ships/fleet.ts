import { byOrder, isRecord, type Order } from '@wakeline/core';
import { keyOf } from '../cells/text';
import type { Entry } from '../documents/entries';
import { Groups } from '../tables/groups';
import { orderOfDraft, textAt, type Draft } from './draft';

function list(index: Groups<Draft>, key: string, draft: Draft): void {
  const drafts = index.get(key);
  if (drafts.at(-1) === draft || (draft.keyRows.length > 0 && drafts.includes(draft))) return;
  index.add(key, draft, drafts);
}

/** The ships of a reading, found by IMO number or else by name. */
export class Fleet {
  private readonly all: Draft[] = [];
  private readonly byImo = new Groups<Draft>();
  private readonly byName = new Groups<Draft>();

  /** In the order of their first appearance. */
  get drafts(): Draft[] {
    // Rows are read in order, but the entries of all documents are added before them.
    if (!this.all[0]?.entry) return this.all;
    const placed = this.all.map((draft) => ({ draft, order: orderOfDraft(draft) }));
    return placed.sort(byOrder).map(({ draft }) => draft);
  }

  add(entry?: Draft['entry']): Draft {
    const particulars = isRecord(entry?.value) ? { ...entry.value } : {};
    const draft: Draft = { entry, imoNumber: undefined, particulars, keyRows: [], activity: [] };
    this.all.push(draft);
    return draft;
  }

  /** Entries of documents are never joined to each other: two of one name are two designs. */
  addEntry(order: Order, entry: Entry): void {
    const imoNumber = textAt(entry.value, 'imoNumber')?.replace(/^\s*IMO/i, '');
    const name = textAt(entry.value, 'name');
    this.register(this.add({ order, ...entry }), imoNumber?.trim(), name && keyOf(name));
  }

  /** `nameKey` is the `keyOf` its name. */
  register(draft: Draft, imoNumber: string | undefined, nameKey: string | undefined): void {
    if (imoNumber) list(this.byImo, (draft.imoNumber = imoNumber), draft);
    if (nameKey) list(this.byName, nameKey, draft);
  }

  /** The ships that a row could belong to. */
  find(imoNumber: string | undefined, nameKey: string | undefined): readonly Draft[] {
    const namesakes = nameKey ? this.byName.get(nameKey) : [];
    if (!imoNumber) return namesakes;
    const numbered = this.byImo.get(imoNumber);
    if (namesakes.length === 0) return numbered;
    if (numbered.length === 0) return namesakes.filter((draft) => !draft.imoNumber);
    const both = numbered.filter((draft) => namesakes.includes(draft));
    return both.length > 0 ? both : numbered;
  }
}
