import type { RulePack } from '../contract/pack';
import { imoEexi2022 } from './2022';

export { imoEexi2022 };
export { deadweightOnLine } from './inverse';

export const IMO_EEXI: readonly RulePack[] = [imoEexi2022];
