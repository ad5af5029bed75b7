// What a header that is not known as a whole may mean.

import { distance } from 'fastest-levenshtein';
import { cached, once } from '../../../base/collections.js';
import { ELEMENT_NAMES, type ElementName, isRoleElement } from '../../../model/elements.js';
import { cataloguePattern } from '../../statements/catalogue-words.js';
import { registerWords, speaksOf, type WordList, wordSet } from '../words.js';
import {
  harmlessWords,
  headerMeanings,
  headerWords,
  LONGEST_HEADER,
  meaningOf,
  meaningOfWords,
} from './header-words.js';

/** A key shorter than the first must be exact, and one as long as the second may have two slips. None is in the first letter. */
const LENGTH_FOR_ONE_SLIP = 5;
const LENGTH_FOR_TWO_SLIPS = 10;

function misspeltElement(key: string): ElementName | undefined {
  if (key.length < LENGTH_FOR_ONE_SLIP) return undefined;
  const slips = key.length >= LENGTH_FOR_TWO_SLIPS ? 2 : 1;
  for (const [known, { element }] of headerMeanings())
    if (element && known[0] === key[0] && distance(key, known) <= slips) return element;
  return undefined;
}

const keySet = (list: WordList): (() => Set<string>) =>
  once(() => new Set(registerWords()[list].map((header) => headerWords(header).join(''))));
const aboutAColumn = keySet('aboutAColumn');
const groupsOfColumns = keySet('groupsOfColumns');
const groupsOfNames = keySet('groupsOfNames');
const beforeShelfmark = keySet('beforeShelfmark');
const afterShelfmark = keySet('afterShelfmark');

/** On which side of a shelfmark a column of this name stands, if it has a part of one. */
export const sideOfShelfmark = cached((header): 'before' | 'after' | undefined => {
  const key = headerWords(header).join('');
  if (beforeShelfmark().has(key)) return 'before';
  return afterShelfmark().has(key) ? 'after' : undefined;
});

/** What the other words of a longer header say of the known one in it. */
export interface Mention {
  readonly element: ElementName;
  readonly otherWords: number;
}

/** Beyond this a header is a sentence. */
const MOST_OTHER_WORDS = 3;

/** "Library call number" is still a shelfmark. */
const SAY_WHERE: readonly unknown[] = ['library', 'location'];

/** "Series", "old" and "heirs" make a header that of something else, and so does another element. */
function changesSense(word: string): boolean {
  if (harmlessWords().has(word)) return false;
  const meaning = meaningOfWords([word]);
  if (meaning && !SAY_WHERE.includes(meaning.element)) return true;
  return aboutAColumn().has(word) || wordSet('private').has(word) || /^[2-9]$/.test(word);
}

/** "Holding institution" says where, though "holding" alone does not. */
function makeItAnother(others: readonly string[]): boolean {
  return !SAY_WHERE.includes(meaningOfWords(others)?.element) && others.some(changesSense);
}

function vagueElement(own: readonly string[]): ElementName | undefined {
  const keys = [own, own.filter((word) => !harmlessWords().has(word))].map((some) => some.join(''));
  const isOwn = (header: string): boolean => keys.includes(headerWords(header).join(''));
  return ELEMENT_NAMES.find((element) => registerWords().vagueHeaders[element]?.some(isOwn));
}

/** The known headers within a longer one, as in "Title 1", "COTA_store" or "NYSL call number". */
export function mentionsIn(header: string): Mention[] {
  const own = headerWords(header.slice(0, LONGEST_HEADER));
  const vague = vagueElement(own);
  if (vague) return [{ element: vague, otherWords: 0 }];
  const mentions: Mention[] = [];
  for (let before = 0; before <= MOST_OTHER_WORDS; before++)
    for (let after = 0; before + after <= MOST_OTHER_WORDS; after++) {
      const end = Math.max(before, own.length - after);
      const run = own.slice(before, end);
      const others = [...own.slice(0, before), ...own.slice(end)];
      if (run.every((word) => harmlessWords().has(word)) || makeItAnother(others)) continue;
      const element = meaningOfWords(run)?.element;
      if (element) mentions.push({ element, otherWords: others.length });
    }
  return mentions.sort((a, b) => a.otherWords - b.otherWords);
}

/** "people: former owner", "items.barcode", "Bibliographic Details - Title". */
const QUALIFIED = /^(.+)(?:: ?|(?<=\w\w)\.(?=\S)|__| [->] )(.+)$/;

/** What a header names under the name of its table or of its group, if that leaves its sense as it is. */
export function qualifiedElement(header: string): ElementName | undefined {
  const [, group, own] = QUALIFIED.exec(header.slice(0, LONGEST_HEADER)) ?? [];
  if (!group || !own) return undefined;
  const { element, part } = meaningOf(own);
  const isNeutral = (word: string): boolean =>
    groupsOfColumns().has(word) ||
    (isRoleElement(element) && groupsOfNames().has(word)) ||
    !changesSense(word);
  return part !== 'forename' && headerWords(group).every(isNeutral) ? element : undefined;
}

/** No known header has more words. */
const MOST_WORDS_IN_A_HEADER = 3;

/** Unlike a mention, this holds whatever the other words are, so it never names a column by itself. */
export function containsHeaderOf(header: string, element: ElementName): boolean {
  const own = headerWords(header);
  for (let start = 0; start < own.length; start++)
    for (let length = 1; length <= MOST_WORDS_IN_A_HEADER; length++)
      if (meaningOfWords(own.slice(start, start + length))?.element === element) return true;
  return false;
}

const OFTEN_QUALIFIED: readonly ElementName[] = ['title', 'shelfmark', 'formerOwner'];

/** Nothing of such a column is published on a guess. */
export const soundsPrivate = cached((header): boolean => {
  const isOfALoan = speaksOf(header, 'borrower') || cataloguePattern('aboutALoan').test(header);
  return isOfALoan || speaksOf(header, 'private');
});

/** The element of a header that is one slip away from a known one, or that has one more word. */
export function likelyElement(header: string): ElementName | undefined {
  const own = headerWords(header.slice(0, LONGEST_HEADER));
  if (soundsPrivate(header)) return undefined;
  const mention = mentionsIn(header).find(
    ({ element, otherWords }) => otherWords <= 1 && OFTEN_QUALIFIED.includes(element),
  );
  return misspeltElement(own.join('')) ?? mention?.element;
}

/** "Old number" or "Series" is not the copy's shelfmark or title, whatever its values look like. */
export function isOfSomethingElse(header: string): boolean {
  return headerWords(header).some(changesSense);
}
