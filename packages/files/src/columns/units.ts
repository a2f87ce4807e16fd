type Dimension =
  | 'mass'
  | 'distance'
  | 'length'
  | 'speed'
  | 'power'
  | 'energy'
  | 'volume'
  | 'consumption'
  | 'heat rate'
  | 'intensity'
  | 'density'
  | 'ratio'
  | 'count';

export interface Unit {
  symbol: string;
  dimension: Dimension;
  /** In the first unit of its dimension. */
  size: number;
}

const KM_PER_NM = 1.852;
const T_PER_LB = 0.00045359237;

/** Each unit's symbol, size and other spellings. At sea "MT" is a tonne and a mile is nautical. */
const UNITS: Record<Dimension, [symbol: string, size: number, spellings?: string][]> = {
  mass: [
    [
      't',
      1,
      'mt,mts,m t,m per t,te,ton,tons,tonne,tonnes,tonnen,mton,mtons,metric t,metric ton,metric tons,metric tonne,metric tonnes,dwt',
    ],
    ['kg', 0.001, 'kgs,kilo,kilos,kilogram,kilograms'],
    [
      'kt',
      1000,
      'kton,ktons,ktonnes,kilotonnes,kilotons,1000 t,000 t,x 1000 t,1000 mt,000 mt,1000 tonnes,000 tonnes,thousand t,thousand tons,thousand tonnes',
    ],
    ['lb', T_PER_LB, 'lbs'],
    ['long tons', 2240 * T_PER_LB, 'long ton'],
    ['short tons', 2000 * T_PER_LB, 'short ton'],
  ],
  distance: [
    ['nm', 1, 'nmi,nms,n m,n mile,n miles,nautical mile,nautical miles,sea miles,miles'],
    ['km', 1 / KM_PER_NM, 'kms,kilometres,kilometers'],
    ['statute miles', 1.609344 / KM_PER_NM],
  ],
  length: [
    ['m', 1, 'metre,metres,meter,meters'],
    ['ft', 0.3048, 'feet'],
  ],
  speed: [
    ['kn', 1, 'knot,knots,kts'],
    ['km/h', 1 / KM_PER_NM, 'kph'],
    ['m/s', 3.6 / KM_PER_NM],
  ],
  power: [
    ['kW', 1, 'kilowatts'],
    ['MW', 1000, 'megawatts'],
  ],
  energy: [
    ['kWh', 1],
    ['MWh', 1000],
    ['MJ', 1 / 3.6],
    ['GJ', 1000 / 3.6],
  ],
  volume: [
    ['m³', 1, 'cbm,cu m,cum,kl,cubic metres,cubic meters'],
    ['litres', 0.001, 'l,lt,ltr,ltrs,litre,liter,liters'],
    ['barrels', 0.158987294928, 'bbl,bbls'],
    ['US gallons', 0.003785411784, 'gal,gallons'],
  ],
  consumption: [
    ['g/kWh', 1, 'g kwh,gr per kwh'],
    ['kg/kWh', 1000],
  ],
  'heat rate': [['kJ/kWh', 1]],
  intensity: [['g/MJ', 1, 'gco2e per mj,gco2eq per mj,gco2 per mj']],
  density: [
    ['kg/m³', 1],
    ['t/m³', 1000, 'kg per l'],
  ],
  ratio: [
    ['fraction', 1],
    ['%', 0.01, 'pct'],
  ],
  count: [['count', 1, 'no,nos,number,units,teu,ceu,pax,persons,gt']],
};

/** A header's words: "HFO_t", "hfoT" and "HFO (t)" are all `hfo`, `t`. */
export function wordsOf(text: string): string[] {
  const spelt = text
    .replace(/(?<![mM])[¹²³⁴⁵⁶⁷⁸⁹]/g, '')
    .normalize('NFKC')
    .replace(/[kM]Wh?|kJ|gCO2/g, (symbol) => ` ${symbol.toLowerCase()}`)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replaceAll('%', ' percent ')
    .replaceAll('/', ' per ')
    .replace(/\p{Sc}/gu, ' money ');
  return spelt.match(/[\p{L}\p{N}]+/gu) ?? [];
}

const BY_SPELLING = new Map(
  Object.entries(UNITS).flatMap(([dimension, units]) =>
    units.flatMap(([symbol, size, spellings]) => {
      const unit: Unit = { symbol, size, dimension: dimension as Dimension };
      return [wordsOf(symbol).join(' '), ...(spellings?.split(',') ?? [])].map(
        (spelling) => [spelling.replaceAll(' ', ''), unit] as const,
      );
    }),
  ),
);

/** A row is a voyage or a year, so "t a year" is tonnes, which "t a day" is not. */
export function unitOf(words: readonly string[]): Unit | undefined {
  return BY_SPELLING.get(words.join('').replace(/per(year|yr|y|a|annum|voyage)$/, ''));
}

const LONGEST_UNIT_WORDS = 5;

/** Each way to take a unit off the end of some words, the longest unit first. */
export function unitEndings(words: readonly string[]): { stem: string[]; unit: Unit }[] {
  const endings = [];
  for (let at = Math.max(0, words.length - LONGEST_UNIT_WORDS); at < words.length; at++) {
    const unit = words[at - 1] === 'per' ? undefined : unitOf(words.slice(at));
    if (unit) endings.push({ stem: words.slice(0, at), unit });
  }
  return endings;
}

/** What turns a number in `from` into one in a field's unit, where that can be done. */
export function factorOf(from: Unit, to: Unit | undefined): number | undefined {
  if (to?.dimension === from.dimension) return from.size / to.size;
  // Knots are also written "kt".
  if (to?.dimension === 'speed' && from.symbol === 'kt') return 1 / to.size;
  if (to) return undefined;
  // People give gross tonnage in tons, though it has no unit.
  const isBare = from.dimension === 'ratio' || from.dimension === 'count' || from.symbol === 't';
  return isBare ? from.size : undefined;
}
