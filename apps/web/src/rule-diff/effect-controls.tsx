import { counted } from '@wakeline/core';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ShipFiles } from '../files/ship-files';
import { SettingsFields } from '../packs/settings-fields';
import { SelectField } from '../ui/fields';
import { ALL_YEARS, MOST_AFFECTED, type Effect } from './use-rule-effect';

/** The fleet, the year, and the settings that either pack takes. */
export function EffectControls({ effect }: { effect: Effect }): ReactNode {
  const { source, compared, years, yearsAhead, year, settings, problems } = effect;
  return (
    <div className="@container space-y-3">
      <ShipFiles source={source} />
      {source.stored?.ships !== undefined && (
        // It takes the empty line that files would have had.
        <p className="text-muted relative -mt-9 min-h-6 text-sm">
          {source.stored.ships > 0
            ? `${counted(source.stored.ships, 'ship')} in`
            : 'There are no ships yet in'}{' '}
          <Link href="/fleet/" prefetch={false} className="link">
            your fleet
          </Link>
          .
        </p>
      )}
      <div className="grid items-start gap-3 *:not-[details]:col-span-1! empty:hidden @md:grid-cols-2 @3xl:grid-cols-3 print:hidden">
        {yearsAhead.length > 0 && (
          <SelectField
            label="Look ahead"
            hint="Years ahead repeat each ship’s last full one."
            options={[
              ['', 'No: as reported'],
              ...yearsAhead.map((one) => [String(one), `To ${one}`] as const),
            ]}
            value={String(effect.request.untilYear ?? '')}
            onChange={(until) => effect.lookAhead(Number(until) || null)}
          />
        )}
        {years.length > 1 && (
          <SelectField
            label="Year"
            options={[
              [MOST_AFFECTED, 'The most affected'],
              [ALL_YEARS, 'All years together'],
              ...years.map((one) => [String(one), String(one)] as const),
            ]}
            value={year}
            onChange={effect.chooseYear}
          />
        )}
        <SettingsFields
          {...{ packs: compared, values: settings, problems }}
          onChange={effect.set}
        />
      </div>
    </div>
  );
}
