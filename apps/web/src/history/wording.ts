import type { Path } from '@wakeline/core';

/** How the changes of one kind of document read. */
export interface Wording {
  /** "Main engine 1, rated power". */
  name: (path: Path) => string;
  /** "9,930 kW". */
  value: (path: Path, value: unknown) => string;
  /** What tells a list's item from its neighbours, as people say it. */
  item?: (item: string) => string;
  /** What holds where the document gives no value, if anything does. */
  absent?: (path: Path) => string | undefined;
}
