'use client';

import Link from 'next/link';
import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { usePacks } from '../packs/use-packs';
import { changeOf, packOption } from '../packs/versions';
import { SelectField } from '../ui/fields';
import { Empty } from '../ui/states';
import { EXAMPLE_CHANGE } from './examples';
import { RuleEffect } from './rule-effect';
import { useRulesLink } from './rules-nav';
import { Timeline } from './timeline';

const PARSERS = { from: parseAsString, to: parseAsString };

export function RulesPage(): ReactNode {
  const packs = usePacks();
  const [asked, ask] = useQueryStates(PARSERS, { history: 'push' });
  const named = asked.to ?? asked.from;
  const usual = named === null ? EXAMPLE_CHANGE : changeOf(named, packs);
  const { from, to } = asked.from && asked.to ? { from: asked.from, to: asked.to } : usual;
  const options = packs.map(packOption);
  const linkTo = useRulesLink();
  const editLink = (
    <Link
      href={linkTo(`/rules/edit/?from=${encodeURIComponent(to)}`)}
      prefetch={false}
      className="link"
    >
      Edit a copy of {to}
    </Link>
  );
  const isLone = from === to && packs.some(({ id }) => id === to);

  return (
    <>
      <h1 className="page-title mb-5">What would this rule change do?</h1>
      <div className="grid items-start gap-4 lg:grid-cols-[21rem_minmax(0,1fr)] lg:gap-6 print:block">
        <div className="border-line bg-surface rounded-lg max-lg:contents lg:sticky lg:top-4 lg:max-h-[calc(100dvh-2rem)] lg:overflow-y-auto lg:border print:hidden">
          <div className="grid gap-x-3 gap-y-2 sm:max-lg:grid-cols-2 lg:p-4 lg:pb-1">
            <SelectField
              {...{ label: 'Old version', options, value: from }}
              onChange={(id) => void ask({ from: id, to })}
            />
            <SelectField
              {...{ label: 'New version', options, value: to }}
              onChange={(id) => void ask({ from, to: id })}
            />
            <p className="col-span-full text-sm wrap-anywhere">{editLink}</p>
          </div>
          {packs.length > 0 && (
            <div className="max-lg:border-line max-lg:bg-surface relative order-last rounded-lg px-2 py-4 max-lg:border">
              <Timeline
                {...{ packs, from, to }}
                onChoose={(id) => {
                  void ask(changeOf(id, packs));
                  window.scrollTo({ top: 0 });
                }}
              />
            </div>
          )}
        </div>
        {isLone ? (
          <Empty title={`Choose a version to compare ${to} with.`}>
            {editLink} to try an amendment of your own, or set it against another regulation.
          </Empty>
        ) : (
          <RuleEffect {...{ from, to }} />
        )}
      </div>
    </>
  );
}
