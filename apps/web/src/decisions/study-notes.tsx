import { counted } from '@wakeline/core';
import { assumedValue, isFromRecord, type Assumption } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { Messages } from '../files/messages';
import { Notice } from '../ui/states';

/** Inputs outside a method's range, and whatever else bears on trusting the result. */
export function StudyWarnings({ warnings }: { warnings: readonly string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="caution" title="Read the result with care">
      <Messages label="Warnings" lines={[...new Set(warnings)]} />
    </Notice>
  );
}

interface StudyNotesProps {
  assumptions: readonly Assumption[];
  /** On the method and its limits. */
  notes?: readonly string[];
}

/** A longer list would bury what follows it. */
const MOST_UNFOLDED = 16;

function Folded(props: { count: number; noun: string; children: ReactNode }): ReactNode {
  if (props.count <= MOST_UNFOLDED) return props.children;
  return (
    <details>
      <summary className="link mb-2 font-semibold">
        Show the {counted(props.count, props.noun)}
      </summary>
      {props.children}
    </details>
  );
}

export function StudyNotes({ assumptions, notes = [] }: StudyNotesProps): ReactNode {
  return (
    <section aria-label="Assumptions" className="card space-y-3">
      <h2 className="finding sm:text-xl">What the study assumes</h2>
      <p className="text-muted">
        {assumptions.length > 0
          ? `These values are ours${assumptions.some(isFromRecord) ? ', or from the ship’s record' : ''}. Type your own among the inputs to replace one.`
          : 'Every value is yours.'}
      </p>
      <Folded count={assumptions.length} noun="assumption">
        <dl className="gap-x-8 text-sm wrap-anywhere md:columns-2">
          {assumptions.map((one) => (
            <div
              key={`${one.path.join('.')} ${one.source}`}
              className="border-line break-inside-avoid border-t py-1.5"
            >
              <dt className="inline">{one.label}: </dt>
              <dd className="inline">
                <span className="font-semibold tabular-nums">{assumedValue(one)}</span>
                <span className="text-muted block leading-tight">{one.source}</span>
              </dd>
            </div>
          ))}
        </dl>
      </Folded>
      {notes.length > 0 && (
        <>
          <h3 className="eyebrow pt-2">Notes on the method</h3>
          <Folded count={notes.length} noun="note">
            <ul className="list-disc space-y-1.5 pl-5 text-sm wrap-anywhere">
              {[...new Set(notes)].map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </Folded>
        </>
      )}
    </section>
  );
}
