import { InputError, moving, parseInput, quote, type Problem } from '@wakeline/core';
import { dataPackSchema, type DataPack } from '../contract/extend';
import { isBuiltIn, withDataPacks, type Registry } from '../registry/registry';

export interface SavedPacks {
  /** The loaded packs, then every saved one that can be used. */
  registry: Registry;
  /** Why each of the others cannot, by id. */
  problems: ReadonlyMap<string, readonly Problem[]>;
}

function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  // The parent's schema is a plugin's code, and may throw anything.
  return [{ path: ['parameters'], message: `could not be checked: ${String(error)}` }];
}

const bare = (id: string): string => id.toLowerCase().replace(/[._-]/g, '');

/** Results name their pack by its id, so a reader must not take a user's for a built-in one. */
function refuseLookalike(id: string, { packs }: Registry): void {
  const twin = packs.find((pack) => isBuiltIn(pack.id) && bare(pack.id) === bare(id));
  if (!twin || twin.id === id) return;
  throw InputError.at(['id'], `looks like the built-in ${quote(twin.id)}. Choose another.`);
}

/**
 * Adds packs that were saved earlier, perhaps beside other plugins. One that no longer fits is set
 * aside with its descendants, and the rest stand.
 */
export function withSavedPacks(loaded: Registry, saved: readonly DataPack[]): SavedPacks {
  const byId = new Map(saved.map((pack) => [pack.id, pack]));
  const problems = new Map<string, readonly Problem[]>();
  const done = new Set<string>();
  let registry = loaded;

  const requireParent = (parent: DataPack, chain: readonly string[]): void => {
    if (chain.includes(parent.id)) {
      throw InputError.at(['extends'], `goes in a circle: ${[...chain, parent.id].join(' → ')}.`);
    }
    add(parent, chain);
    // A loaded pack that has taken the parent's id is not the pack that the child was written on.
    const [problem] = problems.get(parent.id) ?? [];
    if (!problem) return;
    const message = problem.message.startsWith('goes in a circle')
      ? problem.message
      : `the saved pack ${quote(parent.id)} cannot be used. Mend or delete it first.`;
    throw InputError.at(['extends'], message);
  };

  const add = (pack: DataPack, children: readonly string[]): void => {
    if (done.has(pack.id)) return;
    try {
      const parent = byId.get(pack.extends);
      if (parent) requireParent(parent, [...children, pack.id]);
      const data = parseInput(dataPackSchema, pack);
      refuseLookalike(data.id, loaded);
      registry = moving(['packs', 0], [], () => withDataPacks(registry, [data]));
    } catch (error) {
      problems.set(pack.id, problemsOf(error));
    }
    done.add(pack.id);
  };

  for (const pack of saved) add(pack, []);
  return { registry, problems };
}
