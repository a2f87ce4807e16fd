import { quote } from '@wakeline/core';
import { z } from 'zod';
import type { Field } from '../columns/fields';
import { factorOf, unitOf, wordsOf, type Unit } from '../columns/units';
import type { Match } from '../columns/vocabulary';
import type { Convention, Remedies } from '../ships/options';
import type { Value } from '../tables/sheet';
import type { Column, Table } from '../tables/table';
import type { Conventions } from './conventions';
import { readDate } from './dates';
import { describedAs } from './descriptions';
import { readNumber, scaled } from './numbers';
import { isBlank, isNumeric, spreadsheetError, textOf } from './text';

/** Why a cell cannot be read. */
export class Unreadable {
  constructor(
    readonly message: string,
    /** Set where one choice would settle the whole column. */
    readonly choice?: Convention,
  ) {}
}

export type Reading = string | number | boolean | Unreadable | undefined;

/** Reads the cells of one column. */
export interface CellReader {
  read(value: Value): Reading;
  /** The convention that it has had to rely on. */
  reliedOn?: string;
  /** The descriptions in which it has found an id, with that id. */
  described?: Map<string, string>;
}

interface Context {
  table: Table;
  column: Column;
  match: Match;
  conventions: Conventions;
  remedies: Remedies;
}

/** A number that reads alike under every convention that has a point. Nearly all do. */
const PLAIN = /^\d{1,15}(\.(\d{1,2}|\d{4,20}))?$|^(0|\d{4,15})\.\d{3}$/;
const YES = /^(true|yes|y|x|1|✓|wahr|ja|vrai|oui)$/i;
const NO = /^(false|no|n|0|falsch|nein|faux|non)$/i;
/** A spreadsheet's accounting format saves 0 as a dash. */
const NO_DISTANCE = /^([-–—−]+|nil|none)$/i;
const NO_CARGO = /^([-–—−]+|nil|none|(in )?ballast)$/i;
const CARGO = ['cargo_t', 'teu', 'passengers', 'cars'];
const MOST_REMEMBERED = 5000;

/** Why a number in `unit` cannot stand for a field. */
export function wrongUnit(unit: Unit | string, field: Field): string {
  if (typeof unit !== 'string' && unit.dimension === 'volume' && field.fuel) {
    return `fuel is counted by mass, and ${unit.symbol} cannot be turned into tonnes without its density. Give it in tonnes.`;
  }
  const wanted = field.unit ? `Give it in ${field.unit.symbol}.` : 'Give a plain number.';
  return `${quote(typeof unit === 'string' ? unit : unit.symbol)} is not a unit of ${field.name}. ${wanted}`;
}

/** What stands for 0. Beside another measure of cargo, a dash may say that this one is not used. */
function zeroOf({ columns }: Table, { name }: Field): RegExp | undefined {
  if (name === 'distance_nm') return NO_DISTANCE;
  const measures = columns.flatMap(({ match }) =>
    match && CARGO.includes(match.field.name) ? match.field.name : [],
  );
  return measures.length === 1 && measures[0] === name ? NO_CARGO : undefined;
}

