// Whether a note speaks of the person or the body of an added entry.

import { fold, words } from '../../base/text.js';
import { mayBeForename } from '../../model/name-words.js';
import { type Field, subfield, subfields } from '../../records/marc/record.js';

const WORD = /[\p{L}\p{M}]+/gu;
const CAPITAL = /^\p{Lu}/u;

/** "brown calf" is not Mary Brown, and neither is John Brown. */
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
