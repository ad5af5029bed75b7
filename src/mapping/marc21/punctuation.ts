import { once } from '../../base/collections.js';
import { type Field, subfields } from '../../records/marc/record.js';
import { catalogueWords } from '../statements/catalogue-words.js';

const abbreviations = once(() => new Set(catalogueWords().abbreviations));

/** Without the punctuation that ISBD puts before the next subfield, or at the end of a field. Arabic has its own comma and semicolon. */
export function unpunctuated(value: string): string {
  let end = value.length;
  while (end > 0 && ' \u00a0\u202f,;:/=\u060c\u061b'.includes(value.charAt(end - 1))) end--;
  const text = value.slice(0, end);
  if (!text.endsWith('.') || end < value.length) return text;
  const last = text.slice(text.lastIndexOf(' ') + 1, -1);
  const isOwnStop =
    /(^|[.-])\p{Lu}\p{M}*$|\.$/u.test(last) || abbreviations().has(last.toLowerCase());
  return isOwnStop ? text : text.slice(0, -1).trimEnd();
}

export function plainValues(field: Field, codes: string): string[] {
  return subfields(field, codes).map(unpunctuated).filter(Boolean);
}
