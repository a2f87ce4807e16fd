import { withSavedPacks, type DataPack, type SavedPacks } from '@wakeline/rules';
import type { Context, Services } from '../routers/trpc';
import { isOutage } from '../store/faults';
import { digestOfPacks, packChangesHere, readPacks } from '../store/packs';
import { isEmbedded } from '../store/pglite';

export type PacksReader = () => Promise<SavedPacks & { packs: DataPack[] }>;

/**
 * On a server, another process may have saved a pack, so every request asks the database. PGlite
 * has no other writer and may be busy for seconds, so it is asked only after a change made here.
 * The registry is built again only when what is stored has changed.
 */
function savedPacksReader({ db, registry: loaded }: Services): PacksReader {
  let built: (Awaited<ReturnType<PacksReader>> & { digest: string; changes: number }) | undefined;
  return async () => {
    const changes = packChangesHere(db);
    const known = built;
    if (known?.changes === changes && isEmbedded(db)) return known;
    if (known && (await digestOfPacks(db)) === known.digest) return (built = { ...known, changes });
    const { packs, digest } = await readPacks(db);
    return (built = { ...withSavedPacks(loaded, packs), packs, digest, changes });
  };
}

export function contextMaker(
  services: Services,
  readSavedPacks = savedPacksReader(services),
): (signal?: AbortSignal) => Promise<Context> {
  return async (signal) => {
    const fixed = { ...services, loaded: services.registry, signal };
    try {
      const { registry, problems, packs } = await readSavedPacks();
      return { ...fixed, registry, packProblems: problems, savedPacks: packs };
    } catch (error) {
      if (!isOutage(error)) throw error;
      // The packs last seen may be out of date, so only a route that needs none can answer.
      return {
        ...fixed,
        get registry(): never {
          throw error;
        },
        get packProblems(): never {
          throw error;
        },
      };
    }
  };
}
