import Link from 'next/link';
import type { ReactNode } from 'react';
import { CheckField } from '../ui/fields';
import type { MrvView } from './use-mrv-view';

/** The one way to a CII or FuelEU result for a ship that is not the user's. */
export function EstimateField({ view }: { view: MrvView }): ReactNode {
  return (
    <div className="print:hidden">
      <CheckField
        label="Estimate CII and FuelEU"
        checked={view.estimate}
        onChange={(estimate) => view.change({ estimate })}
      />
      <p className="text-muted pl-6 text-sm">
        The reports give no deadweight and no split by fuel. A ship gets these results where{' '}
        <Link href="/fleet/" prefetch={false} className="link">
          your fleet
        </Link>{' '}
        has its IMO number, or as an estimate. Neither is its official result.
      </p>
    </div>
  );
}
