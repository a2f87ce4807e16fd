import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';

/** The SHA-256 of each format's SHA256SUMS. A line is added here, and never changed. */
const SEALS = {
  1: '42de37ef2d2a7513f73b036ce17dc24eaddcb1412d6e9e060dc2763b3b15c71c',
};

const UNPACKERS = { gz: gunzipSync, br: brotliDecompressSync };

export const FORMATS = Object.entries(SEALS).map(([number, seal]) => {
  const path = (name) => join(import.meta.dirname, '..', number, name);
  const read = (name) =>
    (UNPACKERS[name.split('.').at(-1)] ?? Buffer.from)(readFileSync(path(name)));
  const json = (name) => JSON.parse(String(read(name)));
  return { number, seal, path, read, json, inputs: json('inputs.json') };
});

/** The required CII of a bulk carrier, on the line of MEPC.353(78), table 1. */
export const requiredCii = (percent, deadweightT = 81_200) =>
  (1 - percent / 100) * 4745 * deadweightT ** -0.622;

/** The attained CII of a year on HFO, whose C_F is 3.114. */
export const attainedCii = ({ deadweightT }, { distanceNm, fuels }) =>
  (1e6 * 3.114 * fuels[0].massT) / (deadweightT * distanceNm);
