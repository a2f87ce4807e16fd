import type { PackSummary } from '@wakeline/rules';
import { countsPowerLimit } from '@wakeline/studies';
import { Fragment, type ReactNode } from 'react';
import { Empty, Outdated } from '../../ui/states';
import type { Draft } from '../draft';
import type { LiveAssessment } from '../use-assessment';
import { detailed, keyOf, withPacks } from './findings';
import { Faults, Obstacles } from './obstacles';
import { PowerLimitCard } from './power-limit-card';
import { RatingLink } from './rating-link';
import { ResultCard } from './result-card';
import { SummaryCard } from './summary-card';
import { WellToWakeCard } from './well-to-wake-card';

export function Results({
  live,
  packs,
  isBlank,
  edit,
  keyInFiles,
}: {
  live: LiveAssessment;
  /** Whether nothing has been typed into a new ship. */
  isBlank: boolean;
  packs: readonly PackSummary[];
  edit: (draft: Draft) => void;
  /** Set where the ship stands unedited in the open files. */
  keyInFiles?: string;
}): ReactNode {
  const { assessment, problems, failure } = live;
  const all = withPacks(assessment?.results ?? [], packs);
  const cards = detailed(all);
  if (isBlank) {
    return (
      <Empty title="Describe the ship, and its results appear here">
        <p>
          You need its deadweight, speed and contract date, and its engines’ power and fuel
          consumption. Or open an example above and change it.
        </p>
      </Empty>
    );
  }
  return (
    <>
      <Obstacles live={live} />
      {assessment && (
        <Outdated when={problems.length > 0 || failure !== undefined}>
          <Faults faults={assessment.faults} />
          {(all.length > 1 || cards.length < all.length) && <SummaryCard all={all} />}
          {cards.map((judged) => (
            <Fragment key={keyOf(judged.result)}>
              <ResultCard {...judged}>
                {judged.result.rating && live.ship && (
                  <RatingLink ship={live.ship} keyInFiles={keyInFiles} />
                )}
              </ResultCard>
              {countsPowerLimit(judged) && judged.result.verdict !== 'missing-data' && (
                <PowerLimitCard result={judged.result} live={live} edit={edit} />
              )}
            </Fragment>
          ))}
          {assessment.wellToWake?.[0] && <WellToWakeCard emissions={assessment.wellToWake[0]} />}
        </Outdated>
      )}
    </>
  );
}
