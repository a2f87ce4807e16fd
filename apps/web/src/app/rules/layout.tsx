import type { ReactNode } from 'react';
import { RulesNav } from '../../rule-diff/rules-nav';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <RulesNav />
      {children}
    </>
  );
}
