'use client';

import { useQuery } from '@tanstack/react-query';
import { parseShip } from '@wakeline/core';
import EXAMPLE from '@wakeline/examples/studies/dual-fuel.json';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { exampleFinding } from '../rule-diff/examples';
import { outputsOf, verdictSentence } from '../ship/results/verdict';
import { Failure } from '../ui/states';
import { ANALYST, OWNER, TaskCard, TEAM } from './task-card';

const DUAL_FUEL = { ...EXAMPLE, ship: parseShip(EXAMPLE.ship) };
const COMPLIANCE = { ships: [DUAL_FUEL.ship], rules: ['imo-eedi@2021'] };

const DECISIONS = [
  [
    '/decide/measures/',
    'Which measures pay?',
    'Devices, wind and slow steaming, by the cost of a tonne.',
  ],
  ['/decide/hull/', 'Would a longer hull pay?', 'Its power, steel, EEDI and payback.'],
  [
    '/decide/comply/',
    'What is the cheapest plan?',
    'Blends, speeds, measures and pooling for a fleet.',
  ],
] as const;

const FROM_TABLES = [
  ['/cii/', 'How will this ship be rated?', 'The CII to 2030, and the fuel left for this year.'],
  ['/bill/', 'What will it cost?', 'A ship’s or a fleet’s bill, by year and regulation.'],
  ['/seemp/', 'What is the plan?', 'SEEMP part III with your measures, ready to print.'],
  ['/eeoi/', 'How much CO2 for the cargo?', 'The EEOI of each voyage, ship and fleet.'],
  [
    '/reference-lines/',
    'What line would this fleet draw?',
    'A reference line of your own, over the IMO’s.',
  ],
] as const;

interface QuestionsProps {
  label: string;
  title: string;
  links: readonly (readonly [href: string, question: string, answer: string])[];
}

function Questions({ label, title, links }: QuestionsProps): ReactNode {
  return (
    <nav aria-label={label} className="mt-10">
      <h2 className="eyebrow mb-3">{title}</h2>
      <ul className="grid gap-x-6 gap-y-4 sm:grid-cols-2 lg:grid-cols-5">
        {links.map(([href, question, answer]) => (
          <li key={href}>
            <Link href={href} prefetch={false} className="link font-semibold">
              {question}
            </Link>
            <p className="text-muted">{answer}</p>
          </li>
        ))}
      </ul>
    </nav>
  );
}

export function HomePage(): ReactNode {
  const fuels = useQuery(api.fuels.lngVersusOil.queryOptions({ pilotShare: 'preset' }));
  const ship = useQuery(api.assess.queryOptions(COMPLIANCE));
  const decision = useQuery(api.study.dualFuel.queryOptions(DUAL_FUEL));
  const amended = useQuery({ queryKey: ['example finding'], queryFn: exampleFinding });
  const rules = useQuery(api.rules.list.queryOptions());
  const failed = [fuels, ship, decision, amended, rules].filter((query) => query.error);
  const hasFailed = failed.length > 0;
  const packs = rules.data?.packs;
  const result = ship.data?.results[0];
  const verdict = result && packs && verdictSentence(result, outputsOf(result, packs));

  return (
    <>
      <div className="max-w-3xl space-y-4 py-4 sm:py-10">
        <h1 className="page-title sm:text-5xl">
          The carbon numbers of shipping, with their working shown
        </h1>
        <p className="text-muted text-xl">
          Compare fuels from well to wake, and check a ship against the IMO’s and the EU’s rules.
          Every number opens its derivation, down to the clause or the paper that it came from.
        </p>
      </div>
      {failed[0] && (
        <div className="mb-6">
          <Failure
            message={messageOf(failed[0].error)}
            retry={() => failed.map((query) => query.refetch())}
          />
        </div>
      )}
      <div className="grid gap-x-6 gap-y-6 lg:grid-cols-3">
        <TaskCard {...ANALYST} answer={fuels.data?.finding} hasFailed={hasFailed} />
        <TaskCard
          {...OWNER}
          answer={verdict && decision.data && `${verdict} ${decision.data.finding}`}
          hasFailed={hasFailed}
        />
        <TaskCard {...TEAM} answer={amended.data} hasFailed={hasFailed} />
      </div>
      <Questions label="More decisions" title="What to do about it" links={DECISIONS} />
      <Questions label="More questions" title="From your own spreadsheet" links={FROM_TABLES} />
    </>
  );
}
