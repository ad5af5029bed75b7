import { once } from '../base/collections.js';
import { readPackageFile } from '../base/package-files.js';
import { fold, words } from '../base/text.js';

export type NameWordList =
  | 'cues'
  | 'proseCues'
  | 'genitives'
  | 'beforePlace'
  | 'formulaOpenings'
  | 'saints'
  | 'invertedAfter'
  | 'inBook'
  | 'guesses'
  | 'absent'
  | 'patronyms'
  | 'middleNames'
  | 'fillers'
  | 'links'
  | 'places'
  | 'trades'
  | 'afterNames'
  | 'makers'
  | 'forWhom'
  | 'inPictures'
  | 'beforeInBook'
  | 'beforeOtherWords'
  | 'unreadMarks'
  | 'money'
  | 'descriptions'
  | 'particles'
  | 'titles'
  | 'conjunctions'
  | 'publicBodies'
  | 'collective'
  | 'families'
  | 'bodies'
  | 'beforeNames'
  | 'aroundNames'
  | 'plainWords'
  | 'born';

interface NameWords extends Readonly<Record<NameWordList, readonly string[]>> {
  readonly spellings: readonly (readonly [pattern: string, replacement: string])[];
  /** Each list is one forename in several languages. */
  readonly forenames: readonly (readonly string[])[];
  /** Many to a line. Some are surnames too, so they only tell a person from a place. */
  readonly otherForenames: readonly string[];
}

export const nameWords = once((): NameWords => JSON.parse(readPackageFile('rules/names.json')));

const sets = new Map<NameWordList, Set<string>>();

function setOf(list: NameWordList): Set<string> {
  const set = new Set(nameWords()[list].map((word) => fold(word) || word));
  sets.set(list, set);
  return set;
}

/** Whether a word or a phrase, once folded, is in a list. */
export function isListed(list: NameWordList, folded: string): boolean {
  return (sets.get(list) ?? setOf(list)).has(folded);
}

const forenames = once(
  () => new Set([...nameWords().forenames.flat(), ...nameWords().middleNames].map(fold)),
);

export function isKnownForename(word: string): boolean {
  return forenames().has(fold(word));
}

const otherForenames = once(
  () => new Set(nameWords().otherForenames.flatMap((line) => words(line))),
);

export function mayBeForename(word: string): boolean {
  return isKnownForename(word) || otherForenames().has(fold(word));
}

/** A shorter word, such as "Page" or "Spiegel", may be a surname. */
const SHORTEST_PART_OF_A_BOOK = 8;

/** Whether a word says where in the book a mark is, though it has a capital, as German nouns do. */
export function isPartOfABook(folded: string): boolean {
  return folded.length >= SHORTEST_PART_OF_A_BOOK && isListed('inBook', folded);
}
