import { decimalsToTellApart, formatNumber, listed } from '@wakeline/core';
import { kw } from '../findings/amounts';
import type { DesignWindow, HullDesign, LeastPower, PhaseLimit } from './schema';
import type { Yard } from './yard';

const eedi = (value: number): string => formatNumber(value, 2);

/** The limit that the ship's dates set, where a design with its least power installed is above it. */
function missedLimit(design: HullDesign, limits: readonly PhaseLimit[]): PhaseLimit | undefined {
  const { eedi: attained } = design.atLeastPower ?? design;
  return limits.find(({ applies, required }) => applies && attained > required);
}

/** Without a quote the cost is the steel's alone, which a bare "pays back" would hide. */
function paybackText({ gain }: HullDesign): string {
  const years = gain?.paybackYears ?? null;
  if (years === 0) return 'costs nothing more';
  const cost = gain?.bySteel ? 'its higher price' : 'its added steel';
  return years === null
    ? `does not pay back ${cost} in its life`
    : `pays back ${cost} in ${formatNumber(years, 1)} years`;
}

export function findingOf(
  ship: string,
  parent: HullDesign,
  redesign: HullDesign,
  limits: readonly PhaseLimit[],
): string {
  const { lengtheningPercent, powerChangePercent: change, mcrKw, atLeastPower } = redesign;
  const least = redesign.leastPower?.leastKw ?? 0;
  const missed = missedLimit(redesign, limits);
  const power = `${formatNumber(Math.abs(change), 1)}% ${change > 0 ? 'more' : 'less'} power`;
  const index = `its EEDI from ${eedi(parent.eedi)} to ${eedi(redesign.eedi)}`;
  const result =
    lengtheningPercent === 0
      ? `At its own length, ${ship} has an EEDI of ${eedi(redesign.eedi)}`
      : `Made ${formatNumber(lengtheningPercent)}% longer, ${ship} needs ${power}, which takes ${index}, and ${paybackText(redesign)}`;
  const caveats = [
    mcrKw < least &&
      `its ${kw(mcrKw)} is below the least power of ${kw(least)}` +
        (atLeastPower ? `, with which the EEDI is ${eedi(atLeastPower.eedi)}` : ''),
    missed && `it fails the EEDI limit of ${eedi(missed.required)} (${missed.label.toLowerCase()})`,
  ].filter((caveat) => typeof caveat === 'string');
  return `${result}${caveats.length > 0 ? `; but ${caveats.join(', and ')}` : ''}.`;
}

/** A lower EEDI may still not be low enough. */
export function phaseWarnings(
  name: string,
  design: HullDesign,
  limits: readonly PhaseLimit[],
): string[] {
  const limit = missedLimit(design, limits);
  if (!limit) return [];
  const { eedi: attained } = design.atLeastPower ?? design;
  const decimals = decimalsToTellApart(2, attained, limit.required);
  const fitted = design.atLeastPower ? ' with the least power installed' : '';
  return [
    `${name} fails the limit that the ship’s dates set (${limit.label.toLowerCase()}): its EEDI${fitted} is ${formatNumber(attained, decimals)}, and ${formatNumber(limit.required, decimals)} is required.`,
  ];
}

type Phases = DesignWindow['phases'];

/** "phases 0, 1 and 2". A pack's lines may have other names. */
function namesOf(phases: Phases): string {
  const names = phases.map(({ label }) => label.toLowerCase());
  return names.length > 1 && names.every((name) => name.startsWith('phase '))
    ? `phases ${listed(names.map((name) => name.slice('phase '.length)))}`
    : listed(names);
}

function boundsText(label: string, phases: Phases, leastKw?: number): string {
  const open = phases.filter(({ isOpen }) => isOpen);
  const closed = phases.filter(({ isOpen }) => !isOpen);
  const [first, last] = [closed[0], phases.at(-1)];
  if (!last) return `${label}: no EEDI limit is set for this ship`;
  if (!first) {
    const from = leastKw ? formatNumber(leastKw, 0) : 'up';
    const room = last.ceiling
      ? `; ${namesOf([last])} leaves ${from} to ${kw(last.ceiling.mcrKw)}`
      : '';
    return `${label}: the window is open in every phase${room}`;
  }
  const why =
    first.ceiling && leastKw
      ? `allows ${kw(first.ceiling.mcrKw)} at most, against a least power of ${kw(leastKw)}`
      : 'is met at none of the speeds looked at';
  const opening = open.length > 0 ? `open in ${namesOf(open)}, and ` : '';
  const subject = closed.length === 1 ? ', which' : `; ${namesOf([first])}`;
  return `${label}: the window is ${opening}closed in ${namesOf(closed)}${subject} ${why}`;
}

