import EXAMPLE from '@wakeline/examples/studies/dual-fuel.json';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LNG_AGAINST_AMMONIA } from '../ranking/fuel-sets';
import { Loading } from '../ui/states';

interface Task {
  reader: string;
  question: string;
  links: readonly (readonly [href: string, action: string])[];
}

export const ANALYST: Task = {
  reader: 'For policy analysts',
  question: 'Which fuel is cleaner?',
  links: [
    [`/fuels/ranking/?candidates=${LNG_AGAINST_AMMONIA.join()}`, 'Chart LNG against ammonia'],
    ['/fuels/ranking/', 'Rank twelve fuels'],
  ],
};

export const OWNER: Task = {
  reader: 'For shipowners',
  question: 'Does this ship comply, and should it be dual-fuel?',
  links: [
    ['/decide/dual-fuel/', 'Weigh the dual-fuel case'],
    [`/ship/?ship=${encodeURIComponent(JSON.stringify(EXAMPLE.ship))}`, 'Assess a ship'],
  ],
};

export const TEAM: Task = {
  reader: 'For regulation teams',
  question: 'What would this rule change do?',
  links: [
    ['/rules/', 'Compare the versions of a rule'],
    ['/rules/edit/', 'Amend a rule'],
  ],
};

interface TaskCardProps extends Task {
  /** For an example. The links serve without it. */
  answer?: string;
  hasFailed: boolean;
}

export function TaskCard({ reader, question, links, answer, hasFailed }: TaskCardProps): ReactNode {
  return (
    <section className="card row-span-3 grid grid-rows-subgrid gap-y-3">
      <div className="space-y-1">
        <p className="eyebrow">{reader}</p>
        <h2 className="finding">{question}</h2>
      </div>
      <div>
        {answer && (
          <p className="text-lg">
            <span className="text-muted">For example:</span> <span>{answer}</span>
          </p>
        )}
        {!answer && !hasFailed && <Loading lines={3} />}
      </div>
      <ul className="space-y-1">
        {links.map(([href, action]) => (
          <li key={href}>
            <Link href={href} prefetch={false} className="link font-semibold">
              {action}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
