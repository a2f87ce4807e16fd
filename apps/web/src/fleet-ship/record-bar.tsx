import type { ReactNode } from 'react';
import { FieldLinks } from '../ship/form/field-links';
import { takeLostFocus } from '../ship/saving/save-bar';
import type { LiveAssessment } from '../ship/use-assessment';
import { Button } from '../ui/button';
import { Notice, STICKY_BAR } from '../ui/states';
import type { ShipRecord } from './use-record';

interface RecordBarProps {
  record: ShipRecord;
  live: LiveAssessment;
  isStored: boolean;
  onClose: () => void;
}

/** Stays in view while the page scrolls, with what is wrong and the ways to keep the ship. */
export function RecordBar({ record, live, isStored, onClose }: RecordBarProps): ReactNode {
  const { ship, problems } = live;
  const { isEdited, failure } = record;
  const isInConflict = record.conflictsFrom !== undefined;
  const discard = (): void => {
    record.discard();
    if (!isStored) onClose();
  };
  return (
    <section aria-label="Saving" className={STICKY_BAR}>
      {failure && <Notice tone="error" title={failure} />}
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div role="status" className="min-w-0 grow basis-44 wrap-anywhere">
          {problems.length > 0 ? (
            <FieldLinks fields={problems.slice(0, 1)} />
          ) : isInConflict ? (
            'Not saved: see the conflict above.'
          ) : isEdited ? (
            'Not saved yet.'
          ) : (
            <span
              ref={record.isDone ? takeLostFocus : undefined}
              tabIndex={-1}
              className="text-pass font-semibold"
            >
              Saved
            </span>
          )}
        </div>
        <a href="#ship-form" className="link text-sm lg:hidden">
          Particulars
        </a>
        <Button look="link" onClick={isEdited ? discard : record.remove}>
          {isEdited ? 'Discard changes' : 'Delete'}
        </Button>
        {isEdited && (
          <Button
            look="primary"
            disabled={!ship || problems.length > 0 || record.isBusy || isInConflict}
            onClick={() => ship && record.save(ship)}
          >
            {isStored ? 'Save changes' : 'Add to the fleet'}
          </Button>
        )}
      </div>
    </section>
  );
}
