import { FieldWords } from '@wakeline/charts';
import type { PackSummary } from '@wakeline/rules';
import { useState, type ReactNode } from 'react';
import { presetsFor } from '../packs/presets';
import { askedBy, asText, nameOf } from '../packs/typed-values';
import { valueAt } from '../ship/draft';
import { keyOf, withPacks } from '../ship/results/findings';
import { Faults, Obstacles } from '../ship/results/obstacles';
import { ResultCard } from '../ship/results/result-card';
import { SummaryCard } from '../ship/results/summary-card';
import type { LiveAssessment } from '../ship/use-assessment';
import { SelectField } from '../ui/fields';
import { Empty, Outdated } from '../ui/states';

interface ResultsProps {
  live: LiveAssessment;
  packs: readonly PackSummary[];
}

const isOutdated = ({ problems, failure }: LiveAssessment): boolean =>
  problems.length > 0 || failure !== undefined;

interface VerdictsProps extends ResultsProps {
  settings: unknown;
  isPreview: boolean;
}

/** The table's controls are out of sight here, so each setting that bears on a result is named. */
function settingsText(settings: unknown, used: readonly PackSummary[]): string {
  const asked = askedBy(used, 'settings');
  const words = new FieldWords(asked);
  const presets = presetsFor(used);
  return asked
    .flatMap((field) => {
      const value = valueAt(settings, field.path);
      if (value === undefined) return [];
      const mark = presets[nameOf(field)] === asText(value) ? ' (our assumption)' : '';
      return `${field.label}: ${words.value(field.path, value)}${mark}.`;
    })
    .join(' ');
}

/** Every verdict of every year. */
export function Verdicts({ live, packs, settings, isPreview }: VerdictsProps): ReactNode {
  const { assessment } = live;
  const results = assessment?.results.toSorted((a, b) => (a.year ?? 0) - (b.year ?? 0)) ?? [];
  const used = packs.filter(({ id }) => results.some(({ rules }) => rules === id));
  const under = settingsText(settings, used);
  return (
    <>
      <Obstacles live={live} />
      {assessment && (
        <Outdated when={isOutdated(live)}>
          <Faults faults={assessment.faults} />
          {results.length > 0 ? (
            <SummaryCard all={withPacks(results, packs)} withCards={[]}>
              {under && (
                <p className="text-muted text-sm">
                  {under} Settings are changed above the fleet’s table.
                </p>
              )}
              {isPreview && (
                <p className="text-caution text-sm font-semibold">
                  A preview of the ship alone. Once it is saved, any pool that it is in counts too.
                </p>
              )}
            </SummaryCard>
          ) : (
            <Empty title="No rule has a result yet">
              <p>Add a year of activity, or the ship’s engines.</p>
            </Empty>
          )}
        </Outdated>
      )}
    </>
  );
}

/** One year's results, or the design's, each with its notes and its derivation. */
export function YearCards({ live, packs }: ResultsProps): ReactNode {
  const [chosen, choose] = useState<string>();
  const all = withPacks(live.assessment?.results ?? [], packs);
  const periodOf = (year?: number): string => String(year ?? 'The design');
  const years = [...new Set(all.map(({ result }) => result.year))];
  const periods = years.sort((a = 0, b = 0) => b - a).map(periodOf);
  const period = periods.find((one) => one === chosen) ?? periods[0];
  if (period === undefined) return null;
  return (
    <Outdated when={isOutdated(live)}>
      <div className="w-48 print:hidden">
        <SelectField
          label="Derivations for"
          options={periods.map((one) => [one, one])}
          value={period}
          onChange={choose}
        />
      </div>
      {all
        .filter(({ result }) => periodOf(result.year) === period)
        .map((judged) => (
          <ResultCard key={keyOf(judged.result)} {...judged} />
        ))}
    </Outdated>
  );
}
