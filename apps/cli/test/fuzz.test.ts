// Files that the command reads, changed a little and run through what uses them.
import { readFileSync } from 'node:fs';
import { hash } from '@wakeline/api';
import { parseInput } from '@wakeline/core';
import { readDocument } from '@wakeline/files';
import { compareFuels, pathway } from '@wakeline/fuels';
import { loadSolver } from '@wakeline/library/solver';
import { createRegistry } from '@wakeline/rules';
import * as studies from '@wakeline/studies';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { awkwardValue, BOTH, fuzz, mutatedValue } from '../../../packages/files/test/fuzz';
import { example } from './wakeline';

const fileOf = (path) => readDocument(path, readFileSync(example(path))).value;
const registry = createRegistry();
const installation = { registry, hash, codeVersion: '1' };
const asOf = '2026-06-01';

const fuels = [
  { fuel: 'lng', massT: 4000, engine: 'lpdf-2s' },
  { fuel: 'mgo', massT: 300 },
];
const activity = [{ year: 2025, distanceNm: 58_000, cargoT: 60_000, scope: 'intra-eu', fuels }];
const trading = { ...fileOf('ships/kamsarmax-lng.json'), grossTonnage: 43_000, activity };
const request = { ships: [trading], asOf, settings: { euaPriceEur: 70 } };
const saved = studies.pinned(request, studies.assess(request), installation);
const plan = fileOf('studies/comply.json');

const FILES = {
  ships: [
    [
      trading,
      ...['ice-tanker', 'lng-carrier', 'cruise-ship'].map((id) => fileOf(`ships/${id}.json`)),
    ],
    (ships) => studies.assess({ ships, asOf, explain: true, wellToWake: true }, registry),
    100,
  ],
  'a ship over the years': [
    [trading],
    (ships) => [studies.eeoi({ ships }), studies.ciiOutlook({ ships }), studies.bill({ ships })],
    40,
  ],
  'a data pack': [
    fileOf('packs/phase-4.yaml'),
    (pack) =>
      studies.assess({ ships: [trading], packs: [pack], rules: ['imo-eedi@phase-4'] }, registry),
    60,
  ],
  'a dataset': [
    fileOf('datasets/illustrative.yaml'),
    (ownDataset) => compareFuels({ ownDataset, fuels: ['lng', 'biodiesel'] }),
    100,
  ],
  'a pathway': [fileOf('pathways/bio-lng.yaml'), (own) => pathway({ pathway: own }), 100],
  'a pathway that extends one': [
    fileOf('pathways/solar-ammonia.yaml'),
    (own) => pathway({ pathway: own }),
    60,
  ],
  'a hull': [
    fileOf('hulls/holtrop-mennen.yaml'),
    (hull) => studies.resistance({ hull, speedsKn: [25] }),
    100,
  ],
  'a SEEMP': [
    fileOf('plans/seemp.json'),
    (own) => studies.seemp({ ships: [trading], plan: own }),
    40,
  ],
  'a saved assessment': [
    saved,
    (file) => studies.rerun(parseInput(studies.pinnedAssessmentSchema, file), installation),
    40,
  ],
  'a study of measures': [fileOf('studies/measures.json'), studies.measuresStudy, 20],
  'a study of a hull': [fileOf('studies/hull.json'), studies.hullStudy, 20],
  'a study of dual fuel': [
    { ...fileOf('studies/dual-fuel.json'), options: [{ fuel: 'lng' }] },
    studies.dualFuel,
    20,
  ],
  'a study of compliance': [
    { ...plan, ships: plan.ships.slice(0, 1), operation: undefined, timeLimitSeconds: 1 },
    async (study) => studies.comply(study, await loadSolver(), registry),
    20,
  ],
};

it.each(Object.keys(FILES))('any change to %s gives a result or a clear error', async (name) => {
  const [valid, work, numRuns] = FILES[name];
  await work(valid);
  const changed = { arbitrary: mutatedValue(valid), weight: 10 };
  expect(await fuzz(fc.oneof(changed, awkwardValue), (file) => work(file), numRuns)).toEqual(BOTH);
});
