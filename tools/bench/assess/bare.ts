// The baseline: what one would write for this one table. It trusts every cell, knows one year, four
// types and two fuels, and writes the CSV that `wakeline assess` does. `bare IN OUT EUR_PER_T`
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { inferSchema, initParser } from 'udsv';

type Row = [string, number, string, number, number, number, number, string, number, number];
type Line = [a: number, c: number, d1: number, d2: number, d3: number, d4: number];

/** MEPC.353(78) and MEPC.354(78), table 1 of each. */
const LINES: Record<string, Line> = {
  'bulk-carrier': [4745, 0.622, 0.86, 0.94, 1.06, 1.18],
  tanker: [5247, 0.61, 0.82, 0.93, 1.08, 1.28],
  'container-ship': [1984, 0.489, 0.83, 0.94, 1.07, 1.19],
  'refrigerated-cargo': [4600, 0.557, 0.78, 0.91, 1.07, 1.2],
};
const SHARES: Record<string, number> = { 'intra-eu': 1, 'extra-eu': 0.5, 'non-eu': 0 };
/** Regulation (EU) 2023/1805, annex II: well-to-wake gCO2e per g, and the limit of 2025 per MJ. */
const CH4_AND_N2O = 0.00005 * 25 + 0.00018 * 298;
const HFO = 13.5 * 0.0405 + 3.114 + CH4_AND_N2O;
const MGO = 14.4 * 0.0427 + 3.206 + CH4_AND_N2O;
const LIMIT = 91.16 * 0.98;
const PLAN = 'A rating of E calls for a plan of corrective actions in the SEEMP.';
const CHUNK_LENGTH = 65_536;

const [input = '', output = '', priceText] = process.argv.slice(2);
const price = Number(priceText);
const text = readFileSync(input, 'utf8');
const rows = initParser(inferSchema(text)).typedArrs<Row>(text);

const file = openSync(output, 'w');
let csv =
  '\ufeffship,year,rules,verdict,attained,required,unit,rating,cost,currency,referenceLine,reductionPercent,boundaries1,boundaries2,boundaries3,boundaries4,co2T,correctiveAction,allowancesT,emissionsT,surrenderPercent,priceEurPerT,energyMj,balanceTco2e,adjustedBalanceTco2e,deficitYears,allocation,reason,notes\n';
for (const [ship, , type, dwt, , year, nm, scope, hfoT, mgoT] of rows) {
  const [a, c, d1, d2, d3, d4] = LINES[type] as Line;
  const co2T = 3.114 * hfoT + 3.206 * mgoT;
  const cii = (1e6 * co2T) / (dwt * nm);
  const line = a * dwt ** -c;
  const required = 0.91 * line;
  const [b1, b2, b3, b4] = [d1 * required, d2 * required, d3 * required, d4 * required];
  const rating = cii < b1 ? 'A' : cii < b2 ? 'B' : cii < b3 ? 'C' : cii < b4 ? 'D' : 'E';
  csv += `${ship},${year},imo-cii@2025,${cii < b3 ? 'pass' : 'fail'},${cii},${required},gCO2/(t·nm),${rating},,,${line},9,${b1},${b2},${b3},${b4},${co2T},${rating === 'E' ? `true,,,,,,,,,,,${PLAN}` : ',,,,,,,,,,,'}\n`;

  const share = SHARES[scope] as number;
  if (share === 0) {
    csv += `${ship},${year},eu-ets@2023,not-applicable,,,,,,,,,,,,,,,,,,,,,,,,No call at an EU port in ${year}.,\n`;
    csv += `${ship},${year},eu-fueleu@2023,not-applicable,,,gCO2e/MJ,,,,,,,,,,,,,,,,,,,,,No energy was used within the EU’s scope in ${year}.,\n`;
  } else {
    const emittedT = share * co2T;
    const allowancesT = 0.7 * emittedT;
    csv += `${ship},${year},eu-ets@2023,pass,,,,,${allowancesT * price},EUR,,,,,,,,,${allowancesT},${emittedT},70,${price},,,,,,,\n`;
    // Oil alone is above the limit, so each of these ships is in deficit.
    const energyMj = share * (40_500 * hfoT + 42_700 * mgoT);
    const intensity = (1e6 * share * (HFO * hfoT + MGO * mgoT)) / energyMj;
    const balanceT = ((LIMIT - intensity) * energyMj) / 1e6;
    const penalty = (-1e6 * balanceT * 2400) / (intensity * 41_000);
    csv += `${ship},${year},eu-fueleu@2023,fail,${intensity},${LIMIT},gCO2e/MJ,,${penalty},EUR,,,,,,,,,,,,,${energyMj},${balanceT},${balanceT},1,${share < 1 ? 'pro-rata' : ''},,\n`;
  }
  if (csv.length < CHUNK_LENGTH) continue;
  writeSync(file, csv);
  csv = '';
}
writeSync(file, csv);
closeSync(file);
