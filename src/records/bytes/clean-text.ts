import { undoDoubleEncoding } from './charsets.js';

/** Plain French and German text, the usual case, needs nothing. */
export const NEEDS_CLEANING = /[^\x20-\x7e°çéèêëàâîïôöùûüäÉœ’]|^ | $| {2}|<<|[çéèêàâä][°œ’]/;
const INVISIBLE = /[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\ufeff\ufffe\uffff]/g;
/** German systems put these round an article: "¬Der¬ Prozess". */
const GERMAN_NON_SORTING = /(?<!\S)¬(\p{L}[\p{L}'’ ]{0,11})¬/gu;

/** A record that has been through two migrations may have been encoded anew in each. */
function decoded(value: string): string {
  const undone = undoDoubleEncoding(value);
  return undone === value ? value : undoDoubleEncoding(undone);
}

/** Text as it is published: NFC, on one line, with no control characters or non-sorting marks. */
export function cleanText(value: string): string {
  if (!NEEDS_CLEANING.test(value)) return value;
  return decoded(value.toWellFormed())
    .replace(/^<<([^<>]*)>>/, '$1')
    .replace(GERMAN_NON_SORTING, '$1')
    .replace(INVISIBLE, '')
    .replace(/[ \t-\r\u2028\u2029]+/g, ' ')
    .trim()
    .normalize('NFC');
}
