// Each case changes a small product, and goes through the same steps as the real surface does.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Command, Option } from 'commander';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createRegistry } from '@wakeline/rules';
import { folderWith } from '../../apps/cli/test/wakeline';
import { commandLine } from './parts/commands';
import { packShape } from './parts/ids';
import { moduleShape } from './parts/library';
import { Source } from './parts/source';
import { breaksBetween } from './shapes/breaks';
import { fromSchema } from './shapes/from-schema';
import { normalised } from './shapes/normalise';
import { group } from './shapes/shape';
import { parsed, printed } from './shapes/text';

const whole = (shape) => normalised(group([['part', shape]]));

/** The breaks, or else whether the record needs to be written again. */
function verdictOn(before, after) {
  const [record, current] = [printed(whole(before)), whole(after)];
  const breaks = breaksBetween(parsed(record), current).join('; ').replaceAll('part › ', '');
  return breaks || (isDeepStrictEqual(printed(current), record) ? 'same' : 'addition');
}

it('judges the library by its types', () => {
  const module = `
    interface Step { value: number; children?: Step[] }
    export interface Result { verdict: 'pass' | 'fail'; attained: number; note?: string; trace: Step }
    type Outcome = { kind: 'rated'; rating: string; why?: string } | { kind: 'exempt'; why: string };
    export interface Pack { id: string; assess(context: { year: number }): Outcome }
    export declare function assess(request: { name: string; year?: number }, pack?: Pack): Result;
    export declare const limit: number;`;
  const cases = [
    [/Step/g, 'Node', 'addition'],
    ['request:', 'query:', 'same'],
    ['const limit', 'const most', 'limit is removed'],
    ['export interface Pack', 'export {}; interface Pack', 'type Pack is removed'],
    ['limit: number', 'limit: number, more: 1', 'addition'],
    ['pack?', 'pack', 'assess › takes 2 is now required'],
    ['pack?: Pack', 'pack?: Pack, more?: 1', 'addition'],
    ['year?: number', 'year: number', 'assess › takes 1 › year is now required'],
    ['year?: number', 'year?: number; day: 1', 'assess › takes 1 › day is new and required'],
    ['name: string', 'name?: string | { en: string }', 'addition'],
    ['name: string', 'name: number', 'assess › takes 1 › name is no longer string'],
    ['attained: number', 'attained?: number', 'assess › gives › attained may now be absent'],
    ['attained: number', 'attained: number | null', 'assess › gives › attained may now be null'],
    ['note?: string', 'note: string; unit: string', 'addition'],
    ["| 'fail'", "| 'fail' | 'pending'", 'addition'],
    ["| 'fail'", '', 'assess › gives › verdict is no longer "fail"'],
    ['value: number;', '', 'assess › gives › trace › value is removed'],
    // A pack is the user's code: we give its context, and take its outcome.
    ['{ year: number }', '{ year: number; day: number }', 'addition'],
    ['{ year: number }', '{ year?: number }', 'assess › takes 1 › year may now be absent'],
    ['id: string;', 'id: string; settle(): void;', 'takes 2 › settle is new and required'],
    ['why?:', 'why:', 'gives › when kind is rated › why is now required'],
  ];
  const texts = [module, ...cases.map(([from, to]) => module.replace(from, to))];
  const folder = folderWith(Object.fromEntries(texts.map((text, at) => [`${at}.ts`, text])));
  const paths = texts.map((_, at) => join(folder, `${at}.ts`));
  const source = new Source(paths, { types: [], lib: ['lib.es5.d.ts'] });
  cases.forEach(([from, to, verdict], at) => {
    const [before, after] = [paths[0], paths[at + 1]].map((path) => moduleShape(source, path));
    expect.soft(verdictOn(before, after), `${from} to ${to}`).toContain(verdict);
  });
});

