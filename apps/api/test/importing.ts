import { setTimeout as sleep } from 'node:timers/promises';
import { fleetShips } from '../src/store/fleet-schema';

/** `files` are contents by name; a list or an object is sent as JSON. */
export function formOf(files, choices) {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    form.append('files', new File([isRaw ? content : JSON.stringify(content)], name));
  }
  if (choices) form.append('choices', JSON.stringify(choices));
  return form;
}

/** Imports through `request`, which takes a path and options as `fetch` does. */
export function importsThrough(request) {
  const ask = async (path, init) => (await request(`/api/imports${path}`, init)).json();
  const start = (files, { kind = 'fleet', choices } = {}) =>
    ask(`?kind=${kind}`, { method: 'POST', body: formOf(files, choices) });
  async function follow({ id }, until = () => false) {
    for (;;) {
      const job = await ask(`/${id}`);
      if (job.state !== 'running' || until(job)) return job;
      await sleep(20);
    }
  }
  return { start, follow, run: async (...args) => follow(await start(...args)) };
}

export const storedShips = (db) => db.select().from(fleetShips).orderBy(fleetShips.key);

export const tableOf = (ships) =>
  ['ship,type,dwt,year,distance_nm,hfo_t']
    .concat(Array.from({ length: ships }, (_, at) => `Hull ${at},tanker,50000,2024,60000,5000`))
    .join('\n');
