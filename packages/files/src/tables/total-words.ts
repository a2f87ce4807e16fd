const WORDS = [
  ...['totals?', 'sum', 'average', 'avg', 'mean', 'summe', 'gesamt', 'gesamtsumme', 'totaal'],
  ...['zwischensumme', 'totale', 'totalt', 'sous-total', 'suma', 'σύνολο', 'итого', 'всего'],
  ...['合计', '总计', '合計', '小計', '합계', 'σ', '∑'],
];
const WORD = `(?:(?:grand|sub|fleet|overall|annual|yearly|weighted)[ -]?)?(?:${WORDS.join('|')})`;
const SCOPE = String.raw`fleet|all|year|ytd|general|général|\d{4}|(?:all |\d+ )?(?:ships|vessels|voyages)|\([^)]*\)`;
/** "Total", "Grand total:", "Total 2024", "Total (all ships)". */
export const TOTAL = new RegExp(
  String.raw`^(?:\d{4} )?${WORD}(?: (?:for |of )?(?:the )?(?:${SCOPE}))*[ :.=]*$|^all (?:ships|vessels)$`,
  'u',
);
/** "Aurora total" and "Total Aurora", but also a ship called "Total Spirit". */
export const TOTAL_OF = new RegExp(`^${WORD}[ :-]+(?:for |of )?(.+)$|^(.+?)[ :-]+${WORD}:?$`, 'u');
export const MENTIONS_TOTAL = new RegExp(`${WORDS.join('|')}|^all `, 'iu');
/** A span of time, which may be that of a row of data as well as that of a subtotal. */
export const PERIOD =
  /^(\d{4}[ -]?)?(q[1-4]|h[12]|quarter [1-4]|all|overall|ytd|year to date|(full |whole )?year|annual)([ -]?\d{4})?$/i;
