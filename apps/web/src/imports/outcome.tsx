import { listed } from '@wakeline/core';
import type { ReactNode } from 'react';
import { Messages } from '../files/messages';
import { Button } from '../ui/button';
import { Notice } from '../ui/states';
import { Columns } from './columns';
import { summaryOf } from './summary';
import type { Import } from './upload';
import type { ImportControl } from './use-import';

/** What became of an import that has ended. */
export function Outcome({ job, control }: { job: Import; control: ImportControl }): ReactNode {
  const { state, files, report } = job;
  const { problems = [], warnings = [], reading } = report ?? {};
  return (
    <div className="space-y-2">
      {state === 'failed' ? (
        <Notice tone="error" title="Nothing was imported.">
          <Messages label="Problems" lines={problems} />
        </Notice>
      ) : (
        <div
          role="status"
          className={`${report ? 'border-pass bg-pass/8' : 'border-edge'} space-y-1 rounded-r border-l-4 px-4 py-3 wrap-anywhere`}
        >
          <p className="font-semibold">
            {report
              ? `Imported ${listed(files.map(({ name }) => name))}.`
              : 'Cancelled. Nothing was imported.'}
          </p>
          {report && control.isCancelAsked && <p>It was saved before it could be cancelled.</p>}
          {report && summaryOf(report).map((line) => <p key={line}>{line}</p>)}
        </div>
      )}
      {warnings.length > 0 && (
        <Notice tone="caution" title="Check these.">
          <Messages label="Warnings" lines={warnings} />
        </Notice>
      )}
      <div className="flex items-end gap-4">
        <div className="grow space-y-2">
          {reading && (
            <Columns
              reading={reading}
              sent={control.sent}
              isRefused={state === 'failed'}
              retry={control.start}
            />
          )}
        </div>
        <Button look="link" onClick={control.dismiss}>
          Dismiss
        </Button>
      </div>
    </div>
  );
}
