import {
  counted,
  InputError,
  longList,
  parseInput,
  shipLogSchemaWith,
  unknownName,
} from '@wakeline/core';
import { formatCsv, TEMPLATES, type ColumnAccount, type TableAccount } from '@wakeline/files';
import { declaredFields } from '@wakeline/rules';
import type { Command } from 'commander';
import { z } from 'zod';
import { loadRegistry } from '../input/plugins';
import { readShipFiles, takesShipFiles, workOn, type ShipFileOptions } from '../input/ships';
import type { CommonOptions } from '../options';
import { emit } from '../output/emit';
import { formatTable } from '../output/table';

const LONGEST_EXAMPLE = 30;

/** A file's text must not move the terminal's cursor. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function exampleOf({ example }: ColumnAccount): string | undefined {
  if (!example) return undefined;
  const { cell, value = cell } = example;
  const shown = cell.length > LONGEST_EXAMPLE ? `${cell.slice(0, LONGEST_EXAMPLE)}…` : cell;
  return printable(String(value) === cell ? shown : `${shown} → ${String(value)}`);
}

function formatAccount({ place, kind, rows, notes, columns }: TableAccount): string {
  const table = formatTable(columns, [
    { title: 'Column', cell: ({ letter }) => letter },
    { title: 'Header', cell: ({ header }) => printable(header) },
    { title: 'Read as', cell: ({ field, status }) => field ?? `(${status})` },
    { title: 'First value', cell: exampleOf },
    { title: 'Notes', cell: (column) => column.notes.join('; ') || undefined },
  ]);
  return `${place}: ${counted(rows, 'row')} of ${kind}; ${notes.join('; ')}\n\n${table}`;
}

function addColumns(parent: Command): void {
  takesShipFiles(parent.command('columns'))
    .description('show how tables are read, and check every row')
    .action(async (files: string[], _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<CommonOptions & ShipFileOptions>();
      const registry = await loadRegistry(options.plugin);
      const reading = readShipFiles(files, options, registry);
      const { tables, warnings, entries } = reading;
      // The account comes first, as it is most wanted when a table is refused.
      await emit(
        {
          json: { ships: entries.length, tables, warnings },
          text: () => [...tables.map(formatAccount), `${counted(entries.length, 'ship')}.`],
          rows: () => [
            ['table', 'column', 'header', 'status', 'read_as', 'notes'],
            ...tables.flatMap(({ place, columns }) =>
              columns.map(({ letter = '', header, status, field = '', notes }) => [
                place,
                letter,
                header,
                status,
                field,
                notes.join('; '),
              ]),
            ),
          ],
        },
        options,
      );
      const schema = z.object({
        ships: longList(shipLogSchemaWith(declaredFields(registry.packs))),
      });
      workOn(reading, (ships) => parseInput(schema, { ships }));
    });
}

function addTemplate(parent: Command): void {
  const templates = new Map(Object.entries(TEMPLATES));
  const kinds = [...templates.keys()];
  parent
    .command('template')
    .description('print a table to fill in; --output writes it as .csv or .xlsx')
    .argument('<kind>', kinds.join(', '))
    .action(async (kind: string, _own: unknown, command: Command) => {
      const template = templates.get(kind.toLowerCase());
      if (!template) throw InputError.at([], `KIND: ${unknownName('template', kind, kinds)}`);
      const { rows } = template;
      await emit(
        { json: { rows }, text: () => [formatCsv(rows).trim()], rows: () => rows },
        command.optsWithGlobals<CommonOptions>(),
      );
    });
}

export function addTables(parent: Command): void {
  addColumns(parent);
  addTemplate(parent);
}
