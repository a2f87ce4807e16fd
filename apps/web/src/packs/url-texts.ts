import { parseAsJson } from 'nuqs';
import { z } from 'zod';

/** What was typed into controls, by their names, as one parameter of a URL. */
export const parseAsTexts = parseAsJson(z.record(z.string(), z.string()));
