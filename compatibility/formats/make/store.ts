// Fills a store through a running server, as a user's program would.
import { setTimeout as sleep } from 'node:timers/promises';
import { mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import type { Inputs } from './inputs';

interface Answer {
  id: string;
  revision: number;
  state?: string;
  latest?: unknown;
}

/** The server's answers, in the order of the inputs: the ids, times and results that it gave. */
export type Answers = Record<'ships' | 'fleet', Answer[][]> & { imports: Answer[] };

type Call = <T = Answer>(method: string, path: string, body?: object) => Promise<T>;

function callerOf(url: string): Call {
  return async <T>(method: string, path: string, body?: object) => {
    const sent =
      body instanceof FormData
        ? { body }
        : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const response = await fetch(new URL(`/api${path}`, url), { method, ...sent });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return (await response.json()) as T;
  };
}

async function saveShips(call: Call, { packs, ships }: Inputs): Promise<Answer[][]> {
  for (const { revisions } of packs) await call('POST', '/packs', { pack: revisions[0] });
  const answers: Answer[][] = [];
  for (const { revisions, deleted } of ships) {
    answers.push(await saveRevisions(call, '/ships', revisions, [], deleted));
  }
  // The packs change only now, so that the assessments outlive the packs that they are pinned to.
  for (const { revisions } of packs) {
    const path = `/packs/${String(revisions[0]?.id)}`;
    for (const [before, pack] of revisions.slice(1).entries()) {
      if (!pack) await call('DELETE', path);
      else if (!revisions[before]) await call('POST', '/packs', { pack });
      else await call('PUT', path, { pack, revision: (await call('GET', path)).revision });
    }
  }
  return answers;
}

async function saveRevisions(
  call: Call,
  path: string,
  requests: object[],
  earlier: Answer[],
  isDeleted = false,
): Promise<Answer[]> {
  const answers = [...earlier];
  for (const request of requests) {
    const last = answers.at(-1);
    answers.push(
      await (last
        ? call('PUT', `${path}/${last.id}`, { ...request, revision: last.revision })
        : call('POST', path, request)),
    );
  }
  if (isDeleted) await call('DELETE', `${path}/${String(answers[0]?.id)}`);
  return answers;
}

async function runImport(call: Call, one: Inputs['imports'][number]): Promise<Answer> {
  const { name, bytes } =
    'mrv' in one
      ? mrvWorkbook(one.mrv.year, one.mrv.reports, one.mrv)
      : { name: one.name, bytes: one.text };
  const form = new FormData();
  form.append('files', new File([Buffer.from(bytes)], name));
  let job = await call('POST', `/imports?kind=${'mrv' in one ? 'mrv' : 'fleet'}`, form);
  while (job.state === 'running')
    job = await sleep(100).then(() => call('GET', `/imports/${job.id}`));
  if (job.state !== one.state) throw new Error(`${name}: ${JSON.stringify(job)}`);
  return job;
}

async function editFleet(call: Call, { fleet }: Inputs): Promise<Answer[][]> {
  const { rows } = await call<{ rows: { id: string; ship: string }[] }>('POST', '/fleet/table', {});
  const answers: Answer[][] = [];
  for (const { revisions, deleted } of fleet) {
    const row = rows.find(({ ship }) => ship === revisions[0]?.ship.name);
    const imported = row ? [await call('GET', `/fleet/ships/${row.id}`)] : [];
    const byHand = revisions.filter(({ source }) => !source);
    answers.push(await saveRevisions(call, '/fleet/ships', byHand, imported, deleted));
  }
  return answers;
}

export async function fillStore(url: string, inputs: Inputs): Promise<Answers> {
  const call = callerOf(url);
  const ships = await saveShips(call, inputs);
  const imports: Answer[] = [];
  for (const one of inputs.imports) imports.push(await runImport(call, one));
  return { ships, imports, fleet: await editFleet(call, inputs) };
}
