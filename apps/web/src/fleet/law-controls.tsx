import type { Problem } from '@wakeline/core';
import { regulationOf, type PackSummary } from '@wakeline/rules';
import { regulationLabel, type FleetColumn } from '@wakeline/studies';
import { useState, type ReactNode } from 'react';
import { errorAt } from '../api/check';
import { SettingsFields } from '../packs/settings-fields';
import { askedBy, nameOf } from '../packs/typed-values';
import { byRegulation } from '../packs/versions';
import { Button } from '../ui/button';
import { SelectField, TextField } from '../ui/fields';
import { NO_SORT, type FleetChoices } from './use-fleet-view';

interface LawProps {
  view: FleetChoices;
  packs: readonly PackSummary[];
  /** Those of the table as it stands. */
  columns: readonly FleetColumn[];
  problems: readonly Problem[];
}

const APPLYING = '*';
const GRID = 'grid items-start gap-3 *:not-[details]:col-span-1! @md:grid-cols-2 @3xl:grid-cols-3';

/** The settings in force, ours named as assumptions. */
export function settingsText({ chosen, settings, set }: FleetChoices): string {
  return askedBy(chosen, 'settings')
    .flatMap((field) => {
      const text = settings[nameOf(field)]?.trim();
      const whose = nameOf(field) in set ? '' : '(our assumption)';
      return text
        ? `${[`${field.label}:`, text, field.unit, whose].filter(Boolean).join(' ')}.`
        : [];
    })
    .join(' ');
}

function Versions({ view, packs, columns }: LawProps): ReactNode {
  const { rules } = view.law;
  const regulations = byRegulation(packs);
  const used = rules ?? columns.flatMap((column) => column.rules);
  // Naming one pack names them all, so each of the others takes the newest that it now has.
  const current = regulations.map(([, versions]) =>
    versions.findLast(({ id }) => used.includes(id)),
  );
  const choose = (at: number, id: string): void => {
    const next = current.flatMap((pack, other) => (other === at ? id : pack?.id) || []);
    const name = regulations[at]?.[0];
    const isGone = (column: string | null): boolean => regulationOf(column ?? '') === name && !id;
    view.change({
      rules: next.length > 0 ? next : null,
      ...(isGone(view.column) && { column: null }),
      ...(!id &&
        columns.some((one) => isGone(one.id) && one.ratings.length > 0) && { ratings: null }),
      ...((isGone(view.of) || view.sort === 'total') && NO_SORT),
    });
  };
  return regulations.map(([regulation, versions], at) => {
    const isAdopted = versions.some(({ status }) => status !== 'draft');
    const isApplying = !rules && isAdopted;
    return (
      <SelectField
        key={regulation}
        label={versions[0] ? regulationLabel(versions[0]) : regulation}
        options={[
          ...(isApplying ? [[APPLYING, 'The version that applies'] as const] : []),
          ...versions.map(({ id, status }) => [id, `${id} (${status.replace('-', ' ')})`] as const),
          ['', 'Left out'],
        ]}
        value={isApplying ? APPLYING : (current[at]?.id ?? '')}
        onChange={(id) => choose(at, id)}
      />
    );
  });
}

/** The packs, the date and the settings, folded under a line that states them. */
export function LawControls(props: LawProps): ReactNode {
  const { view, problems } = props;
  const { change, law } = view;
  const [isOpen, setOpen] = useState(false);
  const isRefused = problems.some(({ path }) =>
    ['rules', 'asOf', 'settings'].includes(String(path[0])),
  );
  return (
    <details
      open={isOpen || isRefused}
      className="border-line bg-surface @container rounded-lg border px-4 py-3 sm:px-6 print:hidden"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <span className="link font-semibold">Rules and prices</span>{' '}
        <span className="text-muted ml-2 text-sm">
          {law.rules
            ? 'The versions that you chose.'
            : `The adopted rules, as of ${law.asOf ?? 'today'}.`}{' '}
          {settingsText(view)}
        </span>
      </summary>
      <div className="mt-4 space-y-4">
        <div className={`${GRID} @5xl:grid-cols-4`}>
          <Versions {...props} />
        </div>
        <p className="text-muted text-sm">
          Once you choose, each regulation has one version for all ships and years.
        </p>
        <div className={`${GRID} border-line border-t pt-4`}>
          {(!law.rules || law.asOf) && (
            <TextField
              label="As of"
              placeholder="YYYY-MM-DD"
              hint="Leaves out the versions adopted later."
              value={view.asOf}
              error={errorAt(problems, 'asOf')}
              onChange={(asOf) => change({ asOf })}
            />
          )}
          <SettingsFields
            {...{ packs: view.chosen, values: view.settings, problems }}
            onChange={(name, text) => change({ set: { ...view.set, [name]: text } })}
          />
        </div>
        <Button
          look="link"
          onClick={() => change({ rules: null, asOf: null, set: null, column: null, ...NO_SORT })}
        >
          Reset the rules and prices
        </Button>
      </div>
    </details>
  );
}
