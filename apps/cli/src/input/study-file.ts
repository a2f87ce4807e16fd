import { dirname, isAbsolute, join } from 'node:path';
import { formatProblem, InputError, isRecord, listed, type Problem } from '@wakeline/core';
import type { Entry } from '@wakeline/files';
import type { Registry } from '@wakeline/rules';
import { chooseShip } from '@wakeline/studies';
import type { Command } from 'commander';
import { fieldsAmong, repeated, type CommonOptions } from '../options';
import { refuseOverwriting } from '../output/overwrite';
import { today } from '../today';
import { readEntries } from './files';
import { readPackSettings } from './pair';
import { describeFlag, fromFlags, type Describe } from './problems';
import { takesTableChoices, withShips, type ShipFileOptions } from './ships';

export interface StudyFileOptions extends CommonOptions, ShipFileOptions {
  ship?: string;
  rules?: string[];
  asOf?: string;
  set?: string[];
}

/** What a study's request looks like. */
export interface StudyForm {
  /** The field that holds its one ship, or its fleet. */
  takes: 'ship' | 'ships';
  /** Its other fields. An option of the same name overrides the file's value. */
  fields: readonly string[];
  /** Further fields that the command's own options override. A record is merged by key. */
  flags?: Fields;
}

type Fields = Record<string, unknown>;
type Study = Entry & { value: Fields };

const DOCUMENT = /\.(jsonc?|ya?ml)$/i;

/** Gives a command its `<file...>` argument, and those of the shared options that its study has. */
export function takesStudyFile(command: Command, { takes, fields }: StudyForm): Command {
  command.argument('<file...>', 'a study in JSON or YAML, files of ships and activity, or both');
  if (takes === 'ship')
    command.option('--ship <name>', 'the ship, by name or IMO number, where there are several');
  if (fields.includes('rules'))
    command.option('--rules <id>', 'a rule pack; repeatable (default: the adopted ones)', repeated);
  if (fields.includes('asOf'))
    command.option('--as-of <date>', 'choose the default packs as on this day (default: today)');
  if (fields.includes('settings'))
    command.option('--set <name=value>', 'a setting of a pack, as a price; repeatable', repeated);
  return takesTableChoices(command);
}

/** The file as a study, unless it holds ships alone. */
function studyIn(file: string, { fields }: StudyForm): Study | undefined {
  if (!DOCUMENT.test(file)) return undefined;
  const entries = readEntries(file, 'study');
  const isStudy = (entry: Entry): entry is Study => {
    const keys = isRecord(entry.value) ? Object.keys(entry.value) : [];
    if (keys.includes('ship') || keys.includes('ships')) return true;
    return !keys.includes('type') && keys.some((key) => key !== 'name' && fields.includes(key));
  };
  const study = entries.find(isStudy);
  if (!study || entries.length === 1) return study;
  throw InputError.at([], `${file}: the file must hold one study.`);
}

