import { formatNumber, formatPath } from '@wakeline/core';
import type { Cell } from '@wakeline/files';
import { assumedValue, type ResistanceStudy } from '@wakeline/studies';
import { indented } from './indented';
import { formatTable, numeric, type Column } from './table';
import { formatTrace } from './trace';

type Row = ResistanceStudy['rows'][number];

const SPEED: Column<Row> = {
  title: 'Speed (kn)',
  cell: (row) => formatNumber(row.speedKn),
  numeric: true,
};

const RESISTANCE: readonly Column<Row>[] = [
  SPEED,
  numeric('Froude', 3, (row) => row.froudeNumber),
  numeric('Friction (kN)', 1, (row) => row.frictionKN),
  numeric('Form (kN)', 1, (row) => row.frictionKN * (row.formFactor - 1)),
  numeric('Waves (kN)', 1, (row) => row.waveKN),
  numeric(
    'Other (kN)',
    1,
    (row) => row.appendageKN + row.bulbKN + row.transomKN + row.correlationKN,
  ),
  numeric('Total (kN)', 1, (row) => row.totalKN),
  numeric('Effective power (kW)', 0, (row) => row.effectivePowerKw),
];

const POWERING: readonly Column<Row>[] = [
  SPEED,
  numeric('Wake', 3, (row) => row.wakeFraction),
  numeric('Deduction', 3, (row) => row.thrustDeduction),
  numeric('η_H', 3, (row) => row.hullEfficiency),
  numeric('η_0', 3, (row) => row.openWaterEfficiency),
  numeric('η_R', 3, (row) => row.relativeRotativeEfficiency),
  numeric('rpm', 1, (row) => row.rpm),
  numeric('Shaft power (kW)', 0, (row) => row.shaftPowerKw),
  numeric('Brake power (kW)', 0, (row) => row.brakePowerKw),
];

/** The fields of a row, in columns named as those of a table of ships are. */
export function resistanceRows({ rows }: ResistanceStudy): Cell[][] {
  const figures = rows.map(({ trace, ...row }) => row);
  const header = Object.keys(figures[0] ?? {}).map((key) =>
    key.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase(),
  );
  return [header, ...figures.map((row) => Object.values(row))];
}

function particulars({
  rows: [row],
  blockCoefficient,
  prismaticCoefficient,
  propeller,
}: ResistanceStudy): string {
  const ratio = (value: number): string => formatNumber(value, 3);
  const lines = [
    row &&
      `Hull: block coefficient ${ratio(blockCoefficient)}, prismatic ${ratio(prismaticCoefficient)}, ` +
        `wetted surface ${formatNumber(row.wettedSurfaceM2, 1)} m², form factor ${ratio(row.formFactor)}.`,
    propeller &&
      `${propeller.count === 1 ? 'Propeller' : 'Two propellers'}: ${formatNumber(propeller.diameterM)} m, ${propeller.blades} blades, ` +
        `blade area ratio ${ratio(propeller.bladeAreaRatio)}, pitch ratio ${ratio(propeller.pitchRatio)}.`,
  ];
  return lines.filter(Boolean).join('\n');
}

export function formatResistance(study: ResistanceStudy): string[] {
  const estimates = study.assumptions.map(
    // A regression's formula is long, and `--explain` has it.
    (one) =>
      `${formatPath(one.path.slice(1))}: ${assumedValue(one)}. ${one.source.replace(/(?<=regression),.*/, '.')}`,
  );
  return [
    study.finding,
    particulars(study),
    formatTable(study.rows, RESISTANCE),
    study.propeller ? formatTable(study.rows, POWERING) : '',
    indented('Estimated, as the hull’s file does not give it:', estimates),
    [...study.notes, `Source: ${study.source}.`].join('\n'),
    formatTrace(study.name ?? 'The hull', study.trace),
    ...study.rows.map(({ speedKn, trace }) => formatTrace(`At ${formatNumber(speedKn)} kn`, trace)),
  ];
}
