// Which copy was taken, when, where and by whom. A firm claim needs all of these to fit.

import { monthNamed } from '../../base/dates.js';
import { fold } from '../../base/text.js';
import { isListed } from '../../model/name-words.js';
import { bareWords, type Clause, wordsAsWritten } from './clauses.js';
import type { Signs } from './signs.js';

/** "Bookplate of Ada Varnel, despoiled in 1941" may speak of her, and not of the book. */
function maySpeakOfOwner({ shows }: Clause, before: Clause | undefined, signs: Signs): boolean {
  const followsMark =
    before !== undefined && shows('ownersMark@before') && signs('ownersMark')(before.text);
  return followsMark && !shows('ownSubjectFirst') && !shows('lootingNoun');
}

/** "Copy 2 looted in 1941" sets that copy apart from others. "Copy 2: …" is only the heading of its note. */
function maySpeakOfAnotherCopy({ read, shows }: Clause, signs: Signs): boolean {
  if (shows('wholeLibrary') && !shows('cameFromIt@note')) return true;
  return signs('oneCopyAmongOthers')(bareWords(read.split(':').at(-1) ?? ''));
}

/** The words with a capital that follow one such as "in". */
function placesIn({ read }: Clause, before: string, signs: Signs): string[] {
  const words = wordsAsWritten(read);
  return words.filter(
    (word, rank) =>
      /^\p{Lu}/u.test(word) &&
      !monthNamed(word) &&
      signs(before)(bareWords(words.slice(0, rank).join(' '))),
  );
}

/** While Europe was occupied, "spolié" holds of any town that is not known to be beyond the regime's reach. */
function mayBeElsewhere(clause: Clause, signs: Signs): boolean {
  const { shows } = clause;
  if (shows('beyondReach@sentence')) return true;
  if (shows('spolie') && shows('occupationYear@sentence')) return false;
  const places = placesIn(clause, shows('spolie') ? 'beforeFrenchPlace' : 'beforePlace', signs);
  if (shows('occupationYear@sentence'))
    return places.some((place) => !isListed('places', fold(place)));
  return places.some((place) => !signs('inTheReich')(fold(place)));
}

/** Others looted in those years too. Where the note names neither the regime nor the war, a year must be all that it says. */
function mayBeAnothersLooting(clause: Clause, signs: Signs): boolean {
  const { shows } = clause;
  if (!shows('looted') || shows('nazism@note') || shows('war@note')) return false;
  const isAtTheWarsEnd = shows('lastYear@sentence') && !shows('occupationYear@sentence');
  return isAtTheWarsEnd || shows('byAnother') || mayBeElsewhere(clause, signs);
}

export function hasDoubtfulCircumstances(clauses: readonly Clause[], signs: Signs): boolean {
  return clauses.some(
    (clause, rank) =>
      clause.shows('taking') &&
      (maySpeakOfOwner(clause, clauses[rank - 1], signs) ||
        maySpeakOfAnotherCopy(clause, signs) ||
        mayBeAnothersLooting(clause, signs)),
  );
}
