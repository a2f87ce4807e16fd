import { counted, formatNumber, listed, type MrvPublication } from '@wakeline/core';
import { mrvOutline, type MrvSection, type MrvStudy } from '@wakeline/studies';
import { Report, stacked, type Column } from '../report';
import { figuresOf } from './section-figures';

/** A longer table is for a spreadsheet. */
const MOST_ROWS = 500;
const HOLDS: Partial<Record<string, Column['holds']>> = {
  Name: 'words',
  Rules: 'id',
  Cost: 'number',
};

/** On A4 there is no room for a column each, so these stand in small print beneath another. */
const BENEATH: Partial<Record<string, string>> = {
  IMO: 'Name',
  Partial: 'Name',
  Scopes: 'Type',
  'As in': 'Rules',
  Basis: 'Verdict',
  Unit: 'Attained',
};

function addTable(report: Report, { columns, rows }: MrvSection['table']): void {
  if (rows.length === 0) return;
  const all = columns.map((column, at) => ({ ...column, at }));
  const stacks = all
    .filter(({ title }) => !all.some((other) => other.title === BENEATH[title]))
    .map((top) => ({ ...top, beneath: all.filter(({ title }) => BENEATH[title] === top.title) }));
  const header = stacks.map(({ title, decimals, beneath }): Column => ({
    title,
    beneath: beneath.map((column) => column.title),
    holds: decimals === undefined ? HOLDS[title] : 'number',
  }));
  const cells = rows.slice(0, MOST_ROWS).map((row) => {
    const textOf = ({ at, decimals }: (typeof all)[number]): string => {
      const cell = row.cells[at] ?? '';
      return typeof cell === 'number' ? formatNumber(cell, decimals) : cell;
    };
    return stacks.map((stack) => stacked(textOf(stack), stack.beneath.map(textOf)));
  });
  report.table(header, cells, 'long');
  if (rows.length > MOST_ROWS) {
    const all = counted(rows.length, 'row');
    report.add('p', `The first ${MOST_ROWS} of ${all}. The CSV and XLSX hold them all.`, 'notice');
  }
}

/** An answer about the EU fleet as one HTML file: its charts, tables, notes and workbooks. */
export function mrvDocument(
  study: MrvStudy,
  publications: readonly MrvPublication[],
  document: Document,
): string {
  const { title, sections, notes } = mrvOutline(study);
  const heading = `${title}, ${listed(study.years.map(({ year }) => year))}`;
  const report = new Report(heading).add('h1', heading);
  for (const note of notes) report.add('p', note, 'aside');
  if (sections.length > 3) report.contents();
  sections.forEach((section, at) => {
    report.section(`part-${at + 1}`, section.title);
    for (const figure of figuresOf(section, study, publications)) {
      // The section's own notes follow its table.
      report.figure({ ...figure, notes: [] }, document);
    }
    addTable(report, section.table);
    report.list(section.notes);
  });
  const derivations = sections.flatMap((section) => section.derivations);
  if (derivations.length > 0) report.section('derivations', 'Derivations', 'annex');
  for (const one of derivations) report.add('h4', one.title).derivation(one.trace);
  return report.add('p', 'Made with Wakeline.', 'aside').toHtml();
}
