import { formatNumber, formatPath } from '@wakeline/core';
import {
  assumedValue,
  dualFuelAssumptions,
  dualFuelBreakEvens,
  dualFuelClimate,
  dualFuelTotals,
  dualFuelYears,
  isFromRecord,
  type DualFuel,
  type DualFuelBreakEven,
  type DualFuelOption,
} from '@wakeline/studies';
import { formatResultTable } from './result-table';
import { formatAssumptions } from './study';
import { formatTable } from './table';
import { formatTrace } from './trace';

function formatTornado(rival = '', tornado: DualFuelOption['tornado'] = []): string {
  if (tornado.length === 0) return '';
  const millions = (usd: number): string => formatNumber(usd / 1e6, 2);
  const table = formatTable(tornado, [
    { title: 'Input', cell: ({ label }) => label },
    { title: 'Low', cell: ({ low }) => low },
    { title: 'NPV, USD m', numeric: true, cell: ({ lowNpvUsd }) => millions(lowNpvUsd) },
    { title: 'High', cell: ({ high }) => high },
    { title: 'NPV, USD m', numeric: true, cell: ({ highNpvUsd }) => millions(highNpvUsd) },
  ]);
  return `What moves its NPV against “${rival}”\n${table}`;
}

function formatBreakEvens(rival = '', breakEven: readonly DualFuelBreakEven[] = []): string {
  if (breakEven.length === 0) return '';
  return `Where it breaks even with “${rival}”\n${formatResultTable(dualFuelBreakEvens(breakEven))}`;
}

function formatOption(study: DualFuel, option: DualFuelOption): string[] {
  const { id, name, remarks, againstOil, designIndex, years, trace = [] } = option;
  const rival = study.options.find((other) => other.id === againstOil?.option)?.name;
  const title = `${name}, by year (* past the last stated target or price)`;
  return [
    `${title}\n${formatResultTable(dualFuelYears(study, id))}`,
    remarks.join(' '),
    formatBreakEvens(study.options[0]?.name, option.breakEven),
    formatBreakEvens(rival, againstOil?.breakEven),
    formatTornado(study.options[0]?.name, option.tornado),
    formatTornado(rival, againstOil?.tornado),
    formatTrace(name, trace),
    formatTrace(`${name} against “${rival ?? ''}”`, againstOil?.trace ?? []),
    formatTrace(`${name}, ${study.designIndexLabel ?? ''}`, designIndex?.trace ?? []),
    ...years.map((year) => formatTrace(`${name}, ${year.year}`, year.trace ?? [])),
  ];
}

/** The defaults of the study and of the option that is shown, without their sources. */
function formatBriefly({ assumptions, options }: DualFuel, shown?: DualFuelOption): string[] {
  const at = options.findIndex((option) => option === shown) - 1;
  const kept = assumptions.filter(({ path }) =>
    path[0] === 'options' ? path[1] === at : path[0] !== 'uncertainty',
  );
  const table = formatTable(
    [
      ...kept.filter(({ path }) => path[0] !== 'options'),
      ...kept.filter(({ path }) => path[0] === 'options'),
    ],
    [
      { title: 'Assumed', cell: (one) => `${one.label}${isFromRecord(one) ? ' †' : ''}` },
      { title: 'Field of the study file', cell: ({ path }) => formatPath(path) },
      { title: 'Value', cell: (one) => assumedValue(one) },
    ],
  );
  return [
    table,
    kept.some(isFromRecord) ? '† is from the ship’s last full year of activity.' : '',
    '--explain adds their sources, and the assumptions of the other options and the draws.',
  ];
}

/** The options side by side, and then one of them in full. */
export function formatDualFuel(
  study: DualFuel,
  shown: DualFuelOption | undefined,
  withSources = false,
): string[] {
  const { finding, options, lines, rating, notes, warmingSource } = study;
  const rules = [...lines, ...(rating ? [rating] : [])];
  return [
    finding,
    formatResultTable(dualFuelTotals(study)),
    formatResultTable(dualFuelClimate(study)),
    options.some(({ abatement }) => abatement.over20Years.partial)
      ? '≥ is a lower bound: the fuel’s upstream methane is not known, and keeps its 100-year weight.'
      : '',
    options.flatMap(({ passesYetWarms }) => passesYetWarms?.sentence ?? []).join('\n'),
    ...(shown ? formatOption(study, shown) : []),
    `--option shows another of: ${options.map(({ id }) => id).join(', ')}.`,
    ...(withSources
      ? [formatAssumptions(dualFuelAssumptions(study))]
      : formatBriefly(study, shown)),
    ['Notes:', ...notes].join('\n  '),
    [
      'Rules and factors:',
      ...rules.map(({ label, rules: id, source }) => `${label} follows ${id}: ${source}.`),
      `Warming: ${warmingSource}`,
    ].join('\n  '),
  ];
}
