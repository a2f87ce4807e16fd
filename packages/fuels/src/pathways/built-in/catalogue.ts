import type { FuelId } from '@wakeline/core';
import type { PathwayId } from '../ids';
import { CARGOES, delivery } from './delivery';
import { AUTOTHERMAL_REFORMING, CAPTURE, ELECTROLYSIS, STEAM_REFORMING } from './hydrogen';
import type { Part } from './shared';
import { ammoniaFrom, METHANE, METHANOL } from './synthesis';

interface BuiltIn extends Part {
  title: string;
  fuel: FuelId;
}

function chain(title: string, fuel: FuelId, ...parts: Part[]): BuiltIn {
  return {
    title,
    fuel,
    parameters: Object.fromEntries(parts.flatMap((part) => Object.entries(part.parameters))),
    steps: parts.flatMap((part) => part.steps),
  };
}

const liquidFrom = (step: string): Part[] => delivery(step, CARGOES.hydrogen);
const ammonia = (step: string): Part[] => [
  ammoniaFrom(step),
  ...delivery('synthesis', CARGOES.ammonia),
];
const BLUE = [AUTOTHERMAL_REFORMING, CAPTURE];

export const BUILT_IN: Readonly<Record<PathwayId, BuiltIn>> = {
  'hydrogen-electrolysis': chain('Hydrogen by electrolysis', 'e-hydrogen', ELECTROLYSIS),
  'grey-hydrogen': chain('Grey hydrogen', 'hydrogen', STEAM_REFORMING, ...liquidFrom('reforming')),
  'blue-hydrogen': chain('Blue hydrogen', 'blue-hydrogen', ...BLUE, ...liquidFrom('capture')),
  'green-hydrogen': chain(
    'Green hydrogen',
    'e-hydrogen',
    ELECTROLYSIS,
    ...liquidFrom('electrolysis'),
  ),
  'grey-ammonia': chain('Grey ammonia', 'ammonia', STEAM_REFORMING, ...ammonia('reforming')),
  'blue-ammonia': chain('Blue ammonia', 'blue-ammonia', ...BLUE, ...ammonia('capture')),
  'green-ammonia': chain('Green ammonia', 'e-ammonia', ELECTROLYSIS, ...ammonia('electrolysis')),
  'e-methanol': chain(
    'E-methanol',
    'e-methanol',
    ELECTROLYSIS,
    METHANOL,
    ...delivery('synthesis', CARGOES.methanol),
  ),
  'e-lng': chain(
    'E-LNG',
    'e-lng',
    ELECTROLYSIS,
    METHANE,
    ...delivery('synthesis', CARGOES.methane),
  ),
};
