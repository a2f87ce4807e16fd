import { strToU8, zipSync } from 'fflate';

// Invented ships in the layout of EMSA's publication. It imports nothing of the product, so that
// Playwright and the benchmark can use it too.

type Cell = string | number | undefined;

/** A report by the reader's names for its fields, but with the cells' own text, such as "N/A". */
export type MrvRow = Record<string, Cell>;

/** A header, and the field beneath it or else a text for every row. */
type Column = [header: string, field?: string, filler?: string];

const MS = 'ports under a MS jurisdiction';
const UNITS = [
  ['mass', 'm tonnes', 'co2GPerTnm'],
  ['volume', 'm³', 'co2GPerM3Nm'],
  ['dwt', 'dwt carried', 'co2GPerDwtNm'],
  ['pax', 'pax', 'co2GPerPaxNm'],
  ['freight', 'm tonnes', 'co2GPerFreightTnm'],
] as const;

const unread = (filler: string | undefined, ...headers: string[]): Column[] =>
  headers.map((header) => [header, undefined, filler]);

function efficiency(lead: string, gas: string, laden = ''): Column[] {
  const what = gas ? `${lead}${gas} emissions` : `${lead}Fuel consumption`;
  const of = gas && ` ${gas}`;
  const isRead = !laden && gas === 'CO₂';
  const perDistance = laden ? undefined : { '': 'fuelKgPerNm', 'CO₂': 'co2KgPerNm' }[gas];
  return [
    [`${what} per distance${laden} [kg${of} / n mile]`, perDistance],
    ...UNITS.map(([kind, unit, field]): Column => [
      `${what} per transport work (${kind})${laden} [g${of} / ${unit} · n miles]`,
      isRead ? field : undefined,
      'N/A',
    ]),
  ];
}

function scopes(gas: string, total: string): Column[] {
  const own = (field: string): string | undefined => (gas === 'CO₂' ? field : undefined);
  const from = `${gas} emissions from all voyages`;
  return [
    [`Total ${gas} emissions [m tonnes]`, total],
    [`${from} between ${MS} [m tonnes]`, own('intraEuCo2T')],
    [`${from} which departed from ${MS} [m tonnes]`, own('outboundCo2T')],
    [`${from} to ${MS} [m tonnes]`, own('inboundCo2T')],
    [`${gas} emissions which occurred within ${MS} at berth [m tonnes]`, own('berthCo2T')],
  ];
}

const SHIP: Column[] = [
  ['IMO Number', 'imoNumber'],
  ['Name', 'name'],
  ['Ship type', 'type'],
  ['Reporting Period', 'period'],
  ['Technical efficiency', 'technical'],
  ['Port of Registry', 'portOfRegistry', 'Valletta'],
  ['Home Port'],
  ['Ice Class', 'iceClass'],
];
const VERIFIER = ['Number', 'Name', 'NAB', 'Address', 'City', 'Accreditation number', 'Country'];
const PAPERS: Record<string, Column[]> = {
  DoC: unread('30/04/2024', 'DoC issue date', 'DoC expiry date'),
  Verifier: unread('An invented verifier', ...VERIFIER.map((part) => `Verifier ${part}`)),
  'Monitoring methods': [...unread('Yes', 'A'), ...unread(undefined, 'B', 'C', 'D', 'D')],
};
const FUEL: Column[] = [
  ['Total fuel consumption [m tonnes]', 'fuelT'],
  ['Fuel consumptions assigned to On laden [m tonnes]'],
];
const LADEN = ['', 'CO₂'].flatMap((gas) => efficiency('', gas, ' on laden voyages'));
const ASSIGNED = ['Passenger transport', 'Freight transport', 'On laden'];
const REMARKS: Column[] = [
  ['Additional information to facilitate the understanding of the reported indicators'],
  ['Average density of the cargo transported [m tonnes / m³]'],
];

