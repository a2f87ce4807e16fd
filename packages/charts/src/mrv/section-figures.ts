import type { MrvPublication } from '@wakeline/core';
import {
  isTechnical,
  mrvOutline,
  mrvPeerValues,
  type MrvSection,
  type MrvShip,
  type MrvStudy,
} from '@wakeline/studies';
import type { Figure } from '../figure';
import { mrvExposureFigure } from './exposure-figure';
import { mrvPeersFigure, mrvTellingRanks } from './peers-figure';
import { mrvSpreadFigure } from './spread-figure';
import { mrvTotalsFigure } from './totals-figure';

/** The ship's leading technical and operational rank, in the newest year that has a rank. */
function peerFigures({ years }: MrvShip, publications: readonly MrvPublication[]): Figure[] {
  const of = years.findLast(({ ranks }) => ranks.length > 0);
  const publication = publications.find(({ year }) => year === of?.year);
  if (!of || !publication) return [];
  return [true, false].flatMap((technical) => {
    const rank = mrvTellingRanks(of.ranks).find(({ metric }) => isTechnical(metric) === technical);
    if (!rank) return [];
    const values = mrvPeerValues(publication, of.report.type, rank.metric);
    return mrvPeersFigure({ of, rank, values });
  });
}

/** The charts that belong with a part of an answer. */
export function figuresOf(
  { kind, year, metric }: MrvSection,
  study: MrvStudy,
  publications: readonly MrvPublication[],
): Figure[] {
  if (kind === 'ranks') return study.ship ? peerFigures(study.ship, publications) : [];
  const shown = study.years.find((one) => one.year === year) ?? study.years.at(-1);
  if (!shown?.ships) return [];
  const { spread, exposure, source } = shown;
  if (kind === 'years') return [mrvTotalsFigure(study)];
  if (kind === 'spread' && spread && metric) return [mrvSpreadFigure(spread, metric, source)];
  return kind === 'exposure' && exposure ? [mrvExposureFigure(exposure, source)] : [];
}

/** The one chart of an SVG file: the first that the newest year's answer has. */
export function mrvLeadingFigure(
  study: MrvStudy,
  publications: readonly MrvPublication[],
): Figure | undefined {
  const newest = study.years.at(-1)?.year;
  const { title, sections } = mrvOutline(study);
  const [figure] = sections
    .filter(({ year = newest }) => year === newest)
    .flatMap((section) => figuresOf(section, study, publications));
  // Away from its command, a part of the fleet must not pass for the whole.
  if (!figure || !study.selection || study.ship) return figure;
  return { ...figure, title: `${title}. ${figure.title}` };
}
