import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../api/client';
import { Button } from '../ui/button';
import { download } from '../ui/download';
import { CheckField } from '../ui/fields';
import { printDocument } from '../ui/print';
import { Failure } from '../ui/states';

interface StudyReportProps<Request> {
  /** Names the file. */
  name: string;
  live: { request?: Request; isBehind: boolean };
  /** Fetches the study with its traces, and gives the report's HTML. */
  write: (request: Request) => Promise<string> | string;
  /** Gives the HTML of a short version, where the study has one. */
  writeBrief?: (request: Request) => string;
}

type Hand = (html: string) => void;

/** Two buttons, which wait until the page shows the answer to its inputs. */
export function StudyReport<Request>(props: StudyReportProps<Request>): ReactNode {
  const { name, live, writeBrief } = props;
  const [isBrief, setBrief] = useState(false);
  const write = (isBrief ? writeBrief : undefined) ?? props.write;
  const { request, isBehind } = live;
  const task = useMutation({
    async mutationFn(hand: Hand): Promise<void> {
      if (request) hand(await write(request));
    },
  });
  const offer = (hand: Hand): { disabled: boolean; onClick: () => void } => ({
    disabled: !request || isBehind,
    onClick(): void {
      if (!task.isPending) task.mutate(hand);
    },
  });
  return (
    <div className="space-y-3 print:hidden">
      <div className="flex flex-wrap items-center gap-3">
        <Button look="primary" {...offer(printDocument)}>
          Print the report
        </Button>
        <Button
          {...offer((html) =>
            download(isBrief ? `${name} in brief` : name, 'html', 'text/html', html),
          )}
        >
          Download the report
        </Button>
        {writeBrief && (
          <CheckField label="Short, for a board" checked={isBrief} onChange={setBrief} />
        )}
        <span role="status" className="text-muted text-sm">
          {task.isPending && 'Writing the report…'}
        </span>
      </div>
      {task.error && <Failure message={messageOf(task.error)} />}
    </div>
  );
}
