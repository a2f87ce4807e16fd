import { SHIP_TYPE_NAMES } from '@wakeline/core';
import type { ReactNode } from 'react';
import { SelectField, TextField, type Options } from '../ui/fields';
import type { FleetChoices } from './use-fleet-view';
import type { FleetAnswer } from './use-rows';

const VERDICT_OPTIONS: Options = [
  ['', 'Any'],
  ['fail', 'Fails'],
  ['pass', 'Passes'],
  ['missing-data', 'Needs more data'],
  ['not-applicable', 'Not applicable'],
];

/** Each rating, and then each with all that are worse. */
function ratingOptions(scale: readonly string[]): Options {
  const tails = scale
    .slice(1, -1)
    .map((rating, at) => [scale.slice(at + 1).join(), `${rating} or worse`] as const);
  return [...scale.map((rating) => [rating, rating] as const), ...tails];
}

export function Filters({ view, answer }: { view: FleetChoices; answer: FleetAnswer }): ReactNode {
  const { change } = view;
  const { fleet, columns } = answer;
  const searched = columns.filter(({ id }) => id === (view.column ?? id));
  const ratings = [...new Map(searched.flatMap((column) => ratingOptions(column.ratings)))];
  return (
    <form
      role="search"
      aria-label="Filter"
      className="grid grid-cols-2 items-start gap-3 sm:grid-cols-3 lg:grid-cols-[1.5fr_1.3fr_0.8fr_1.2fr_1.1fr_0.9fr] print:hidden"
      onSubmit={(event) => event.preventDefault()}
    >
      <TextField label="Name or IMO number" value={view.q} onChange={(q) => change({ q })} />
      <SelectField
        label="Type"
        options={[
          ['', 'All'],
          ...fleet.types.map((type) => [type, SHIP_TYPE_NAMES[type]] as const),
        ]}
        value={view.type ?? ''}
        onChange={(type) => change({ type: fleet.types.find((known) => known === type) ?? null })}
      />
      <SelectField
        label="Year"
        options={[['', 'All'], ...fleet.years.map((year) => [String(year), String(year)] as const)]}
        value={String(view.year ?? '')}
        onChange={(year) => change({ year: year ? Number(year) : null })}
      />
      <SelectField
        label="Verdict"
        options={VERDICT_OPTIONS}
        value={view.verdict ?? ''}
        onChange={(verdict) => change({ verdict: (verdict || null) as FleetChoices['verdict'] })}
      />
      <SelectField
        label="Under"
        options={[['', 'All regulations'], ...columns.map(({ id, label }) => [id, label] as const)]}
        value={view.column ?? ''}
        onChange={(column) => {
          const isRated = !column || columns.find(({ id }) => id === column)?.ratings.length;
          change({ column: column || null, ...(!isRated && { ratings: null }) });
        }}
      />
      {(ratings.length > 0 || view.ratings) && (
        <SelectField
          label="Rating"
          options={[['', 'Any'], ...ratings]}
          value={view.ratings?.join() ?? ''}
          onChange={(text) => change({ ratings: text ? text.split(',') : null })}
        />
      )}
    </form>
  );
}
