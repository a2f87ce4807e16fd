import { displayFigures, needsAttention, type PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { download } from '../../ui/download';
import { Notice, STICKY_BAR } from '../../ui/states';
import { flagsOf, isCharge } from '../results/findings';
import { outputsOf, VerdictBadge } from '../results/verdict';
import type { LiveAssessment } from '../use-assessment';
import type { ShipSource } from '../use-ship-source';
import type { Saving } from './use-saving';

interface SaveBarProps {
  source: ShipSource;
  saving: Saving;
  live: LiveAssessment;
  packs: readonly PackSummary[];
}

function Summary({
  live: { assessment, problems, failure },
  packs,
}: Pick<SaveBarProps, 'live' | 'packs'>): ReactNode {
  const count = problems.length;
  if (count > 0) return `${count} ${count === 1 ? 'input needs' : 'inputs need'} attention`;
  const { results: all = [], faults: [fault] = [] } = assessment ?? {};
  const latestYear = Math.max(...all.map(({ year = 0 }) => year));
  const results = all.filter(({ year = latestYear }) => year === latestYear);
  const result =
    results.find(({ verdict }) => verdict === 'fail') ??
    results.find(needsAttention) ??
    results.find(({ verdict }) => verdict === 'pass') ??
    results[0];
  if (fault) return `The rule pack ${fault.rules} failed`;
  if (!result || failure) return 'No result';
  const outputs = outputsOf(result, packs);
  const {
    attained = '–',
    required = '–',
    cost = 'no price given',
  } = displayFigures(result, outputs);
  return (
    <>
      <VerdictBadge {...{ result, outputs }} />
      <span className="tabular-nums">
        {(outputs.measure ?? outputs.cost)?.label} {result.year && `${result.year}: `}
        {result.rating ? (
          <strong>rated {result.rating}</strong>
        ) : isCharge({ result, outputs }) ? (
          <strong>{cost}</strong>
        ) : (
          <>
            <strong>{attained}</strong>, required {required}
          </>
        )}
      </span>
      {flagsOf({ result, outputs }).map((flag) => (
        <strong key={flag} className="text-caution">
          {flag}
        </strong>
      ))}
    </>
  );
}

/** The button that had the focus is gone once the ship is saved. */
export function takeLostFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) element?.focus({ preventScroll: true });
}

/** Stays in view while the form scrolls, with the verdict and the ways to keep the ship. */
export function SaveBar({ source, saving, live, packs }: SaveBarProps): ReactNode {
  const { saved, isEdited } = source;
  const { ship } = live;
  const withShip = (
    action: (valid: NonNullable<typeof ship>) => void,
  ): { disabled: boolean; onClick: () => void } => ({
    disabled: !ship || live.problems.length > 0 || saving.isBusy,
    onClick(): void {
      if (ship) action(ship);
    },
  });
  const confirmDelete = (): void => {
    if (saved && confirm(`Delete "${saved.name}" and its saved assessments?`))
      saving.remove(saved.id);
  };

  return (
    <section aria-label="Verdict and saving" className={STICKY_BAR}>
      {saving.failure && <Notice tone="error" title={saving.failure} />}
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <p role="status" className="flex grow flex-wrap items-center gap-x-3">
          <Summary live={live} packs={packs} />
        </p>
        <a href="#ship-form" className="link text-sm lg:hidden">
          Edit
        </a>
        <Button
          look="link"
          {...withShip((valid) => {
            download(valid.name, 'json', 'application/json', JSON.stringify(valid, null, 2));
          })}
        >
          Download file
        </Button>
        {saved && !isEdited && (
          <Button look="link" onClick={confirmDelete}>
            Delete
          </Button>
        )}
        {saved && isEdited && (
          <Button look="link" onClick={() => saving.revert(saved.id)}>
            Discard changes
          </Button>
        )}
        {saved && <Button {...withShip(saving.saveCopy)}>Save a copy</Button>}
        {saved && !isEdited ? (
          <span
            ref={saving.isDone ? takeLostFocus : undefined}
            tabIndex={-1}
            className="text-pass font-semibold"
          >
            Saved
          </span>
        ) : (
          <Button look="primary" {...withShip(saving.save)}>
            {saved ? 'Save changes' : 'Save ship'}
          </Button>
        )}
      </div>
    </section>
  );
}
