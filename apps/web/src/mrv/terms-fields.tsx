import type { Problem } from '@wakeline/core';
import type { ReactNode } from 'react';
import { errorAt } from '../api/check';
import { messageOf, problemsOf } from '../api/client';
import { SelectField, TextField, type ValueProps } from '../ui/fields';
import { SliderField } from '../ui/slider-field';
import { Failure } from '../ui/states';
import type { MrvView } from './use-mrv-view';

const SCOPES = [
  ['capped', 'Cap them at the total'],
  ['as-reported', 'Take them as reported'],
] as const;

const PATHS = {
  euaPriceEur: ['settings', 'euaPriceEur'],
  levyPriceUsd: ['settings', 'levyPriceUsd'],
  ruleYear: ['ruleYear'],
};

interface TermsProps {
  view: MrvView;
  /** The year whose rules were applied. */
  ruleYear?: number;
  /** Of the query that these terms went into. */
  answer: { error: unknown; refetch: () => unknown };
}

/** The prices and the rule year. A failure that is about none of them shows beneath. */
export function TermsFields({ view, ruleYear, answer }: TermsProps): ReactNode {
  const problems: Problem[] = [...view.problems, ...problemsOf(answer.error)];
  const bind = (name: keyof typeof PATHS): Omit<ValueProps, 'label'> => ({
    value: view[name],
    error: errorAt(problems, ...PATHS[name]),
    onChange: (text: string) => view.change({ [name]: text }),
  });
  const isAtField = Object.values(PATHS).some((path) => errorAt(problems, ...path));
  return (
    <>
      <form
        aria-label="Prices and rules"
        className="bg-paper grid gap-x-6 gap-y-3 rounded-lg p-4 sm:grid-cols-2 lg:grid-cols-[1fr_1fr_9rem_13rem] print:hidden"
        onSubmit={(event) => event.preventDefault()}
      >
        <SliderField
          label="Allowance price"
          unit="EUR/t"
          hint="It starts at our assumption, not a market price."
          {...{ min: 0, max: 300, ...bind('euaPriceEur') }}
        />
        <SliderField
          label="Levy"
          unit="USD/t of CO2"
          hint="A what-if. It starts at our assumption."
          {...{ min: 0, max: 400, step: 5, ...bind('levyPriceUsd') }}
        />
        <TextField
          label="Rules of the year"
          inputMode="numeric"
          placeholder={ruleYear?.toString()}
          {...bind('ruleYear')}
        />
        <SelectField
          label="Where scopes exceed the total"
          options={SCOPES}
          value={view.scopes}
          onChange={(value) => view.change({ scopes: SCOPES.find(([id]) => id === value)?.[0] })}
        />
      </form>
      {Boolean(answer.error) && !isAtField && (
        <Failure message={messageOf(answer.error)} retry={answer.refetch} />
      )}
    </>
  );
}
