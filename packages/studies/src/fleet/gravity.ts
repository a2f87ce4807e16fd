import type { ShipChange } from '@wakeline/rules';

const DIRECTIONS = ['worse', 'better', undefined];

const costMove = ({ from, to }: ShipChange): number =>
  Math.abs((to.cost?.amount ?? 0) - (from.cost?.amount ?? 0));

const side = ({ direction }: ShipChange): number => DIRECTIONS.indexOf(direction);
const turns = ({ changes }: ShipChange): number => Number(changes.includes('verdict'));

/** The worse off lead. Within each side, a new verdict does, and then the largest move in cost. */
export const gravestFirst = (a: ShipChange, b: ShipChange): number =>
  side(a) - side(b) || turns(b) - turns(a) || costMove(b) - costMove(a);
