import type { MrvYearTotals } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { CheckField, SelectField, TextField } from '../ui/fields';
import { EstimateField } from './estimate-field';
import type { MrvView } from './use-mrv-view';

export function ShipFilters({ of, view }: { of: MrvYearTotals; view: MrvView }): ReactNode {
  const types = of.byType.map(({ type }) => type).sort();
  return (
    <form
      role="search"
      aria-label="Ships"
      className="bg-paper space-y-3 rounded-lg p-4 print:hidden"
      onSubmit={(event) => event.preventDefault()}
    >
      <div className="grid items-end gap-x-6 gap-y-3 sm:grid-cols-2 lg:grid-cols-[2fr_1fr_auto]">
        <TextField
          label="Name or IMO number"
          inputMode="search"
          value={view.search}
          onChange={(search) => view.change({ search, page: null })}
        />
        <SelectField
          label="Ship type"
          options={[['', 'All types'], ...types.map((type) => [type, type] as const)]}
          value={view.type}
          onChange={(type) => view.change({ type, page: null })}
        />
        <div className="lg:pb-1.5">
          <CheckField
            label="Only ships of my fleet"
            checked={view.own}
            onChange={(own) => view.change({ own, page: null })}
          />
        </div>
      </div>
      <EstimateField view={view} />
    </form>
  );
}
