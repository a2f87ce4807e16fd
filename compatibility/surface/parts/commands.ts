import type { Argument, Command, Option } from 'commander';
import ts from 'typescript';
import { EXIT } from '../../../apps/cli/src/exit';
import { anyOf, group, labelled, leaf, literal, type Member, type Shape } from '../shapes/shape';
import { callsOf, nodesIn, type Source } from './source';

const SOURCE = 'apps/cli/src/';

/** The nodes that each command's action can reach, by the command's last word. */
function actionsIn(source: Source): Map<string, ts.Node[]> {
  const files = source.files(SOURCE);
  // These two print whatever they are given.
  const followed = files.filter(({ fileName }) => !/\/output\/(emit|print)\.ts$/.test(fileName));
  const actions = new Map<string, ts.Node[]>();
  for (const nodes of files.map(nodesIn)) {
    const commands = callsOf('command', nodes).sort((a, b) => a.end - b.end);
    for (const action of callsOf('action', nodes)) {
      const command = commands.findLast(({ end }) => end < action.arguments.pos);
      const reached = action.arguments.flatMap((one) => source.reachedFrom(one, followed));
      for (const name of source.textsAt(command?.arguments[0])) {
        if (actions.has(name)) throw new Error(`Two commands end in "${name}".`);
        actions.set(name, reached);
      }
    }
  }
  return actions;
}

/** The fields with this name of the `Output`s among `nodes`. */
function outputFields(source: Source, name: string, nodes: ts.Node[]): ts.Node[] {
  return nodes.filter(ts.isObjectLiteralExpression).flatMap((object) => {
    const field = object.properties.find((one) => one.name?.getText() === name);
    const type = field && source.checker.getContextualType(object);
    if (!type || !/\bOutput\b/.test(source.checker.typeToString(type))) return [];
    return ts.isPropertyAssignment(field) ? field.initializer : field;
  });
}

function jsonOf(source: Source, name: string, nodes: ts.Node[]): Shape {
  const printed = callsOf('print', nodes).flatMap((call) => call.arguments.slice(0, 1));
  const shapes = [...outputFields(source, 'json', nodes), ...printed].map((one) =>
    source.shapeAt(one),
  );
  // A definition is printed as the file that it is, which `files` records.
  const typed = shapes.filter(({ words }) => !words.includes('unknown'));
  if (typed.length === 0) throw new Error(`What "${name}" prints with --json was not found.`);
  return anyOf(typed);
}

function valueOf({ argChoices, defaultValue, description }: Option | Argument): string[] {
  // Most defaults are the request's, and only the help names them.
  const usual: unknown = defaultValue ?? /\(default: ([^\s)]+)\)/.exec(description)?.[1];
  return [
    ...(argChoices?.map(literal) ?? ['string']),
    ...(usual === undefined ? [] : [`default=${literal(usual)}`]),
  ];
}

function flagsOf(option: Option): Member[] {
  const { long, short, required, optional, variadic, mandatory, description } = option;
  const { conflictsWith = [] } = option as { conflictsWith?: string[] };
  const shape = leaf(
    ...(required ? [] : ['alone']),
    ...(required || optional ? valueOf(option) : []),
    ...(variadic ? ['several'] : []),
    ...(description.includes('repeatable') ? ['repeatable'] : []),
    ...conflictsWith.map((other) => `conflicts=${other}`),
  );
  return [long, short].flatMap((flag) =>
    flag ? [[labelled(`takes ${flag}`, !mandatory), shape]] : [],
  );
}

export function commandLine(command: Command): Member[] {
  return [
    ...command.aliases().map((alias): Member => [`alias ${alias}`, leaf()]),
    ...command.options.flatMap(flagsOf),
    ...command.registeredArguments.map((one, at): Member => [
      labelled(`takes ${at + 1}`, !one.required),
      leaf(...valueOf(one), ...(one.variadic ? ['several'] : [])),
    ]),
  ];
}

export const commandsUnder = (command: Command): Command[] => [
  command,
  ...command.commands.flatMap(commandsUnder),
];

const fullName = (command: Command): string =>
  command.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();

/** `tables` are the headers of the samples' CSV files, by the command's full name. */
export function commandSurface(
  source: Source,
  program: Command,
  tables: Map<string, Member[]>,
): Shape {
  const actions = actionsIn(source);
  function membersOf(command: Command): Member[] {
    const name = fullName(command);
    const members = commandLine(command);
    if (command.commands.length > 0) return members;
    const nodes = actions.get(command.name()) ?? [];
    if (outputFields(source, 'rows', nodes).length > 0 && !tables.has(name))
      throw new Error(`"${name}" writes a table. Give it a line in parts/tables.ts.`);
    return [...members, ['json', jsonOf(source, name, nodes)], ...(tables.get(name) ?? [])];
  }
  return group([
    ...commandsUnder(program).map((one): Member => [fullName(one), group(membersOf(one))]),
    ['exit status', group(Object.values(EXIT).map((status) => [String(status), leaf()]))],
  ]);
}
