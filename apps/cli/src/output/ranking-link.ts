import { conditionsShape, datasetIdSchema } from '@wakeline/fuels';
import type { Ranking } from '@wakeline/studies';
import { fieldsAmong } from '../options';

const PAGE = 'http://127.0.0.1:4180/fuels/ranking/';

/** The page's parameters that have the name and the meaning of an option. */
const ALIKE = [
  ...Object.keys(conditionsShape),
  ...['baseline', 'gwp', 'seed', 'tornado', 'against', 'alone', 'oddsYears'],
];

export interface LinkedOptions {
  dataset?: string;
  fillGaps?: boolean;
  pilotShare?: string;
  defaultRanges?: boolean;
  set?: string[];
  range?: string[];
}

/** The address of the same ranking in the web app. It states all in which the page's defaults differ. */
export function rankingLink(study: Ranking, candidates: string[], options: LinkedOptions): string {
  const { dataset, fillGaps = !dataset, pilotShare = '0', defaultRanges, set, range } = options;
  const isFile = dataset !== undefined && !datasetIdSchema.safeParse(dataset).success;
  const fields = {
    // The page's lists escape a comma within an item.
    candidates: candidates.map((text) => text.replaceAll(',', '%2C')).join(','),
    ...fieldsAmong(options, ALIKE),
    ...{ dataset: isFile ? '' : dataset, fillGaps, pilotShare, draws: study.draws },
    per: study.per === 'mj' ? 'mj' : '',
    defaultRanges: defaultRanges === false ? 'false' : '',
    settings: set?.join('\n'),
    ranges: range?.join('\n'),
  };
  const query = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`)
    .join('&')
    .replaceAll('%40', '@')
    .replaceAll('%2C', ',');
  const further = isFile ? `, once you open ${dataset} there as your own dataset` : '';
  return `With wakeline serve running, this link gives the same result${further}:\n${PAGE}?${query}`;
}
