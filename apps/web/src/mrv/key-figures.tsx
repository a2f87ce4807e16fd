import type { ReactNode } from 'react';
import { Derivable } from '../derivation/derivable';

interface KeyFiguresProps {
  /** By label. One without a text is left out. */
  figures: Record<string, string | undefined>;
  onOpen: () => void;
}

/** A card's headline numbers, whose derivation is fetched when one is opened. */
export function KeyFigures({ figures, onOpen }: KeyFiguresProps): ReactNode {
  return (
    <dl className="flex flex-wrap gap-x-8 gap-y-3">
      {Object.entries(figures).map(
        ([label, text]) =>
          text && (
            <div key={label}>
              <dt className="text-muted text-sm">{label}</dt>
              <dd className="text-xl font-semibold">
                <Derivable onOpen={onOpen}>{text}</Derivable>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
