import {
  capitalised,
  formatNumber,
  FUEL_NAMES,
  isOil,
  SHIP_TYPE_NAMES,
  sumOf,
  type Path,
} from '@wakeline/core';
import { priceSchema } from '@wakeline/rules';
import {
  assumedValue,
  isFromRecord,
  type Assumption,
  type DualFuel,
  type DualFuelOption,
  type DualFuelRequest,
} from '@wakeline/studies';
import { stacked, type Report, type Text } from '../report';
import { baselineOf, periodOf, usdMillion } from './words';

const OURS = 'Assumed';

const assumedAt = ({ assumptions }: DualFuel, path: Path): Assumption | undefined =>
  assumptions.find((one) => one.path.join('.') === path.join('.'));

/** The origins of a row's values. Where they differ, each is named. */
function originOf(study: DualFuel, paths: readonly Path[]): Text {
  const found = paths.map((path) => assumedAt(study, path));
  const origins = new Set(
    found.map((one) => {
      if (!one) return 'Given';
      return isFromRecord(one) ? `Record of ${/\d{4}/.exec(one.source)?.[0] ?? ''}` : OURS;
    }),
  );
  return [...origins].flatMap((text, at) => [
    at > 0 ? ', ' : '',
    text === OURS ? { text, as: 'mark' as const } : text,
  ]);
}

/** A record that has one share for the EU does not tell the two kinds of voyage apart. */
export function euTradeOf(study: DualFuel): string {
  const [intra, extra] = [study.profile.intraEuPercent, study.profile.extraEuPercent];
  const own = assumedAt(study, ['profile', 'intraEuPercent']);
  if (own && isFromRecord(own) && extra === 0)
    return `the EU counts ${formatNumber(intra, 0)}% of the fuel`;
  return `${formatNumber(intra, 0)}% of sea days between EU ports, and ${formatNumber(extra, 0)}% to or from the EU`;
}

function shipInWords({ ship }: DualFuelRequest): string {
  const { type, deadweightT, mainEngines = [], yearBuilt, imoNumber } = ship;
  const mcrKw = sumOf(mainEngines, (engine) => engine.mcrKw ?? 0);
  return [
    SHIP_TYPE_NAMES[type],
    deadweightT && `${formatNumber(deadweightT)} dwt`,
    mcrKw && `${formatNumber(mcrKw)} kW`,
    yearBuilt && `built ${yearBuilt}`,
    imoNumber && `IMO ${imoNumber}`,
  ]
    .filter(Boolean)
    .join(', ');
}

type Term = Pick<Assumption, 'path' | 'label' | 'value' | 'unit'>;

/** The fields that put a price on emissions, or turn one into dollars. */
const TERMS: readonly unknown[] = ['settings', 'surplusPriceUsdPerT', 'exchangeRate'];

/** The prices of carbon and of other currencies: the user's, and then ours. */
function termsOf(study: DualFuel, request: DualFuelRequest): Term[] {
  const {
    settings = {},
    surplusPriceUsdPerT = {},
    exchangeRate = {},
    carbonPriceUsdPerT,
  } = request;
  const levers = study.options.flatMap(({ breakEven }) => breakEven);
  const given = [
    ...Object.entries(settings).map(([name, value]) => {
      const { label = name, unit = '' } = levers.find(({ id }) => id === name) ?? {};
      return { path: ['settings', name], label, unit, value: priceSchema.safeParse(value).data };
    }),
    ...study.lines.map(({ regulation, label }) => ({
      path: ['surplusPriceUsdPerT', regulation],
      label: `${label}: price of a surplus`,
      unit: 'USD/t',
      value: surplusPriceUsdPerT[regulation],
    })),
    {
      path: ['carbonPriceUsdPerT'],
      label: 'Carbon price on top of the rules',
      unit: 'USD/tCO2e',
      value: carbonPriceUsdPerT,
    },
    ...Object.entries(exchangeRate).map(([code, value]) => ({
      path: ['exchangeRate', code],
      label: 'Exchange rate',
      unit: `USD/${code}`,
      value,
    })),
  ];
  return [
    ...given.flatMap(({ value, ...term }) => (value === undefined ? [] : { ...term, value })),
    ...study.assumptions.filter(({ path }) => TERMS.includes(path[0])),
  ];
}

/** The few inputs that decide the case, each with where it came from. */
export function addBasis(
  report: Report,
  study: DualFuel,
  request: DualFuelRequest,
  featured: DualFuelOption,
): void {
  const { profile, options } = study;
  const baseline = baselineOf(study);
  const row = (label: Text, value: string, ...paths: Path[]): Text[] => [
    label,
    value,
    originOf(study, paths),
  ];
  const rival = options.find(({ id }) => id === featured.againstOil?.option);
  const fuels = new Set([baseline.fuel, rival?.blendFuel, featured.fuel, featured.blendFuel]);
  const prices = [...fuels].flatMap((fuel) => {
    const path = ['fuelPricesUsdPerT', fuel ?? ''];
    const value = fuel && (request.fuelPricesUsdPerT?.[fuel] ?? assumedAt(study, path)?.value);
    if (!fuel || value === undefined) return [];
    return [row(`${FUEL_NAMES[fuel]} price`, assumedValue({ value, unit: 'USD/t' }), path)];
  });
  const terms = termsOf(study, request).map((one) => row(one.label, assumedValue(one), one.path));
  const ofOption = (field: string): Path => ['options', options.indexOf(featured) - 1, field];
  const { capital, offHire } = featured.presentUsd;
  const cost = stacked('Extra capital cost', [featured.name]);
  const outlay = [
    ...(capital > 0 || !isOil(featured.fuel)
      ? [row(cost, usdMillion(capital), ofOption('capitalUsd'))]
      : []),
    ...(offHire > 0
      ? [row('Hire lost in the yard', usdMillion(offHire), ofOption('offHireDays'), ['dayRateUsd'])]
      : []),
  ];
  const fuelT = sumOf(baseline.years[0]?.fuels ?? [], ({ massT }) => massT);
  const of = (field: string): Path => ['profile', field];
  report
    .add('h2', 'The inputs that decide it', 'annex')
    .table(
      ['Input', { title: 'Value', holds: 'words' }, 'From'],
      [
        row('The ship', shipInWords(request), ['ship']),
        row('Years', periodOf(study), ['firstYear'], ['lifeYears']),
        row('Days at sea', `${formatNumber(profile.seaDays, 0)} a year`, of('seaDays')),
        row('Speed', `${formatNumber(profile.speedKn, 1)} kn`, of('speedKn')),
        row(
          'Fuel burnt on oil',
          `${formatNumber(fuelT, 0)} t a year, as ${FUEL_NAMES[baseline.fuel]}`,
          ...['mainPowerKw', 'seaDays', 'speedKn'].map(of),
        ),
        row(
          'Trade with the EU',
          capitalised(euTradeOf(study)),
          of('intraEuPercent'),
          of('extraEuPercent'),
        ),
        ...prices,
        ...terms,
        ...outlay,
        row('Discount rate', `${formatNumber(study.discountRatePercent)}% a year`, [
          'discountRatePercent',
        ]),
      ],
      'long',
    );
}
