import { useQuery } from '@tanstack/react-query';
import type { Path } from '@wakeline/core';
import {
  amendedTable,
  mergePatch,
  minimalPatch,
  type DataPack,
  type PackSummary,
} from '@wakeline/rules';
import type { ReactNode } from 'react';
import { api, messageOf, problemsOf } from '../api/client';
import { PackHistory } from '../history/saved-histories';
import { RuleEffect } from '../rule-diff/rule-effect';
import { valueAt } from '../ship/draft';
import { Button } from '../ui/button';
import { Empty, Failure, Loading, Outdated } from '../ui/states';
import { statedPack, type Draft } from './draft';
import { PackFields } from './pack-fields';
import { PackFile } from './pack-file';
import { SaveBar } from './save-bar';
import type { Editing } from './tables/editing';
import { sectionsOf } from './tables/layout';
import { ParameterTables } from './tables/parameter-tables';
import { withParameter } from './tables/shapes';
import { useCheck, type DraftCheck } from './use-check';
import type { DraftSource, PackAnswers } from './use-draft';

interface WorkbenchProps {
  draft: Draft;
  source: DraftSource;
  packs: readonly PackSummary[];
  taken: readonly string[];
}

function tablesOf(
  parent: PackAnswers['parent'],
  { draft, source }: WorkbenchProps,
  { problems }: DraftCheck,
): Parameters<typeof ParameterTables>[0] {
  const { shape, units, parameters: before } = parent;
  const now = mergePatch(before, draft.parameters);
  const parameterTable = new Map(
    parent.parameterTable.map((entry) => [entry.path, { value: undefined, ...entry }]),
  );
  const editing: Editing = {
    units,
    table: amendedTable({ units, parameterTable }, now, {
      ...statedPack(draft),
      id: draft.id ?? '',
    }),
    problems: problems.flatMap(({ path: [field, ...path], message }) =>
      field === 'parameters' ? [{ path, message }] : [],
    ),
    set(path: Path, value: unknown): void {
      const next = withParameter(shape, { before, now }, path, value);
      source.edit({ ...draft, parameters: minimalPatch(before, next) });
    },
  };
  return { editing, sections: sectionsOf(shape, before, now) };
}

interface EffectProps {
  trial?: DataPack;
  savedId?: string;
  isAlone: boolean;
}

function Effect({ trial, savedId, isAlone }: EffectProps): ReactNode {
  if (!trial || Object.keys(trial.parameters ?? {}).length === 0) {
    return <Empty title="Change a value">Its effect on a fleet shows here as you type.</Empty>;
  }
  return (
    <RuleEffect
      from={trial.extends}
      to={savedId ?? trial.id}
      packs={savedId ? [] : [trial]}
      findingFirst={!isAlone}
    />
  );
}

/** One draft: its tables and fields, and beside them what it would do. */
export function Workbench(props: WorkbenchProps): ReactNode {
  const { draft, source, packs, taken } = props;
  const { saved, isEdited } = source;
  const hasLostId = saved?.problems.some(({ path }) => path[0] === 'id');
  const checked = useCheck(draft, taken, hasLostId ? undefined : saved?.id);
  const parent = useQuery(api.packs.parent.queryOptions({ id: draft.extends }));
  const tables = parent.data && tablesOf(parent.data, props, checked);
  const pack = statedPack(draft);
  const hasChanges = pack.parameters !== undefined;
  const isAlone = source.showsEffectAlone;
  const isInUse = saved?.problems.length === 0 && !isEdited;
  const failure =
    problemsOf(parent.error).length === 0 && parent.error
      ? messageOf(parent.error)
      : checked.failure;

  // A parameter that the parent no longer has is in no table, so it is dropped from here.
  const [field, ...path] = checked.problems[0]?.path ?? [];
  const canUndo =
    field === 'parameters' && path.length > 0 && valueAt(draft.parameters, path) !== undefined;
  return (
    <>
      {failure && <Failure message={failure} />}
      <div
        className={`grid items-start gap-6 print:block ${isAlone ? '' : 'xl:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]'}`}
      >
        {/* On paper, the effect's own table of parameters says what was changed. */}
        <div hidden={isAlone} className={`min-w-0 space-y-6 ${hasChanges ? 'print:hidden' : ''}`}>
          {parent.isPending && <Loading lines={10} />}
          {tables && <ParameterTables key={draft.extends} {...tables} />}
          <PackFields {...{ draft, packs }} problems={checked.problems} onChange={source.edit} />
          <PackFile pack={pack} />
          {saved && <PackHistory saved={saved} parent={parent.data} />}
        </div>
        <section
          aria-label="Effect"
          tabIndex={0}
          className={`relative min-w-0 ${isAlone ? '' : 'not-print:xl:sticky not-print:xl:top-4 not-print:xl:max-h-[calc(100dvh-6rem)] not-print:xl:overflow-y-auto'}`}
        >
          <Outdated when={checked.problems.some((problem) => problem.path[0] === 'parameters')}>
            {tables && (
              <Effect
                trial={checked.trial}
                savedId={isInUse ? saved.id : undefined}
                isAlone={isAlone}
              />
            )}
          </Outdated>
        </section>
      </div>
      <SaveBar
        {...{ pack, source, checked }}
        viewSwitch={
          hasChanges && (
            <Button look="link" onClick={source.switchView}>
              {isAlone ? 'Back to the tables' : 'See the full effect'}
            </Button>
          )
        }
      >
        {canUndo && (
          <Button
            look="link"
            onClick={() => tables?.editing.set(path, valueAt(parent.data?.parameters, path))}
          >
            Undo this change
          </Button>
        )}
      </SaveBar>
    </>
  );
}
