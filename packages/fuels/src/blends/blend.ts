import {
  fold,
  formatNumber,
  FUEL_NAMES,
  fuelSchema,
  InputError,
  lenient,
  listed,
  parseInput,
  quantity,
  quote,
  sum,
  type FuelId,
  type Lenient,
} from '@wakeline/core';
import { z } from 'zod';

const MOST_PARTS = 10;
/** Lets three thirds be written 33.33 each. */
const ROUNDING_PERCENT = 0.011;

const BASIS = /(?:\/|\bby\s)\s*(mass|energy)\s*$/i;
const NAME_FIRST = /^(?<name>[^:]+):(?<share>[^%]+)%?\s*$/;
const SHARE_FIRST = /^(?<share>[^%]+)%(?<name>.+)$/;

const shareSchema = quantity(0, 100, '%');

/** One fuel, or several in shares of their mass or energy. */
export interface Blend {
  by: 'mass' | 'energy';
  parts: readonly [BlendPart, ...BlendPart[]];
}

interface BlendPart {
  fuel: FuelId;
  percent: number;
}

function readFuel(name: unknown): FuelId {
  if (typeof name === 'string' && fold(name) === 'lpg') {
    throw InputError.at([], 'LPG is "propane", "butane", or a blend: "propane:60+butane:40".');
  }
  return parseInput(fuelSchema, name);
}

function readPart(text: string): BlendPart {
  const part = (NAME_FIRST.exec(text) ?? SHARE_FIRST.exec(text))?.groups;
  if (!part) {
    const form = 'Write a blend as "vlsfo:70+biodiesel:30/mass", or "/energy".';
    throw InputError.at([], `${quote(text.trim())} has no share. ${form}`);
  }
  return { fuel: readFuel(part.name), percent: parseInput(shareSchema, part.share) };
}

/** Reads "lng", "vlsfo:70+biodiesel:30/mass" or "70% LNG + 30% bio-LNG by energy". */
export function readBlend(text: string): Blend {
  if (!/[:%+]/.test(text)) {
    return { by: 'energy', parts: [{ fuel: readFuel(text), percent: 100 }] };
  }
  const parts = text.replace(BASIS, '').split('+').map(readPart);
  if (parts.length > MOST_PARTS)
    throw InputError.at([], `a blend has ${MOST_PARTS} parts at most.`);
  const twice = parts.find(({ fuel }, at) => parts.findIndex((part) => part.fuel === fuel) < at);
  if (twice) throw InputError.at([], `the blend names ${FUEL_NAMES[twice.fuel]} twice.`);
  const total = sum(parts.map(({ percent }) => percent));
  const [first, ...others] = parts.filter(({ percent }) => percent > 0);
  if (!first || Math.abs(total - 100) > ROUNDING_PERCENT) {
    throw InputError.at([], `the blend’s shares add up to ${formatNumber(total)}%, not 100%.`);
  }
  const by = BASIS.exec(text)?.[1]?.toLowerCase() === 'energy' ? 'energy' : 'mass';
  return { by, parts: [first, ...others] };
}

/** The one spelling of a blend: a fuel's id, or "vlsfo:70+biodiesel:30/mass". */
export function blendId({ by, parts }: Blend): string {
  if (parts.length === 1) return parts[0].fuel;
  return `${parts.map(({ fuel, percent }) => `${fuel}:${percent}`).join('+')}/${by}`;
}

/** "LNG", or "70% VLSFO and 30% Biodiesel by mass", for a fuel's or a blend's id. */
export function fuelName(id: string): string {
  const { by, parts } = readBlend(id);
  if (parts.length === 1) return FUEL_NAMES[parts[0].fuel];
  const shares = parts.map(({ fuel, percent }) => `${formatNumber(percent)}% ${FUEL_NAMES[fuel]}`);
  return `${listed(shares)} by ${by}`;
}

const LONGEST_TEXT = 300;

function spelt(given: unknown, context: z.RefinementCtx): unknown {
  if (typeof given !== 'string' || given.length > LONGEST_TEXT) return given;
  try {
    return blendId(readBlend(given));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.addIssue(error.message);
    return given;
  }
}

/** A fuel or a blend, read into its one spelling. */
export const fuelOrBlendSchema: Lenient<string> = lenient(spelt, z.string().max(LONGEST_TEXT));
