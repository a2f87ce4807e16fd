// The figures are those of docs/bulk-carriers.md, whose own test keeps "Ours" equal to the commands'.
import { compared, decimalsOf, numberIn, textOf } from './comparison';

/** Each of the thesis's rows that has one of ours by the same name. */
function pairedRows() {
  const rows = textOf('docs/bulk-carriers.md')
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .map((cell) => cell.trim())
        .slice(1, -1),
    );
  const [, , ...ships] = rows.find(([, whose]) => whose === 'Whose');
  return rows
    .filter(([, whose]) => whose === 'Thesis')
    .flatMap(([figure, , ...theirs]) => {
      const [, , ...ours] = rows.find(([name, whose]) => name === figure && whose === 'Ours') ?? [];
      return ours.map((text, at) => ({
        ...compared(`${ships[at]}: ${figure}`, theirs[at], numberIn(text), { isUnjudged: true }),
        decimals: decimalsOf(text),
      }));
    });
}

export const bulkCarriers = {
  title: 'Four bulk carriers',
  source:
    'An extract of a 2020 NTUA thesis. Where the thesis has a slip, the extract recomputes the figure, ' +
    'and it does not say which, so we call none of these published. The EEDI is in gCO2/(t·nm).',
  whose: 'Extract',
  remark:
    '**We do not reproduce this thesis.** Our parents’ EEDI is lower, and our slender hulls save more ' +
    'power for three ships of the four. We lack its parents’ consumption and its hull forms, so there is no ' +
    'tolerance, and nothing is tuned. [Four bulk carriers](bulk-carriers.md) has the likely reasons.',
  rows: pairedRows,
};
