import {
  ENGINE_NAMES,
  FUEL_NAMES,
  isMethane,
  NO_TRACE,
  shipFields,
  step,
  whyEngineCannotBurn,
  type Activity,
  type EngineId,
  type FuelUse,
  type Ship,
  type Trace,
} from '@wakeline/core';
import { z } from 'zod';
import type { Findings } from './findings';

/** All optional, so that a ship that lacks one is still seen when its pool is settled. */
export const shipInputs = z
  .object(shipFields)
  .pick({ grossTonnage: true, iceClass: true, vlsfoGrade: true, mainEngines: true })
  .partial();

export const MASS = step({ symbol: 'M', label: 'Fuel burnt', unit: 't' });

/** A year's use of one fuel, in one kind of engine, under one certificate. */
export interface Lot extends Pick<FuelUse, 'fuel' | 'engine' | 'certifiedGPerMj' | 'cropBased'> {
  /** The first row that burns it, and its place among that row's fuels. */
  row: Activity;
  position: number;
  /** Each row's part, with the row's place in the list that was added up. */
  parts: { at: number; massT: number }[];
  massT: number;
}

/** The one kind of gas engine among the ship's main engines. */
function gasEngineOf({ mainEngines = [] }: Ship): EngineId | undefined {
  const kinds = new Set(mainEngines.map(({ engine }) => engine));
  const [only, ...others] = [...kinds].filter((kind) => !kind || !whyEngineCannotBurn(kind, 'lng'));
  return others.length === 0 ? only : undefined;
}

/** Adds up rows. Gas without an engine goes to the ship's main engines, where they are of one kind. */
export function lotsOf(ship: Ship, rows: readonly Activity[], findings: Findings): Lot[] {
  const lots: Lot[] = [];
  rows.forEach((row, at) => {
    if (row.distanceNm && row.fuels.length === 0 && !row.shorePowerKwh) {
      findings.lackInRow(row, 'fuels', 'the row has a distance and no fuel');
    }
    row.fuels.forEach(({ fuel, massT, engine: stated, certifiedGPerMj, cropBased }, position) => {
      if (massT === 0) return;
      // The engine decides slip, and N2O in a fuel cell. Nothing else turns on it.
      const isDecisive = isMethane(fuel) || stated === 'fuel-cell';
      let engine = stated && isDecisive && !whyEngineCannotBurn(stated, fuel) ? stated : undefined;
      if (isMethane(fuel) && !stated) {
        engine = gasEngineOf(ship);
        if (engine) {
          findings.note(
            `${FUEL_NAMES[fuel]} without an engine is taken as burnt in the main engines (${engine}).`,
          );
        }
      }
      const lot = lots.find(
        (known) =>
          known.fuel === fuel &&
          known.engine === engine &&
          known.certifiedGPerMj === certifiedGPerMj &&
          !known.cropBased === !cropBased,
      );
      const part = { at, massT };
      if (lot) {
        lot.parts.push(part);
        lot.massT += massT;
        // A row that does not say is taken as not from crops, and the reader has to be told.
        if (cropBased === undefined) lot.cropBased = undefined;
      } else {
        lots.push({
          fuel,
          engine,
          certifiedGPerMj,
          cropBased,
          row,
          position,
          parts: [part],
          massT,
        });
      }
    });
  });
  return lots;
}

/** "Bio-LNG, low-pressure four-stroke, certified at 15", for a derivation. */
export function nameOf({ fuel, engine, certifiedGPerMj }: Lot, trace: Trace): string | undefined {
  if (trace === NO_TRACE) return undefined;
  const certified = certifiedGPerMj === undefined ? '' : `certified at ${certifiedGPerMj}`;
  return [FUEL_NAMES[fuel], engine && ENGINE_NAMES[engine].toLowerCase(), certified]
    .filter(Boolean)
    .join(', ');
}

/** Within the lot's row. */
export const fieldOf = ({ position }: Lot): string => `fuels[${position}]`;

export function lackEngine(lot: Lot, findings: Findings): void {
  const { row, fuel } = lot;
  const why = `the methane slip of ${FUEL_NAMES[fuel]} depends on it: name a gas engine in the column engine or ${fuel}_engine`;
  findings.lackInRow(row, `${fieldOf(lot)}.engine`, why);
}

/** For a fossil fuel whose certified value can only be of its well-to-tank. */
export function lackWholeCertificate(lot: Lot, findings: Findings): void {
  const { row, fuel } = lot;
  const why = `a well-to-wake value, and this one is less than the burning of ${FUEL_NAMES[fuel]} alone`;
  findings.lackInRow(row, `${fieldOf(lot)}.certifiedGPerMj`, why);
}
