import type { Ship } from '@wakeline/core';
import { adoptedVersions, applyRules, type Result, type RulePack } from '@wakeline/rules';
import { settingsOf } from '../assessment/settings';
import { countsPowerLimit } from '../power-limit/packs';
import { givesDesignIndex } from '../trading/packs';
import { asOneShip } from './run';
import type { Setting } from './setting';

const YEARS_TO_BUILD = 2;

function datesOf({ ship, years: [first = 0], take }: Setting): Ship['dates'] {
  if (Object.values(ship.dates ?? {}).some(Boolean)) return ship.dates;
  const contract = `${first - YEARS_TO_BUILD}-01-01`;
  take.assumptions.add({
    path: ['ship', 'dates', 'contract'],
    label: 'Date of the building contract',
    value: contract,
    unit: '',
    source: `Our assumption: ${YEARS_TO_BUILD} years before the first year`,
  });
  return { contract };
}

/**
 * Each ship's index under one rule: the named one, or else that for new ships. An existing ship,
 * or one too old for that rule, comes under the one that counts a power limit.
 */
export function designIndices(
  ships: readonly Ship[],
  setting: Setting,
): { label?: string; results: (Result | undefined)[] } {
  const { designPack, isRetrofit, registry, take } = setting;
  const { asOf, explain } = take.given;
  const adopted = adoptedVersions(registry.packs.filter(givesDesignIndex), asOf);
  const forNew = adopted.find((versions) => !versions.some(countsPowerLimit));
  const forExisting = adopted.find((versions) => versions.some(countsPowerLimit));

  const under = (packs: RulePack[]): ReturnType<typeof designIndices> => {
    const dates = packs.some(countsPowerLimit) ? setting.ship.dates : datesOf(setting);
    const settings = settingsOf(packs, setting.settings);
    const request = { rules: designPack && [designPack.id], settings, explain };
    const resultOf = (ship: Ship): Result | undefined =>
      applyRules({ ...request, ships: [{ ...ship, dates }] }, { ...registry, packs }).results[0];
    return {
      label: packs[0]?.outputs.measure?.label,
      results: asOneShip(() => ships.map(resultOf)),
    };
  };
  if (designPack) return under([designPack]);
  const asNew = !isRetrofit && forNew ? under(forNew) : undefined;
  if (asNew && asNew.results[0]?.verdict !== 'not-applicable') return asNew;
  const asExisting = forExisting && under(forExisting);
  const applies = asExisting?.results[0]?.verdict !== 'not-applicable';
  return (applies ? asExisting : undefined) ?? asNew ?? asExisting ?? { results: [] };
}
