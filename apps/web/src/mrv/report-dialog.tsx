import type { MrvListed, MrvShip, MrvTerms } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import type { Solved } from '../derivation/solved-dialog';
import { Explained } from './explained';

export interface OpenedReport {
  report: Pick<MrvListed, 'name' | 'imoNumber' | 'year' | 'sheet' | 'row'>;
  /** Of the CII or FuelEU, in the place of the exposure. */
  rules?: string;
}

function partsOf({ years }: MrvShip, { report, rules }: OpenedReport): Solved[] {
  const of = years.find(
    (one) =>
      one.year === report.year && one.sheet === report.sheet && one.report.row === report.row,
  );
  if (!of) return [];
  const result = of.results.find((one) => one.rules === rules);
  if (!result) {
    return [
      {
        words: `Its exposure under the rules of ${of.exposure.ruleYear}`,
        trace: of.exposure.trace,
      },
      { words: 'What it reported', trace: of.trace },
    ];
  }
  const { label, reason = '', notes = [], trace = [] } = result;
  return [{ words: [`${label}.`, reason, ...notes].join(' '), ...(trace.length > 0 && { trace }) }];
}

/** The derivation of a number in the list of ships. */
export function ReportDialog(props: {
  opened: OpenedReport;
  terms: MrvTerms;
  onClose: () => void;
}): ReactNode {
  const { opened, terms, onClose } = props;
  const { name, imoNumber, year } = opened.report;
  return (
    <Explained
      title={[name, year, opened.rules].filter(Boolean).join(', ')}
      options={api.mrv.ship.queryOptions({ ...terms, imoNumber, explain: true })}
      pick={(ship) => partsOf(ship, opened)}
      onClose={onClose}
    />
  );
}
