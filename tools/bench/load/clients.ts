// What the clients do, and how often.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { Entry, Ledger } from './ledger';
import { bulker, DEADWEIGHT_T, DISTANCE_NM, FLEET_SHIPS, PACK_ID, SAVED_SHIPS } from './records';
import { unlessUnavailable, type Requests } from './requests';

const CLIENTS = 50;
const HEALTH_PAUSE_MS = 50;
/** Of HFO, MEPC.364(79) 2.2.1. */
const CO2_PER_FUEL = 3.114;

export interface Crowd {
  requests: Requests;
  ledger: Ledger;
  servers: readonly string[];
  /** The records that all clients edit. */
  contended: { ships: Entry[]; pack: Entry };
  /** The mean of a client's pause between two actions. */
  pauseMs: number;
}

const DUAL_FUEL = readFileSync('examples/studies/dual-fuel.json', 'utf8');
const attainedSchema = z.object({ results: z.tuple([z.object({ attained: z.number() })]) });

const anyOf = <T>(items: readonly T[]): T => items[Math.floor(Math.random() * items.length)] as T;

/** Each action, as often as it comes in a hundred. */
function actionsOf({ requests, ledger, servers, contended }: Crowd): (() => Promise<unknown>)[] {
  const server = (): string => anyOf(servers);
  const read = (path: string): Promise<unknown> =>
    requests.bytes(server() + path, { kind: 'read' });
  const calculate = (path: string, body: object | string): Promise<unknown> =>
    requests.bytes(server() + path, { kind: 'calculation', body });

  /** Each asks about another ship, so an answer that went to the wrong client would show. */
  async function assess(): Promise<void> {
    const massT = 3000 + 4000 * Math.random();
    const body = { ships: [bulker('Asked', massT)], rules: [PACK_ID], explain: true };
    const options = { kind: 'calculation', body } as const;
    const { results } = await requests.json(attainedSchema, `${server()}/api/assess`, options);
    const expected = (CO2_PER_FUEL * massT * 1e6) / (DEADWEIGHT_T * DISTANCE_NM);
    assert(Math.abs(results[0].attained / expected - 1) < 1e-9, `A wrong CII for ${massT} t.`);
  }

  const table = { kind: 'table', body: { settings: { euaPriceEur: 70 } } } as const;
  const shares: [number, () => Promise<unknown>][] = [
    [25, () => ledger.read(requests, server(), anyOf(ledger.entries))],
    [5, () => read(`${anyOf(ledger.entries).path}/history`)],
    [10, () => read(anyOf(['/api/rules', '/api/packs', '/api/fleet']))],
    [3, () => requests.bytes(`${server()}/api/fleet/table`, table)],
    [20, assess],
    [8, () => calculate('/api/fuels', {})],
    [1, () => calculate('/api/fuels/ranking', {})],
    [1, () => calculate('/api/study/dual-fuel', DUAL_FUEL)],
    [10, () => ledger.create(requests, server(), anyOf([FLEET_SHIPS, SAVED_SHIPS]))],
    [8, () => ledger.edit(requests, server, anyOf(ledger.entries))],
    [8, () => ledger.edit(requests, server, anyOf(contended.ships))],
    [1, () => ledger.edit(requests, server, contended.pack)],
  ];
  return shares.flatMap(([share, action]) => Array.from({ length: share }, () => action));
}

/** Keeps the clients and a watch on /healthz going while `work` lasts. One failure ends it all. */
export async function amidClients<T>(crowd: Crowd, work: () => Promise<T>): Promise<T> {
  const { requests, servers, pauseMs } = crowd;
  const actions = actionsOf(crowd);
  let isOver = false;
  async function repeat(act: () => Promise<unknown>, pause: () => number): Promise<void> {
    await sleep(pause());
    while (!isOver) {
      await act().catch(unlessUnavailable);
      await sleep(pause());
    }
  }
  const clients = Array.from({ length: CLIENTS }, () =>
    repeat(
      () => anyOf(actions)(),
      () => 2 * pauseMs * Math.random(),
    ),
  );
  const watches = servers.map((server) =>
    repeat(
      () => requests.bytes(`${server}/healthz`, { kind: 'health' }),
      () => HEALTH_PAUSE_MS,
    ),
  );
  const [outcome] = await Promise.all([
    work().finally(() => (isOver = true)),
    ...clients,
    ...watches,
  ]);
  return outcome;
}