function flagsOf(options: StudyFileOptions, { takes, fields, flags }: StudyForm): Fields {
  const ship = takes === 'ships' ? options.ship : undefined;
  const settings = options.set && readPackSettings(options.set);
  const all = { ...fieldsAmong({ ...options, ship, settings }, fields), ...flags };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

function overridden(written: Fields, flags: Fields): Fields {
  const merged = Object.entries(flags).map(([field, value]): [string, unknown] => {
    const own = written[field];
    return [field, isRecord(own) && isRecord(value) ? { ...own, ...value } : value];
  });
  return { ...written, ...Object.fromEntries(merged) };
}

function describerOf(file: string, study: Study | undefined, flags: Fields): Describe {
  return (problem) => {
    const [field, key] = problem.path;
    if (field === undefined) return `${file}: ${problem.message}`;
    const flag = flags[field];
    const isFlag = isRecord(flag) && key !== undefined ? key in flag : flag !== undefined;
    if (isFlag) return describeFlag(problem);
    if (study) return study.describe(problem);
    if (field === 'settings' || field === 'rules') return describeFlag(problem);
    const where = field === 'ships' ? '' : ' Give it in a study file, which names this one.';
    return `${file}: ${formatProblem(problem)}${where}`;
  };
}

/** The files that a study's `ship` or `ships` names, each from the study file's own folder. */
function filesNamed(value: unknown, file: string): string[] | undefined {
  const names: unknown[] = [value].flat();
  if (names.length === 0 || !names.every((name) => typeof name === 'string')) return undefined;
  return names.map((name) => (isAbsolute(name) ? name : join(dirname(file), name)));
}

/** Which ship `--ship` means. The ships are not yet validated, so that the others may be faulty. */
function indexOfShip(ships: readonly unknown[], wanted: string | undefined): number {
  const textOf = (value: unknown): string =>
    typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  const names = ships.map((ship) => {
    const { name, imoNumber } = isRecord(ship) ? ship : {};
    return { name: textOf(name), imoNumber: textOf(imoNumber).replace(/^IMO\s*/i, '') };
  });
  return fromFlags(() => chooseShip(names, wanted).index);
}

/**
 * Runs `work` on the request that a study file and the options make, not yet validated. Files of
 * ships stand for a study's own, or alone for a study with all defaults. Each problem is worded
 * with its flag, or with its place in the file that it came from.
 */
export function withStudyFile<T>(
  named: readonly string[],
  options: StudyFileOptions,
  registry: Registry,
  form: StudyForm,
  work: (request: Fields) => T,
): T {
  const studies = named.map((name) => studyIn(name, form));
  const studyAt = studies.findIndex(Boolean);
  const [study, file = ''] = [studies[studyAt], named[Math.max(studyAt, 0)]];
  const shipFiles = named.filter((_, at) => !studies[at]);
  if (shipFiles.length < named.length - 1)
    throw InputError.at([], `${listed(named.filter((_, at) => studies[at]))}: give one study.`);
  const { ship: one, ships, ...others } = study?.value ?? {};
  // Beside `ships`, a study of a fleet may name one of them.
  const isName = form.takes === 'ships' && ships !== undefined && typeof one !== 'object';
  const [ship, written] =
    isName && one !== undefined ? [undefined, { ...others, ship: one }] : [one, others];
  const flags = flagsOf(options, form);
  const describe = describerOf(file, study, flags);
  const refuse = (field: string, message: string): InputError =>
    InputError.at([], describe({ path: [field], message }));
  const [field, given] = ship === undefined ? ['ships', ships] : ['ship', ship];
  if (ship !== undefined && ships !== undefined) throw refuse('ships', 'cannot go with "ship".');
  const hasShips = given !== undefined && given !== null && given !== '';
  if (hasShips && shipFiles.length > 0)
    throw refuse(field, `cannot go with ${listed(shipFiles)}. Leave one or the other out.`);
  if (!hasShips && shipFiles.length === 0)
    throw refuse(form.takes, 'is required: write it here, or give the path of its file.');
  const rest = {
    ...(form.fields.includes('asOf') && { asOf: today() }),
    ...overridden(written, flags),
  };

  /** `placed` says where a problem of the list of ships belongs. */
  const run = (all: unknown[], placed: (problem: Problem) => Problem): T => {
    const index = form.takes === 'ship' && all.length > 0 ? indexOfShip(all, options.ship) : 0;
    try {
      return work({ ...rest, [form.takes]: form.takes === 'ship' ? all[index] : all });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const problems = error.problems.map((problem): Problem => {
        const [first, ...path] = problem.path;
        if (first === 'ship' && form.takes === 'ship') path.unshift(index);
        const isOfShip = first === form.takes && path.length > 0;
        return isOfShip ? placed({ ...problem, path }) : { path: [], message: describe(problem) };
      });
      throw new InputError(problems);
    }
  };

  const files = hasShips ? filesNamed(given, file) : shipFiles;
  if (files) {
    refuseOverwriting(files, options);
    return withShips(files, options, registry, (all) =>
      run(all, ({ path, message }) => ({ path: ['ships', ...path], message })),
    );
  }
  return run([given].flat(), ({ path, message }) => ({
    path: [],
    message: describe({ path: [field, ...path.slice(Array.isArray(given) ? 0 : 1)], message }),
  }));
}
