import { InputError, type Problem } from '@wakeline/core';
import {
  type conditionsShape,
  openLab,
  ownDatasetSchema,
  sourceShape,
  type Lab,
} from '@wakeline/fuels';
import {
  parseAsBoolean,
  parseAsString,
  useQueryStates,
  type Nullable,
  type inferParserType,
} from 'nuqs';
import { useMemo } from 'react';
import { z } from 'zod';
import { check } from '../../api/check';
import { useDocument, type DocumentSource } from '../../files/document-field';
import { filledIn } from '../use-study';
import { readSettings } from './settings-text';

// Numbers stay text here, as typed; the study's schema reads them.
const PARSERS = {
  dataset: parseAsString,
  fillGaps: parseAsBoolean,
  gwpSet: parseAsString,
  /** One NAME=VALUE a line. */
  settings: parseAsString,
  leakagePercent: parseAsString,
  gridKgCo2ePerKwh: parseAsString,
  slipGPerKwh: parseAsString,
  slipPercent: parseAsString,
  slipCurve: parseAsString,
  cycle: parseAsString,
  hoursAtLoad: parseAsString,
  efficiencyPercent: parseAsString,
  pilotShare: parseAsString,
  pilotFuel: parseAsString,
  n2oGPerKwh: parseAsString,
} satisfies Record<Exclude<keyof typeof conditionsShape, 'ownDataset'>, unknown>;

type ConditionsView = inferParserType<typeof PARSERS>;

export interface ConditionsState {
  view: ConditionsView;
  change: (change: Partial<Nullable<ConditionsView>>) => void;
  reset: () => void;
  ownDataset: DocumentSource;
  fillGaps: boolean;
  /** The fields of a study's request, not yet validated. */
  request: Record<string, unknown>;
  /** What keeps `request` from being whole. With any, ask nothing. */
  problems: readonly Problem[];
  /** The chosen dataset before the sliders change it, for their usual values. */
  lab: Lab | undefined;
}

export interface ConditionsProps {
  conditions: ConditionsState;
  /** All the page's problems. */
  problems: readonly Problem[];
}

const sourceSchema = z.object(sourceShape).omit({ leakagePercent: true, gridKgCo2ePerKwh: true });

function usualLab(request: unknown): Lab | undefined {
  const { value } = check(sourceSchema, request);
  try {
    return value && openLab(value);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What a page takes where its URL says nothing. */
export interface Presets {
  dataset?: string;
  fillGaps?: boolean;
  pilotShare?: string;
}

/** The conditions of a fuel comparison, kept in the URL under their request's names. */
export function useConditions(presets: Presets = {}): ConditionsState {
  const { dataset = 'icct-2020', fillGaps = true, pilotShare = 'preset' } = presets;
  const [view, setView] = useQueryStates(PARSERS);
  const ownDataset = useDocument('ownDataset', ownDatasetSchema, 'dataset');
  const { written } = ownDataset;
  const { request, problems, lab } = useMemo(() => {
    const { settings, problems: unread } = readSettings(view.settings ?? '');
    const fields = {
      ...{ dataset, fillGaps, pilotShare },
      ...filledIn(view),
      settings,
      ...(written !== undefined && { dataset: undefined, ownDataset: written }),
    };
    return { request: fields, problems: unread, lab: usualLab(fields) };
  }, [view, written, dataset, fillGaps, pilotShare]);
  return {
    view: { ...view, dataset: view.dataset ?? dataset },
    change: (change) => void setView(change),
    reset(): void {
      void setView(null);
      ownDataset.remove();
    },
    ownDataset,
    fillGaps: view.fillGaps ?? fillGaps,
    request,
    problems: [...ownDataset.problems, ...problems],
    lab,
  };
}
