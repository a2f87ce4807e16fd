import { InputError } from '@wakeline/core';
import { fuelName, isWhole, labNotes, type FuelComparison } from '@wakeline/fuels';
import { horizonPanels, STAGE_LEGEND } from '../emission-bars';
import { namesNote } from '../fuel-names';
import type { TabledFigure } from '../table';
import { BASES, describeBasis, overYears, rowBar, rowTable, type Basis } from './row-bars';

const CREDITS =
  'Left of zero is the CO2 taken up in making a fuel, net of its upstream emissions. The diamond and the number are the total.';

/** Every row of a comparison as a bar. A row that lacks a factor is named beneath. */
export function comparisonFigure({ rows, dataset }: FuelComparison, per: Basis): TabledFigure {
  const whole = rows.filter(isWhole);
  const lacking = new Set(rows.flatMap((row) => (isWhole(row) ? [] : fuelName(row.fuel))));
  if (whole.length === 0) throw InputError.at([], 'No fuel has all its factors, so none is drawn.');
  const panels = [...new Set(whole.map((row) => row.horizonYears))].map((years) => ({
    title: overYears(years),
    bars: whole.filter((row) => row.horizonYears === years).map((row) => rowBar(row, per)),
  }));
  return {
    id: 'comparison',
    name: 'Fuels, well to wake',
    title: `Fuels from well to wake, on the factors of ${dataset.title}`,
    subtitle: describeBasis(per),
    legend: STAGE_LEGEND,
    panels: horizonPanels(panels, { ...BASES[per], rowHeightPx: 22 }),
    notes: [
      ...(whole.some((row) => row.wellToTankGPerMj < 0) ? [CREDITS] : []),
      ...(lacking.size > 0
        ? [`Not drawn, as a factor is missing: ${[...lacking].join(', ')}.`]
        : []),
      ...namesNote(whole.map(({ fuel }) => fuel)),
      ...labNotes(dataset, whole),
    ],
    table: rowTable(whole, per),
  };
}
