import { shipSchema } from '@wakeline/core';
import { client } from '../api/client';
import { readFiles } from '../files/read-files';
import { fetchExample, type ExampleFile } from '../files/use-ship-files';

const SYNTHETIC: ExampleFile = {
  file: 'synthetic-operations.csv',
  title: 'A synthetic fleet, 2025 to 2030',
  provenance:
    'Synthetic: none of these ships exists, so the result says nothing of the real fleet.',
};

/** Stands in the menu of examples, and in the URL, for the fleet that the server holds. */
export const STORED_FLEET: ExampleFile = {
  file: 'your-fleet',
  title: 'Your fleet',
  provenance: 'Ships from the stored fleet.',
  isOwn: true,
};

export const EXAMPLE_FLEETS: readonly ExampleFile[] = [
  SYNTHETIC,
  {
    file: 'fleet-years.csv',
    title: 'Five ships, 2023 to 2025',
    provenance: 'An illustration; every figure is ours.',
  },
];

/** What the page compares until it is told otherwise. */
export const EXAMPLE_CHANGE = { from: 'imo-cii@2021', to: 'imo-cii@2022' };

/** The finding with which the page opens. */
export async function exampleFinding(): Promise<string> {
  const { ships } = readFiles(await fetchExample(SYNTHETIC.file), {}, shipSchema);
  const request = { ...EXAMPLE_CHANGE, ships, year: 'most-affected' } as const;
  const { finding } = await client.rules.diff.query(request);
  return `${finding} The fleet is a synthetic one.`;
}
