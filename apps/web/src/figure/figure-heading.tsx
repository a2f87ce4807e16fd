import type { Figure } from '@wakeline/charts';
import type { ReactNode } from 'react';

/** A figure's finding at the head of its card, read out whenever it changes. */
export function FigureHeading({ figure }: { figure: Figure }): ReactNode {
  return (
    <div className="space-y-1">
      <h2 className="finding" aria-live="polite">
        {figure.title}
      </h2>
      <p className="text-muted">{figure.subtitle}</p>
    </div>
  );
}
