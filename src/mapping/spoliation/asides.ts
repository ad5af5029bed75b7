// What follows a statement after a colon or in brackets, and so qualifies it.

import { fold } from '../../base/text.js';
import { isKnownForename, isListed } from '../../model/name-words.js';
import { bareWords, type Clause, wordsAsWritten } from './clauses.js';
import { knownRanks, type PhraseFinder, type Signs } from './signs.js';

/** One that is empty counts too: it is a form that nobody filled in. */
function asidesTo({ written, note }: Clause, signs: Signs): string[] {
  const [head = '', ...answers] = written.split(':');
  // A return that is denied or awaited leaves the looting as it was stated.
  const isOpenReturn = signs('returnPending')(bareWords(answers.join(' ')));
  const isReturn = signs('returned')(bareWords(head)) && !isOpenReturn;
  const isHeading = signs('taking')(bareWords(head)) || isReturn;
  const after = note.slice(note.indexOf(written) + written.length);
  const bracketed = /^\s*[([]([^)\]]*)/.exec(after)?.[1];
  const isStatement = signs('taking')(bareWords(written));
  return [...(isHeading ? answers : []), ...(isStatement && bracketed ? [bracketed] : [])];
}

/**
 * An aside can undo its statement, as "no" does on a form, or "(oral tradition)". So it must
 * be a date, a yes, a name, known words, or a remark on the owner, the marks or the return.
 */
function isHarmlessAside(aside: string, signs: Signs, findKnown: PhraseFinder): boolean {
  const text = bareWords(aside);
  const words = wordsAsWritten(aside);
  if (!/\p{L}{2}|\d\d/u.test(text) || signs('aside')(text) || signs('aboutTheClaim')(text))
    return false;
  if (signs('remarkOnACopy')(text)) return true;
  const known = knownRanks(words.map(bareWords), findKnown);
  const hasName = words.some((word) => isKnownForename(word) || isListed('places', fold(word)));
  // "Fonds Varnel", or an agency's number, as "OBIP 12".
  const namesSource = signs('copy')(text) || /^\s*\p{Lu}+[ -]?\d+\.?$/u.test(aside);
  const mayHaveNames = hasName || namesSource;
  return words.every((word, rank) => known.has(rank) || (mayHaveNames && /^\p{Lu}/u.test(word)));
}

export function hasOnlyHarmlessAsides(
  clause: Clause,
  signs: Signs,
  findKnown: PhraseFinder,
): boolean {
  return asidesTo(clause, signs).every((aside) => isHarmlessAside(aside, signs, findKnown));
}
