import { exactText, FieldWords } from '@wakeline/charts';
import { isRecord } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { listAt, valueAt } from '../ship/draft';
import { useDraft } from '../ship/form/draft-context';
import { Button } from '../ui/button';
import { RowFields, SCOPES } from './row-fields';

const WORDS = new FieldWords();

const joined = (parts: unknown[], by: string): string => parts.filter(Boolean).map(String).join(by);

/** A row in a few words, whatever has been typed into it. */
export function rowTexts(row: unknown): Record<'title' | 'where' | 'distance' | 'fuels', string> {
  const { year, date, voyage, fromPort, toPort, scope, pool, distanceNm } = isRecord(row)
    ? row
    : {};
  const fuels = listAt(row, ['fuels']).map((use) =>
    WORDS.group({ fuel: valueAt(use, ['fuel']) ?? '?', massT: valueAt(use, ['massT']) ?? '?' }),
  );
  const scopeName = SCOPES.find(([id]) => id === scope)?.[1] ?? scope;
  return {
    title: joined([date ?? year, voyage], ', '),
    where: joined(
      [joined([fromPort, toPort], ' to '), scope && scopeName, pool && `pool ${exactText(pool)}`],
      ', ',
    ),
    distance: distanceNm === undefined ? '' : `${exactText(distanceNm)} nm`,
    fuels: fuels.join(', '),
  };
}

interface ActivityRowProps {
  index: number;
  packs: readonly PackSummary[];
  isOpen: boolean;
  onToggle: () => void;
  onRemove: () => void;
}

export function ActivityRow({
  index,
  packs,
  isOpen,
  onToggle,
  onRemove,
}: ActivityRowProps): ReactNode {
  const { draft, problems, missing } = useDraft();
  const { title, where, distance, fuels } = rowTexts(valueAt(draft, ['activity', index]));
  const isWrong = problems.some(({ path }) => path[0] === 'activity' && path[1] === index);
  const isWanted = missing.some((field) => field.startsWith(`activity[${index}]`));
  return (
    <li className="border-line border-t py-2">
      <div className="grid grid-cols-[2rem_1fr_auto] items-baseline gap-x-3 text-sm wrap-anywhere sm:grid-cols-[2rem_5fr_6rem_4fr_auto]">
        <span className="text-muted tabular-nums">{index + 1}</span>
        <p>
          <span className="font-semibold">{title}</span>{' '}
          <span className="text-muted block">{where}</span>
          {isWrong && <span className="text-fail font-semibold">Needs attention</span>}
          {!isWrong && isWanted && (
            <span className="text-caution font-semibold">Needs more data</span>
          )}
        </p>
        <p className="tabular-nums max-sm:order-1 max-sm:col-start-2 sm:text-right">{distance}</p>
        <p className="tabular-nums max-sm:order-1 max-sm:col-start-2">{fuels}</p>
        <div className="flex gap-3 whitespace-nowrap">
          <Button
            look="link"
            aria-label={`${isOpen ? 'Close' : 'Edit'} row ${index + 1}`}
            aria-expanded={isOpen}
            onClick={onToggle}
          >
            <span className="inline-block w-9 underline">{isOpen ? 'Close' : 'Edit'}</span>
          </Button>
          <Button look="link" aria-label={`Remove row ${index + 1}`} onClick={onRemove}>
            Remove
          </Button>
        </div>
      </div>
      {isOpen && <RowFields {...{ index, packs }} />}
    </li>
  );
}
