'use client';

import { counted } from '@wakeline/core';
import type { RuleDiff } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { Messages } from '../files/messages';
import { askedBy, nameOf } from '../packs/typed-values';
import { UnreadTexts } from '../packs/unread-texts';
import { Failure, Loading, Notice, Outdated, WHILE_BUSY } from '../ui/states';
import { AffectedList } from './affected-list';
import { Breakdown, Finding } from './effect-cards';
import { EffectControls } from './effect-controls';
import { EffectReport } from './effect-report';
import { ParametersCard } from './parameters-card';
import { MOST_AFFECTED, useRuleEffect, type Comparison, type Effect } from './use-rule-effect';

/** What a downloaded figure must say of the fleet and the choices behind it. */
function fleetNotes(effect: Effect, diff: RuleDiff): string[] {
  const { source, year, compared, settings, isAssumed } = effect;
  const files = source.own?.files.map(({ name }) => name).join(', ');
  const stated = (opening: string, assumed: boolean): string[] => {
    const texts = askedBy(compared, 'settings').flatMap((field) => {
      const text = settings[nameOf(field)]?.trim();
      if (!text || isAssumed(nameOf(field)) !== assumed) return [];
      return [field.label, '=', text, field.unit].filter(Boolean).join(' ');
    });
    return texts.length > 0 ? [`${opening}: ${texts.join('; ')}.`] : [];
  };
  const years = diff.summary.byYear.length;
  return [
    source.example?.provenance ?? `Ships from ${files ?? 'the user’s files'}.`,
    year === MOST_AFFECTED && diff.year !== undefined && years > 1
      ? `Of the fleet’s ${years} years, none has more ships affected than ${diff.year}.`
      : [],
    stated('Our assumption', true),
    stated('Set by the user', false),
  ].flat();
}

function Faults({ faults }: Pick<RuleDiff, 'faults'>): ReactNode {
  if (!faults) return null;
  return (
    <Notice tone="error" title={`A pack failed ${counted(faults.length, 'time')}.`}>
      <Messages
        label="Faults"
        lines={faults.map(
          ({ ship, year, rules, message }) =>
            `${[ship, year, rules].filter(Boolean).join(', ')}: ${message}`,
        )}
      />
    </Notice>
  );
}

interface RuleEffectProps extends Comparison {
  /** Beside an editor, where the controls would push the finding out of sight. */
  findingFirst?: boolean;
}

/** What a change of pack does to a fleet. It keeps `example`, `year`, `until`, `settings`, `by` and `table` in the URL. */
export function RuleEffect({ findingFirst, ...comparison }: RuleEffectProps): ReactNode {
  const effect = useRuleEffect(comparison);
  const { diff, failure } = effect;
  const notes = diff ? fleetNotes(effect, diff) : [];
  const answered = (cards: ReactNode): ReactNode => (
    <div className={WHILE_BUSY} aria-busy={effect.isBehind}>
      <Outdated when={failure !== undefined}>{cards}</Outdated>
    </div>
  );
  const controls = <EffectControls effect={effect} />;
  return (
    <div className="min-w-0 space-y-6">
      {!findingFirst && controls}
      <UnreadTexts name="settings" />
      {failure && (
        <Failure message={failure} retry={effect.problems[0] ? undefined : effect.retry} />
      )}
      {!diff && !failure && <Loading lines={12} />}
      {diff &&
        answered(
          <>
            <Faults faults={diff.faults} />
            <Finding {...{ diff, notes }} />
          </>,
        )}
      {findingFirst && controls}
      {diff &&
        answered(
          <>
            {diff.summary.affected > 0 && <Breakdown {...{ diff, notes }} />}
            <ParametersCard diff={diff} />
            {diff.ships.length > 0 && (
              <AffectedList
                diff={diff}
                request={effect.request}
                isStored={effect.source.stored !== undefined}
              />
            )}
            {diff.summary.assessed > 0 && <EffectReport {...{ effect, diff, notes }} />}
          </>,
        )}
    </div>
  );
}