/** Level 2 is the less sure floor, so a phase that is open only by it is named. */
export function windowFinding(label: string, phases: Phases, least?: LeastPower): string {
  const byLevelTwo = phases.filter(
    ({ isOpen, ceiling }) => isOpen && ceiling && least && ceiling.mcrKw < least.levelOneKw,
  );
  const caveat =
    least && byLevelTwo.length > 0
      ? `; the ${kw(least.levelOneKw)} of level 1 would close ${namesOf(byLevelTwo)}`
      : '';
  return `${boundsText(label, phases, least?.leastKw)}${caveat}.`;
}

export function leastPowerWarnings(name: string, design: HullDesign): string[] {
  const { mcrKw, leastPower, atLeastPower: fitted } = design;
  if (!leastPower || mcrKw >= leastPower.leastKw) return [];
  const follows = fitted
    ? ` With that installed, its reference speed is ${formatNumber(fitted.referenceSpeedKn, 2)} kn and its EEDI ${eedi(fitted.eedi)}.`
    : '';
  const hope =
    leastPower.levelTwoKw === undefined
      ? ' Level 2, which needs the ship’s windage and propeller, may allow less.'
      : '';
  return [
    `${name}’s ${kw(mcrKw)} is below the least power of ${kw(leastPower.leastKw)}.${follows}${hope}`,
  ];
}

export function notesOn({ request }: Yard): string[] {
  const { ship, quote, trial, redesign, propeller, onGas } = request;
  const notes = [
    'A longer hull keeps the parent’s breadth, draught, deadweight and reference speed, its bulb, transom, stern shape and appendages, its propeller’s diameter and blades, and the calibration factor.',
    'Its midship and waterplane coefficients, centre of buoyancy, wetted surface and angle of entrance move as their estimates do. A pitch or blade area that is not given is chosen anew for each hull.',
    (propeller?.wakeFraction ?? propeller?.thrustDeduction) !== undefined &&
      'The given wake fraction and thrust deduction hold for every hull, though a finer stern lowers both.',
    trial && 'The reference speed is that of the calibrated curve, loaded, at the EEDI’s power.',
    'Only the hull’s steel is added. Outfit, a lighter engine, strength, stability, freeboard and what ports admit are not worked out.',
    'Fuel is the main engines’, in calm water at the loaded draught, with the EEDI’s consumption at every load. Days in ballast and carbon prices are not counted.',
    'An engine raised to the least power is taken to cost and burn the same at the same speed.',
    (redesign?.mainSfcGPerKwh ?? redesign?.auxiliarySfcGPerKwh) !== undefined &&
      'Part of the gain is the new engines’ consumption, which the parent’s hull could have too.',
    quote
      ? 'At other lengths than the quoted one, the extra cost is taken in proportion to the lengthening.'
      : 'The extra cost is the steel alone, so it is the least that a yard would ask. Give a quote to replace it.',
    ship.innovations?.length &&
      'Innovative technologies keep their stated power at every length and speed, and count in the EEDI only.',
    ship.adverseWeather &&
      'Level 2 is the smallest engine of the stated rated speed that passes with that hull. For a longer hull, the side windage grows with the length, and a given wetted surface, form factor or calm-water resistance moves as the method’s does; other data are kept.',
    ship.overrides && 'The ship’s given correction factors are kept for every hull.',
    ship.mainEngines?.some(({ limitedMcrKw }) => limitedMcrKw) &&
      'The ship’s overridable power limit plays no part.',
    onGas &&
      'On gas, gas is taken as the primary fuel, and its tanks as costing no deadweight. The EEDI counts no methane slip.',
  ];
  return notes.filter((note) => typeof note === 'string');
}
