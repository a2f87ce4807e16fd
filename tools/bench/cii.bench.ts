// The CII of a million ship-years, without a trace. The ships are validated and in memory before
// any clock starts. Each way leaves every attained value, required value and rating in `Ratings`.
import { formatNumber, NO_TRACE, type Ship } from '@wakeline/core';
import { createRegistry, imoCii2025, streamRules } from '@wakeline/rules';
import { bareLoop, inPublicodes, Ratings } from './cii-baselines';
import { report } from './comparison';
import { syntheticShips } from './synthetic-ships';
import { medianSeconds } from './timing';

const YEARS = [2023, 2024, 2025, 2026, 2027, 2028, 2029, 2030];
const SHIP_YEARS = Number(process.env.SHIP_YEARS ?? 1_000_000);
const SHIPS_IN_PUBLICODES = 120;

const pack = imoCii2025;
const { parameters } = pack;
const registry = createRegistry();
const ships = syntheticShips(SHIP_YEARS / YEARS.length, YEARS, 'year');
const contexts = ships.flatMap((ship) =>
  (ship.activity ?? []).map((row) => ({
    ship,
    year: row.year,
    activity: [row],
    parameters,
    settings: {},
    trace: NO_TRACE,
  })),
);

/** The pack's `assess` alone, with its scope checks, details and notes, on subjects made ready. */
function throughPack(_ships: Ship[], out: Ratings): void {
  let at = 0;
  for (const context of contexts) {
    const { attained, required, rating } = pack.assess(context);
    out.set(at++, attained, required, rating);
  }
}

/** From ships to results: it also groups rows by year, checks outcomes, and settles runs of Ds. */
function throughRunner(fleet: Ship[], out: Ratings): void {
  let at = 0;
  for (const { result } of streamRules({ ships: fleet, rules: [pack.id] }, registry)) {
    out.set(at++, result?.attained, result?.required, result?.rating);
  }
}

interface Timed {
  out: Ratings;
  ns: number;
}

function timed(work: (fleet: Ship[], out: Ratings) => void, fleet = ships): Timed {
  const out = new Ratings(fleet.length * YEARS.length);
  globalThis.gc?.();
  const { elapsed } = medianSeconds(() => work(fleet, out));
  return { out, ns: (1e9 * elapsed) / out.length };
}

const bare = timed(bareLoop(parameters));

function compare(work: string, { out, ns }: Timed, most?: number): void {
  for (let at = 0; at < out.length; at++) {
    const agrees = (figure: 'attained' | 'required'): boolean =>
      Math.abs(Number(out[figure][at]) / Number(bare.out[figure][at]) - 1) < 1e-12;
    if (!agrees('attained') || !agrees('required') || out.letters[at] !== bare.out.letters[at]) {
      throw new Error(`${work} and the bare loop disagree on ship-year ${at}.`);
    }
  }
  report({
    work: `${work}, ${formatNumber(out.length)} ship-years at ${formatNumber(1e9 / ns, 0)} a second`,
    unit: 'ns each',
    measured: ns,
    baseline: { name: 'bare loop', value: bare.ns },
    most,
  });
}

compare('The pack’s assess', timed(throughPack), 5);
compare('The whole runner', timed(throughRunner), 5);
compare('publicodes', timed(inPublicodes(parameters), ships.slice(0, SHIPS_IN_PUBLICODES)));