/** Columns by the banner above them. */
function layoutOf(year: number): Record<string, Column[]> {
  const total = year < 2023 ? 'Total time' : 'Time';
  if (year < 2024) {
    return {
      Ship: SHIP,
      ...PAPERS,
      'Annual monitoring results': [
        ...FUEL,
        ...scopes('CO₂', 'co2T'),
        ...unread('N/A', ...ASSIGNED.map((to) => `CO₂ emissions assigned to ${to} [m tonnes]`)),
        [`Annual ${total} spent at sea [hours]`, 'hoursAtSea'],
        ...['', 'CO₂'].flatMap((gas) => efficiency('Annual average ', gas)),
      ],
      'Voluntary reporting': [
        ...unread('N/A', 'Through ice [n miles]'),
        [`${total} spent at sea [hours]`, 'hoursAtSea'],
        ...unread('N/A', 'Total time spent at sea through ice [hours]'),
        ...LADEN,
        ...REMARKS,
      ],
    };
  }
  const derogation =
    'benefitting from a derogation in accordance with Part C, point 1.2, of Annex II to Regulation (EU) 2015/757 (voluntary) [m tonnes]';
  const gas = (name: string, field: string, port?: string, ets?: string): Column[] => [
    ...scopes(name, field),
    [`${name} emissions which occurred within ${MS} [m tonnes]`, port],
    ...unread('N/A', ...ASSIGNED.map((to) => `${name} emissions assigned to ${to} [m tonnes]`)),
    [
      `${name.replace(/₂$/, '2')} emissions to be reported under Directive 2003/87/EC [m tonnes]`,
      ets,
    ],
  ];
  const indicators = (name: string): Column[] => {
    const laden = efficiency('', name, ' on laden voyages');
    const what = name ? `${name} emissions` : 'Fuel consumption';
    return [
      ...efficiency('', name).flatMap((column, at) => [column, ...laden.slice(at, at + 1)]),
      [`${what} per time spent at sea [m tonnes${name && ` ${name}`} / hour]`],
    ];
  };
  const uses = ['Cargo heating', 'Dynamic positioning'];
  return {
    Ship: SHIP,
    Company: [
      ['IMO Number', undefined, '5000001'],
      ['Name', 'company', 'An invented company'],
    ],
    ...PAPERS,
    Verifier: PAPERS.Verifier?.slice(1) ?? [],
    'Annual monitoring results': [
      ...FUEL.toSpliced(1, 0, [`Total fuel ${derogation}`]),
      ...unread('N/A', ...uses.map((to) => `Fuel consumptions assigned to ${to} [m tonnes]`)),
      ...gas('CO₂', 'co2T', 'portCo2T', 'etsCo2T'),
      ...gas('CH₄', 'ch4T'),
      ...gas('N₂O', 'n2oT'),
      ...gas('CO₂eq', 'co2eT', undefined, 'etsCo2eT'),
      [`CO₂eq emissions ${derogation}`],
      ['Distance through ice [n miles]'],
      ['Time spent at sea [hours]', 'hoursAtSea'],
      ['Time spent at sea through ice [hours]'],
      ...['', 'CO₂', 'CO₂eq'].flatMap(indicators),
      ...REMARKS,
    ],
  };
}

/** The three rows of header and a row for each report, as a grid. */
export function mrvGrid(year: number, reports: readonly MrvRow[]): Cell[][] {
  const groups = Object.entries(layoutOf(year));
  const columns = groups.flatMap(([, group]) => group);
  return [
    groups.flatMap(([banner, group]) => group.map((_, at) => (at === 0 ? banner : undefined))),
    columns.map(([, field]) => (field === 'fuelT' ? 'Totals' : undefined)),
    columns.map(([header]) => header),
    ...reports.map((report) => {
      const cells: MrvRow = { period: year, ...report };
      return columns.map(([, field = '', filler]) => (field in cells ? cells[field] : filler));
    }),
  ];
}

const letter = (at: number): string =>
  (at < 26 ? '' : letter(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));

