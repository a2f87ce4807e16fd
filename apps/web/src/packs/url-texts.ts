import { parseAsJson } from 'nuqs';
import { z } from 'zod';

/** What was typed into controls, by their names, as one parameter of a URL. */
export const parseAsTexts = parseAsJson(z.record(z.string(), z.string()));

/** Such a parameter is there and cannot be read, which the parser alone takes for an absent one. */
export const isUnread = (text: string | null): boolean =>
  text !== null && parseAsTexts.parse(text) === null;
