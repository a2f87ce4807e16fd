// What an opened store must hold: the format's inputs, with the ids and times that it was given.
import { expect } from 'vitest';
import { attainedCii } from './formats';

const gone = async (call, path) => expect((await call('GET', path)).status, path).toBe(404);

async function got(call, path, body) {
  const answer = await call(body ? 'POST' : 'GET', path, body);
  expect(answer.status, `${path}: ${answer.body.message}`).toBe(200);
  return answer.body;
}

/** Undoes one entry of a history, so that each earlier revision can be set against its input. */
function undone(document, { changes }) {
  const earlier = structuredClone(document);
  for (const { path, change, from } of changes.toReversed()) {
    const [parent, key] = [
      path.slice(0, -1).reduce((part, own) => part[own], earlier),
      path.at(-1),
    ];
    if (change !== 'added') parent[key] = from;
    else if (Array.isArray(parent)) parent.splice(key, 1);
    else Reflect.deleteProperty(parent, key);
  }
  return earlier;
}

export async function expectPacks(call, { packs }) {
  const kept = packs.map(({ revisions }) => revisions.at(-1)).filter(Boolean);
  const listed = (await got(call, '/api/packs')).packs;
  expect(listed.map(({ id }) => id).sort()).toEqual(kept.map(({ id }) => id).sort());
  for (const { revisions } of packs) {
    const [path, last] = [`/api/packs/${revisions[0].id}`, revisions.at(-1)];
    const { history } = await got(call, `${path}/history`);
    expect(history.map(({ event }) => event).toReversed()).toEqual(
      revisions.map((pack, at) => (!pack ? 'deleted' : revisions[at - 1] ? 'changed' : 'created')),
    );
    if (!last) {
      await gone(call, path);
      continue;
    }
    const saved = await got(call, path);
    const revision = revisions.filter(Boolean).length;
    expect(saved).toMatchObject({ pack: last, revision, problems: [] });
    if (revisions.at(-2)) expect(undone(saved.pack, history[0])).toMatchObject(revisions.at(-2));
  }
}

export async function expectSavedShips(call, { ships }, answers) {
  const listed = (await got(call, '/api/ships')).ships;
  expect(listed).toHaveLength(ships.filter(({ deleted }) => !deleted).length);
  for (const [at, { revisions, deleted }] of ships.entries()) {
    const given = answers.ships[at];
    const path = `/api/ships/${given[0].id}`;
    if (deleted) {
      await gone(call, path);
      continue;
    }
    const saved = await got(call, path);
    expect(saved).toMatchObject(given.at(-1));
    expect(saved.ship).toEqual(revisions.at(-1).ship);
    expect((await got(call, `${path}/history`)).history).toHaveLength(revisions.length);
    const { assessments } = await got(call, `${path}/assessments`);
    expect(assessments.toReversed()).toMatchObject(given.map(({ latest }) => latest));
    for (const [index, { ship, ...options }] of revisions.entries()) {
      expect(assessments.at(-1 - index).request).toMatchObject({ ...options, ships: [ship] });
      const again = await got(call, `${path}/rerun`, { revision: index + 1 });
      expect(again).toMatchObject({ outcome: 'same', changes: [] });
    }
  }
}

export async function expectFleet(call, { fleet }, answers) {
  const { ships } = await got(call, '/api/fleet');
  expect(ships).toBe(fleet.filter(({ deleted }) => !deleted).length);
  const { rows } = await got(call, '/api/fleet/table', { rules: ['imo-cii@2025'] });
  for (const [at, { revisions, deleted }] of fleet.entries()) {
    const given = answers.fleet[at].at(-1);
    const path = `/api/fleet/ships/${given.id}`;
    if (deleted) {
      await gone(call, path);
      continue;
    }
    const saved = await got(call, path);
    expect(saved).toMatchObject({ ...given, revision: revisions.length });
    const { history } = await got(call, `${path}/history`);
    let { ship } = saved;
    const told = history.map((entry) => {
      const version = { ship, source: entry.source };
      ship = undone(ship, entry);
      return version;
    });
    expect(told.toReversed()).toEqual(revisions);

    const last = revisions.at(-1).ship;
    const year = last.activity.find((row) => row.year === 2024);
    if (!year) continue;
    const [cii] = Object.values(
      rows.find((row) => row.id === given.id && row.year === 2024).results,
    );
    expect(cii.attained).toBeCloseTo(attainedCii(last, year), 10);
  }
}

export async function expectMrv(call, { imports }) {
  const years = imports.filter(({ mrv, replaced }) => mrv && !replaced).map(({ mrv }) => mrv);
  expect((await got(call, '/api/mrv/publications')).publications).toMatchObject(
    years.map(({ year, version, reports }) => ({
      year,
      fileName: expect.stringContaining(`${year}-v${version}-`),
      ships: reports.length,
    })),
  );
  for (const { year, reports, partial = [] } of years) {
    for (const { technical, period, co2KgPerNm, ...cells } of [...reports, ...partial]) {
      const ship = await got(call, `/api/mrv/ships/${cells.imoNumber}`, {});
      const { report } = ship.years.find((one) => one.year === year);
      expect(report).toMatchObject(cells);
      expect(report.partial).toBe(period);
      if (technical) expect(technical).toContain(`${report.index} (${report.indexGPerTnm} `);
      if (co2KgPerNm) expect(report.co2KgPerNm).toMatch(/zero/);
    }
  }
}

/** A backup leaves these out. */
export async function expectImports(call, { imports }, answers) {
  expect((await got(call, '/api/imports')).imports.toReversed()).toMatchObject(
    imports.map(({ state, name = expect.any(String) }) => ({ state, files: [{ name }] })),
  );
  for (const job of answers.imports) {
    expect(await got(call, `/api/imports/${job.id}`)).toMatchObject(job);
  }
}
