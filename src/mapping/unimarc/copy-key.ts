import { isIsil, isRcr, libraryCode } from '../../model/identifiers.js';
import type { Field } from '../../records/marc/record.js';

/** What a $5 says: `library:copy`, or only one of the two. */
export interface CopyKey {
  readonly library: string | undefined;
  readonly id: string | undefined;
}

/** Some systems put a date, a time or an address in $5. */
const NOT_A_KEY = /^(\d{4}[-/.]\d\d|\d\d?[-/.]\d\d?[-/.]\d|\d{8}$|\d{14}|\d\d?:\d\d|(https?|ftp):)/;

/** SBN pads its ISIL, and puts a comma before the shelfmark. */
const SBN_SEPARATOR = /(?<=^IT-\w+) , /;

const SUDOC_KEY = /^\d{9}:\d{8}[\dX]$/;
const SUDOC_KEY_LENGTH = 19;
const RCR_LENGTH = 9;

export function copyKeyOf({ tag, subfields }: Field): CopyKey | undefined {
  const at = subfields.findIndex(({ code }) => code === '5');
  const value = at < 0 ? undefined : subfields[at]?.value.replace(SBN_SEPARATOR, ':');
  if (!value) return undefined;
  if (value.length === SUDOC_KEY_LENGTH && SUDOC_KEY.test(value))
    return { library: value.slice(0, RCR_LENGTH), id: value.slice(RCR_LENGTH + 1) };
  if (NOT_A_KEY.test(value)) return undefined;
  const colon = value.indexOf(':');
  if (colon < 0) {
    // In the cataloguing form of holdings, a later $5 opens a parallel numbering.
    const isNumbering = at > 0 && /^95[567]$/.test(tag) && !isRcr(libraryCode(value));
    return isNumbering ? undefined : { library: libraryCode(value), id: undefined };
  }
  const library = libraryCode(value.slice(0, colon)) || undefined;
  const id = value.slice(colon + 1).trim() || undefined;
  return library || id ? { library, id } : undefined;
}

export function isStandardCode(library = ''): boolean {
  return isRcr(library) || isIsil(library);
}

/** SBN may put a second "IT-" before an ISIL. */
const DOUBLED_COUNTRY = /^([A-Z]{2}-)(?=\1)/;

/** Some write a space where the colon should be: "IT-FI0098 MAGL. 1.2". */
export function leadingCodeOf(library: string): string {
  const code = libraryCode(library.split(' ')[0] ?? '').replace(DOUBLED_COUNTRY, '');
  return isStandardCode(code) ? code : library;
}

/** What follows such a space. */
export function nameAfterCode(library = ''): string {
  return leadingCodeOf(library) === library ? '' : library.replace(/^\S+ ?/, '');
}
