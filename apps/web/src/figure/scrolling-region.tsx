import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';

/** Holds a table. One that is too wide says so, as it may be cut exactly between two columns. */
export function ScrollingRegion(props: { label: string; children: ReactNode }): ReactNode {
  const region = useRef<HTMLDivElement>(null);
  const [isCut, setIsCut] = useState(false);
  useLayoutEffect(() => {
    const holder = region.current;
    if (!holder) return undefined;
    const observer = new ResizeObserver(() => setIsCut(holder.scrollWidth > holder.clientWidth));
    for (const element of [holder, ...holder.children]) observer.observe(element);
    return (): void => observer.disconnect();
  }, []);
  return (
    <div className="min-w-0">
      {isCut && (
        <p aria-hidden className="text-muted text-right text-sm print:hidden">
          Scroll for more columns →
        </p>
      )}
      <div
        ref={region}
        role="region"
        aria-label={props.label}
        tabIndex={0}
        className="max-h-[42rem] overflow-auto print:max-h-none"
      >
        {props.children}
      </div>
    </div>
  );
}
