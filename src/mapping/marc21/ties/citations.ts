// What a note cites: a library, a copy, a name.

import { fold, matchKey, words } from '../../../base/text.js';
import { libraryCode } from '../../../model/identifiers.js';
import { mayBeForename } from '../../../model/name-words.js';
import { type Field, subfield, subfields } from '../../../records/marc/record.js';
import { cataloguePattern } from '../../statements/catalogue-words.js';

const CONGRESS = 'DLC';
const WORD = /[\p{L}\p{M}]+/gu;
const CAPITAL = /^\p{Lu}/u;

export function libraryKey(code = ''): string {
  return matchKey(code.replace(/^US-/, ''));
}

export function sameLibrary(a: string | undefined, b: string | undefined): boolean {
  return libraryKey(a) === libraryKey(b);
}

/** XxU and XxU-RB, or DE-1 and DE-1a, but not DE-1 and DE-12. */
export function areOfOneInstitution(a = '', b = ''): boolean {
  const isUnitOf = (unit: string, whole: string): boolean =>
    whole !== '' && unit.startsWith(whole) && /^-|^[a-z]$/.test(unit.slice(whole.length));
  return isUnitOf(a, b) || isUnitOf(b, a);
}

export function codeIn(field: Field): string | undefined {
  const written = subfield(field, '5');
  if (written) return libraryCode(written.replace(/\.$/, ''));
  return cataloguePattern('copyOfCongress').test(subfield(field, 'a') ?? '') ? CONGRESS : undefined;
}

/** What $3 says, or what a note says in its place. */
export function materialsOf(field: Field): string | undefined {
  const note = field.tag.startsWith('5') ? subfield(field, 'a') : undefined;
  return subfield(field, '3') ?? cataloguePattern('openingCopy').exec(note ?? '')?.[0];
}

/** A copy's number within a note does not say that the note is about that copy, but it may be. */
export function copyCitedIn(field: Field): string | undefined {
  return cataloguePattern('someCopy').exec(subfield(field, 'a') ?? '')?.[0];
}

/** Whether a note speaks of whoever an added entry names. "brown calf" is not Mary Brown, and neither is John Brown. */
export function mentions(note: Field, entry: Field): boolean {
  const [surname = '', forenames = ''] = (subfield(entry, 'a') ?? '').split(/[,(]/);
  const sought = words(surname);
  const initials = words(forenames).map((forename) => forename.charAt(0));
  const written = subfields(note, 'az').join(' ').match(WORD) ?? [];
  const isAnothersForename = (word = ''): boolean =>
    initials.length > 0 && mayBeForename(word) && !initials.includes(fold(word).charAt(0));
  return written.some((_, start) => {
    const name = written.slice(start, start + sought.length);
    const isTheirs = sought.length > 0 && fold(name.join(' ')) === sought.join(' ');
    return (
      isTheirs && name.some((word) => CAPITAL.test(word)) && !isAnothersForename(written[start - 1])
    );
  });
}
