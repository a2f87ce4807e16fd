import {
  counted,
  formatProblem,
  InputError,
  isRecord,
  longList,
  parseInput,
  shipSchemaWith,
  type Ship,
} from '@wakeline/core';
import { declaredFields, isBuiltIn, type Registry, type RulePack } from '@wakeline/rules';
import { z } from 'zod';
import { assessmentSchema, assessValid, type Assessment } from '../assessment/assess';
import { settingsOf } from '../assessment/settings';
import { causesOf } from './causes';
import { changeSchema, changesBetween } from './changes';
import { datasetNamed, type Installation, type Pin } from './pins';
import { restorePacks } from './restore';
import type { PinnedAssessment } from './saved';

export const rerunSchema = z
  .object({
    outcome: z.enum(['same', 'different', 'impossible']),
    finding: z.string(),
    /** Why the outcome is not `same`. */
    reasons: z.array(z.string()),
    /** Each pack and dataset that was pinned, and what has become of it. */
    pins: z.array(
      z.object({
        id: z.string(),
        sha256: z.string(),
        now: z.enum(['unchanged', 'edited', 'removed']),
        /** Groups of parameters that a built-in pack has gained, while the saved ones are unchanged. */
        addedParameters: z.array(z.string()).optional(),
      }),
    ),
    changes: z.array(changeSchema),
    assessment: assessmentSchema.optional(),
  })
  .meta({ id: 'Rerun' });

export type Rerun = z.output<typeof rerunSchema>;

type PinNow = Rerun['pins'][number];

function pinsNow(saved: PinnedAssessment, { registry, hash }: Installation): PinNow[] {
  const now = ({ id, sha256, parameters, snapshot }: Pin, content: unknown): PinNow => {
    if (content === undefined) return { id, sha256, now: 'removed' };
    if (hash(content) === sha256) return { id, sha256, now: 'unchanged' };
    if (isBuiltIn(snapshot?.code ?? id) && isRecord(content) && isRecord(parameters)) {
      const addedParameters = Object.keys(content).filter((key) => !Object.hasOwn(parameters, key));
      const kept = Object.entries(content).filter(([key]) => !addedParameters.includes(key));
      if (hash(Object.fromEntries(kept)) === sha256)
        return { id, sha256, now: 'unchanged', addedParameters };
    }
    return { id, sha256, now: 'edited' };
  };
  return [
    ...saved.packs.map((pin) =>
      now(pin, registry.packs.find(({ id }) => id === pin.id)?.parameters),
    ),
    ...saved.datasets.map((pin) => now(pin, datasetNamed(pin.id)[0])),
  ];
}

const anyOf = (groups: readonly object[]): z.ZodRawShape =>
  Object.fromEntries(groups.flatMap(Object.keys).map((key) => [key, z.unknown()]));

/** Validates the ships for `packs`, and lets through the fields of packs that are not among them. */
function shipsFor(packs: readonly RulePack[], ships: readonly Ship[]): Ship[] {
  const declared = declaredFields(packs);
  const schema = shipSchemaWith({
    ship: { ...anyOf(ships), ...declared.ship },
    activity: { ...anyOf(ships.flatMap(({ activity }) => activity ?? [])), ...declared.activity },
  });
  return parseInput(z.object({ ships: longList(schema) }), { ships }).ships;
}

function underPins(
  { request, assessment, packs: pins }: PinnedAssessment,
  installation: Installation,
): Assessment {
  const applied = new Set(assessment.results.map(({ rules }) => rules));
  const packs = restorePacks(
    pins.filter(({ id }) => applied.has(id)),
    installation,
    // Each was applied then, whatever the status and date of the pack that lends it its code.
  ).map((pack): RulePack => ({ ...pack, status: 'adopted' }));
  const again = {
    ...request,
    ships: shipsFor(packs, request.ships),
    rules: request.rules?.filter((id) => applied.has(id)),
    settings: settingsOf(packs, request.settings),
    packs: undefined,
    asOf: undefined,
  };
  return assessValid(again, { ...installation.registry, packs });
}

function underCurrent({ request }: PinnedAssessment, registry: Registry, asOf: string): Assessment {
  return assessValid(
    { ...request, asOf, ships: shipsFor(registry.packs, request.ships) },
    registry,
  );
}

/** Runs a saved assessment again under its pinned packs or, given a day, under that day's packs. */
export function rerun(saved: PinnedAssessment, installation: Installation, asOf?: string): Rerun {
  const pins = pinsNow(saved, installation);
  const under = asOf ? `Under the packs of ${asOf}` : 'Under the saved packs';
  const impossible = (reasons: string[]): Rerun => {
    const finding = `${under}, the assessment cannot be run again.`;
    return { outcome: 'impossible', finding, reasons, pins, changes: [] };
  };
  let assessment: Assessment;
  try {
    assessment = asOf
      ? underCurrent(saved, installation.registry, asOf)
      : underPins(saved, installation);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return impossible(error.problems.map(formatProblem));
  }
  const earlier = new Set(saved.assessment.faults?.map((fault) => JSON.stringify(fault)));
  const faults = assessment.faults?.filter((fault) => !earlier.has(JSON.stringify(fault))) ?? [];
  if (faults.length > 0) {
    return impossible([
      ...new Set(faults.map(({ rules, message }) => `${rules} failed: ${message}`)),
    ]);
  }
  const changes = changesBetween(saved.assessment, assessment);
  const isSame = changes.length === 0;
  return {
    outcome: isSame ? 'same' : 'different',
    finding: isSame
      ? `${under}, every figure is the same as saved.`
      : `${under}, ${counted(changes.length, 'figure')} ${changes.length === 1 ? 'differs' : 'differ'} from the saved assessment.`,
    reasons: asOf ? [] : causesOf(changes, saved, installation),
    pins,
    changes,
    assessment,
  };
}
