import type { MrvReport } from '@wakeline/core';

const contentOf = ({ sheet, row, ...content }: MrvReport): string => JSON.stringify(content);

/** Drops a row that repeats another in all that is read. Reports of one ship that differ all stay. */
export function withoutRepeats(
  reports: readonly MrvReport[],
  placeOf: (report: MrvReport) => string,
  warnings: string[],
): MrvReport[] {
  const firsts = new Map<string, MrvReport>();
  const contents = new Map<string, MrvReport>();
  return reports.filter((report) => {
    const key = report.partial ? `${report.imoNumber} ${report.partial}` : report.imoNumber;
    const first = firsts.get(key);
    if (!first) return firsts.set(key, report);
    const content = contentOf(report);
    const same = content === contentOf(first) ? first : contents.get(content);
    const about = `${placeOf(report)}: IMO ${report.imoNumber}`;
    warnings.push(
      same
        ? `${about} repeats row ${same.row}, and counts once.`
        : `${about} has another report in row ${first.row}. Both count, as one ship.`,
    );
    if (!same) contents.set(content, report);
    return !same;
  });
}
