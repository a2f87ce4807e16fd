import type { TableChoices } from '@wakeline/files';
import { useState, type ReactNode } from 'react';
import { Conventions, Sheets } from '../files/choices';
import { ColumnTable } from '../files/column-table';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { Report, Upload } from './upload';

interface ColumnsProps {
  reading: NonNullable<Report['reading']>;
  /** Absent after a reload, when the page no longer has the files to send again. */
  sent?: Upload;
  isRefused: boolean;
  retry: (files: Upload['files'], choices: TableChoices) => void;
}

/** How the tables were read, and the questions that they left open. */
export function Columns({ reading, sent, isRefused, retry }: ColumnsProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [choices, setChoices] = useState(sent?.choices ?? {});
  const { tables, sheets, columnNames } = reading;
  const choose = sent && ((change: TableChoices): void => setChoices({ ...choices, ...change }));
  const choosing = { reading, choices, choose };
  const columns = tables.flatMap((table) => table.columns);
  const readCount = columns.filter(({ status }) => status === 'read').length;
  const asks = isRefused && sent && columns.some(({ status }) => status === 'refused');
  const again = sent && choices !== sent.choices && (
    <Button look="primary" onClick={() => retry(sent.files, choices)}>
      Import again
    </Button>
  );
  if (tables.length + sheets.length === 0) return null;

  return (
    <>
      <Conventions {...choosing} />
      <div className="flex flex-wrap items-center gap-3">
        {!isOpen && again}
        <Button look={asks ? 'plain' : 'link'} onClick={() => setIsOpen(true)}>
          {asks ? 'Correct the columns' : `Columns: ${readCount} of ${columns.length} read`}
        </Button>
      </div>
      {isOpen && (
        <Dialog title="How the columns were read" onClose={() => setIsOpen(false)}>
          <Sheets {...choosing} />
          {tables.map((table, index) => (
            <ColumnTable key={index} table={table} names={columnNames} {...choosing} />
          ))}
          {again}
        </Dialog>
      )}
    </>
  );
}
