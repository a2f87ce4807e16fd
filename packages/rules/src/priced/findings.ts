import { counted, formatNumber, formatPath, type Activity, type Gap } from '@wakeline/core';
import type { YearContext } from '../contract/pack';
import { endOfPartYear } from '../run/part-year';

type Subject = Pick<YearContext<unknown>, 'ship' | 'activity'>;

/** Tonnes or money within a sentence. */
export const whole = (value: number): string => formatNumber(Math.round(value));

/** What one ship-year lacks, and what its reader has to be told. */
export class Findings {
  private readonly said: string[] = [];
  private lacking?: Map<string, { gap: Gap; rows: Set<Activity> }>;

  constructor(private readonly subject: Subject) {}

  note(sentence: string): void {
    if (!this.said.includes(sentence)) this.said.push(sentence);
  }

  lack(field: string, why: string): void {
    this.lacking ??= new Map();
    this.lacking.set(field, { gap: { field, why }, rows: new Set() });
  }

  /** Of many rows that lack one thing for one cause, the first is named and the rest are counted. */
  lackInRow(row: Activity, field: string, why: string, cause = why): void {
    this.lacking ??= new Map();
    const known = this.lacking.get(cause);
    if (known) known.rows.add(row);
    else {
      const path = ['activity', this.subject.ship.activity?.indexOf(row) ?? 0, field];
      this.lacking.set(cause, { gap: { field: formatPath(path), why }, rows: new Set([row]) });
    }
  }

  get gaps(): Gap[] {
    if (!this.lacking) return [];
    return [...this.lacking.values()].map(({ gap, rows: { size } }) =>
      size > 1
        ? { ...gap, why: `${gap.why ?? ''}; also in ${counted(size - 1, 'more row')}` }
        : gap,
    );
  }

  get notes(): string[] {
    const end = endOfPartYear(this.subject.activity, this.subject.ship);
    return end ? [...this.said, `The figures are for the year up to ${end}.`] : this.said.slice();
  }
}
