import {
  FUEL_NAMES,
  isOil,
  propulsionOf,
  type Consumer,
  type Path,
  type Ship,
} from '@wakeline/core';
import { imoEexi2022 } from '@wakeline/rules';
import type { Assumptions } from '../economics';
import { PILOT_FUEL } from './fuel';

const { fallbackSfc } = imoEexi2022.parameters;
const DIESELS: readonly Consumer['engine'][] = [undefined, 'ssd', 'msd'];

/**
 * A fleet list seldom has a diesel's test fuel, or anything of the generators. This gives the ship
 * those, and lists each. An engine that may burn gas is left as it is, and the study asks.
 */
export function withEngineData(ship: Ship, assumptions: Assumptions): Ship {
  const isDiesel = ({ engine, fuel, pilot, liquidMode }: Consumer): boolean =>
    DIESELS.includes(engine) && !pilot && !liquidMode && (!fuel || isOil(fuel));
  if (!ship.mainEngines?.every(isDiesel) || propulsionOf(ship) === 'steam-turbine') return ship;

  const filled = <One extends Consumer>(one: One, at: Path, name: string, sfc: number): One => {
    const path = ['ship', ...at];
    if (!isDiesel(one)) return one;
    if ((one.sfcGPerKwh ?? one.sfcKjPerKwh) === undefined) {
      assumptions.add({
        path: [...path, 'sfcGPerKwh'],
        label: `${name}: consumption`,
        value: sfc,
        unit: `g/kWh of ${FUEL_NAMES[fallbackSfc.fuel]}`,
        source: `Our assumption: what ${imoEexi2022.id} takes for an engine without test data`,
      });
      return { ...one, fuel: fallbackSfc.fuel, sfcGPerKwh: sfc };
    }
    if (one.fuel) return one;
    assumptions.add({
      path: [...path, 'fuel'],
      label: `${name}: fuel of the stated consumption`,
      value: PILOT_FUEL,
      unit: '',
      source: 'Our assumption: an engine is tested on gas oil',
    });
    return { ...one, fuel: PILOT_FUEL };
  };
  const { mainEngines, auxiliary = {} } = ship;
  const nameOf = (at: number): string => `Main engine${mainEngines.length > 1 ? ` ${at + 1}` : ''}`;
  return {
    ...ship,
    mainEngines: mainEngines.map((one, at) =>
      filled(one, ['mainEngines', at], nameOf(at), fallbackSfc.mainGPerKwh),
    ),
    auxiliary: filled(auxiliary, ['auxiliary'], 'Generators', fallbackSfc.auxiliaryGPerKwh),
  };
}
