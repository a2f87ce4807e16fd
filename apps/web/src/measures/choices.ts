import { isRecord } from '@wakeline/core';
import { catalogueIdOf, MEASURE_CATALOGUE } from '@wakeline/studies';
import { listAt, valueAt, withValue, type Draft } from '../ship/draft';

/** The draft's measures, each as a group of fields, under the catalogue's spelling of its id. */
export const choicesIn = (draft: Draft): (Draft & { id: string })[] =>
  listAt(draft, ['measures']).map((one) => {
    const choice = isRecord(one) ? one : { id: one };
    return { ...choice, id: catalogueIdOf(String(choice.id)) };
  });

export const idsIn = (draft: Draft, field: 'leaveOut' | 'fitted'): string[] =>
  listAt(draft, [field]).map((id) => catalogueIdOf(String(id)));

const takesRest = (draft: Draft): boolean =>
  (valueAt(draft, ['restOfCatalogue']) ?? valueAt(draft, ['measures']) === undefined) === true;

/** The list replaced, without changing whether the rest of the catalogue is studied. */
function withChoices(draft: Draft, choices: readonly Draft[]): Draft {
  const isUsual = takesRest(draft) === (choices.length === 0);
  const listed = withValue(draft, ['measures'], choices);
  return withValue(listed, ['restOfCatalogue'], isUsual ? undefined : takesRest(draft));
}

/** Sets a measure's field. One that is back to the catalogue's figures needs no entry of its own. */
export function withMeasureField(draft: Draft, id: string, field: string, value: unknown): Draft {
  const choices = choicesIn(draft);
  const all = choices.some((one) => one.id === id) ? choices : [...choices, { id }];
  const changed = all.map((one) => (one.id === id ? withValue(one, [field], value) : one));
  const isBare = (one: Draft): boolean => one.id === id && Object.keys(one).length === 1;
  return withChoices(draft, takesRest(draft) ? changed.filter((one) => !isBare(one)) : changed);
}

export function withoutChoice(draft: Draft, id: string): Draft {
  const others = choicesIn(draft).filter((one) => one.id !== id);
  const leaveOut = idsIn(draft, 'leaveOut').filter((other) => other !== id);
  return withChoices(withValue(draft, ['leaveOut'], leaveOut), others);
}

export function withOwnMeasure(draft: Draft): [Draft, id: string] {
  const choices = choicesIn(draft);
  let number = 1;
  while (choices.some(({ id }) => id === `own-${number}`)) number += 1;
  const own = { id: `own-${number}`, title: 'My measure', actsOn: 'propulsion', category: 'A' };
  return [withChoices(draft, [...choices, own]), own.id];
}

export function withMeasureStudied(draft: Draft, id: string, isStudied: boolean): Draft {
  const others = idsIn(draft, 'leaveOut').filter((other) => other !== id);
  const next = withValue(draft, ['leaveOut'], isStudied ? others : [...others, id]);
  const choices = choicesIn(next);
  const { seldomOn, actsOn } = MEASURE_CATALOGUE.get(id) ?? {};
  const waitsForRate = actsOn === 'speed' && draft.dayRateUsd === undefined;
  const comesAnyway = takesRest(next) && !seldomOn && !waitsForRate;
  if (!isStudied || comesAnyway || choices.some((one) => one.id === id)) return next;
  return withChoices(next, [...choices, { id }]);
}

const OF_ONE_SHIP = [
  ['fitted'],
  ['lifeYears'],
  ['dayRateUsd'],
  ...['speedKn', 'mainPowerKw', 'auxiliarySeaKw', 'auxiliaryPortKw'].map((one) => ['profile', one]),
];

/** Another ship keeps the prices, and the trade unless it has its own on record. */
export function withShip(draft: Draft, ship: unknown): Draft {
  const next = { ...draft, ship };
  const trade = valueAt(next, ['ship', 'activity', 0]) ? [['profile'], ['baselineFuel']] : [];
  return [...OF_ONE_SHIP, ...trade].reduce<Draft>(
    (rest, path) => withValue(rest, path, undefined),
    next,
  );
}
