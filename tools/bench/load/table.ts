// The phases as the Markdown table of docs/performance.md.
import { formatNumber } from '@wakeline/core';
import { median } from '../timing';
import type { Kind, Requests } from './requests';

const WAITS: Record<Kind, string> = {
  health: '`/healthz`',
  read: 'Reads',
  calculation: 'Calculations',
  write: 'Writes',
  table: 'Fleet table',
};

const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
export const whole = (value: number): string => formatNumber(Math.round(value));

const TITLES = ['Phase', 'Seconds', 'Requests', '409', '503', ...Object.values(WAITS)];
export const HEAD = [TITLES, TITLES.map(() => '---')].map(line).join('\n');

/** A wait is the median, then the longest, in milliseconds. */
export function rowOf(phase: string, seconds: number, requests: Requests): string {
  const waits = (Object.keys(WAITS) as Kind[]).map((kind) => requests.waitsMs[kind]);
  const counts = [seconds, waits.flat().length, requests.conflicts, requests.refusals];
  const spans = waits.map((all) =>
    all.length > 0 ? `${whole(median(all))} / ${whole(Math.max(...all))}` : '',
  );
  return line([phase, ...counts.map(whole), ...spans]);
}
