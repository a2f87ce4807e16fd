import { streamRules, type Fault, type Registry, type Result } from '@wakeline/rules';
import { WITHOUT_FAULTED } from './cells';
import { choicesOf, companyOf, lawOf } from './choices';
import type { Fleet, FleetMember } from './fleet';
import type { FleetLaw } from './request';

/** One ship's results with their derivations, as the table has them: its pool counts. */
export function explainMember(
  fleet: Fleet,
  member: FleetMember,
  fleetLaw: FleetLaw,
  registry: Registry,
): { results: Result[]; faults: Fault[] } {
  const found = choicesOf(fleetLaw, registry).flatMap((choice): (Result | Fault)[] => {
    const [law, packs] = lawOf(choice, registry);
    const company = companyOf(fleet, (one) => one === member, choice, registry);
    const ships = company.map(({ ship }) => ship);
    const explainOnly = (index: number): boolean => company[index] === member;
    const options = { explain: true, explainOnly, charts: true, refusalsAsFaults: true };
    const own: (Result | Fault)[] = [];
    const notes: string[] = [];
    for (const { index, result, fault } of streamRules({ ...law, ...options, ships }, packs)) {
      if (explainOnly(index)) own.push(result ?? fault);
      else if (fault) notes[0] = WITHOUT_FAULTED;
    }
    return own.map((item) =>
      notes.length > 0 && 'verdict' in item
        ? { ...item, notes: notes.concat(item.notes ?? []) }
        : item,
    );
  });
  // The design first and then year by year, as `assess` gives them.
  found.sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
  return {
    results: found.filter((item) => 'verdict' in item),
    faults: found.filter((item) => 'message' in item),
  };
}
