import { skipToken } from '@tanstack/react-query';
import type { Problem, Ship } from '@wakeline/core';
import example from '@wakeline/examples/studies/comply.json';
import type { PackSummary } from '@wakeline/rules';
import { complyOptionsSchema, type Compliance, type ComplyRequest } from '@wakeline/studies';
import { useEffect, useMemo } from 'react';
import { z } from 'zod';
import { api, queryClient } from '../api/client';
import { useLiveStudy, type LiveStudy } from '../decisions/use-live-study';
import { useStudyDraft, type StudyDraft, type StudyKind } from '../decisions/use-study-draft';
import { setOpenFiles } from '../files/open-files';
import { useShipFiles, type ShipFileSource } from '../files/use-ship-files';
import { usePacks } from '../packs/use-packs';
import type { Draft } from '../ship/draft';
import { useShipSchema } from '../ship/use-assessment';

const PROVENANCE = 'An illustration; every figure is ours.';
const [EXAMPLE, OWN] = ['fleet', 'own'];

/** The server checks the ships, which may also stand in the user's open files. */
const KIND: StudyKind = {
  name: 'comply',
  schema: complyOptionsSchema.extend({ ships: z.unknown().optional() }),
  examples: {
    [EXAMPLE]: { title: 'The example fleet', study: example, provenance: PROVENANCE },
    [OWN]: { title: 'Your files, with our defaults', study: {} },
  },
};

/** A search that nobody waits for is stopped on the server too. */
export const complyQuery = (
  request: unknown,
): ReturnType<typeof api.study.comply.queryOptions<Compliance>> =>
  api.study.comply.queryOptions(request as ComplyRequest, { trpc: { abortOnUnmount: true } });

export interface Comply {
  source: StudyDraft;
  live: LiveStudy<ComplyRequest, Compliance>;
  files: ShipFileSource<Ship>;
  packs: readonly PackSummary[];
}

/** A study file may name its ships by path, which a page cannot follow. */
const holdsShips = ({ ships }: Draft): boolean =>
  Array.isArray(ships) && ships.some((ship) => typeof ship !== 'string');

function faultOf({ own, read }: ShipFileSource<Ship>, { ships }: Draft): string | undefined {
  if (read)
    return read.ships ? undefined : 'Your files have problems, which are listed under them.';
  if (!own) return undefined;
  const named = [ships].flat().filter((name) => typeof name === 'string');
  return `Open ${named.length > 0 ? named.join(' and ') : 'a table of your ships’ activity'}, or choose the example.`;
}

/** The study in the URL, with the ships that it holds, or else those of the user's files. */
export function useComply(): Comply {
  const packs = usePacks();
  const files = useShipFiles({ schema: useShipSchema(packs), examples: [] });
  const kept = useStudyDraft(KIND);
  const usesFiles = !holdsShips(kept.draft);
  const draft = useMemo(
    () => (usesFiles && files.ships ? { ...kept.draft, ships: files.ships } : kept.draft),
    [usesFiles, kept.draft, files.ships],
  );
  const source: StudyDraft = {
    ...kept,
    draft,
    fault: kept.fault ?? (usesFiles ? faultOf(files, kept.draft) : undefined),
    // The user's files stay out of the link.
    edit: ({ ships, ...options }) =>
      kept.edit({ ...options, ships: usesFiles ? kept.draft.ships : ships }),
  };
  const live = useLiveStudy(source, (request) =>
    complyQuery(request !== skipToken && holdsShips(request as Draft) ? request : skipToken),
  ) as Comply['live'];

  const { request } = live;
  useEffect(() => {
    const { queryKey } = complyQuery(request ?? skipToken);
    return (): void => void queryClient.cancelQueries({ queryKey, exact: true });
  }, [request]);

  const inStudy = {
    file: EXAMPLE,
    provenance: '',
    ...(usesFiles || JSON.stringify(kept.draft.ships) === JSON.stringify(example.ships)
      ? { title: `${example.ships.length} invented ships` }
      : { title: 'The ships of your study', isOwn: true }),
  };
  const placed = (problem: Problem): Problem =>
    usesFiles && problem.path[0] === 'ships' && problem.path.length > 1
      ? { path: [], message: files.describe(problem) }
      : problem;
  return {
    source,
    packs,
    live: { ...live, problems: live.problems.map(placed) },
    files: {
      ...files,
      examples: [inStudy],
      example: usesFiles ? undefined : inStudy,
      read: usesFiles ? files.read : undefined,
      show: (file) => kept.openExample(file ?? OWN),
      // The example's supplies and measures are for its own ships, so other ships start afresh.
      open(next, choices): void {
        setOpenFiles(next, choices);
        if (!usesFiles) kept.openExample(OWN);
      },
    },
  };
}
