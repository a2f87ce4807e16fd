// Makes the clients' writes, remembers what was acknowledged, and checks it against the store.
import assert from 'node:assert/strict';
import { z } from 'zod';
import type { RecordKind, Stored } from './records';
import { Conflict, Requests, Unavailable } from './requests';

export interface Entry {
  kind: RecordKind;
  /** Of the record itself. */
  path: string;
  /** `from` is the mark that the writer had read. */
  acknowledged: (Stored & { from?: string })[];
}

const historySchema = z.object({
  history: z.array(
    z.object({
      revision: z.int(),
      changes: z.array(
        z.object({ path: z.array(z.unknown()), from: z.unknown(), to: z.unknown() }).partial(),
      ),
    }),
  ),
});

export class Ledger {
  readonly entries: Entry[] = [];
  /** The marks of edits that got a 503, which may have come after the commit. */
  private readonly inDoubt = new Set<unknown>();
  private marks = 0;

  async create(requests: Requests, server: string, kind: RecordKind): Promise<Entry> {
    const body = kind.bodyOf(this.nextMark());
    const stored = await requests.json(kind.schema, server + kind.path, { kind: 'write', body });
    const entry = { kind, path: `${kind.path}/${stored.id}`, acknowledged: [stored] };
    this.entries.push(entry);
    return entry;
  }

  /** No process may answer with a revision older than one that any has acknowledged. */
  async read(requests: Requests, server: string, entry: Entry): Promise<Stored> {
    const newest = Math.max(...entry.acknowledged.map(({ revision }) => revision));
    const stored = await requests.json(entry.kind.schema, server + entry.path, { kind: 'read' });
    assert(stored.revision >= newest, `${entry.path} was read at a revision before ${newest}.`);
    return stored;
  }

  /** As docs/storage.md says: after a 409, read the record again and repeat the edit. */
  async edit(requests: Requests, anyServer: () => string, entry: Entry): Promise<void> {
    const { kind, path } = entry;
    for (;;) {
      const { revision, mark: from } = await this.read(requests, anyServer(), entry);
      const mark = this.nextMark();
      const body = { ...kind.bodyOf(mark), revision };
      try {
        const options = { kind: 'write', method: 'PUT', body } as const;
        const stored = await requests.json(kind.schema, anyServer() + path, options);
        entry.acknowledged.push({ ...stored, mark, from });
        return;
      } catch (error) {
        if (error instanceof Unavailable) this.inDoubt.add(mark);
        if (!(error instanceof Conflict)) throw error;
      }
    }
  }

  /** Throws at a write that is lost or should not be there. It gives the number of writes. */
  async verify(servers: readonly string[]): Promise<number> {
    const unchecked = this.entries.values();
    const lanes = [...servers, ...servers].map(async (server) => {
      for (const entry of unchecked) await this.verifyEntry(server, entry);
    });
    await Promise.all(lanes);
    return this.entries.flatMap(({ acknowledged }) => acknowledged).length;
  }

  private async verifyEntry(server: string, entry: Entry): Promise<void> {
    const { kind, path, acknowledged } = entry;
    const requests = new Requests();
    const current = await this.read(requests, server, entry);
    const { history } = await requests.json(historySchema, `${server}${path}/history`);
    const revisions = history.map(({ revision }) => revision);
    const unbroken = Array.from({ length: current.revision }, (_, at) => current.revision - at);
    assert.deepEqual(revisions, unbroken, `The history of ${path} has a gap.`);

    // Walks back from the record as it stands, by the history's changes.
    const marks = new Map<number, unknown>([[current.revision, current.mark]]);
    for (const { revision, changes } of history.slice(0, -1)) {
      const change = changes.find((one) => one.path?.[0] === kind.field);
      assert.equal(change?.to, marks.get(revision), `${path} skips a change at ${revision}.`);
      marks.set(revision - 1, change?.from);
    }
    for (const { revision, mark, from } of acknowledged) {
      assert.equal(marks.get(revision), mark, `LOST WRITE: revision ${revision} of ${path}.`);
      assert.equal(marks.get(revision - 1), from, `${path} was overwritten unseen at ${revision}.`);
    }
    const known = new Set<unknown>(acknowledged.map(({ mark }) => mark));
    const strays = [...marks.values()].filter((one) => !known.has(one) && !this.inDoubt.has(one));
    assert.deepEqual(strays, [], `${path} holds a write that was refused.`);
  }

  private nextMark(): string {
    return `Write ${(this.marks += 1)}`;
  }
}
