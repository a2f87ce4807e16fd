import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';

export const metadata: Metadata = { title: 'Page not found' };

export default function NotFound(): ReactNode {
  return (
    <div className="space-y-4 py-4 sm:py-10">
      <h1 className="page-title">There is no page at this address</h1>
      <p className="text-muted text-xl">If you followed a link, it may have been cut short.</p>
      <Link href="/" className="link font-semibold">
        Go to the start
      </Link>
    </div>
  );
}
