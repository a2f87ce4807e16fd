import { InputError, isRecord, jsonOrText, unknownName, type Path } from '@wakeline/core';
import { parseAsString, useQueryStates } from 'nuqs';
import { useMemo, useState } from 'react';
import type { z } from 'zod';
import { packDocument, unpackDocument } from '../files/document-link';
import { textAt, withValue, type Draft } from '../ship/draft';
import { isShipFile, problemsIn, readOne, refuse } from './study-file';

interface StudyExample {
  title: string;
  /** As its file in examples/studies has it. */
  study: Draft;
  /** Which of its figures are published, and which are ours. */
  provenance?: string;
}

/** Keep it the same between renders. */
export interface StudyKind<Schema extends z.ZodType = z.ZodType> {
  /** As in `wakeline study NAME`. */
  name: string;
  /** Of the study's file. */
  schema: Schema;
  /** By id. The page opens on the first. */
  examples: Readonly<Record<string, StudyExample>>;
  /** The study of another ship. Absent where a study is not of one ship. */
  withShip?: (draft: Draft, ship: Draft) => Draft;
}

export interface StudyDraft<Schema extends z.ZodType = z.ZodType> {
  kind: StudyKind<Schema>;
  /** A study file's shape, with anything at all in its fields. */
  draft: Draft;
  /** Set for as long as the draft is an example, unedited. */
  exampleId?: string;
  /** The file that the draft started from. */
  fileName?: string;
  /** Why the link gives no study. The draft is then the first example, and is not run. */
  fault?: string;
  /** The draft is too large for a link, so only this tab has it. */
  isUnlinked: boolean;
  /** The draft as a link carries it, unless it is too large. */
  packed: () => string | undefined;
  edit: (draft: Draft) => void;
  /** An empty value removes its field. */
  set: (path: Path, value: unknown) => void;
  /** Each of these three leaves the draft before it to the browser's Back. */
  openExample: (id?: string) => void;
  openShip: (ship: Draft) => void;
  /** A study, or a ship for this one. Rejects with an `InputError` that names line and field. */
  openFile: (file: File) => Promise<void>;
}

const PARSERS = {
  example: parseAsString,
  /** A ship as JSON, in the place of the example's or the study's. */
  ship: parseAsString,
  /** The whole study, packed, once it is edited. */
  study: parseAsString,
};

/** In the place of a packed study. */
const TOO_LARGE = 'in-tab';

type Found = Pick<StudyDraft, 'exampleId' | 'fileName' | 'fault'> & { draft?: Draft };

function fromLink(packed: string): Found {
  const { name, written } = unpackDocument(packed) ?? {};
  if (isRecord(written)) return { draft: written, fileName: name === '' ? undefined : name };
  const why = packed === TOO_LARGE ? 'was too large for it' : 'is damaged or cut short';
  return { fault: `The study of this link ${why}. Open its file, or choose an example.` };
}

function fromExample({ examples }: StudyKind, id: string): Found {
  const draft = Object.hasOwn(examples, id) ? examples[id]?.study : undefined;
  if (!draft)
    return { fault: `This link has an ${unknownName('example', id, Object.keys(examples))}` };
  return { draft, exampleId: id };
}

/** A study's own ship, back from being edited, keeps the inputs that another ship would drop. */
function withLinkedShip({ withShip }: StudyKind, found: Found, json: string | null): Found {
  const { draft, exampleId, fileName } = found;
  if (json === null || !withShip || !draft) return found;
  const ship = jsonOrText(json);
  if (!isRecord(ship))
    return { fault: 'The ship in this link cannot be read. Was the link cut short?' };
  const isOwn = exampleId === undefined && textAt(draft, ['ship', 'name']) === ship.name;
  return { draft: isOwn ? { ...draft, ship } : withShip(draft, ship), fileName };
}

function packed(name: string, written: Draft): string | undefined {
  try {
    return packDocument({ name, written });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A study as it stands in the form, kept in the page's URL. */
export function useStudyDraft<Schema extends z.ZodType>(
  kind: StudyKind<Schema>,
): StudyDraft<Schema> {
  const [{ example, ship, study }, setPlace] = useQueryStates(PARSERS);
  const [inTab, setInTab] = useState<Found>();
  const [[firstId, first] = ['', undefined]] = Object.entries(kind.examples);
  const found = useMemo(() => {
    if (study === TOO_LARGE && inTab) return inTab;
    const linked = study === null ? fromExample(kind, example ?? firstId) : fromLink(study);
    return withLinkedShip(kind, linked, ship);
  }, [kind, example, firstId, ship, study, inTab]);
  const draft = found.draft ?? first?.study ?? {};

  const keep = (next: Draft, history: 'push' | 'replace', fileName = found.fileName): void => {
    const text = packed(fileName ?? '', next) ?? TOO_LARGE;
    if (text === TOO_LARGE) setInTab({ draft: next, fileName });
    void setPlace({ study: text, ship: null }, { history });
  };
  const openShip = (next: Draft): void => keep(kind.withShip?.(draft, next) ?? draft, 'push');
  return {
    ...found,
    kind,
    draft,
    isUnlinked: found === inTab,
    packed: () => packed(found.fileName ?? '', draft),
    edit: (next) => keep(next, 'replace'),
    set: (path, value) => keep(withValue(draft, path, value), 'replace'),
    openExample(id): void {
      const known = id ?? (example && Object.hasOwn(kind.examples, example) ? example : null);
      void setPlace({ example: known, ship: null, study: null }, { history: 'push' });
    },
    openShip,
    async openFile(file): Promise<void> {
      const entry = await readOne(file, kind.withShip ? 'study or ship' : 'study');
      if (kind.withShip && isShipFile(entry.value)) {
        const ofShip = problemsIn(kind.schema, kind.withShip(draft, entry.value))
          .filter(({ path }) => path[0] === 'ship')
          .map(({ path, message }) => ({ path: path.slice(1), message }));
        refuse(entry, ofShip);
        openShip(entry.value);
      } else {
        refuse(entry, problemsIn(kind.schema, entry.value));
        keep(entry.value, 'push', file.name);
      }
    },
  };
}
