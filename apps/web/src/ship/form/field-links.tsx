import { formatNumber, type Path } from '@wakeline/core';
import { createContext, use, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { fieldId } from './draft-context';
import { fieldName } from './field-names';

const MOST_LINKS = 20;

/** Puts a field on the page, where a long list shows only some of its items. */
export const RevealContext = createContext<((path: Path) => void) | undefined>(undefined);

/** The field's own control, else the first control of its group. */
function focusField(path: Path): void {
  const id = fieldId(path);
  const control =
    document.getElementById(id) ??
    document.querySelector<HTMLElement>(`[id^="${CSS.escape(id)}-"]`);
  if (control) control.focus();
  else if (path.length > 1) focusField(path.slice(0, -1));
}

/** Fields that want attention, each a link to its place in the form. */
export function FieldLinks({
  fields,
}: {
  fields: readonly { path: Path; message?: string }[];
}): ReactNode {
  const reveal = use(RevealContext);
  const goTo = (path: Path): void => {
    flushSync(() => reveal?.(path));
    focusField(path);
  };
  return (
    <ul className="space-y-0.5">
      {fields.slice(0, MOST_LINKS).map(({ path, message }, index) => (
        <li key={index}>
          <button type="button" className="link text-left" onClick={() => goTo(path)}>
            {fieldName(path)}
          </button>
          {message && `: ${message}`}
        </li>
      ))}
      {fields.length > MOST_LINKS && <li>And {formatNumber(fields.length - MOST_LINKS)} more.</li>}
    </ul>
  );
}
