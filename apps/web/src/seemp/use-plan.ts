import { useEffect, useState } from 'react';
import type { PlanDraft } from './draft';
import { plansIn, plansInHash, PREFIX } from './plan-link';

const KEY = 'wakeline.plans';
/** Browsers refuse an address that changes with every key. */
const ADDRESS_PAUSE_MS = 300;

function keep(plans: ReadonlyMap<string, PlanDraft>): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...plans]));
  } catch {
    // Without room in the browser, the address still holds the plan that is shown.
  }
}

/**
 * The plan that the user has typed for a ship; nothing before they type. The tab keeps every
 * ship's, and the address carries the one that is shown.
 */
export function usePlan(
  shipId: string,
): [plan: PlanDraft | undefined, change: (plan: PlanDraft) => void, isLinkDamaged: boolean] {
  const [linked, setLinked] = useState(() => plansInHash(location.hash));
  const [plans, setPlans] = useState(
    () => new Map([...(plansIn(() => sessionStorage.getItem(KEY)) ?? []), ...(linked ?? [])]),
  );
  const plan = plans.get(shipId);
  useEffect(() => keep(plans), [plans]);
  useEffect(() => {
    const follow = (): void => {
      const found = plansInHash(location.hash);
      setLinked(found);
      setPlans((known) => new Map([...known, ...(found ?? [])]));
    };
    addEventListener('hashchange', follow);
    return (): void => removeEventListener('hashchange', follow);
  }, []);
  // After every render, as a link to this same page drops the # without changing anything here.
  useEffect(() => {
    const hash = plan ? PREFIX + encodeURIComponent(JSON.stringify([[shipId, plan]])) : '';
    const isOurs = plan !== undefined || location.hash.startsWith(PREFIX);
    if (!isOurs || location.hash === hash) return undefined;
    const timer = setTimeout(
      () => history.replaceState(null, '', location.pathname + location.search + hash),
      ADDRESS_PAUSE_MS,
    );
    return (): void => clearTimeout(timer);
  });
  const change = (next: PlanDraft): void => {
    setLinked([]);
    setPlans(new Map(plans).set(shipId, next));
  };
  return [plan, change, !linked];
}
