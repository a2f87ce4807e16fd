'use client';

import { createSerializer, parseAsString, useQueryState } from 'nuqs';
import { Suspense, type ReactNode } from 'react';
import { SectionNav } from '../ui/section-nav';

const PAGES = [
  { href: '/rules/', label: 'Compare versions' },
  { href: '/rules/edit/', label: 'Edit a pack' },
];

const withExample = createSerializer({ example: parseAsString });

/** Takes the chosen ships along, so that no example silently takes the place of the user's fleet. */
export function useRulesLink(): (href: string) => string {
  const [example] = useQueryState('example', parseAsString);
  return (href) => withExample(href, { example });
}

function CarryingLinks(): ReactNode {
  return <SectionNav label="Rules" pages={PAGES} linkTo={useRulesLink()} />;
}

export function RulesNav(): ReactNode {
  return (
    <Suspense fallback={<SectionNav label="Rules" pages={PAGES} />}>
      <CarryingLinks />
    </Suspense>
  );
}
