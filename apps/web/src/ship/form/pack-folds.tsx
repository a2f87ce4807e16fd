import type { Path } from '@wakeline/core';
import { regulationOf, type FormField, type PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { PackField } from '../../packs/pack-field';
import { askedBy, asText, nameOf } from '../../packs/typed-values';
import { listAt, textAt, valueAt } from '../draft';
import { Fold } from './asked';
import { useDraft, useField } from './draft-context';
import { Group } from './draft-fields';
import { OtherFields } from './other-fields';

/** A longer log is edited in its file. */
const MOST_ROWS = 24;

export function DraftPackField({ field, at }: { field: FormField; at: Path }): ReactNode {
  const path = [...at, ...field.path];
  const value = asText(valueAt(useDraft().draft, path));
  return (
    <PackField field={field} {...useField(path)} value={value} wide={field.kind !== 'number'} />
  );
}

export const controls = (fields: readonly FormField[], at: Path): ReactNode =>
  fields.map((field) => <DraftPackField key={nameOf(field)} field={field} at={at} />);

interface RegulationProps {
  title: string;
  ofShip: readonly FormField[];
  ofRow: readonly FormField[];
}

function RegulationFold({ title, ofShip, ofRow }: RegulationProps): ReactNode {
  const { draft } = useDraft();
  const all = ofRow.length > 0 ? listAt(draft, ['activity']) : [];
  const rows = all.slice(0, MOST_ROWS).map((_, index): Path => ['activity', index]);
  const paths = [
    ...ofShip.map(({ path }) => path),
    ...rows.flatMap((row) => ofRow.map(({ path }) => [...row, ...path])),
  ];
  if (paths.length === 0) return null;
  const hint =
    all.length > MOST_ROWS
      ? `The first ${MOST_ROWS} rows. Change the others in the ship’s file.`
      : undefined;
  return (
    <Fold also title={title} paths={paths} hint={hint}>
      {controls(ofShip, [])}
      {rows.map((row, index) => (
        <Group
          key={index}
          title={`Activity ${index + 1}: ${textAt(draft, [...row, 'date']) || textAt(draft, [...row, 'year'])}`}
        >
          {controls(ofRow, row)}
        </Group>
      ))}
    </Fold>
  );
}

/** The fields that packs declare, each under the first regulation that asks for it. */
export function PackFolds({
  packs,
  withRows,
}: {
  packs: readonly PackSummary[];
  withRows: boolean;
}): ReactNode {
  const [ofShip, ofRow] = [askedBy(packs, 'ship'), withRows ? askedBy(packs, 'activity') : []];
  const regulations = [...new Set(packs.map(({ id }) => regulationOf(id)))];
  return (
    <>
      <div className="-mt-6 empty:hidden">
        {regulations.map((regulation) => {
          const versions = packs.filter(({ id }) => regulationOf(id) === regulation);
          const isOwn = (field: FormField): boolean =>
            versions.some(({ asks }) => asks.ship.includes(field) || asks.activity.includes(field));
          return (
            <RegulationFold
              key={regulation}
              title={versions[0]?.title ?? regulation}
              ofShip={ofShip.filter(isOwn)}
              ofRow={ofRow.filter(isOwn)}
            />
          );
        })}
      </div>
      <OtherFields shown={ofShip.flatMap(({ path }) => path.slice(0, 1))} />
    </>
  );
}
