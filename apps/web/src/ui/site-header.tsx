'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { SessionControl } from '../api/session-control';

const PAGES = [
  { href: '/fuels/ranking/', label: 'Fuels', section: '/fuels/' },
  { href: '/ship/', label: 'Ship' },
  { href: '/decide/dual-fuel/', label: 'Decide', section: '/decide/' },
  { href: '/fleet/', label: 'Fleet' },
  { href: '/cii/', label: 'CII' },
  { href: '/bill/', label: 'Bill' },
  { href: '/rules/', label: 'Rules' },
  { href: '/seemp/', label: 'SEEMP' },
  { href: '/eeoi/', label: 'EEOI' },
  { href: '/reference-lines/', label: 'Reference lines', short: 'Lines' },
];

export function SiteHeader(): ReactNode {
  const path = usePathname();
  return (
    <header className="border-line bg-surface border-b">
      <a href="#main" className="link sr-only focus:not-sr-only">
        Skip to the content
      </a>
      <div className="mx-auto flex max-w-7xl flex-wrap items-stretch gap-x-8 px-4 sm:px-6">
        <Link href="/" className="flex h-14 items-center gap-2 font-serif text-xl font-semibold">
          <svg viewBox="0 0 32 32" aria-hidden className="stroke-accent size-7 fill-none">
            <path d="M29 16 3 6m26 10L3 26m18-10H6" strokeWidth="2.6" strokeLinecap="round" />
          </svg>
          Wakeline
        </Link>
        <nav
          aria-label="Pages"
          className="flex flex-wrap max-sm:w-full max-sm:justify-between max-sm:gap-x-1 max-sm:text-[0.8125rem] sm:gap-x-6 print:hidden"
        >
          {PAGES.map(({ href, label, short, section }) => (
            <Link
              key={href}
              href={href}
              aria-label={short && label}
              prefetch={section ? false : undefined}
              aria-current={`${path}/`.startsWith(section ?? href) ? 'page' : undefined}
              className="text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink flex min-h-10 items-center border-y-2 border-transparent font-semibold aria-[current]:border-t-transparent"
            >
              {short && <span className="lg:hidden">{short}</span>}
              <span className={short && 'max-lg:hidden'}>{label}</span>
            </Link>
          ))}
        </nav>
        <SessionControl />
      </div>
    </header>
  );
}
