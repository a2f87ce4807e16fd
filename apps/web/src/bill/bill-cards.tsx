import { useMutation } from '@tanstack/react-query';
import { billFigure } from '@wakeline/charts';
import {
  ALL_ROWS,
  billByShip,
  billRows,
  dearestShipText,
  sumText,
  type Bill,
  type BillRequest,
} from '@wakeline/studies';
import { useMemo, type ReactNode } from 'react';
import { client, messageOf } from '../api/client';
import { Derivable } from '../derivation/derivable';
import { DataTable } from '../figure/data-table';
import { FigureHeading } from '../figure/figure-heading';
import { FigureView } from '../figure/figure-view';
import { TABLE_FORMS } from '../files/templates';
import { LabCard } from '../fuels/lab-layout';
import { Button } from '../ui/button';
import { download } from '../ui/download';
import { Failure } from '../ui/states';
import { yearOfKey, type Part } from './bill-dialog';

const MOST_SHOWN = 300;

interface CardProps {
  bill: Bill;
  onOpen: (part: Part) => void;
}

export function YearsCard({
  bill,
  onOpen,
  children,
}: CardProps & { children: ReactNode }): ReactNode {
  const figure = useMemo(() => billFigure(bill), [bill]);
  const isUnknown = !bill.total.complete && bill.total.money.length === 0;
  const [only, ...others] = bill.ships;
  const ship = others.length === 0 ? only?.key : undefined;
  return (
    <section aria-label="The bill by year" className="card min-w-0 space-y-5">
      <FigureHeading figure={figure} />
      {children}
      <dl className="flex flex-wrap gap-x-8 gap-y-3">
        {bill.lines.map((line) => (
          <div key={line.regulation}>
            <dt className="text-muted text-sm">
              {line.label}
              {!line.complete && ', incomplete'}
            </dt>
            <dd className="text-xl font-semibold">
              <Derivable onOpen={() => onOpen({ ship })}>{sumText(line)}</Derivable>
            </dd>
          </div>
        ))}
      </dl>
      {!isUnknown && (
        <FigureView
          figure={figure}
          pickable="a year"
          onPick={(key) => onOpen({ ship, year: yearOfKey(key) })}
        />
      )}
    </section>
  );
}

export function ShipsCard({
  bill,
  request,
  onOpen,
}: CardProps & { request?: BillRequest }): ReactNode {
  const { columns, rows } = billByShip(bill);
  const shown = rows.filter(({ key }, index) => index < MOST_SHOWN || key === ALL_ROWS);
  // The entries are most of a fleet's answer, so they are fetched only for the file.
  const save = useMutation({
    async mutationFn({ extension, type, format }: (typeof TABLE_FORMS)[number]) {
      if (!request) return;
      const cells = billRows(await client.study.bill.query({ ...request, entries: true }));
      download('The bill', extension, type, format(cells));
    },
  });
  return (
    <LabCard label="The bill by ship" finding={dearestShipText(bill)}>
      <DataTable
        table={{ columns, rows: shown }}
        caption="Each ship’s total"
        onPick={(key) => onOpen({ ship: key === ALL_ROWS ? undefined : key })}
      />
      {save.error && <Failure message={messageOf(save.error)} />}
      <div className="border-line text-muted flex flex-wrap items-baseline gap-x-4 border-t pt-3 text-sm print:hidden">
        {shown.length < rows.length && <span>The first {MOST_SHOWN} ships are shown.</span>}
        <span>A row for every ship, year and regulation:</span>
        {TABLE_FORMS.map((form) => (
          <Button
            key={form.extension}
            look="link"
            disabled={save.isPending}
            onClick={() => save.mutate(form)}
          >
            Download {form.extension.toUpperCase()}
          </Button>
        ))}
      </div>
    </LabCard>
  );
}
