import { displayFigures } from '@wakeline/rules';
import { useMemo, type ReactNode } from 'react';
import { Derivation, Stats, type Stat } from '../../derivation/stats';
import { FigureView } from '../../figure/figure-view';
import { withSettingLabels } from '../../packs/typed-values';
import { Notice } from '../../ui/states';
import { anchorOf, flagsOf, keyOf, type Judged } from './findings';
import { limitFigure } from './limit-figure';
import { MissingFields } from './missing-fields';
import { VerdictBadge, verdictSentence } from './verdict';

interface ResultCardProps extends Judged {
  /** In the place of the verdict's, for a result that is not the ship's official one. */
  badge?: ReactNode;
  finding?: string;
  children?: ReactNode;
}

export function ResultCard(judged: ResultCardProps): ReactNode {
  const { result, pack, outputs, badge, finding, children } = judged;
  const { trace, chart, unit } = result;
  // A new figure is drawn anew, which must not happen with every key that is typed.
  const figure = useMemo(
    () => (chart?.lines.length ? limitFigure(result, chart, pack) : undefined),
    [result, chart, pack],
  );
  const shown = displayFigures(result, outputs);
  const stats: Stat[] = [
    { label: 'Rating', text: result.rating, value: result.rating, isMain: true },
    { label: 'Attained', unit, text: shown.attained, value: result.attained, isMain: true },
    { label: 'Required', unit, text: shown.required, value: result.required, isMain: true },
    { label: 'Cost', text: shown.cost, value: result.cost?.amount },
    ...shown.details
      .filter(({ key }) => result.details[key] !== true)
      .map(({ key, label, text }) => ({ label, text, value: result.details[key] })),
  ];

  return (
    <section
      id={anchorOf(result)}
      tabIndex={-1}
      aria-label={keyOf(result)}
      className="card space-y-5"
    >
      <header className="space-y-2">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          {badge ?? <VerdictBadge {...{ result, outputs }} />}
          <span className="text-muted text-sm">
            {[pack?.title, result.rules, result.year].filter(Boolean).join(' · ')}
          </span>
        </div>
        <h2 className="finding">{finding ?? verdictSentence(result, outputs)}</h2>
        {result.reason && result.verdict !== 'missing-data' && <p>{result.reason}</p>}
      </header>
      {flagsOf(judged).map((flag) => (
        <Notice key={flag} tone="caution" title={flag} />
      ))}
      <MissingFields fields={result.missing} reason={result.reason} />
      <Stats stats={stats} trace={trace} />
      {figure ? (
        <FigureView figure={figure} />
      ) : (
        result.notes?.map((note) => (
          <p key={note} className="text-muted text-sm">
            {withSettingLabels(note, pack ? [pack] : [])}
          </p>
        ))
      )}
      {children}
      <Derivation label={`Derivation under ${keyOf(result)}`} trace={trace} />
    </section>
  );
}
