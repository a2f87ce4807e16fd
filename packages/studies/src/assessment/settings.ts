import type { RulePack } from '@wakeline/rules';

export const takesSetting = (pack: RulePack, name: string): boolean =>
  Object.hasOwn(pack.settings.shape, name);

/** Those that one of the packs takes. */
export const settingsOf = (
  packs: readonly RulePack[],
  settings: Readonly<Record<string, unknown>> = {},
): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(settings).filter(([name]) => packs.some((pack) => takesSetting(pack, name))),
  );
