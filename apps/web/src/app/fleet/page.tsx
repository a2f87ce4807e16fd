import type { Metadata } from 'next';
import { Suspense, type ReactNode } from 'react';
import { FleetPage } from '../../fleet/fleet-page';
import { Loading } from '../../ui/states';

export const metadata: Metadata = { title: 'Your fleet' };

export default function Page(): ReactNode {
  return (
    <Suspense fallback={<Loading />}>
      <FleetPage />
    </Suspense>
  );
}
