import type { Metadata } from 'next';
import { Suspense, type ReactNode } from 'react';
import { MrvPage } from '../../../mrv/mrv-page';
import { Loading } from '../../../ui/states';

export const metadata: Metadata = { title: 'The EU fleet' };

export default function Page(): ReactNode {
  return (
    <Suspense fallback={<Loading />}>
      <MrvPage />
    </Suspense>
  );
}
