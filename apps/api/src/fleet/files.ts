import { assessmentReport, diffReport } from '@wakeline/charts';
import { counted, InputError } from '@wakeline/core';
import { formatJsonList, formatXlsx, GrowingCsv, type Cell } from '@wakeline/files';
import { shipChangeRows } from '@wakeline/rules';
import {
  diffFleet,
  filterText,
  fleetSheet,
  fleetWindow,
  withoutRefused,
  type FleetLaw,
  type FleetMember,
  type FleetSelection,
  type FleetView,
} from '@wakeline/studies';
import { hash } from '../store/hash';
import type { HeldFleet } from './held-fleet';
import type { Comparison, DiffDownload, TableDownload } from './requests';

export interface Download {
  extension: TableDownload['format'] | 'zip';
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Stamp {
  madeOn: string;
  codeVersion: string;
}

const ROWS_AT_ONCE = 2000;

/** The text of a large file is never one string, which has a limit of its own. */
function bytesOf(pieces: Iterable<string | Uint8Array>): Download['bytes'] {
  const buffers = Array.from(pieces, (piece) =>
    typeof piece === 'string' ? Buffer.from(piece) : piece,
  );
  const bytes = new Uint8Array(buffers.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const buffer of buffers) {
    bytes.set(buffer, at);
    at += buffer.length;
  }
  return bytes;
}

function csvOf(rows: Iterable<readonly Cell[]>): Iterable<string | Uint8Array> {
  const csv = new GrowingCsv(1);
  let header: string[] | undefined;
  for (const row of rows) {
    if (header) csv.add(row);
    else header = row.map(String);
  }
  return csv.chunks(header ?? []);
}

/** The answer of `/api/fleet/table`, with every row. */
function* jsonOf(selection: FleetSelection, about: object): Generator<string> {
  const { rows, ...head } = fleetWindow(selection, 0, 0);
  yield `${JSON.stringify({ ...about, ...head }).slice(0, -1)},"rows":[`;
  for (let offset = 0; offset < selection.places.length; offset += ROWS_AT_ONCE) {
    const lines = fleetWindow(selection, offset, ROWS_AT_ONCE).rows.map((row) =>
      JSON.stringify(row),
    );
    yield `${offset > 0 ? ',' : ''}\n${lines.join(',\n')}`;
  }
  yield '\n]}\n';
}

const refusedText = (count: number): string =>
  count === 0
    ? ''
    : `Left out, also of any pool, as a pack refuses one of their values: ${counted(count, 'ship')} of the fleet.`;

function reportOf(held: HeldFleet, { filter, sort, ...law }: FleetView, stamp: Stamp): string {
  const { table, places } = held.select({ ...law, filter, sort });
  const inView = new Set(places.flatMap((at) => table.fleet.lines[at]?.member ?? []));
  const { madeOn, codeVersion } = stamp;
  return withoutRefused(table.fleet.members, (members) => {
    const indexes = new Map(members.map((member, index) => [member, index]));
    const shown = [...inView].flatMap((member) => indexes.get(member) ?? []);
    if (shown.length === 0) throw InputError.at(['filter'], 'leaves no ship to report on.');
    const refused = table.fleet.members.length - members.length;
    const scope = [filterText(filter, table.columns), refusedText(refused)];
    const request = { ...law, ships: members.map(({ ship }) => ship) };
    const revisions = members.map(({ revision }) => revision);
    const about = { year: filter?.year, scope: scope.filter(Boolean).join(' '), madeOn };
    return assessmentReport(
      { request, shown, revisions, ...about },
      { registry: held.registry, codeVersion, hash },
    ).html;
  }).value;
}

/** The report of one ship, which still counts in its pool. */
export function shipReportFile(
  { fleet, registry }: HeldFleet,
  member: FleetMember,
  law: FleetLaw,
  { madeOn, codeVersion }: Stamp,
): Download {
  const { html } = assessmentReport(
    {
      request: { ...law, ships: fleet.members.map(({ ship }) => ship) },
      shown: [fleet.members.indexOf(member)],
      revisions: fleet.members.map(({ revision }) => revision),
      scope: `Revision ${member.revision} of a ship of the fleet.`,
      madeOn,
    },
    { registry, codeVersion, hash },
  );
  return { extension: 'html', bytes: bytesOf([html]) };
}

/** Every row of a view, in its order. */
export function tableFile(held: HeldFleet, request: TableDownload, stamp: Stamp): Download {
  const { format: extension, ...view } = request;
  if (extension === 'html') return { extension, bytes: bytesOf([reportOf(held, view, stamp)]) };
  const selection = held.select(view);
  if (extension === 'json') {
    return { extension, bytes: bytesOf(jsonOf(selection, { ...stamp, view })) };
  }
  const rows = fleetSheet(selection.table, selection.places, view);
  return { extension, bytes: extension === 'csv' ? bytesOf(csvOf(rows)) : formatXlsx(rows) };
}

function diffReportOf(
  { fleet, registry }: HeldFleet,
  comparison: Comparison,
  { madeOn, codeVersion }: Stamp,
): string {
  return withoutRefused(fleet.members, (members) => {
    const request = { ...comparison, ships: members.map(({ ship }) => ship) };
    const revisions = members.map(({ revision }) => revision);
    const scope = ['The stored fleet.', refusedText(fleet.members.length - members.length)].join(
      ' ',
    );
    return diffReport({ request, revisions, scope, madeOn }, { registry, codeVersion, hash }).html;
  }).value;
}

/** Every ship that a rule change affects. */
export function diffFile(held: HeldFleet, request: DiffDownload, stamp: Stamp): Download {
  const { format: extension, ...comparison } = request;
  if (extension === 'html')
    return { extension, bytes: bytesOf([diffReportOf(held, comparison, stamp)]) };
  const diff = diffFleet(held.fleet, comparison, held.registry, { most: Infinity });
  return { extension: 'csv', bytes: bytesOf(csvOf(shipChangeRows(diff))) };
}

/** The ships as they are stored. A table would lose what it has no column for. */
export function inputsFile({ fleet }: HeldFleet): Download {
  return formatJsonList(
    fleet.members.map(({ ship }) => ship),
    'fleet-inputs',
  );
}
