'use client';

import { skipToken, useQuery } from '@tanstack/react-query';
import { isRequiredProblem } from '@wakeline/core';
import EXAMPLE_PLAN from '@wakeline/examples/plans/seemp.json';
import { planSchema } from '@wakeline/studies';
import { useMemo, type ReactNode } from 'react';
import { check } from '../api/check';
import { api, LIVE, messageOf, problemsOf } from '../api/client';
import { FleetControls } from '../cii/fleet-controls';
import { useFleet } from '../cii/use-fleet';
import { withColumnNames } from '../files/column-names';
import { Failure, Loading, Notice, Outdated } from '../ui/states';
import { useSettled } from '../ui/use-settled';
import { planDraftSchema } from './draft';
import { PlanCard } from './plan-card';
import { PlanFile } from './plan-file';
import { PlanForm } from './plan-form';
import { usePlan } from './use-plan';

const TYPING_PAUSE_MS = 200;
const EXAMPLE = planDraftSchema.parse(EXAMPLE_PLAN);
const BLANK = planDraftSchema.parse({});

export function SeempPage(): ReactNode {
  const fleet = useFleet();
  const [typed, change, isLinkDamaged] = usePlan(fleet.shipId);
  // Our invented measures go only with our invented ships.
  const draft = typed ?? (fleet.source.example ? EXAMPLE : BLANK);
  const entered = useMemo(() => ({ shipId: fleet.shipId, draft }), [fleet.shipId, draft]);
  const settled = useSettled(entered, TYPING_PAUSE_MS);
  // The pause is for typing. It must not pair one ship with another's plan.
  const plan = check(planSchema, settled.shipId === fleet.shipId ? settled.draft : draft);
  const request = fleet.ship &&
    plan.value && { ships: [fleet.ship], plan: plan.value, rules: fleet.rules, explain: true };
  const { data, error, refetch } = useQuery(
    api.study.seemp.queryOptions(request ?? skipToken, LIVE),
  );

  const refused = problemsOf(error).filter(({ path }) => path[0] === 'plan');
  const problems = [
    ...plan.problems,
    ...refused.map(({ path, message }) => ({ path: path.slice(1), message })),
  ];
  const retry = problemsOf(error).length === 0 ? refetch : undefined;
  return (
    <>
      <h1 className="page-title">What is the plan for the next three years?</h1>
      <FleetControls fleet={fleet} />
      {isLinkDamaged && (
        <div className="mb-6">
          <Failure message="The plan in this link is damaged or cut short, and is not the one below. Open its file again." />
        </div>
      )}
      {fleet.ship && (
        <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] print:block">
          <div className="min-w-0 space-y-4">
            {problems.length > 0 && (
              <Notice
                tone={problems.every(isRequiredProblem) ? 'caution' : 'error'}
                title="The results wait for the marked inputs of the plan."
              />
            )}
            {error && refused.length === 0 && (
              <Failure message={withColumnNames(messageOf(error), fleet.source)} retry={retry} />
            )}
            {request && !data && !error && <Loading lines={12} />}
            {data && (
              <Outdated when={problems.length > 0 || error !== null}>
                <PlanCard plan={data} />
              </Outdated>
            )}
          </div>
          <PlanForm
            plan={draft}
            {...{ change, problems }}
            years={data?.years.map(({ year }) => year) ?? []}
          >
            <PlanFile plan={plan.value} onOpen={change} />
          </PlanForm>
        </div>
      )}
    </>
  );
}
