import type { InputFile } from '@wakeline/files';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { SelectField, type Options } from '../ui/fields';
import { Notice } from '../ui/states';
import { LARGEST_FILE_MB } from './limits';
import { tooMuch } from './read-files';
import { useFileDrop } from './use-file-drop';
import type { ShipFileSource } from './use-ship-files';

const OWN = '';

async function load(file: File): Promise<InputFile | string> {
  if (file.size > LARGEST_FILE_MB * 1e6) {
    return tooMuch(`${file.name} is over the ${LARGEST_FILE_MB} MB that a page can open.`);
  }
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    return `${file.name} could not be read. Is it a folder?`;
  }
}

/** The choice between examples and the user's files, and the ways to open those. */
export function FileBar({
  source,
  children,
}: {
  source: ShipFileSource;
  children: ReactNode;
}): ReactNode {
  const { example, examples, own } = source;
  const files = own?.files ?? [];
  const input = useRef<HTMLInputElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const isAdding = useRef(false);
  const [failures, setFailures] = useState<string[]>([]);

  const take = async (picked: File[], adds: boolean): Promise<void> => {
    const loaded = await Promise.all(picked.map(load));
    const failed = loaded.filter((file) => typeof file === 'string');
    const added = loaded.filter((file) => typeof file !== 'string');
    setFailures(failed);
    if (failed.length > 0 || added.length === 0) return;
    const isNew = ({ name }: InputFile): boolean => added.some((file) => file.name === name);
    // What the user has said of a file still holds when they open it again, corrected.
    const choices = adds || files.some(isNew) ? own?.choices : undefined;
    source.open([...(adds ? files.filter((file) => !isNew(file)) : []), ...added], choices);
  };
  const isOver = useFileDrop((dropped) => void take(dropped, false));
  const pick = (adds: boolean): void => {
    isAdding.current = adds;
    input.current?.click();
  };
  const close = (index: number): void => {
    const left = files.toSpliced(index, 1);
    const keys = (source.read?.reading.tables ?? [])
      .filter(({ place }) => left.some(({ name }) => place.startsWith(name)))
      .flatMap(({ columns }) => columns.map(({ key }) => key));
    const said = Object.entries(own?.choices.columns ?? {}).filter(([key]) => keys.includes(key));
    source.open(left, { ...own?.choices, columns: Object.fromEntries(said), sheets: undefined });
    // The button that has the focus goes with its file.
    opener.current?.focus();
  };
  const options: Options = [
    ...(files.length > 0 || !example ? [[OWN, 'Your files'] as const] : []),
    ...examples.map(
      ({ file, title, isOwn }) => [file, isOwn ? title : `Example: ${title}`] as const,
    ),
  ];

  return (
    <>
      <div
        className={`${isOver ? 'border-accent bg-accent/8' : 'border-edge'} grid items-end gap-x-6 gap-y-3 rounded-lg border border-dashed p-3 @2xl:grid-cols-[minmax(0,22rem)_1fr] print:hidden`}
      >
        <SelectField
          label="Data"
          options={options}
          value={example?.file ?? OWN}
          onChange={(file) => {
            setFailures([]);
            source.show(file || undefined);
          }}
        />
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
          <Button ref={opener} look={example ? 'primary' : 'plain'} onClick={() => pick(false)}>
            Open your files
          </Button>
          <span className="text-muted text-sm @max-lg:order-last">
            or drop them here: CSV, XLSX, JSON or YAML
          </span>
          <div className="ml-auto">{children}</div>
        </div>
        <input
          ref={input}
          hidden
          multiple
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.json,.yaml,.yml"
          onChange={({ target }) => {
            void take([...(target.files ?? [])], isAdding.current);
            target.value = '';
          }}
        />
        {!example && files.length > 0 && (
          <ul
            aria-label="Your files"
            className="col-span-full flex flex-wrap items-center gap-2 text-sm"
          >
            {files.map((file, index) => (
              <li
                key={index}
                className="border-line bg-surface flex min-w-0 items-center rounded border pl-2"
              >
                <span className="truncate">{file.name}</span>
                <button
                  type="button"
                  aria-label={`Close ${file.name}`}
                  className="text-muted hover:text-ink size-7 shrink-0"
                  onClick={() => close(index)}
                >
                  ×
                </button>
              </li>
            ))}
            <li>
              <Button look="link" onClick={() => pick(true)}>
                Add a file
              </Button>
            </li>
            <li className="text-muted @2xl:ml-auto">
              {own?.isKept ? 'They stay in this tab.' : 'They are too large to outlast a reload.'} A
              link to the page does not carry them.
            </li>
          </ul>
        )}
      </div>
      {failures.length > 0 && (
        <Notice tone="error" title="Nothing was opened.">
          {failures.map((failure) => (
            <p key={failure}>{failure}</p>
          ))}
        </Notice>
      )}
    </>
  );
}