function numberReader({ table, column, match, conventions, remedies }: Context): CellReader {
  const { field, unit } = match;
  const factor = (unit && factorOf(unit, field.unit)) ?? 1;
  const inUnit = (number: number, stated: string | undefined): Reading => {
    if (stated === undefined) return scaled(number, factor);
    const own = unitOf(wordsOf(stated));
    const ownFactor = own && factorOf(own, field.unit);
    return ownFactor ? scaled(number, ownFactor) : new Unreadable(wrongUnit(own ?? stated, field));
  };
  const readText = (text: string): Reading => {
    if (/^none$/i.test(text)) return undefined;
    // A workbook may hold a whole date in a cell that shows only its year.
    if (field.name === 'year' && /^\d{4}-\d\d-\d\d$/.test(text)) return parseInt(text);
    const readings = readNumber(text);
    const { point, comma } = readings;
    const number = point ?? comma;
    if (number === undefined || (readings.unit && !unitOf(wordsOf(readings.unit)))) {
      return new Unreadable(`${quote(text)} is not a number.`);
    }
    if (number === (comma ?? point)) return inUnit(number, readings.unit);
    const mark = conventions.decimal(column);
    if (!mark) {
      const cause = `${quote(text)} could mean ${number} or ${String(comma)}, and nothing in the file settles whether its ${text.includes(',') ? 'comma' : 'point'} is a decimal mark or a thousands separator.`;
      return new Unreadable(`${cause} ${remedies.decimal}`, 'decimal');
    }
    reader.reliedOn = `decimal ${mark}`;
    return inUnit(readings[mark] ?? number, readings.unit);
  };
  const zero = zeroOf(table, field);
  const slowly = textReader(readText);
  const reader: CellReader = {
    read(value) {
      if (typeof value === 'number') return scaled(value, factor);
      if (typeof value === 'object') return inUnit(scaled(value.share, 100), '%');
      if (!value) return undefined;
      if (PLAIN.test(value)) return scaled(Number(value), factor);
      return zero?.test(textOf(value)) ? 0 : slowly.read(value);
    },
  };
  return reader;
}

function dateReader({ table, column, conventions, remedies }: Context): CellReader {
  const reader = textReader((text) => {
    const readings = readDate(text, table.sheet.from1904);
    const [date, other] = new Set(Object.values(readings).filter(Boolean));
    if (!date) return new Unreadable(`${quote(text)} is not a date. Write it as YYYY-MM-DD.`);
    if (!other) return date;
    const order = conventions.dateOrder(column);
    if (!order) {
      const cause = `${quote(text)} could mean ${date} or ${other}, and nothing in the file settles whether the day or the month comes first.`;
      return new Unreadable(`${cause} ${remedies.dateOrder}`, 'dateOrder');
    }
    reader.reliedOn = order.replace('-', ' ');
    return readings[order];
  });
  return reader;
}

function readCell(value: Value, readText: (text: string) => Reading): Reading {
  if (value === undefined || value === '') return undefined;
  const text = textOf(value);
  const error = spreadsheetError(text);
  return error ? new Unreadable(error) : isBlank(text) ? undefined : readText(text);
}

/** Most columns of text repeat a few values, so each is worked out once. */
function textReader(readText: (text: string) => Reading): CellReader {
  const known = new Map<Value, Reading>();
  return {
    read(value) {
      if (value === undefined || value === '') return undefined;
      let reading = known.get(value);
      if (reading !== undefined) return reading;
      reading = readCell(value, readText);
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(value, reading);
      return reading;
    },
  };
}

export function cellReader(context: Context): CellReader {
  const { kind, name, schema } = context.match.field;
  if (kind === 'number') return numberReader(context);
  if (kind === 'date') return dateReader(context);
  if (kind === 'flag')
    return textReader((text) => YES.test(text) || (NO.test(text) ? false : text));
  if (kind === 'any') {
    const numbers = numberReader(context);
    const others = textReader((text) =>
      /^(true|yes|false|no)$/i.test(text) ? YES.test(text) : text,
    );
    return {
      read: (value) =>
        (isNumeric(value) && !/\d[-/]\d/.test(textOf(value)) ? numbers : others).read(value),
    };
  }
  if (kind === 'text') {
    // A spreadsheet may have taken an IMO number for a quantity: "9,876,543", "9876543.0".
    const digits = (text: string): string => text.replace(/[.,]0{1,2}$|[ ,.']|^IMO/gi, '');
    const readText = name === 'imo_number' ? digits : (text: string): string => text;
    // Names and numbers seldom repeat, and are read faster than they would be looked up.
    return { read: (value) => readCell(value, readText) };
  }
  const described = new Map<string, string>();
  const choices = textReader((text) => {
    const { success, data } = z.safeParse(schema, text);
    if (success) return typeof data === 'string' ? data : text;
    const id = describedAs(name, text);
    if (id) described.set(text, id);
    return id ?? (/^(none|no)$/i.test(text) && name !== 'type' ? undefined : text);
  });
  return { ...choices, described };
}
