import { fold, InputError, listed, type MrvField, type MrvSheet } from '@wakeline/core';
import { textOf } from '../cells/text';
import { columnLetter, type Row } from '../tables/sheet';

const MS = 'ports under a MS jurisdiction';
const ETS = 'emissions to be reported under Directive 2003/87/EC [m tonnes]';
const WORK = 'CO2 emissions per transport work';

/** With their units, so that a column in another unit is not mistaken for one of these. */
const HEADERS: Readonly<Record<MrvField, string>> = {
  imoNumber: 'IMO Number',
  name: 'Name',
  type: 'Ship type',
  period: 'Reporting Period',
  indexGPerTnm: 'Technical efficiency',
  portOfRegistry: 'Port of Registry',
  iceClass: 'Ice Class',
  company: 'Company Name',
  fuelT: 'Total fuel consumption [m tonnes]',
  co2T: 'Total CO2 emissions [m tonnes]',
  intraEuCo2T: `CO2 emissions from all voyages between ${MS} [m tonnes]`,
  outboundCo2T: `CO2 emissions from all voyages which departed from ${MS} [m tonnes]`,
  inboundCo2T: `CO2 emissions from all voyages to ${MS} [m tonnes]`,
  berthCo2T: `CO2 emissions which occurred within ${MS} at berth [m tonnes]`,
  portCo2T: `CO2 emissions which occurred within ${MS} [m tonnes]`,
  hoursAtSea: 'Time spent at sea [hours]',
  fuelKgPerNm: 'Fuel consumption per distance [kg / n mile]',
  co2KgPerNm: 'CO2 emissions per distance [kg CO2 / n mile]',
  co2GPerTnm: `${WORK} (mass) [g CO2 / m tonnes · n miles]`,
  co2GPerM3Nm: `${WORK} (volume) [g CO2 / m³ · n miles]`,
  co2GPerDwtNm: `${WORK} (dwt) [g CO2 / dwt carried · n miles]`,
  co2GPerPaxNm: `${WORK} (pax) [g CO2 / pax · n miles]`,
  co2GPerFreightTnm: `${WORK} (freight) [g CO2 / m tonnes · n miles]`,
  ch4T: 'Total CH4 emissions [m tonnes]',
  n2oT: 'Total N2O emissions [m tonnes]',
  co2eT: 'Total CO2eq emissions [m tonnes]',
  etsCo2T: `CO2 ${ETS}`,
  etsCo2eT: `CO2eq ${ETS}`,
};

const REQUIRED: readonly MrvField[] = ['imoNumber', 'name', 'type', 'fuelT', 'co2T'];
/** Columns that a table of one's own ships has too, so that they do not mark a publication. */
const COMMON: readonly MrvField[] = ['imoNumber', 'name', 'type', 'iceClass', 'company'];
const LEAST_MARKS = 3;
/** Every publication has them, and results are poorer without. */
const EXPECTED: readonly MrvField[] = [
  ...(['indexGPerTnm', 'iceClass', 'co2KgPerNm'] as const),
  ...(['intraEuCo2T', 'outboundCo2T', 'inboundCo2T', 'berthCo2T'] as const),
];
const HEADER_WITHIN_ROWS = 20;

/** The years differ in the words that lead a header: "Annual average", "Annual Total", none. */
const keyOf = (header: string): string => fold(header).replace(/^(annual|average|total)+/, '');

export interface Header {
  row: number;
  indices: Map<MrvField, number>;
  columns: MrvSheet['columns'];
}

/** From 2024 the company has an "IMO Number" and a "Name" too, told apart by the banner above. */
function bannersOf(above: readonly Row[], width: number): string[] {
  const row = above.find(({ cells }) => cells.some((cell) => fold(textOf(cell)) === 'company'));
  let banner = '';
  return Array.from({ length: width }, (_, at) => (banner = textOf(row?.cells[at]) || banner));
}

function headerIn({ number, cells }: Row, above: readonly Row[]): Header {
  const known = Object.entries(HEADERS) as [MrvField, string][];
  const fields = new Map(known.map(([field, header]) => [keyOf(header), field]));
  const found: Header = { row: number, indices: new Map(), columns: {} };
  bannersOf(above, cells.length).forEach((banner, at) => {
    const header = textOf(cells[at]);
    const plain = fields.get(keyOf(header));
    const isCompany = fold(banner) === 'company' && (plain === 'name' || plain === 'imoNumber');
    const field = isCompany ? fields.get(keyOf(`Company ${header}`)) : plain;
    if (!field || found.indices.has(field)) return;
    found.indices.set(field, at);
    found.columns[field] = { letter: columnLetter(at), header };
  });
  return found;
}

/** Takes rows up to a publication's header, and leaves the rest in `rows`. */
export function findMrvHeader(rows: Iterator<Row>): Header | undefined {
  const above: Row[] = [];
  while (above.length < HEADER_WITHIN_ROWS) {
    const next = rows.next();
    if (next.done) break;
    const header = headerIn(next.value, above);
    const marks = [...header.indices.keys()].filter((field) => !COMMON.includes(field));
    if (marks.length >= LEAST_MARKS) return header;
    above.push(next.value);
  }
  return undefined;
}

/** Refuses a header without a column that the totals need, and warns of others that it lacks. */
export function checkHeader(place: string, { row, indices }: Header): string[] {
  const lacking = (fields: readonly MrvField[]): string =>
    listed(fields.filter((field) => !indices.has(field)).map((field) => `"${HEADERS[field]}"`));
  const [required, expected] = [lacking(REQUIRED), lacking(EXPECTED)];
  const start = `${place}, row ${row}: no column is headed`;
  if (required) throw InputError.at([], `${start} ${required}. Use the workbook as published.`);
  return expected ? [`${start} ${expected}, so what rests on that is left out.`] : [];
}
