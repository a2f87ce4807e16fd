import type { DataPack } from '@wakeline/rules';

const handed = new WeakMap<object, DataPack[]>();

/** Gives a thread a request's saved packs, unless it has just these already. */
export async function handPacks(
  thread: { usePacks(packs: DataPack[]): Promise<void> },
  packs: DataPack[],
): Promise<void> {
  if (handed.get(thread) === packs) return;
  await thread.usePacks(packs);
  handed.set(thread, packs);
}
