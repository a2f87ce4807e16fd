import { counted, formatNumber, listed, SHIP_TYPE_NAMES } from '@wakeline/core';
import {
  changeTexts,
  countedNoun,
  shipChangeRows,
  shipNamer,
  unitText,
  type DiffRequest,
  type RuleDiff,
  type ShipChange,
} from '@wakeline/rules';
import { gravestFirst } from '@wakeline/studies';
import { useState, type ReactNode } from 'react';
import { Derivable } from '../derivation/derivable';
import { useFleetDownload } from '../fleet/use-fleet-download';
import { LabCard } from '../fuels/lab-layout';
import { Failure } from '../ui/states';
import { BothDerivations } from './both-derivations';
import { LongTable, type LongColumn } from './long-table';
import { comparisonOf } from './use-rule-effect';

function headline({ summary, year }: RuleDiff): string {
  const { affected, worse, better } = summary;
  const parts = Object.entries({ 'worse off': worse, 'better off': better })
    .filter(([, count]) => count > 0)
    .map(
      ([what, count]) => `${count === affected && count > 1 ? 'all' : formatNumber(count)} ${what}`,
    );
  const opening = `${counted(affected, countedNoun(summary))} ${affected === 1 ? 'is' : 'are'} affected${year === undefined ? '' : ` in ${year}`}`;
  const newlyFailing = summary.verdictFlows.find(
    ({ from, to }) => from === 'pass' && to === 'fail',
  );
  const failing = newlyFailing?.count ?? 0;
  const ending = failing > 0 ? ` ${formatNumber(failing)} would go from pass to fail.` : '';
  return parts.length > 0 ? `${opening}: ${listed(parts)}.${ending}` : `${opening}.`;
}

function withDetail(main: ReactNode, detail?: string): ReactNode {
  return (
    <>
      {main}
      <span className="text-muted block text-xs font-normal">{detail}</span>
    </>
  );
}

/** Those who change verdict, rating or cost, the gravest first. */
export function AffectedList({
  diff,
  request,
  isStored,
}: {
  diff: RuleDiff;
  /** Of the stored fleet, `diff` lists only the gravest. */
  isStored: boolean;
  request: DiffRequest;
}): ReactNode {
  const [opened, open] = useState<ShipChange>();
  const saving = useFleetDownload();
  const whole = isStored && {
    rows: diff.summary.affected,
    save: (): unknown => saving.isPending || saving.mutate(['diff', comparisonOf(request)]),
  };
  const nameOf = shipNamer(diff.ships);
  const figure = (
    title: string,
    name: 'attained' | 'required' | 'cost',
  ): LongColumn<ShipChange> => ({
    title,
    className: 'text-right whitespace-nowrap',
    cell(change): ReactNode {
      const text = changeTexts(change, diff)[name];
      return text && <Derivable onOpen={() => open(change)}>{text}</Derivable>;
    },
  });
  const state = (title: string, name: 'verdict' | 'rating'): LongColumn<ShipChange> => ({
    title,
    className: 'whitespace-nowrap',
    cell(change): ReactNode {
      const text = changeTexts(change, diff)[name]?.replaceAll(/(?<=[a-z])-(?=[a-z])/g, ' ');
      const look = change.changes.includes(name) ? 'font-semibold' : 'text-muted';
      return text && <span className={look}>{text}</span>;
    },
  });
  const columns: LongColumn<ShipChange>[] = [
    {
      title: 'Ship',
      className: 'min-w-32 wrap-anywhere sm:min-w-40',
      cell: (change) =>
        withDetail(
          <button
            type="button"
            aria-haspopup="dialog"
            className="link min-h-6 text-left"
            onClick={() => open(change)}
          >
            {nameOf(change)}
          </button>,
          `${SHIP_TYPE_NAMES[change.type]}, ${change.size}`,
        ),
    },
    {
      title: 'Year',
      className: 'whitespace-nowrap',
      cell: ({ year, repeatsYear }) =>
        diff.year !== undefined || year === undefined
          ? undefined
          : withDetail(year, repeatsYear === undefined ? undefined : `as ${repeatsYear}`),
    },
    {
      title: 'Effect',
      // The arrows say it too, and a phone needs the room.
      className: 'max-sm:hidden',
      cell: ({ direction }) =>
        direction && (
          <span className={`${direction === 'worse' ? 'text-fail' : 'text-accent'} font-semibold`}>
            {direction}
          </span>
        ),
    },
    state('Rating', 'rating'),
    state('Verdict', 'verdict'),
    figure('Attained', 'attained'),
    figure('Required', 'required'),
    { title: 'Unit', className: 'text-muted text-xs', cell: unitText },
    figure('Cost', 'cost'),
  ];
  return (
    <LabCard label="Those affected" finding={headline(diff)}>
      <LongTable
        name="Affected ships"
        rows={diff.ships.toSorted(gravestFirst)}
        columns={columns}
        csv={() => shipChangeRows(diff)}
        whole={whole || undefined}
        hint={
          saving.isPending ? 'Writing the file…' : 'Select a ship or a number for both derivations.'
        }
      />
      {saving.error && <Failure message={saving.error.message} />}
      {opened && (
        <BothDerivations
          {...{ change: opened, name: nameOf(opened), request }}
          onClose={() => open(undefined)}
        />
      )}
    </LabCard>
  );
}
