import { listed } from '@wakeline/core';
import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import type { ImportControl } from './use-import';

const STAGES = {
  sending: 'Sending',
  reading: 'Reading',
  checking: 'Checking the ships of',
  saving: 'Saving',
};
const STEPS = Object.keys(STAGES);

/** One bar for each stage. A stage that cannot tell how far it is pulses. */
export function Progress({ job, sent, cancel, isCancelAsked }: ImportControl): ReactNode {
  const stage = job?.stage ?? 'sending';
  const [step, fraction] = [STEPS.indexOf(stage), job?.fraction ?? 0];
  const names = (job?.files ?? sent?.files ?? []).map(({ name }) => name);
  const doing = `${STAGES[stage]} ${names.length > 0 ? listed(names) : 'the files'}`;
  return (
    <div className="flex items-center gap-4">
      <div className="min-w-0 grow space-y-2">
        <p className="flex justify-between gap-3 text-sm">
          <span role="status" className="truncate font-semibold">
            {doing}…
          </span>
          {fraction > 0 && <span className="tabular-nums">{Math.floor(fraction * 100)}%</span>}
        </p>
        <div
          role="progressbar"
          aria-label="Import"
          aria-valuenow={Math.floor((100 * (step + fraction)) / STEPS.length)}
          aria-valuetext={`Step ${step + 1} of ${STEPS.length}: ${doing}`}
          className="flex gap-1"
        >
          {STEPS.map((name, at) => (
            <div key={name} className="bg-line h-2 grow overflow-hidden rounded-full">
              {at === step && fraction === 0 ? (
                <div key="unknown" className="bg-accent/50 h-full motion-safe:animate-pulse" />
              ) : (
                <div
                  className="bg-accent h-full motion-safe:transition-[width]"
                  style={{ width: `${at < step ? 100 : at === step ? fraction * 100 : 0}%` }}
                />
              )}
            </div>
          ))}
        </div>
        <p className="text-muted text-sm">
          Nothing changes until all is saved.{job && ' You can leave this page meanwhile.'}
        </p>
      </div>
      <Button disabled={!cancel} onClick={cancel}>
        {isCancelAsked ? 'Cancelling…' : 'Cancel'}
      </Button>
    </div>
  );
}
