// Whether a note is a short plain statement. Only such a note can make a firm claim.

import { fold } from '../../base/text.js';
import { isListed } from '../../model/name-words.js';
import { hasOnlyHarmlessAsides } from './asides.js';
import { hasDoubtfulCircumstances } from './circumstances.js';
import { bareWords, type Clause, wordsAsWritten } from './clauses.js';
import { knownRanks, type PhraseFinder, type Signs } from './signs.js';

/** In words. Anything longer is a narrative. */
const LONGEST_PLAIN_NOTE = 50;
/** Harmless as a whole, though "faux" alone would call a mark a forgery. */
const TERM_IN_TWO_WORDS = /ex[ -]libris|faux[ -]titre/gi;

/** One word with a capital may as well be "Allegedly". It must be a town, or half of "Varnel, Odile". */
function isLoneName(word: string, note: string): boolean {
  const inverted = note.match(/\p{Lu}[\p{L}-]+, \p{Lu}[\p{L}-]+/gu) ?? [];
  return isListed('places', fold(word)) || inverted.some((name) => name.split(', ').includes(word));
}

/** Whether each word is known, or is a name where a name may stand. */
function hasOnlyKnownWords({ read, note }: Clause, signs: Signs, findKnown: PhraseFinder): boolean {
  const written = wordsAsWritten(read);
  const words = written.map(bareWords);
  const known = knownRanks(words, findKnown);
  const mayBeName = (rank: number): boolean =>
    /^\p{Lu}/u.test(written[rank] ?? '') && !signs('noName')(words[rank] ?? '');
  const unknown = [...words.keys()].filter((rank) => !known.has(rank));
  if (!unknown.every(mayBeName)) return false;
  const [only, second] = written;
  if (only && !second && unknown.length > 0) return isLoneName(only, note);
  const isBareName = unknown.length === words.length;
  return unknown.every(
    (rank) =>
      isBareName ||
      unknown.includes(rank - 1) ||
      signs('beforeName')(words.slice(0, rank).join(' ')),
  );
}

/** Whether a remark on a mark says only what it is, whose, where it stands and in what state. */
function onlyDescribesMark({ read, shows }: Clause, signs: Signs): boolean {
  const isDescribing = (word: string): boolean =>
    /^[\p{Lu}\d]/u.test(word) ||
    isListed('fillers', fold(word)) ||
    isListed('cues', fold(word)) ||
    isListed('links', fold(word)) ||
    signs('markState')(fold(word));
  const words = wordsAsWritten(read.replace(TERM_IN_TWO_WORDS, ''));
  return shows('markRemark') && words.every(isDescribing);
}

function isUnderstood(clause: Clause, signs: Signs, findKnown: PhraseFinder): boolean {
  const { shows } = clause;
  if (!shows('subject')) {
    const isMarkWording = shows('quoted') && shows('markRemark@before');
    const isAwaitedReturn = shows('returned') && shows('returnPending');
    const isSideRemark = shows('besideThePoint') || onlyDescribesMark(clause, signs);
    if (isMarkWording || isAwaitedReturn || (isSideRemark && !shows('returned'))) return true;
  }
  return !shows('hedge') && hasOnlyKnownWords(clause, signs, findKnown);
}

/** The note that is made of a 361 lists its subfields, which may be any name and any kind of mark. */
function isListOfTerms(clauses: readonly Clause[]): boolean {
  const hasTerm = clauses.some(
    ({ shows, note }) => shows('controlledTerm') && note.includes(' ; '),
  );
  return hasTerm && !clauses.some(({ shows }) => shows('hedge') || shows('negation'));
}

function weighsEvidence({ shows }: Clause): boolean {
  return shows('aboutEvidence') && !shows('spolie') && !shows('aboutTheOwner');
}

/** A note with the specification's own word may have unknown words in its other clauses: the rules know its reservations. */
export function isPlainNote(
  clauses: readonly Clause[],
  signs: Signs,
  findKnown: PhraseFinder,
): boolean {
  const length = clauses.reduce((sum, { text }) => sum + text.split(' ').length, 0);
  if (length > LONGEST_PLAIN_NOTE) return false;
  if (isListOfTerms(clauses)) return true;
  if (!clauses.every((clause) => hasOnlyHarmlessAsides(clause, signs, findKnown))) return false;
  if (hasDoubtfulCircumstances(clauses, signs)) return false;
  const hasOwnWord = clauses.some(({ shows }) => shows('spolie'));
  const weighed = hasOwnWord ? clauses.filter(weighsEvidence) : clauses;
  return weighed.every((clause) => isUnderstood(clause, signs, findKnown));
}
