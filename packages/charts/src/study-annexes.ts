import {
  formatNumber,
  formatPath,
  FUEL_NAMES,
  sumOf,
  type Activity,
  type Path,
  type Ship,
} from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import { assumedValue, type Assumption } from '@wakeline/studies';
import { exactText, FieldWords, leavesOf } from './assessment/field-words';
import { numberColumn, stacked, type Report } from './report';

/** These choose what is shown, or are listed elsewhere. */
const NOT_INPUTS: readonly unknown[] = ['ship', 'packs', 'explain', 'explainAt'];

/** A calendar year and a seed are no amounts, and take no commas. */
const givenText = (path: Path, value: unknown): string =>
  /^(?:(?:first|last|start|from|to)Year|seed)$/.test(String(path.at(-1)))
    ? String(value)
    : exactText(value);

/** By year, as a log of voyages would fill pages. */
function addActivity(report: Report, activity: readonly Activity[]): void {
  const years = [...grouped(activity, ({ year }) => year)].sort(([a], [b]) => a - b);
  const columns = { distanceNm: 'Distance, nm', seaDays: 'Days at sea', portDays: 'Days in port' };
  const keys = Object.keys(columns) as (keyof typeof columns)[];
  const fuels = [...new Set(activity.flatMap((row) => row.fuels.map(({ fuel }) => fuel)))];
  const total = (values: (number | undefined)[]): string =>
    values.some((value) => value !== undefined)
      ? formatNumber(sumOf(values, (value) => value ?? 0))
      : '–';
  const titles = [...Object.values(columns), ...fuels.map((fuel) => `${FUEL_NAMES[fuel]}, t`)];
  report.add('h3', 'Its activity').table(
    ['Year', ...titles.map((title) => numberColumn(title))],
    years.map(([year, rows]) => [
      String(year),
      ...keys.map((key) => total(rows.map((row) => row[key]))),
      ...fuels.map((fuel) =>
        total(
          rows.flatMap((row) =>
            row.fuels.filter((use) => use.fuel === fuel).map(({ massT }) => massT),
          ),
        ),
      ),
    ]),
    'long',
  );
}

/** Every value that a study of one ship was given. */
export function addInputs(report: Report, request: { ship: Ship }): void {
  const words = new FieldWords();
  const { activity, ...particulars } = request.ship;
  const given = leavesOf(request).filter(([[name]]) => !NOT_INPUTS.includes(name));
  report
    .section('inputs', 'Inputs', 'annex')
    .add('h3', 'The ship')
    .pairs(
      leavesOf(particulars).map(([path, value]) => [words.name(path), words.value(path, value)]),
    );
  if (activity?.length) addActivity(report, activity);
  report.add('h3', 'The study');
  if (given.length === 0) report.add('p', 'Nothing but the ship was given.');
  else {
    report
      .add('p', 'Each value that was given, under its name in the study’s file.', 'aside')
      .pairs(given.map(([path, value]) => [formatPath(path), givenText(path, value)]));
  }
}

export function addAssumptions(
  report: Report,
  { assumptions, notes }: { assumptions: readonly Assumption[]; notes: readonly string[] },
): void {
  report.section('assumptions', 'Assumptions');
  if (assumptions.length > 0) {
    report.add('p', 'Each value that the study took because none was given.', 'aside').table(
      ['Input', { title: 'Value, and its source', holds: 'words' }],
      assumptions.map((one) => [one.label, stacked(assumedValue(one), [one.source])]),
      'long',
    );
  }
  if (notes.length > 0) report.add('h3', 'Notes on the method').list(notes);
}
