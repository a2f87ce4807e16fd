import type { RulePack } from '../contract/pack';
import { imoCii2021 } from './2021';
import { imoCii2022 } from './2022';
import { imoCii2025 } from './2025';

export { imoCii2021, imoCii2022, imoCii2025 };
export { ciiLimits } from './limits';
export type { CiiParameters } from './parameters';
export { RATINGS, type Rating } from './steps';
export { totalsOf } from './totals';

export const IMO_CII: readonly RulePack[] = [imoCii2021, imoCii2022, imoCii2025];
