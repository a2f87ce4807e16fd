import { NO_TRACE, step, type Trace } from '@wakeline/core';
import type { YearContext } from '../contract/pack';
import type { Findings } from '../priced/findings';
import { labelOf, legsOf, type Leg, type Port } from './legs';
import type { Territory } from './territory';

const ROWS = step({ symbol: 'rows', label: 'Rows within the EU’s scope' });
const SHARE = step({ symbol: 'share', label: 'Share that counts', unit: '%' });
const SCOPE = step({ symbol: 'scope', label: 'Scope' });
const FROM = step({ symbol: 'from', label: 'Port of departure' });
const TO = step({ symbol: 'to', label: 'Port of arrival' });

export interface CountedLeg extends Leg {
  /** Above 0, and at most 1. */
  share: number;
}

/** A rule's own share for a row at an outermost region, and the path of its parameter. */
export type OutermostRule = (
  leg: Leg,
  ports: readonly [Port, Port],
) => [number, string] | undefined;

function describe({ code, state, isOutermost }: Port): string {
  if (!state) return `${code}, outside the rule`;
  return isOutermost ? `${code}, in an outermost region of ${state}` : `${code}, in ${state}`;
}

function recordScope({ row, scope, ports }: Leg, trace: Trace): void {
  if (ports) {
    trace.given(FROM, describe(ports[0]));
    trace.given(TO, describe(ports[1]));
  }
  if (row.scope) trace.given(SCOPE, scope);
  else trace.note(SCOPE, scope === 'eu-berth' ? 'one port, no distance' : 'from the ports', scope);
}

/** The rows of which some share counts. The trace shows how every row's share was found. */
export function countedLegs(
  context: YearContext<Territory>,
  findings: Findings,
  atOutermost: OutermostRule,
): { counted: CountedLeg[]; callsAtEu: boolean } {
  const { activity, parameters, trace } = context;
  const rows = trace.branch();
  const places = trace === NO_TRACE ? undefined : new Map(activity.map((row, at) => [row, at]));
  const legs = legsOf(context, findings);
  const counted: CountedLeg[] = [];
  for (const leg of legs) {
    const { row, scope, ports } = leg;
    const steps = places ? rows.branch(labelOf(row, places.get(row) ?? 0)) : NO_TRACE;
    if (places) recordScope(leg, steps);
    if (scope === 'non-eu') {
      steps.conclude(SHARE, 'no port within the rule', 0);
      continue;
    }
    const own = ports?.some((port) => port.isOutermost) ? atOutermost(leg, ports) : undefined;
    const percent = own
      ? steps.parameter(SHARE, own[0], own[1])
      : steps.parameter(SHARE, parameters.scopePercent[scope], 'scopePercent', scope);
    steps.conclude(SHARE, own ? 'by the rule for outermost regions' : 'by its scope', percent);
    if (percent > 0) counted.push({ row, scope, ports, share: percent / 100 });
  }
  rows.conclude(ROWS, 'those with a share above 0', counted.length);
  return { counted, callsAtEu: legs.some(({ scope }) => scope !== 'non-eu') };
}
