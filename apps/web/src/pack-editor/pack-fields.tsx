import type { Problem } from '@wakeline/core';
import { regulationOf, type PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { errorAt } from '../api/check';
import { SelectField, TextField, type Options, type ValueProps } from '../ui/fields';
import type { Draft } from './draft';

const STATUSES: Options = [
  ['draft', 'Draft'],
  ['adopted', 'Adopted'],
  ['in-force', 'In force'],
  ['superseded', 'Superseded'],
];

type TextKey = Exclude<keyof Draft, 'parameters' | 'citations' | 'examples'>;

interface PackFieldsProps {
  draft: Draft;
  packs: readonly PackSummary[];
  problems: readonly Problem[];
  onChange: (draft: Draft) => void;
}

export function PackFields({ draft, packs, problems, onChange }: PackFieldsProps): ReactNode {
  const bind = (key: TextKey): Omit<ValueProps, 'label'> => ({
    value: draft[key] ?? '',
    error: errorAt(problems, key),
    onChange: (value) => onChange({ ...draft, [key]: value }),
  });
  const hasParent = packs.some(({ id }) => id === draft.extends);
  const parents = packs.filter(
    ({ id }) =>
      id === draft.extends ||
      (id !== draft.id && (!hasParent || regulationOf(id) === regulationOf(draft.extends))),
  );
  return (
    <section aria-labelledby="naming" className="card">
      <h2 id="naming" className="finding mb-3">
        Name and source
      </h2>
      <div className="grid gap-4 sm:grid-cols-6 sm:*:col-span-2 sm:*:nth-[-n+2]:col-span-3 sm:*:nth-[3]:col-span-6 sm:*:nth-[4]:col-span-6">
        <TextField label="Id" hint="As regulation@version." {...bind('id')} />
        <SelectField
          label="Extends"
          hint="Your changes are laid over this pack."
          options={parents.map(({ id }) => [id, id])}
          {...bind('extends')}
        />
        <TextField label="Title" {...bind('title')} />
        <TextField
          label="Source"
          hint="The text that your values come from. Without one, they are marked as assumptions."
          {...bind('source')}
        />
        <SelectField
          label="Status"
          hint="A draft applies only when chosen."
          options={STATUSES}
          {...bind('status')}
          value={draft.status ?? 'draft'}
        />
        <TextField label="Adopted on" placeholder="YYYY-MM-DD" {...bind('adoptedOn')} />
        <TextField
          label="In force from"
          hint="Without it, past years change too."
          placeholder="YYYY-MM-DD"
          {...bind('inForceFrom')}
        />
      </div>
    </section>
  );
}
