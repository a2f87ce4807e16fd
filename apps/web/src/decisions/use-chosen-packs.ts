import type { PackSummary } from '@wakeline/rules';
import type { ComponentProps } from 'react';
import type { RuleChoices } from '../bill/rule-choices';
import { pricedRegulations } from '../bill/use-bill-view';
import { usePacks } from '../packs/use-packs';
import { listAt } from '../ship/draft';
import { useDraft } from '../ship/form/draft-context';

interface ChosenPacks {
  packs: readonly PackSummary[];
  /** The draft's `rules`, or else those that the study took. */
  ids: string[];
  priced: PackSummary[];
  choose: (rules: string[]) => void;
  /** For ticking the priced regulations. */
  view: ComponentProps<typeof RuleChoices>['view'];
}

export function useChosenPacks(lines: readonly { rules: string }[]): ChosenPacks {
  const { draft, edit } = useDraft();
  const packs = usePacks();
  const ids =
    draft.rules === undefined
      ? lines.map(({ rules }) => rules)
      : listAt(draft, ['rules']).map(String);
  const regulations = pricedRegulations(packs);
  const priced = regulations.flat().filter(({ id }) => ids.includes(id));
  const unpriced = ids.filter((id) => !priced.some((pack) => pack.id === id));
  const choose = (rules: string[]): void => edit({ ...draft, rules });
  return {
    ...{ packs, ids, priced, choose },
    view: { regulations, ruleIds: ids, change: ({ rules }) => choose([...rules, ...unpriced]) },
  };
}
