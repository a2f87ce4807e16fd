import Link from 'next/link';
import type { ReactNode } from 'react';
import type { MrvView } from './use-mrv-view';

interface ShipLinkProps {
  /** Null for the way back to the list. */
  imoNumber: string | null;
  view: MrvView;
  children: ReactNode;
}

/** Takes the prices, the year and the search along. */
export function ShipLink({ imoNumber, view, children }: ShipLinkProps): ReactNode {
  return (
    <Link
      href={`${view.linkTo(imoNumber)}${imoNumber === null ? '#ships' : ''}`}
      prefetch={false}
      className="link inline-block min-h-6"
    >
      {children}
    </Link>
  );
}
