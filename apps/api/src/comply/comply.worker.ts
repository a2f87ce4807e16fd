import { withSavedPacks, type DataPack, type Registry } from '@wakeline/rules';
import { complySolved, type Compliance, type ComplyRequest } from '@wakeline/studies';
import loadHighs from 'highs';
import { hash } from '../store/hash';

/** Enough for a few users to open the derivations of their plans. */
const MOST_KEPT = 4;

export interface ComplyMethods {
  /** The saved packs of the calls that follow. */
  usePacks(packs: DataPack[]): void;
  solve(request: ComplyRequest): Compliance;
}

const highs = await loadHighs();

export default function complyMethods(loaded: Registry): ComplyMethods {
  let registry = loaded;
  const kept = new Map<string, ReturnType<typeof complySolved>>();
  return {
    usePacks(packs): void {
      registry = withSavedPacks(loaded, packs).registry;
      kept.clear();
    },
    // A derivation is of the plan that was shown, which a second search might not reach in time.
    solve({ explain, ship, ...question }): Compliance {
      const key = hash(question);
      const solved = kept.get(key) ?? complySolved(question, highs, registry);
      kept.delete(key);
      kept.set(key, solved);
      for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
      return solved({ explain, ship });
    },
  };
}
