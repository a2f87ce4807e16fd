import { isRecord } from '@wakeline/core';
import { describePack, findPack, summarisePack, type PackDescription } from '@wakeline/rules';
import type { Command } from 'commander';
import { loadPacksNamed, loadRegistry, onlyId } from '../input/plugins';
import type { CommonOptions } from '../options';
import { emit } from '../output/emit';
import { formatTable } from '../output/table';
import { addRulesDiff } from './rules-diff';
import { addRulesNew } from './rules-new';
import { addRulesSchema } from './rules-schema';
import { addRulesTest } from './rules-test';

function formatPack(pack: PackDescription): string[] {
  const settings = pack.settings.properties;
  const facts = Object.entries({
    Source: pack.source,
    Status: pack.status,
    Adopted: pack.adoptedOn,
    'In force from': pack.inForceFrom,
    Extends: pack.extends,
    Reads: [...pack.reads.ship, ...pack.reads.activity].join(', '),
    Settings: isRecord(settings) ? Object.keys(settings).join(', ') : undefined,
  }).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  const parameters = formatTable(pack.parameterTable, [
    { title: 'Parameter', cell: ({ path }) => path },
    {
      title: 'Value',
      cell: ({ value }) => (typeof value === 'string' ? value : JSON.stringify(value)),
    },
    { title: 'Unit', cell: ({ unit }) => unit },
    { title: 'Source', cell: ({ source, basis }) => (basis ? `[${basis}] ${source}` : source) },
  ]);
  const examples = pack.examples.map(({ title, source }) => `Worked example: ${title} (${source})`);
  return [[`${pack.id}: ${pack.title}`, ...facts].join('\n'), parameters, examples.join('\n')];
}

export function addRules(program: Command): void {
  const rules = program.command('rules').description('list, compare, test and write rule packs');

  rules
    .command('list')
    .description('list the packs')
    .action(async (_own: unknown, command: Command) => {
      const options = command.optsWithGlobals<CommonOptions>();
      const packs = (await loadRegistry(options.plugin)).packs.map(summarisePack);
      const text = (): string[] => [
        formatTable(packs, [
          { title: 'Pack', cell: (pack) => pack.id },
          { title: 'Status', cell: (pack) => pack.status },
          { title: 'Adopted', cell: (pack) => pack.adoptedOn },
          { title: 'Title', cell: (pack) => pack.title },
        ]),
      ];
      await emit({ json: { packs }, text }, options);
    });

  rules
    .command('show')
    .description('show a pack’s parameters, each with its source')
    .argument('<id>', 'a pack’s id, such as imo-eedi@2021, or its file or package')
    .action(async (id: string, _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<CommonOptions>();
      const { registry, named } = await loadPacksNamed([id], options);
      const pack = describePack(findPack(registry.packs, onlyId(id, named[0]), []));
      await emit({ json: pack, text: () => formatPack(pack) }, options);
    });

  for (const add of [addRulesDiff, addRulesTest, addRulesNew, addRulesSchema]) add(rules);
}
