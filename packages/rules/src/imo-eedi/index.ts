import type { RulePack } from '../contract/pack';
import { imoEedi2011 } from './2011';
import { imoEedi2014 } from './2014';
import { imoEedi2021 } from './2021';

export { imoEedi2011, imoEedi2014, imoEedi2021 };

export const IMO_EEDI: readonly RulePack[] = [imoEedi2011, imoEedi2014, imoEedi2021];
