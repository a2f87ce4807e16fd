import { skipToken, useQuery } from '@tanstack/react-query';
import { shipSchemaWith, type Lenient, type Problem, type Ship } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import type { Assessment } from '@wakeline/studies';
import { useMemo } from 'react';
import type { z } from 'zod';
import { check } from '../api/check';
import { api, LIVE, messageOf, problemsOf } from '../api/client';
import { askedBy, readersOf, settingAt } from '../packs/typed-values';
import { useSettled } from '../ui/use-settled';
import type { Draft } from './draft';
import { labelled, withLabels } from './form/field-names';
import type { Law } from './law';

const TYPING_PAUSE_MS = 200;

/** The core's schema, with the fields that packs declare, whose limits the server judges. */
export function useShipSchema(packs: readonly PackSummary[]): Lenient<Ship> {
  return useMemo(() => {
    const declared = (part: 'ship' | 'activity'): z.ZodRawShape => readersOf(askedBy(packs, part));
    return shipSchemaWith({ ship: declared('ship'), activity: declared('activity') });
  }, [packs]);
}

export interface LiveAssessment {
  /** The draft, where it is a valid ship. */
  ship?: Ship;
  /** The draft once typing has paused, where it is a valid ship. */
  settledShip?: Ship;
  /** The latest answer. With `problems` or a `failure`, it is of an earlier draft. */
  assessment?: Assessment;
  problems: readonly Problem[];
  /** Those of the day and the settings, by their paths in the request. */
  lawProblems: readonly Problem[];
  failure?: string;
  /** Absent where the same request would be refused again. */
  retry?: () => unknown;
}

function lawFailure(
  [first]: readonly Problem[],
  packs: readonly PackSummary[],
): string | undefined {
  const label = first && (first.path[0] === 'asOf' ? 'Law as of' : settingAt(first, packs)?.label);
  return label && `${label}: ${first.message}`;
}

export interface AssessedUnder {
  options: Law['options'] & { wellToWake?: boolean };
  isEdited: boolean;
  /** The results of the ship as it is stored. */
  stored?: Assessment;
  /** Set while those are on their way, so that nothing is assessed in their place. */
  awaitsStored?: boolean;
}

/** A stored ship shows its stored results. Any other is assessed as it changes. */
export function useAssessment(
  draft: Draft,
  { stored, isEdited, awaitsStored, ...under }: AssessedUnder,
  packs: readonly PackSummary[],
): LiveAssessment {
  const schema = useShipSchema(packs);
  const showsStored = stored !== undefined && !isEdited;
  const settledText = useSettled(JSON.stringify(draft), TYPING_PAUSE_MS);
  const settled = useMemo(() => check(schema, JSON.parse(settledText)), [schema, settledText]);
  const optionsText = useSettled(JSON.stringify(under.options), TYPING_PAUSE_MS);
  const options = JSON.parse(optionsText) as AssessedUnder['options'];
  const request = settled.value && {
    ships: [settled.value],
    wellToWake: true,
    ...options,
    explain: true,
    charts: true,
  };
  const { data, error, refetch } = useQuery(
    api.assess.queryOptions(request && !showsStored && !awaitsStored ? request : skipToken, LIVE),
  );

  const refused = problemsOf(error)
    .filter(({ path }) => path[0] === 'ships')
    .map(({ path, message }) => ({ path: path.slice(2), message }));
  const answer = showsStored ? stored : (data ?? (error ? undefined : stored));
  const assessment = useMemo(
    () =>
      answer && {
        ...answer,
        results: answer.results.map(labelled),
        wellToWake: answer.wellToWake?.map(labelled),
      },
    [answer],
  );
  const problems = showsStored ? [] : [...settled.problems, ...refused];
  const lawProblems = problemsOf(error).filter(({ path }) => path[0] !== 'ships');
  return {
    ship: check(schema, draft).value,
    settledShip: settled.value,
    assessment,
    problems: problems.map(({ path, message }) => ({ path, message: withLabels(message) })),
    lawProblems,
    failure:
      error && refused.length === 0
        ? (lawFailure(lawProblems, packs) ?? messageOf(error))
        : undefined,
    retry: lawProblems.length > 0 ? undefined : refetch,
  };
}
