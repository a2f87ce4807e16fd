import { inWords, mrvSourceNote, rankText, type Table } from '@wakeline/charts';
import { formatNumber } from '@wakeline/core';
import {
  MRV_LEFT_OUT,
  mrvShipRows,
  type MrvShip,
  type MrvShipYear,
  type MrvTerms,
} from '@wakeline/studies';
import { useState, type ReactNode } from 'react';
import { TraceTree } from '../derivation/trace-tree';
import { DataTable } from '../figure/data-table';
import { TABLE_FORMS } from '../files/templates';
import { LabCard } from '../fuels/lab-layout';
import { Button } from '../ui/button';
import { download } from '../ui/download';
import { ReportDialog } from './report-dialog';

type Figure = MrvShipYear['report']['co2T'];

const cellOf = (figure: Figure): string | number =>
  typeof figure === 'number' ? figure : MRV_LEFT_OUT[figure ?? 'blank'];

function rankOn({ ranks }: MrvShipYear, metric?: string): string {
  const rank = ranks.find((one) => one.metric === metric);
  return rank ? rankText(rank) : '';
}

function tableOf({ years }: MrvShip): Table {
  const isRenamed = new Set(years.map(({ report }) => report.name)).size > 1;
  const priceEur = years[0]?.exposure.euaPriceEur;
  return {
    columns: [
      { title: 'Year' },
      ...(isRenamed ? [{ title: 'Name' }] : []),
      ...['CO2 (t)', 'Fuel (t)'].map((title) => ({ title, decimals: 0 })),
      { title: 'Technical (gCO2/(t·nm))', decimals: 2 },
      { title: 'Index and rank' },
      { title: 'Per distance (kgCO2/nm)', decimals: 2 },
      { title: 'Rank' },
      {
        title:
          priceEur === undefined
            ? 'Allowances (t)'
            : `ETS cost at ${formatNumber(priceEur)} EUR/t (EUR)`,
        decimals: 0,
      },
      { title: 'Under the rules of' },
    ],
    rows: years.map((one, at) => {
      const { report, exposure } = one;
      return {
        key: String(at),
        cells: [
          report.partial ? `${report.partial}, partial` : String(one.year),
          ...(isRenamed ? [report.name] : []),
          ...[report.co2T, report.fuelT, report.indexGPerTnm].map(cellOf),
          [report.index, rankOn(one, report.index)].filter(Boolean).join(', '),
          ...[cellOf(report.co2KgPerNm), rankOn(one, 'co2KgPerNm')],
          ...[exposure.etsCostEur ?? exposure.allowancesT, String(exposure.ruleYear)],
        ],
      };
    }),
  };
}

function findingOf({ year, report: { name, co2T, partial } }: MrvShipYear): string {
  const when = partial ? `For part of ${year}` : `In ${year}`;
  return typeof co2T === 'number'
    ? `${when}, ${name} reported ${inWords(co2T)} tonnes of CO2 to the EU.`
    : `${when}, the report of ${name} gives no total of CO2.`;
}

interface ShipYearsProps {
  ship: MrvShip;
  shown: MrvShipYear;
  terms: MrvTerms;
}

export function ShipYears({ ship, shown, terms }: ShipYearsProps): ReactNode {
  const [at, setAt] = useState<string>();
  const opened = at === undefined ? undefined : ship.years[Number(at)];
  const source = mrvSourceNote(ship.years);
  const save = ({ extension, type, format }: (typeof TABLE_FORMS)[number]): void => {
    const notes = new Set([...ship.notes, ...ship.years.flatMap((one) => one.notes), source]);
    const cells = [...mrvShipRows(ship), [], ...[...notes].map((note) => [note])];
    download(`IMO ${ship.imoNumber} under EU MRV`, extension, type, format(cells));
  };
  return (
    <LabCard label="Its years" finding={findingOf(shown)} subtitle={ship.notes[0]}>
      <DataTable table={tableOf(ship)} caption="Its reports by year" onPick={setAt} />
      <div className="border-line text-muted space-y-1 border-t pt-3 text-sm">
        {[...ship.notes.slice(1), source].map((note) => (
          <p key={note} className="wrap-anywhere">
            {note}
          </p>
        ))}
        <div className="flex flex-wrap gap-x-4 pt-1">
          {TABLE_FORMS.map((form) => (
            <Button key={form.extension} look="link" onClick={() => save(form)}>
              Download {form.extension.toUpperCase()}
            </Button>
          ))}
        </div>
      </div>
      {opened && (
        <ReportDialog
          opened={{ report: { ...opened.report, year: opened.year, sheet: opened.sheet } }}
          terms={terms}
          onClose={() => setAt(undefined)}
        />
      )}
    </LabCard>
  );
}

/** The row that a report was read from, cell by cell. */
export function ShipSource({ of }: { of: MrvShipYear }): ReactNode {
  return (
    <LabCard
      label={`Its row ${of.report.row} in ${of.sheet}`}
      finding={`These figures are from row ${of.report.row} of the sheet “${of.sheet}”.`}
      subtitle={mrvSourceNote([of])}
    >
      <details>
        <summary className="link min-h-6 text-sm">Each figure, with its cell</summary>
        <TraceTree nodes={of.trace ?? []} openDepth={0} />
      </details>
    </LabCard>
  );
}
