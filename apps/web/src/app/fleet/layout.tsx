import type { ReactNode } from 'react';
import { SectionNav } from '../../ui/section-nav';

const PAGES = [
  { href: '/fleet/', label: 'Your fleet' },
  { href: '/fleet/eu/', label: 'The EU fleet' },
];

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <SectionNav label="Fleet" pages={PAGES} />
      {children}
    </>
  );
}
