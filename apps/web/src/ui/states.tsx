import type { ReactNode } from 'react';
import { Button } from './button';

export function Loading({ lines = 6 }: { lines?: number }): ReactNode {
  return (
    <div role="status" className="space-y-4 py-2 motion-safe:animate-pulse">
      <span className="sr-only">Loading</span>
      {Array.from({ length: lines }, (_, line) => (
        <div
          key={line}
          className="bg-line h-5 rounded"
          style={{ width: `${90 - ((line * 23) % 45)}%` }}
        />
      ))}
    </div>
  );
}

interface MessageProps {
  title: string;
  children?: ReactNode;
}

export function Empty({ title, children }: MessageProps): ReactNode {
  return (
    <div className="border-edge rounded-lg border border-dashed px-6 py-12 text-center">
      <h2 className="font-serif text-xl font-semibold">{title}</h2>
      <div className="text-muted mx-auto mt-2 max-w-prose">{children}</div>
    </div>
  );
}

const TONES = { error: 'border-fail bg-fail/8', caution: 'border-caution bg-caution/8' };

export function Notice({
  tone,
  title,
  children,
}: MessageProps & { tone: keyof typeof TONES }): ReactNode {
  return (
    <div
      role={tone === 'error' ? 'alert' : 'status'}
      className={`${TONES[tone]} space-y-1 rounded-r border-l-4 px-4 py-3 wrap-anywhere`}
    >
      <p className="font-semibold">{title}</p>
      {children}
    </div>
  );
}

export function Failure({ message, retry }: { message: string; retry?: () => unknown }): ReactNode {
  return (
    <Notice tone="error" title={message}>
      {retry && (
        <Button look="link" onClick={() => retry()}>
          Try again
        </Button>
      )}
    </Notice>
  );
}

/** A large fleet takes seconds, in which its last answer must not pass for the new one. */
export const WHILE_BUSY = 'transition-opacity aria-busy:opacity-40 aria-busy:delay-700';

/** A bar that stays at the foot of the window while a long form scrolls. */
export const STICKY_BAR =
  'border-line bg-surface sticky bottom-0 z-10 mt-6 space-y-2 rounded-t-lg border px-4 py-2.5 shadow-lg print:hidden';

/** Dims an answer that no longer matches its inputs, and takes it out of reach. */
export function Outdated({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  return (
    <div inert={when} className={`space-y-6 ${when ? 'opacity-30 grayscale' : ''}`}>
      {children}
    </div>
  );
}
