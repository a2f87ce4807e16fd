import { isRecord, listed } from '@wakeline/core';
import type { Dossier } from '@wakeline/studies';
import type { Report, Text } from '../report';
import { FieldWords, leavesOf } from './field-words';

const valueAt = (value: unknown, path: readonly string[]): unknown =>
  path.reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), value);

type Basis = Omit<Dossier, 'ships'>;

/** Every setting of the packs that were used, given or not, then any other that was given. */
function settingRows({ options: { settings }, packs }: Basis): Text[][] {
  const asked = packs.flatMap(({ summary }) => summary?.asks.settings ?? []);
  const fields = new Map(asked.map((field) => [field.path.join('.'), field]));
  const words = new FieldWords(asked);
  const own = [...fields].map(([name, { path, label, default: usual }]): Text[] => {
    const given = valueAt(settings, path);
    const value = given ?? usual;
    return [
      label,
      { text: name, as: 'code' },
      value === undefined
        ? 'not given'
        : [
            words.value(path, value),
            ...(given === undefined ? [' ', { text: 'default', as: 'mark' } as const] : []),
          ],
    ];
  });
  const others = leavesOf(settings)
    .filter(
      ([path]) => ![...fields.keys()].some((name) => `${path.join('.')}.`.startsWith(`${name}.`)),
    )
    .map(([path, value]): Text[] => [
      words.name(path),
      { text: path.join('.'), as: 'code' },
      words.value(path, value),
    ]);
  return [...own, ...others];
}

export function addBasis(report: Report, dossier: Basis): void {
  const { options, madeOn, files = [], remarks = [] } = dossier;
  const { rules = [], asOf = madeOn } = options;
  report
    .section('basis', 'Settings and files')
    .add(
      'p',
      rules.length > 0
        ? `The rules were chosen by name: ${listed(rules)}.`
        : `The law is taken as it stood on ${asOf}: of each regulation, the newest version adopted by then that covers the ship or the year.`,
    );
  const settings = settingRows(dossier);
  if (settings.length > 0)
    report.table(['Setting', 'Name', { title: 'Value', holds: 'words' }], settings, 'long');
  if (files.length > 0) {
    report.table(
      [{ title: 'Input file', holds: 'words' }, 'SHA-256 of its bytes'],
      files.map(({ name, sha256 }) => [name, sha256 ? { text: sha256, as: 'code' } : 'not known']),
      'long',
    );
  }
  report.list(remarks);
}

const STATUS = {
  'in-force': 'In force',
  superseded: 'Superseded',
  adopted: 'Adopted',
  draft: 'Draft',
};

function versionRow(id: string, title: Text, source: string, sha256: string): Text[] {
  return [
    { text: id, as: 'b' },
    ([title, { text: source, as: 'small' }, { text: sha256, as: 'code' }] as const).flat(),
  ];
}

function packRow({
  id,
  title,
  source,
  status,
  adoptedOn,
  isBuiltIn,
  sha256,
}: Dossier['packs'][number]): Text[] {
  const standing = [status && STATUS[status], adoptedOn && `date of adoption ${adoptedOn}`].filter(
    Boolean,
  );
  const name = title ? `${title}. ${standing.join(', ')}. ` : 'No longer loaded. ';
  return versionRow(
    id,
    isBuiltIn ? name : [name, { text: 'Not built in', as: 'mark' }],
    source ?? '',
    sha256,
  );
}

export function addVersions(report: Report, { codeVersion, packs, datasets }: Basis): void {
  report
    .section('versions', 'Versions')
    .table(
      [
        { title: 'Id', holds: 'id' },
        { title: 'Title, source and SHA-256', holds: 'words' },
      ],
      [
        [{ text: 'Wakeline', as: 'b' }, `Version ${codeVersion}`],
        ...packs.map(packRow),
        ...datasets.map(({ id, title, source, sha256 }) => versionRow(id, title, source, sha256)),
      ],
      'long',
    )
    .add(
      'p',
      'A hash is that of the pack’s parameters, or of the dataset, as JSON with sorted keys. ' +
        '“wakeline assess --save” pins the same hashes, with the values behind them.',
      'aside',
    );
}