describe('a request or a file', () => {
  const FIELDS = {
    speedKn: z.number().min(1).max(40),
    fuels: z.array(z.enum(['hfo', 'lng'])).optional(),
    'odd: "name"': z.string().default('a b'),
  };
  const taking = (fields) => group([['takes file', fromSchema(z.strictObject(fields))]]);

  it.each([
    [{}, 'same'],
    [{ speedKn: z.number().positive().max(50) }, 'addition'],
    [{ speedKn: z.number().min(1).max(30) }, 'speedKn now demands <=30'],
    [{ speedKn: z.number().gt(1).max(40) }, 'speedKn now demands >1'],
    [{ speedKn: z.int().min(1).max(40) }, 'speedKn is no longer number'],
    [{ fuels: z.array(z.string()).optional() }, 'addition'],
    [{ fuels: z.array(z.enum(['lng'])).optional() }, 'fuels › [] is no longer "hfo"'],
    [{ fuels: FIELDS.fuels.unwrap().max(9).optional() }, 'fuels now demands items<=9'],
    [{ fuels: FIELDS.fuels.unwrap() }, 'fuels is now required'],
    [{ 'odd: "name"': z.string().default('c') }, 'is no longer default="a b"'],
    [{ 'odd: "name"': z.string().regex(/a/).default('a b') }, 'now demands pattern="a"'],
    [{ draughtM: z.number().optional() }, 'addition'],
    [{ draughtM: z.number() }, 'draughtM is new and required'],
  ])('judges change %#', (change, verdict) => {
    expect(verdictOn(taking(FIELDS), taking({ ...FIELDS, ...change }))).toContain(verdict);
  });
});

it('judges a command by its arguments and flags', () => {
  const per = (choices = ['kwh', 'mj'], usual = 'kwh') =>
    new Option('--per <unit>').choices(choices).default(usual);
  const line = (argument, ...options) => {
    const command = new Command('fuels').argument(argument);
    for (const option of options) command.addOption(option);
    return group(commandLine(command));
  };
  const gwp = (text) => new Option('--gwp <years>', text);
  const [GWP, FUELS] = [gwp('the horizon (default: 100)'), '[fuel...]'];
  for (const [after, verdict] of [
    [line('[id...]', gwp('in years (default: 100)'), per()), 'same'],
    [line(FUELS, GWP, per(['kwh', 'mj', 't']), new Option('--new')), 'addition'],
    [line(FUELS, per()), 'takes --gwp is removed'],
    [line(FUELS, gwp('(default: 20)'), per()), 'takes --gwp is no longer default="100"'],
    [line(FUELS, GWP, per(['kwh'])), 'takes --per is no longer "mj"'],
    [line(FUELS, GWP, per(undefined, 'mj')), 'takes --per is no longer default="kwh"'],
    [line(FUELS, GWP, per().conflicts('gwp')), 'takes --per now demands conflicts=gwp'],
    [line(FUELS, GWP, per(), new Option('--x').makeOptionMandatory()), 'is new and required'],
    [line('<fuel...>', GWP, per()), 'takes 1 is now required'],
    [line('[fuel]', GWP, per()), 'takes 1 is no longer several'],
  ]) {
    expect.soft(verdictOn(line(FUELS, GWP, per()), after)).toContain(verdict);
  }
});

it('lets a pack gain a parameter, and never change one or go', () => {
  const pack = createRegistry().packs.find(({ id }) => id === 'imo-cii@2025');
  const withParameters = (more) =>
    group([[pack.id, packShape({ ...pack, parameters: { ...pack.parameters, ...more } })]]);
  const reductionPercent = { ...pack.parameters.reductionPercent, 2027: 13.626 };
  expect(verdictOn(withParameters(), withParameters({ more: 1 }))).toBe('addition');
  expect(verdictOn(withParameters(), withParameters({ reductionPercent }))).toMatch(
    /^imo-cii@2025 › parameters › reductionPercent is no longer sha256=\w+$/,
  );
  expect(verdictOn(withParameters(), group([]))).toBe('imo-cii@2025 is removed');
});
