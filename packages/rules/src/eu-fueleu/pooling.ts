import { counted, quote, sum } from '@wakeline/core';
import { grouped, partInPool, unknownAmong } from '../priced/accounts';
import { whole } from '../priced/findings';
import { isDecided } from '../run/result';
import type { Position } from './position';
import * as S from './steps';

const FLEET = 'fleet';

const surplusOf = (members: readonly Position[]): number =>
  sum(members.map(({ balanceT }) => Math.max(0, balanceT)));
const deficitOf = (members: readonly Position[]): number =>
  sum(members.map(({ balanceT }) => Math.max(0, -balanceT)));

/** Meets every deficit from the surpluses, each giving in proportion to its size. */
function share(name: string, members: readonly Position[]): void {
  const [surplusT, deficitT] = [surplusOf(members), deficitOf(members)];
  const lacks = members.find((member) => member.lacks)?.lacks;
  const givenShare = surplusT > 0 ? Math.min(1, deficitT / surplusT) : 0;
  for (const member of members) {
    const { balanceT } = member;
    const steps = member.steps.branch(name);
    steps.note(S.POOL_SURPLUS, `Σ over its ${counted(members.length, 'ship')}`, surplusT);
    steps.note(S.POOL_DEFICIT, `Σ over its ${counted(members.length, 'ship')}`, deficitT);
    steps.note(S.POOL_TOTAL, 'S_pool − D_pool, which must not be negative', surplusT - deficitT);
    member.pool = name;
    member.lacks ??= lacks;
    member.pooledT =
      balanceT < 0
        ? steps.conclude(S.POOLED, 'its deficit', -balanceT)
        : steps.conclude(S.POOLED, '−its surplus × D_pool / S_pool', 0 - balanceT * givenShare);
    member.balanceT += member.pooledT;
  }
}

/** Those of a pool that can be settled. They are told of the others. */
function membersOf(name: string, named: readonly Position[]): Position[] {
  const members = named.filter(({ entry, isVariant }) => isDecided(entry.outcome) && !isVariant);
  const unknown = unknownAmong(named);
  if (unknown === undefined) return members;
  for (const member of members) {
    member.notes.push(
      `The pool ${quote(name)} is settled without ${unknown}, whose part is not known.`,
    );
    member.lacks = partInPool(unknown);
  }
  return members;
}

function poolAsStated(name: string, named: readonly Position[]): void {
  const members = membersOf(name, named);
  const tell = (sentence: string): void => {
    for (const { notes } of members) notes.push(`The pool ${quote(name)} ${sentence}`);
  };
  const shortT = deficitOf(members) - surplusOf(members);
  if (members.length < 2) tell('has no other ship in this year, so the ship stands alone.');
  else if (shortT > 0) {
    tell(
      `is ${whole(shortT)} t short, and a pool’s total must not be negative, so each ship stands alone. Take a ship with a deficit out of it.`,
    );
  } else share(name, members);
}

/** Every surplus, with as many deficits as they cover, smallest first. */
function poolFleet(positions: readonly Position[]): void {
  const able = membersOf(FLEET, positions);
  const members = able.filter(({ balanceT }) => balanceT > 0);
  const short = able
    .filter(({ balanceT }) => balanceT < 0)
    .sort(
      (a, b) => b.balanceT - a.balanceT || a.entry.shipKey.localeCompare(b.entry.shipKey, 'en'),
    );
  const givers = members.length;
  let leftT = surplusOf(members);
  for (const position of short) {
    leftT += position.balanceT;
    if (leftT >= 0) members.push(position);
    else if (givers > 0)
      position.notes.push('The fleet’s pool has too little left for this deficit.');
  }
  if (members.length > givers) share(FLEET, members);
}

const statedPool = ({ stated }: Position): string | undefined => stated.pool;

/** Settles the pools of one year. */
export function pool(positions: readonly Position[]): void {
  const way = positions[0]?.entry.settings.fuelEuPooling;
  if (way === 'fleet') poolFleet(positions);
  if (way !== 'stated' || !positions.some((one) => statedPool(one) !== undefined)) return;
  const pools = grouped(positions, statedPool);
  for (const [name, named] of pools) poolAsStated(name, named);
}