function cellXml(cell: Cell, reference: string): string {
  if (cell === undefined) return `<c r="${reference}" s="0"></c>`;
  if (typeof cell === 'number') return `<c r="${reference}" s="0" t="n"><v>${cell}</v></c>`;
  const text = cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<c r="${reference}" s="0" t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** Grids by their sheets' names, written with inline text as EMSA's are. */
export function gridWorkbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const schemas = 'http://schemas.openxmlformats.org';
  const main = `xmlns="${schemas}/spreadsheetml/2006/main"`;
  const types = `${schemas}/officeDocument/2006/relationships`;
  const office = 'application/vnd.openxmlformats';
  const links = (...all: string[][]): string =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${all.map(([type = '', path = ''], at) => `<Relationship Id="rId${at + 1}" Type="${types}/${type}" Target="${path}"/>`).join('')}</Relationships>`;
  const names = Object.keys(sheets);
  const paths = names.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const parts: Record<string, string> = {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="${office}-package.relationships+xml"/><Default Extension="xml" ContentType="${office}-officedocument.spreadsheetml.worksheet+xml"/><Override PartName="/xl/workbook.xml" ContentType="${office}-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${types}"><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="rId${at + 1}" sheetId="${at + 1}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(...paths.map((path) => ['worksheet', path])),
  };
  Object.values(sheets).forEach((grid, sheet) => {
    const rows = grid.map(
      (cells, at) =>
        `<row r="${at + 1}">\n${cells.map((cell, column) => cellXml(cell, `${letter(column)}${at + 1}`)).join('')}</row>\n`,
    );
    parts[`xl/${paths[sheet] ?? ''}`] =
      `<worksheet ${main}><sheetData>\n${rows.join('')}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([at, xml]) => [at, strToU8(xml)])));
}

/** A year's publication under EMSA's kind of name. From 2024 it has a sheet of partial reports. */
export function mrvWorkbook(
  year: number,
  reports: readonly MrvRow[],
  { partial = [], version = 1 }: { partial?: readonly MrvRow[]; version?: number } = {},
): { name: string; bytes: Uint8Array } {
  const sheets =
    year < 2024
      ? { [year]: mrvGrid(year, [...reports, ...partial]) }
      : {
          [`${year} Full ERs`]: mrvGrid(year, reports),
          [`${year} Partial ERs`]: mrvGrid(year, partial),
        };
  const name = `${year}-v${version}-3006${year + 1}-EU MRV Publication of information.xlsx`;
  return { name, bytes: gridWorkbook(sheets) };
}

const TYPES = ['Bulk carrier', 'Oil tanker', 'Container ship', 'Bulk carrier', 'Ro-pax ship'];

/** Ship `n` is "TEST SHIP n", IMO 9000000 + n, in every year. Every 25th did not sail. */
export function mrvFleet(count: number, year = 2023): MrvRow[] {
  return Array.from({ length: count }, (_, at) => {
    const n = at + 1;
    const spread = (salt: number): number => (n * Math.sqrt(salt)) % 1;
    const round = (value: number): number => Math.round(value * 100) / 100;
    const isIdle = n % 25 === 0;
    const fuelT = isIdle ? 0 : round((500 + 9000 * spread(2) ** 2) * (1 + (2023 - year) / 50));
    const co2T = round(fuelT * (3.114 + 0.09 * spread(3)));
    const distanceNm = (fuelT * 1000) / (60 + 120 * spread(5));
    const perNm = (value: number): Cell =>
      isIdle ? 'Division by zero!' : round(value / distanceNm);
    const [berthCo2T, intraEuCo2T] = [round(co2T * 0.06), round(co2T * 0.5 * spread(7))];
    const outboundCo2T = round((co2T - berthCo2T - intraEuCo2T) * 0.45);
    const index = n % 3 === 0 ? 'EEDI' : n % 3 === 1 && year >= 2023 ? 'EEXI' : 'EIV';
    return {
      imoNumber: String(9_000_000 + n),
      name: `TEST SHIP ${n}`,
      type: TYPES[at % TYPES.length],
      technical:
        n % 20 === 0 ? 'Not Applicable' : `${index} (${round(3 + 6 * spread(11))} gCO₂/t·nm)`,
      iceClass: n % 12 === 0 ? 'IA' : undefined,
      ...{ fuelT, co2T, intraEuCo2T, outboundCo2T, berthCo2T },
      inboundCo2T: round(co2T - berthCo2T - intraEuCo2T - outboundCo2T),
      hoursAtSea: round(distanceNm / 12),
      fuelKgPerNm: perNm(fuelT * 1000),
      co2KgPerNm: perNm(co2T * 1000),
      co2GPerTnm: perNm((co2T * 1e6) / (15_000 + 50_000 * spread(13))),
    };
  });
}
