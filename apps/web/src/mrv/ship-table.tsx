import { formatNumber } from '@wakeline/core';
import { displayFigures } from '@wakeline/rules';
import type { MrvListed, MrvResult } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { Derivable } from '../derivation/derivable';
import { usePacks } from '../packs/use-packs';
import { outputsOf, VerdictBadge } from '../ship/results/verdict';
import { FIGURE_COLUMNS, FIGURE_KEYS, type Sort } from './ship-columns';
import { ShipLink } from './ship-link';
import type { MrvView } from './use-mrv-view';

const CELL = 'px-2 py-1.5';
const SMALL = 'text-muted block text-xs font-normal';

function SortHeader(props: { sort: Sort; title: string; unit?: string; view: MrvView }): ReactNode {
  const { sort, title, unit, view } = props;
  // Without a choice or a search, the server lists the most CO2 first.
  const isPresorted = view.sort === null && view.search.trim() === '' && sort === 'co2T';
  const isSorted = view.sort === sort || isPresorted;
  const isDescending = view.descending || isPresorted;
  const isFigure = unit !== undefined;
  const direction = isDescending ? 'descending' : 'ascending';
  const align = isFigure ? 'text-right' : 'text-left';
  return (
    <th scope="col" aria-sort={isSorted ? direction : undefined} className={`${CELL} ${align}`}>
      <button
        type="button"
        className={`${align} hover:text-accent min-h-6 font-semibold whitespace-nowrap`}
        onClick={() =>
          view.change({ sort, descending: isSorted ? !isDescending : isFigure, page: null })
        }
      >
        {title}
        <span aria-hidden className={`${isSorted ? 'text-accent' : 'text-muted'} print:hidden`}>
          {' '}
          {isSorted ? { ascending: '↑', descending: '↓' }[direction] : '↕'}
        </span>
        <span className={SMALL}>{unit}</span>
      </button>
    </th>
  );
}

interface ShipTableProps {
  reports: readonly MrvListed[];
  results: readonly MrvResult[];
  view: MrvView;
  /** Opens the derivation of a report's figures, or of its result under these rules. */
  onOpen: (report: MrvListed, rules?: string) => void;
}

export function ShipTable({ reports, results, view, onOpen }: ShipTableProps): ReactNode {
  const packs = usePacks();
  const figures = FIGURE_KEYS.filter((key) => reports.some((one) => one[key] !== undefined));
  const ruled = [
    ...new Map(results.map((one) => [one.rules, { year: one.year, ...outputsOf(one, packs) }])),
  ];
  const outcome = (report: MrvListed, rules: string): ReactNode => {
    const result = results.find((one) => one.rules === rules && one.imoNumber === report.imoNumber);
    if (!result || report.partial) return null;
    const outputs = outputsOf(result, packs);
    const text = result.rating ?? displayFigures(result, outputs).cost;
    return (
      <>
        <Derivable onOpen={() => onOpen(report, rules)}>
          {text ?? <VerdictBadge {...{ result, outputs }} />}
        </Derivable>
        <span className="text-caution block text-xs">{result.label}</span>
      </>
    );
  };
  return (
    <div role="region" aria-label="List of ships" tabIndex={0} className="overflow-x-auto">
      <table className="w-full text-sm tabular-nums">
        <thead>
          <tr className="align-top">
            <SortHeader sort="name" title="Ship" view={view} />
            <SortHeader sort="type" title="Type" view={view} />
            {figures.map((key) => (
              <SortHeader key={key} sort={key} {...FIGURE_COLUMNS[key]} view={view} />
            ))}
            {ruled.map(([rules, { year, cost, measure }]) => (
              <th key={rules} scope="col" className={`${CELL} text-left font-semibold`}>
                {cost?.label ?? measure?.label}
                <span className={SMALL}>
                  {rules}, as in {year}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {reports.map((report) => (
            <tr
              key={`${report.sheet} ${report.row}`}
              className="border-line border-t align-baseline"
            >
              <th scope="row" className={`${CELL} min-w-36 text-left font-normal wrap-anywhere`}>
                <ShipLink imoNumber={report.imoNumber} view={view}>
                  {report.name || 'No name'}
                </ShipLink>
                <span className={SMALL}>
                  IMO {report.imoNumber}
                  {report.partial && `, partial report: ${report.partial}`}
                </span>
              </th>
              <td className={`${CELL} min-w-28`}>{report.type}</td>
              {figures.map((key) => (
                <td key={key} className={`${CELL} text-right whitespace-nowrap`}>
                  {report[key] === undefined ? (
                    '–'
                  ) : (
                    <Derivable onOpen={() => onOpen(report)}>
                      {formatNumber(report[key], FIGURE_COLUMNS[key].decimals)}
                    </Derivable>
                  )}
                  {key === 'indexGPerTnm' && <span className={SMALL}>{report.index}</span>}
                </td>
              ))}
              {ruled.map(([rules]) => (
                <td key={rules} className={`${CELL} min-w-32`}>
                  {outcome(report, rules)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
