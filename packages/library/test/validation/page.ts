import { format, resolveConfig } from 'prettier';
import { createRegistry } from '../../src';
import { decimalsOf, numberIn } from './comparison';

const digits = (value, decimals, signDisplay = 'negative') =>
  value
    .toLocaleString('en-GB', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay,
    })
    .replace('-', '−');

const table = (header, rows, alignment) =>
  [header, header.map((_, at) => (at === 0 ? '-' : alignment)), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

function cellsOf({
  figure,
  printed,
  ours,
  difference,
  tolerance,
  percent,
  differs,
  isUnjudged,
  ...more
}) {
  const { decimals = decimalsOf(printed) + 1 } = more;
  const limit = percent
    ? `${percent}%`
    : tolerance.toLocaleString('en-GB', { maximumSignificantDigits: 3 });
  const share = numberIn(printed) && (100 * difference) / Math.abs(numberIn(printed));
  return [
    figure.replaceAll('_', '\\_'),
    printed.replace('-', '−'),
    digits(ours, decimals),
    digits(difference, decimals, 'exceptZero'),
    digits(share, 2, 'exceptZero'),
    isUnjudged ? 'none' : differs ? `**outside** ${limit}` : limit,
  ];
}

const caseText = ({ title, source, whose = 'Published', remark = '', rows }) =>
  [
    `### ${title}`,
    source,
    table(['Figure', whose, 'Wakeline', 'Difference', '%', 'Tolerance'], rows.map(cellsOf), '-:'),
    remark,
  ].join('\n\n');

/** Each regulation that no published case checks, with the number of its packs' own examples. */
function uncheckedRegulations(published) {
  const checked = published.flatMap(({ packs = [] }) => packs);
  const regulations = new Map();
  for (const { id, examples } of createRegistry().packs) {
    const [name] = id.split('@');
    if (!checked.includes(name))
      regulations.set(name, (regulations.get(name) ?? 0) + examples.length);
  }
  return [...regulations].map(([name, count]) => [`\`${name}\``, count]);
}

export async function pageOf({ published, others }, filepath) {
  const text = `# Validation

<!-- Written by \`npx vitest run validation.test -u\` from packages/library/test/validation. Do not edit. -->

Every published case that we hold, against Wakeline’s result. \`npm test\` computes each one, and fails if it leaves its tolerance or if this page is out of date. Agreement with these cases does not replace a verifier.

The known disagreements are [case 5 of the IMO’s EEDI examples](#eedi-the-imos-examples), [warming potentials over 500 years](#warming-potentials-over-500-years) and [the thesis on four bulk carriers](#four-bulk-carriers). We hold most figures at second hand. The tolerances are our own and guard against drift, so judge by the difference. [Methods](methods.md) lists what is unconfirmed.

## What has no published case

These regulations are tested only against our own derivations from their formulas. \`wakeline rules show ID\` lists a pack’s worked examples.

${table(['Regulation', 'Worked examples'], uncheckedRegulations(published), '-:')}

- FuelEU’s case has fossil fuels in one year: none checks a certified fuel, a bank or a pool. We hold no worked example of the ETS, and no total that EMSA has printed. [The EU fleet’s](eu-fleet.md) totals are sums of the workbooks’ own columns.
- The published EEDI cases check the attained index of a bulk carrier under \`imo-eedi@2021\`. None checks the required EEDI, an ice class or an earlier version.
- The least power at level 1 is compared only with [the thesis’s extract](#four-bulk-carriers), and level 2 with nothing published.
- No published case checks the results on \`imo-lca-2024\`, the other pathways, the fitted reference lines, or the studies of cost.

## Published cases

${published.map(caseText).join('\n\n')}

## Other comparisons

These are no independent, published checks: the figure is another program’s, or we fitted to it, or it may have been recomputed.

${others.map(caseText).join('\n\n')}
`;
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
