import type { ReactNode } from 'react';
import { Segmented } from '../ui/segmented';
import type { MrvView } from './use-mrv-view';

interface YearChoiceProps {
  years: readonly { year: number }[];
  shown: number;
  view: MrvView;
}

export function YearChoice({ years, shown, view }: YearChoiceProps): ReactNode {
  const names = new Set(years.map(({ year }) => String(year)));
  return (
    <div className="flex items-center gap-2 *:flex-wrap print:hidden">
      <span aria-hidden className="text-sm font-semibold">
        Year
      </span>
      <Segmented
        label="Year of the reports"
        options={[...names].map((name) => [name, name] as const)}
        value={String(shown)}
        onChange={(name) => view.change({ year: Number(name), page: null })}
      />
    </div>
  );
}
