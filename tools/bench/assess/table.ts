// A table of ships that do not exist, the same at every run. Every figure here is our choice.
import { seeded } from '../seeded';

/** A type, with the size and the yearly distance and fuel of a typical ship of it. */
const CLASSES = [
  { name: 'Bulker', type: 'bulk-carrier', dwt: 78_000, gt: 42_000, nm: 58_000, fuelT: 5500 },
  { name: 'Tanker', type: 'tanker', dwt: 110_000, gt: 60_000, nm: 55_000, fuelT: 7600 },
  { name: 'Boxship', type: 'container-ship', dwt: 90_000, gt: 85_000, nm: 85_000, fuelT: 16_500 },
  { name: 'Reefer', type: 'refrigerated-cargo', dwt: 12_000, gt: 11_000, nm: 80_000, fuelT: 6800 },
] as const;
const SCOPES = ['intra-eu', 'extra-eu', 'extra-eu', 'intra-eu', 'non-eu'] as const;
const HEADER = 'ship,imo_number,type,deadweight_t,gross_tonnage,year,distance_nm,scope,hfo_t,mgo_t';

/** Each row is another ship, with its totals for 2025 in one EU scope, on HFO and MGO. */
export function shipYearsCsv(rows: number): string {
  const between = seeded(2026);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(between(0, items.length))] as T;
  const lines = Array.from({ length: rows }, (_, index) => {
    const { name, type, dwt, gt, nm, fuelT } = pick(CLASSES);
    const [size, use] = [between(0.6, 1.4), between(0.7, 1.2)];
    const burntT = fuelT * Math.sqrt(size) * use * between(0.8, 1.25);
    const particulars = [type, Math.round(dwt * size), Math.round(gt * size)];
    const fuels = [(0.92 * burntT).toFixed(1), (0.08 * burntT).toFixed(1)];
    const year = [2025, Math.round(nm * use), pick(SCOPES), ...fuels];
    return [`${name} ${index + 1}`, 8_000_000 + index, ...particulars, ...year].join(',');
  });
  return `${HEADER}\n${lines.join('\n')}\n`;
}
