import {
  fields,
  fold,
  label,
  lenient,
  listed,
  oneOf,
  quantity,
  quote,
  unknownName,
  type Lenient,
} from '@wakeline/core';
import { z } from 'zod';
import { MEASURE_CATALOGUE } from './catalogue';
import {
  COST_FIGURES,
  MEASURE_CATEGORIES,
  MEASURE_EFFECTS,
  MEASURE_FIGURE_NAMES,
  MEASURE_FIGURES,
  type MeasureCategory,
  type MeasureEffect,
  type MeasureFigure,
} from './kinds';

const MOST_OWN_MEASURES = 10;
export const MOST_MEASURES = MEASURE_CATALOGUE.size + MOST_OWN_MEASURES;

const SPELLINGS = new Map(
  [...MEASURE_CATALOGUE].flatMap(([id, { title }]) => [id, title].map((name) => [fold(name), id])),
);

/** The catalogue's id for any spelling of it or of its title. Any other name stays as it is. */
export const catalogueIdOf = (name: string): string => SPELLINGS.get(fold(name)) ?? name;

export const measureIdSchema = lenient(
  (id) => (typeof id === 'string' ? catalogueIdOf(id) : id),
  label,
);

export const catalogueIdSchema = oneOf(
  'measure',
  [...MEASURE_CATALOGUE.keys()],
  Object.fromEntries(SPELLINGS),
);

const figureShape = Object.fromEntries(
  Object.entries(MEASURE_FIGURES).map(([name, { min, max, unit }]) => [
    name,
    quantity(min, max, unit).optional(),
  ]),
) as Record<MeasureFigure, z.ZodOptional<Lenient<number>>>;

const measureChoiceShape = {
  /** One of the catalogue's, or a name for a measure of your own. */
  id: measureIdSchema,
  title: label.optional(),
  actsOn: oneOf('load', Object.keys(MEASURE_EFFECTS) as MeasureEffect[]).optional(),
  category: oneOf('category', Object.keys(MEASURE_CATEGORIES) as MeasureCategory[]).optional(),
  /** The losses that it recovers. Two measures that share one do not stack. */
  recovers: z.array(label).max(5).optional(),
  ...figureShape,
};

/** A measure of the catalogue with any figures changed, or one of the user's own. */
export type MeasureChoice = z.output<z.ZodObject<typeof measureChoiceShape>>;

function checkMeasureChoice(choice: MeasureChoice, context: z.RefinementCtx): void {
  const refuse = (field: string, message: string): void =>
    context.addIssue({ code: 'custom', path: [field], message });
  const entry = MEASURE_CATALOGUE.get(choice.id);
  const actsOn = choice.actsOn ?? entry?.actsOn;
  if (!actsOn) {
    const unknown = unknownName('measure', choice.id, [...MEASURE_CATALOGUE.keys()]);
    refuse('id', `${unknown} A measure of your own needs actsOn.`);
    return;
  }
  if (entry && actsOn !== entry.actsOn) {
    refuse('actsOn', 'cannot be changed. Give your measure an id of its own.');
    return;
  }
  const { sizedBy, also, categories } = MEASURE_EFFECTS[actsOn];
  const given = MEASURE_FIGURE_NAMES.filter((name) => choice[name] !== undefined);
  for (const name of given) {
    if ([...sizedBy, ...also, ...COST_FIGURES].includes(name)) continue;
    refuse(name, `does not apply to this measure. Give ${sizedBy.join(' or ')}.`);
  }
  const sizes = sizedBy.filter((name) => given.includes(name));
  if (sizes.length > 1) refuse('powerKw', 'must not be given with savingPercent.');
  const category = choice.category ?? entry?.category;
  if (!category || !categories.includes(category)) {
    refuse('category', `must be one of ${listed(categories.map(quote))} for this measure.`);
  }
  const isByPower = sizes.includes('powerKw') || (sizes.length === 0 && entry?.figures.powerKw);
  if (category === 'A' && isByPower) {
    refuse('powerKw', 'does not go with category A, which saves a share. Give savingPercent.');
  }
  if (choice.lifeYears !== undefined && !Number.isInteger(choice.lifeYears)) {
    refuse('lifeYears', 'must be a whole number of years.');
  }
  if (entry) return;
  if (sizes.length === 0) refuse(sizedBy[0] ?? 'id', 'is required for a measure of your own.');
  if ((choice.capitalUsd ?? choice.runningUsdPerYear) === undefined) {
    refuse('capitalUsd', 'is required for a measure of your own, if only as 0.');
  }
}

/** A bare name stands for the catalogue's measure as it is. */
export const measureChoiceSchema: Lenient<MeasureChoice> = lenient(
  (choice) => (typeof choice === 'string' ? { id: choice } : choice),
  fields(measureChoiceShape).superRefine(checkMeasureChoice),
);

export const measureChoicesSchema = z
  .array(measureChoiceSchema)
  .max(MOST_MEASURES)
  .superRefine((choices, context) => {
    const ids = choices.map(({ id }) => id);
    ids.forEach((id, index) => {
      if (ids.indexOf(id) === index) return;
      const message = `names ${quote(id)} a second time.`;
      context.addIssue({ code: 'custom', path: [index, 'id'], message });
    });
    if (ids.filter((id) => !MEASURE_CATALOGUE.has(id)).length <= MOST_OWN_MEASURES) return;
    context.addIssue(`must list at most ${MOST_OWN_MEASURES} measures of your own.`);
  });
