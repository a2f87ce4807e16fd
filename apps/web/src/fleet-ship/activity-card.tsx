import { counted, fold, formatNumber } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { listAt, textAt, valueAt, withValue } from '../ship/draft';
import { fieldId, useDraft } from '../ship/form/draft-context';
import { Button } from '../ui/button';
import { SelectField, TextField } from '../ui/fields';
import { ActivityRow, rowTexts } from './activity-row';

const PAGE_ROWS = 15;

interface ActivityCardProps {
  packs: readonly PackSummary[];
  /** The row that is being edited. It is shown whatever the page and the filter. */
  openRow?: number;
  onOpenRow: (index?: number) => void;
}

export function ActivityCard({ packs, openRow, onOpenRow }: ActivityCardProps): ReactNode {
  const { draft, edit } = useDraft();
  const [view, setView] = useState({ year: '', text: '', page: 0 });
  const addButton = useRef<HTMLButtonElement>(null);
  const rows = listAt(draft, ['activity']);
  const yearOf = (index: number): string => textAt(draft, ['activity', index, 'year']);
  const years = [...new Set(rows.map((_, index) => yearOf(index)))].filter(Boolean).sort();
  const found = [...rows.keys()].filter(
    (index) =>
      (!view.year || yearOf(index) === view.year) &&
      (!view.text ||
        fold(Object.values(rowTexts(rows[index])).join(' ')).includes(fold(view.text))),
  );
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_ROWS) - 1);
  const page = Math.min(view.page, lastPage);
  const onPage = found.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
  const isOpenElsewhere =
    openRow !== undefined && openRow < rows.length && !onPage.includes(openRow);
  const shown = isOpenElsewhere ? [...onPage, openRow].sort((a, b) => a - b) : onPage;

  const show = (next: Partial<typeof view>): void => {
    setView({ ...view, page: 0, ...next });
    onOpenRow(undefined);
  };
  const add = (): void => {
    // The next voyage is most often of the same year, on the same fuel. No amount is carried over.
    const last = rows.at(-1);
    const { fuel, engine } = {
      fuel: 'hfo',
      engine: undefined,
      ...(valueAt(last, ['fuels', 0]) as object),
    };
    const row = { year: valueAt(last, ['year']), fuels: [{ fuel, engine }] };
    flushSync(() => {
      edit(withValue(draft, ['activity'], [...rows, row]));
      show({ year: '', text: '', page: Math.floor(rows.length / PAGE_ROWS) });
      onOpenRow(rows.length);
    });
    document.getElementById(fieldId(['activity', rows.length, 'year']))?.focus();
  };
  const remove = (index: number): void => {
    edit(withValue(draft, ['activity'], rows.toSpliced(index, 1)));
    onOpenRow(undefined);
    addButton.current?.focus({ preventScroll: true });
  };

  return (
    <section aria-label="Activity" className="card space-y-3">
      <div className="flex items-baseline justify-between gap-4">
        <h2 className="font-serif text-xl font-semibold">Activity</h2>
        <Button ref={addButton} id={fieldId(['activity', 'new'])} onClick={add}>
          Add a row
        </Button>
      </div>
      <p className="text-muted text-sm">
        A row is a voyage or a whole year. The rows of a year add up.
      </p>
      {(rows.length > PAGE_ROWS || found.length < rows.length) && (
        <div className="grid grid-cols-[8rem_1fr] gap-3 print:hidden">
          <SelectField
            label="Rows of"
            options={[['', 'All years'], ...years.map((year) => [year, year] as const)]}
            value={view.year}
            onChange={(year) => show({ year })}
          />
          <TextField
            label="Find a voyage, port or fuel"
            value={view.text}
            onChange={(text) => show({ text })}
          />
        </div>
      )}
      <ul className="empty:hidden">
        {shown.map((index) => (
          <ActivityRow
            key={index}
            {...{ index, packs }}
            isOpen={index === openRow}
            onToggle={() => onOpenRow(index === openRow ? undefined : index)}
            onRemove={() => remove(index)}
          />
        ))}
      </ul>
      {(lastPage > 0 || found.length < rows.length) && (
        <div className="flex flex-wrap items-center gap-3">
          <p role="status" className="text-muted grow text-sm">
            {found.length === 0
              ? 'No row matches.'
              : `${formatNumber(page * PAGE_ROWS + 1)} to ${formatNumber(page * PAGE_ROWS + onPage.length)} of ${counted(found.length, 'row')}`}
          </p>
          <Button disabled={page === 0} onClick={() => show({ page: page - 1 })}>
            Previous
          </Button>
          <Button disabled={page === lastPage} onClick={() => show({ page: page + 1 })}>
            Next
          </Button>
        </div>
      )}
    </section>
  );
}
