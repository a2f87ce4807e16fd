import { wrongUnit } from '../cells/reader';
import { isNumeric } from '../cells/text';
import type { Findings } from '../ships/findings';
import type { Remedies } from '../ships/options';
import { findingAt, type Column, type Table } from '../tables/table';
import { isFuelMass, isSide } from './fields';
import type { Lexicon } from './lexicon';
import { isPropertyOfFuel } from './lookalike';
import { factorOf } from './units';
import { checkUnknown } from './unknown';
import { refused, skipped, valuesOf, type Unread } from './unread';

function checkUnit({ match, key, isChosen }: Column, remedies?: Remedies): Unread {
  if (!match) return undefined;
  const { field, unit, strangeUnit } = match;
  const wrong = strangeUnit ?? (unit && !factorOf(unit, field.unit) ? unit : undefined);
  if (wrong === undefined) return undefined;
  const remedy =
    typeof wrong === 'string' && !isChosen ? remedies?.column(key) : remedies?.ignore?.(key);
  return refused(wrongUnit(wrong, field), remedy);
}

/** "MDO" and "MGO" are two stocks of one fuel, and add up. "HFO" twice may be a copy. */
function checkRepeat(table: Table, column: Column, findings: Findings, remedies: Remedies): Unread {
  const { match, index, isChosen, key } = column;
  const same = table.columns
    .slice(0, index)
    .filter((other) => match && other.match?.field.name === match.field.name);
  const [first] = same;
  if (!match || !first) return undefined;
  const differs = (other: Column): boolean =>
    isChosen || other.isChosen || other.match?.fuelWord !== match.fuelWord;
  if (isFuelMass(match.field) && same.every(differs)) {
    const message = `is added to ${first.label}, as both are ${match.field.name}.`;
    findings.warnAt(table, { column }, message);
    return undefined;
  }
  const agrees = table.rows.every(({ cells }) => cells[index] === cells[first.index]);
  if (agrees && !isFuelMass(match.field))
    return skipped(`repeats ${first.label}, and is not read.`);
  const sum = isFuelMass(match.field) ? match.field.name : undefined;
  return refused(
    `is ${match.field.name}, as ${first.label} is.${sum ? ' They are added up only if you say so.' : ''} ${remedies.column(key, sum)}`,
  );
}

/**
 * Unmatches the headers that only look like a field: "Cargo" over "Crude oil", "HFO (USD/t)",
 * "From" over dates, one of two "Days at sea", and the "Draught (m)" of a voyage, which is not
 * that of the ship's design.
 */
export function dropFalseFriends(table: Table): void {
  const sides = table.columns.flatMap(({ match }) =>
    match && isSide(match.field) ? match.field : [],
  );
  for (const column of table.columns) {
    const { match, isChosen, title } = column;
    if (!match || isChosen) continue;
    const isPrice = match.field.fuel && match.strangeUnit && isPropertyOfFuel(title);
    const names = match.field.name === 'cargo_t' && !match.unit ? valuesOf(table, column) : [];
    const { name, path } = match.field;
    const isOfVoyage =
      table.kind === 'activity' &&
      /^(draught|displacement)_/.test(name) &&
      ![name, path[0]].includes(title);
    const isUnclear =
      isSide(match.field) &&
      (sides.indexOf(match.field) !== sides.lastIndexOf(match.field) || !!checkUnit(column));
    const isPeriod = /^(from|to)$/i.test(title) && valuesOf(table, column).some(isNumeric);
    if (
      isUnclear ||
      isPrice ||
      isOfVoyage ||
      isPeriod ||
      (names.length > 0 && !names.some(isNumeric))
    )
      column.match = undefined;
  }
}

/** In a fleet's register, "Aux power" is what is installed, which is several times P_AE. */
function warnOfAuxiliaryPower(table: Table, column: Column, findings: Findings): void {
  const { match, title, isChosen } = column;
  if (match?.field.name !== 'auxiliary.powerKw' || isChosen || !/^[^.]*power/i.test(title)) return;
  const message =
    'is read as P_AE, the load at sea from an electric power table. If it is installed power, leave it out.';
  findings.warnAt(table, { column }, message);
}

/** A service or design speed is at a power and draught of its own, and the design indices turn on V_ref. */
function warnOfServiceSpeed(table: Table, column: Column, findings: Findings): void {
  const { match, title, isChosen } = column;
  if (match?.field.name !== 'reference_speed_kn' || isChosen || /ref|eedi|eexi/i.test(title))
    return;
  const message =
    'is read as V_ref, on which the EEDI and EEXI turn. That in the technical file may differ.';
  findings.warnAt(table, { column }, message);
}

/** Reports each column that is not read. None is passed over in silence. */
export function checkColumns(
  table: Table,
  lexicon: Lexicon,
  findings: Findings,
  remedies: Remedies,
): void {
  for (const column of table.columns) {
    if (column.match) {
      column.unread = checkUnit(column, remedies) ?? checkRepeat(table, column, findings, remedies);
    } else if (!column.isChosen) column.unread = checkUnknown(table, column, lexicon, remedies);
    if (!column.unread) {
      warnOfAuxiliaryPower(table, column, findings);
      warnOfServiceSpeed(table, column, findings);
      continue;
    }
    column.match = undefined;
    const finding = findingAt(table, { column }, column.unread.reason);
    if (column.unread.isRefused) findings.problems.push(finding);
    else findings.warn(finding.text);
  }
}
