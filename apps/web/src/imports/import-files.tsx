import { useEffect, useRef, type ReactNode } from 'react';
import { Templates } from '../files/templates';
import { useFileDrop } from '../files/use-file-drop';
import { Button } from '../ui/button';
import { Notice } from '../ui/states';
import { Outcome } from './outcome';
import { Progress } from './progress';
import { fetchFiles, type Import } from './upload';
import { useImport } from './use-import';

const KINDS = {
  fleet: {
    action: 'Import ships',
    hint: 'or drop files here: ships, activity or both, as CSV, XLSX, JSON or YAML',
    accept: '.csv,.tsv,.txt,.xlsx,.xlsm,.json,.yaml,.yml',
  },
  mrv: {
    action: 'Import workbooks',
    hint: 'or drop them here: one for each year, as EMSA publishes them',
    accept: '.xlsx',
  },
};

export interface ImportFilesProps {
  kind: Import['kind'];
  /** Every query is fetched again by then. */
  onDone?: (job: Import) => void;
  /** Files on the server that one click imports. */
  example?: { label: string; urls: readonly string[] };
}

/** Takes files, from the picker or dropped anywhere on the page, and follows their import. */
export function ImportFiles({ kind, onDone, example }: ImportFilesProps): ReactNode {
  const control = useImport(kind, onDone);
  const { job, sent, isBusy, error, start } = control;
  const { action, hint, accept } = KINDS[kind];
  const input = useRef<HTMLInputElement>(null);
  const section = useRef<HTMLElement>(null);

  const take = (files: File[]): void => {
    // What the user has said of a file still holds when they give it again, corrected.
    const isAgain = files.some((file) => sent?.files.some(({ name }) => name === file.name));
    if (!isBusy && files.length > 0) start(files, isAgain ? sent?.choices : undefined);
  };
  const isOver = useFileDrop(take) && !isBusy;
  // The button that had the focus goes with each stage.
  useEffect(() => {
    if (sent && document.activeElement === document.body)
      section.current?.focus({ preventScroll: true });
  }, [sent, isBusy]);

  return (
    <section
      ref={section}
      tabIndex={-1}
      aria-label="Import"
      className="@container space-y-2 outline-none print:hidden"
    >
      <div
        className={`${isOver ? 'border-accent bg-accent/8' : 'border-edge'} rounded-lg border border-dashed p-3`}
      >
        {isBusy ? (
          <Progress {...control} />
        ) : (
          <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
            <Button look="primary" onClick={() => input.current?.click()}>
              {action}
            </Button>
            {example && (
              <Button onClick={() => start(fetchFiles(example.urls))}>{example.label}</Button>
            )}
            <span className="text-muted text-sm @max-2xl:order-last">{hint}</span>
            <div className="ml-auto">{kind === 'fleet' && <Templates />}</div>
          </div>
        )}
        <input
          ref={input}
          hidden
          multiple
          type="file"
          accept={accept}
          onChange={({ target }) => {
            take([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </div>
      {error && (
        <Notice
          tone="error"
          title={isBusy ? 'The import cannot be followed just now.' : 'Nothing was imported.'}
        >
          <p>{error}</p>
        </Notice>
      )}
      {job && !isBusy && <Outcome key={job.id} job={job} control={control} />}
    </section>
  );
}
