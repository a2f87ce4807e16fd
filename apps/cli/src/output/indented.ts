/** Lines under their title; nothing where there are none. */
export const indented = (title: string, lines: readonly string[]): string =>
  lines.length > 0 ? [title, ...lines].join('\n  ') : '';
