import { formatNumber, type Problem } from '@wakeline/core';
import { allowanceText, type Budget } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { errorAt } from '../api/check';
import { Derivation, Stats, type Stat } from '../derivation/stats';
import { TextField } from '../ui/fields';
import { Outdated } from '../ui/states';

interface BudgetInputs {
  remainingNm: string;
  through: string;
}

interface BudgetCardProps {
  year: number;
  budget?: Budget;
  /** Why there is none, where one was asked for. */
  reason?: string;
  inputs: BudgetInputs;
  change: (inputs: Partial<BudgetInputs>) => void;
  problems: readonly Problem[];
}

function statsOf({ allowedKgPerNm, allowedT, soFarKgPerNm, remainingNm }: Budget): Stat[] {
  const allowed = (value: number | undefined, decimals: number): Pick<Stat, 'value' | 'text'> => ({
    value,
    text: value === undefined ? undefined : allowanceText(value, decimals),
  });
  return [
    { label: 'Fuel per mile allowed', unit: 'kg', ...allowed(allowedKgPerNm, 1), isMain: true },
    {
      label: 'Fuel per mile so far',
      unit: 'kg',
      value: soFarKgPerNm,
      text: formatNumber(soFarKgPerNm, 1),
      isMain: true,
    },
    { label: 'Fuel allowed', unit: 't', ...allowed(allowedT, 0) },
    {
      label: 'Distance still to sail',
      unit: 'nm',
      value: remainingNm,
      text: formatNumber(remainingNm, 0),
    },
  ];
}

export function BudgetCard({
  year,
  budget,
  reason,
  inputs,
  change,
  problems,
}: BudgetCardProps): ReactNode {
  return (
    <section
      aria-label="The rest of the year"
      className={`card space-y-5 ${budget ? '' : 'print:hidden'}`}
    >
      <h2 className="finding" aria-live="polite">
        {budget && problems.length === 0 ? budget.finding : `Is ${year} not over yet?`}
      </h2>
      {!budget && (
        <p className="text-muted">
          {reason ??
            'Give the distance still to sail, or the day that the rows reach, to see the fuel per mile that the rest of the year allows.'}
        </p>
      )}
      <div className="grid grid-cols-2 items-start gap-3 lg:grid-cols-4 print:hidden">
        <TextField
          label="Still to sail"
          unit="nm"
          inputMode="decimal"
          value={inputs.remainingNm}
          hint={budget?.isRemainingAssumed ? 'Left blank, the pace so far is assumed.' : undefined}
          error={errorAt(problems, 'remainingNm')}
          onChange={(remainingNm) => change({ remainingNm })}
        />
        <TextField
          label="Rows run up to"
          placeholder="YYYY-MM-DD"
          value={inputs.through}
          hint="Left blank, their last date."
          error={errorAt(problems, 'through')}
          onChange={(through) => change({ through })}
        />
      </div>
      {budget && (
        <Outdated when={problems.length > 0}>
          <Stats stats={statsOf(budget)} trace={budget.trace} />
          <p className="text-muted text-sm">
            In the mix of fuels burnt so far. Fuel burnt in port counts against the allowance.
          </p>
          <Derivation label="Derivation of the allowance" trace={budget.trace} />
        </Outdated>
      )}
    </section>
  );
}
