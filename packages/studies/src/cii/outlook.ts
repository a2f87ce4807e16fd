import {
  isoDate,
  label,
  longList,
  oneOf,
  parseInput,
  quantity,
  type Lenient,
  type Ship,
} from '@wakeline/core';
import { createRegistry, RATINGS, type Registry } from '@wakeline/rules';
import { z } from 'zod';
import { chooseShip } from '../ships/choose';
import { budgetOf, budgetSchema, type BudgetQuestion } from './budget';
import { fallsToDYear, findingOf } from './findings';
import { raterOf, versionNotes, type Rater } from './rater';
import { asItStands, ciiYearSchema, courseOf, cutPercent, notesOf, resultsOf } from './years';

export const outlookOptionsSchema = z.strictObject({
  /** One of the ships, by name or IMO number. Without it, all of them. */
  ship: label.optional(),
  /** A version of the CII. Without it, the newest adopted one. */
  rules: z.string().optional(),
  /** The rating to hold. Without it, C. */
  rating: oneOf('rating', ['A', 'B', 'C', 'D']).optional(),
  /** The distance still to sail in each ship's latest year. */
  remainingNm: quantity(1, 400_000, 'nm').optional(),
  /** The day up to which that year's activity runs, where its rows have no dates. */
  through: isoDate.optional(),
  explain: z.boolean().optional(),
});

export interface CiiOutlookRequest extends z.output<typeof outlookOptionsSchema> {
  ships: Ship[];
}

export function ciiOutlookRequestSchema(registry: Registry): Lenient<CiiOutlookRequest> {
  return outlookOptionsSchema.extend({ ships: longList(registry.shipSchema).min(1) });
}

const shipOutlookSchema = z.object({
  ship: z.string(),
  finding: z.string(),
  unit: z.string().optional(),
  /** The latest year with a CII, which later years repeat. */
  baseYear: z.number().optional(),
  /** The first year of the ship's present run of Ds and Es, or else of its next. */
  fallsToDYear: z.number().optional(),
  /** The first year from the base year on whose rating calls for corrective actions, or will on this course. */
  correctiveActionYear: z.number().optional(),
  /** `cutPercent` is the cut in fuel per mile that the chosen rating needs. */
  years: z.array(ciiYearSchema.extend({ cutPercent: z.number().optional() })),
  budget: budgetSchema.optional(),
  /** Why an unfinished year has no budget. */
  noBudgetReason: z.string().optional(),
  notes: z.array(z.string()),
});

export const ciiOutlookSchema = z
  .object({
    rules: z.string(),
    source: z.string(),
    rating: z.enum(RATINGS),
    ships: z.array(shipOutlookSchema),
  })
  .meta({ id: 'CiiOutlook' });

export type CiiOutlook = z.output<typeof ciiOutlookSchema>;
export type ShipOutlook = z.output<typeof shipOutlookSchema>;

function outlookOf(ship: Ship, question: BudgetQuestion, rater: Rater): ShipOutlook {
  const results = resultsOf(ship, { ...rater, explain: false });
  const {
    year: baseYear,
    unit,
    verdict,
    reason,
  } = results.findLast(({ attained }) => attained !== undefined) ?? results.at(-1) ?? {};
  const lastYear = Math.max(...Object.keys(rater.pack.parameters.reductionPercent).map(Number));
  const isRated = baseYear !== undefined && verdict !== 'missing-data';
  const course = isRated ? courseOf(ship, { baseYear, lastYear }, rater) : [];
  const [sailed, ...later] = course.filter(({ year }) => year >= (baseYear ?? 0));
  if (sailed?.attained === undefined) {
    const finding = `${ship.name} has no rating. ${reason ?? ''}`.trim();
    return { ship: ship.name, finding, years: [], notes: notesOf(results) };
  }

  const budget = budgetOf(ship, { ...sailed, unit }, question, rater);
  const through = question.through ?? sailed.through;
  const base = typeof budget === 'object' ? { ...sailed, unfinished: true, through } : sailed;
  // The finding says what the base year calls for, and knows whether that year is over.
  const remarks = results.map((one) =>
    one.year === base.year
      ? { ...one, notes: one.notes?.filter((note) => !note.includes('corrective actions')) }
      : one,
  );
  const passedOver = results.filter(({ year = 0 }) => year > base.year);
  return {
    ship: ship.name,
    finding: findingOf(ship.name, [base, ...later]),
    unit,
    baseYear,
    fallsToDYear: fallsToDYear(course, base.year),
    correctiveActionYear: [base, ...later].find(({ correctiveAction }) => correctiveAction)?.year,
    years: course.map((one) => ({
      ...asItStands(one === sailed ? base : one),
      cutPercent: cutPercent(one.attained, one.boundaries?.[RATINGS.indexOf(question.rating)]),
    })),
    ...(typeof budget === 'string' ? { noBudgetReason: budget } : { budget }),
    notes: [
      ...passedOver.map(
        (one) =>
          `${String(one.year)} is projected, as its own rows give no CII. ${String(one.reason)}`,
      ),
      ...(later.some(({ attained = 0 }) => attained > (base.attained ?? 0) * (1 + 1e-9))
        ? ['The projected CII rises because less of the fuel for cargo comes off each year.']
        : []),
      ...versionNotes(rater),
      ...notesOf(remarks),
    ],
  };
}

/** As `ciiOutlook`, for a request that has passed `ciiOutlookRequestSchema`. */
export function ciiOutlookValid(request: CiiOutlookRequest, registry: Registry): CiiOutlook {
  const { rating = 'C', remainingNm, through, explain } = request;
  const rater = { ...raterOf(registry, request.rules), explain };
  const { pack } = rater;
  const chosen =
    request.ship === undefined ? request.ships : [chooseShip(request.ships, request.ship).ship];
  const ships = chosen.map((ship) => outlookOf(ship, { rating, remainingNm, through }, rater));
  return { rules: pack.id, source: pack.source, rating, ships };
}

/** Each ship's CII against the bands of every year, and what the rest of a year allows. */
export function ciiOutlook(
  request: CiiOutlookRequest,
  registry: Registry = createRegistry(),
): CiiOutlook {
  return ciiOutlookValid(parseInput(ciiOutlookRequestSchema(registry), request), registry);
}
