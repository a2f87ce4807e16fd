import type { Path, Problem } from '@wakeline/core';
import { isFromRecord, type Assumption } from '@wakeline/studies';
import { useState, type ReactNode } from 'react';
import { valueAt, withValue } from '../ship/draft';
import { fieldId, useDraft, useField } from '../ship/form/draft-context';
import {
  CheckField,
  SelectField,
  TextField,
  type FieldProps,
  type Options,
  type TextProps,
  type ValueProps,
} from '../ui/fields';
import { assumedText, typedText, useAssumed } from './assumed';

type Bound = FieldProps & { path: Path };

/** A number where that changes nothing of what was typed, so that a saved study holds numbers. */
export const asTyped = (text: string): string | number =>
  text !== '' && Number.isFinite(Number(text)) && String(Number(text)) === text
    ? Number(text)
    : text;

export const isUnder = ({ path }: Problem, parent: Path): boolean =>
  parent.every((key, index) => String(path[index]) === String(key));

/** Ties a text control to a value of any shape, and to any problem within that. */
export function useValue(
  path: Path,
  read: (text: string) => unknown = asTyped,
): Omit<ValueProps, 'label'> {
  const { draft, edit, problems } = useDraft();
  const control = useField(path);
  const within = control.needed ? undefined : problems.find((one) => isUnder(one, path));
  return {
    ...control,
    value: typedText(valueAt(draft, path)),
    error: within?.message,
    onChange: (text) => edit(withValue(draft, path, read(text))),
  };
}

interface NumberProps extends Bound {
  /** What the study takes while the field is empty, where its `assumptions` do not list that. */
  assumed?: Assumption['value'];
  /** What an empty field stands for, where that is no assumption: "None", "From the ship". */
  placeholder?: string;
}

function useNumber({ path, assumed, placeholder, ...field }: NumberProps): ValueProps & TextProps {
  const found = useAssumed(path);
  const usual = found?.value ?? assumed;
  const word = found && isFromRecord(found) ? 'on record' : undefined;
  return {
    ...useValue(path),
    ...field,
    placeholder: usual === undefined ? placeholder : assumedText(usual, word),
  };
}

/** Left empty, it shows what the study assumes. */
export function StudyNumber(props: NumberProps): ReactNode {
  return <TextField inputMode="decimal" {...useNumber(props)} />;
}

/** One price, or a path by year, which needs the whole keyboard. */
export function StudyPrice(props: NumberProps): ReactNode {
  return <TextField wide {...useNumber(props)} />;
}

interface ChoiceProps extends Bound {
  options: Options;
  /** The option that stands while none is chosen. Else it is the empty one, or what the study assumes. */
  preset?: string;
}

export function StudyChoice({ path, preset, ...field }: ChoiceProps): ReactNode {
  const control = useValue(path);
  const usual = useAssumed(path)?.value;
  const value =
    control.value || (preset ?? (field.options.some(([id]) => id === '') ? '' : typedText(usual)));
  return <SelectField {...control} {...field} value={value} />;
}

/** Without a `preset`, it shows what the study assumes until it is set. */
export function StudyFlag(props: { path: Path; label: string; preset?: boolean }): ReactNode {
  const { path, label, preset } = props;
  const usual = useAssumed(path)?.value;
  const { draft, edit } = useDraft();
  return (
    <CheckField
      id={fieldId(path)}
      label={label}
      checked={(valueAt(draft, path) ?? preset ?? usual) === true}
      onChange={(isOn) => edit(withValue(draft, path, isOn === preset ? undefined : isOn))}
    />
  );
}

interface FoldProps {
  title: string;
  /** What the fields within come to, for while they are folded. */
  summary?: string;
  /** The fields within. A problem with one unfolds them. */
  paths: readonly Path[];
  isOpenAtFirst?: boolean;
  children: ReactNode;
}

/** A group of fields in two columns, folded. */
export function StudyFold({
  title,
  summary,
  paths,
  isOpenAtFirst,
  children,
}: FoldProps): ReactNode {
  const { problems } = useDraft();
  const [isOpen, setOpen] = useState(isOpenAtFirst ?? false);
  const isWrong = problems.some((problem) => paths.some((path) => isUnder(problem, path)));
  return (
    <details
      className="border-line col-span-full mb-0! border-t last-of-type:mb-5! last-of-type:border-b"
      open={isOpen || isWrong}
      onToggle={(event) => {
        if (event.target === event.currentTarget) setOpen(event.currentTarget.open);
      }}
    >
      <summary className="py-2.5 font-semibold wrap-anywhere">
        {title}
        {summary && (
          <span className="text-muted block pl-4 text-sm leading-tight font-normal">{summary}</span>
        )}
      </summary>
      <div className="grid grid-cols-2 items-end gap-3 pb-4 has-aria-invalid:items-start">
        {children}
      </div>
    </details>
  );
}
