// What a known header means.

import { cached, once } from '../../../base/collections.js';
import { LANGUAGES } from '../../../base/language.js';
import { matchKey, words } from '../../../base/text.js';
import {
  ELEMENT_NAMES,
  ELEMENTS,
  type ElementName,
  isRoleElement,
} from '../../../model/elements.js';
import { labelOf } from '../../../model/ontology.js';
import { registerWords, speaksOf, type UnclearHeader, wordSet } from '../words.js';

export const LONGEST_HEADER = 120;

/** "Title as recorded" is the title. */
const closingPhrases = once(() => {
  const phrases = registerWords().afterAHeader.map((phrase) => phrase.replaceAll(' ', '[ _]'));
  return new RegExp(`(?<=\\p{L})[ _,(]+(?:${phrases.join('|')})\\)?$`, 'iu');
});

/** The words of a header that count: no plural, no ending for gender, no "of the". */
export function headerWords(header: string): string[] {
  const plain = header
    .replace(closingPhrases(), '')
    // R puts an X before a header that starts with a digit.
    .replace(/^X(?=\d{3})/, '')
    .replace(/\((e|s|es|ne|nes|in|innen)\)|[*:_/·]-?(in|innen|e|es)\b|(?<=er|or)In(nen)?\b/g, '')
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2');
  return words(plain)
    .filter((word) => !wordSet('smallWords').has(word))
    .map((word) => (wordSet('numberWords').has(word) ? 'no' : word.replace(/(?<=\w{3})s$/, '')));
}

/** The words run together in their order or, failing that, the same words in any order. */
function keysOf(own: readonly string[]): string[] {
  return [own.join(''), own.toSorted().join(' ')];
}

export function headerKey(header: string): string {
  return matchKey(header) || header;
}

export interface HeaderMeaning {
  readonly element?: ElementName;
  readonly unclear?: UnclearHeader;
  /** The column has one half of a person's name. */
  readonly part?: 'surname' | 'forename';
  /** It is about how to reach someone. */
  readonly isContact?: boolean;
}

export const headerMeanings = once(() => {
  const known = new Map<string, HeaderMeaning>();
  const add = (header: string, meaning: HeaderMeaning, adds = false): void => {
    for (const spelling of [header, header.toLowerCase()])
      for (const key of keysOf(headerWords(spelling)))
        known.set(key, adds ? { ...known.get(key), ...meaning } : meaning);
  };
  const { headers, unclear, surname, forename, contact } = registerWords();
  for (const element of ELEMENT_NAMES.toReversed()) {
    const label = labelOf(ELEMENTS[element].term);
    const labels = LANGUAGES.map((language) => label[language]);
    for (const header of [element, ...labels, ...(headers[element] ?? [])])
      add(header, { element });
  }
  for (const one of unclear) for (const header of one.headers) add(header, { unclear: one });
  for (const header of surname) add(header, { part: 'surname' }, true);
  for (const header of forename) add(header, { part: 'forename' });
  for (const header of contact) add(header, { isContact: true });
  known.delete('');
  return known;
});

export function meaningOfWords(own: readonly string[]): HeaderMeaning | undefined {
  return keysOf(own)
    .map((key) => headerMeanings().get(key))
    .find(Boolean);
}

export function namesPeople(element: ElementName | undefined): boolean {
  return element === 'author' || isRoleElement(element);
}

function mayBeNumbered(element: ElementName | undefined): boolean {
  return namesPeople(element) || element === 'nonPublicNote';
}

/** "Prénom de l’auteur", or "Vorbesitzer Name". */
function halfOfAName(own: readonly string[]): HeaderMeaning | undefined {
  for (const part of ['forename', 'surname'] as const) {
    for (const half of registerWords()[part].map(headerWords)) {
      if (!half.every((word) => own.includes(word))) continue;
      const { element } = meaningOfWords(own.filter((word) => !half.includes(word))) ?? {};
      if (element && (namesPeople(element) || part === 'surname')) return { element, part };
    }
  }
  return undefined;
}

const NO_MEANING: HeaderMeaning = {};
export const harmlessWords = once(
  () => new Set(registerWords().harmlessInHeaders.flatMap(headerWords)),
);

/** In "Spolié (oui/non)" the "non" says nothing. In "Item non public note" it says everything. */
function withoutAnswers(own: readonly string[]): readonly string[] {
  const offersYes = own.some((word) => wordSet('yesInHeaders').has(word));
  return offersYes ? own.filter((word) => !wordSet('noInHeaders').has(word)) : own;
}

const YEARS_UP_TO_THE_WAR = /^19[0-4]\d(?: (?:19)?[34]\d)?$/;

/** "Owner in 1933", but not "Owner since 1945", who may be today's. */
function headsOwnersOfThePast([owner = '', ...rest]: readonly string[]): boolean {
  const years = rest.filter((word) => !wordSet('inOrBefore').has(word));
  return wordSet('bareOwner').has(owner) && YEARS_UP_TO_THE_WAR.test(years.join(' '));
}

/** A header, then in brackets a sentence that tells how to fill its column. A word or two would rather qualify it. */
const INSTRUCTED = /^([^([]+)([([](?:\S+\s+){3}.*)$/s;
const MAY_BE_INSTRUCTED: readonly unknown[] = ['title', 'author', 'shelfmark', 'inventoryNumber'];

function meaningBeforeInstructions(header: string): HeaderMeaning | undefined {
  const [, name = '', instructions = ''] = INSTRUCTED.exec(header) ?? [];
  const meaning = meaningOfWords(headerWords(name));
  if (!MAY_BE_INSTRUCTED.includes(meaning?.element)) return undefined;
  const changesIt = speaksOf(instructions, 'aboutAColumn') || speaksOf(instructions, 'private');
  const isSomeones = headerWords(instructions).some((word) =>
    isRoleElement(meaningOfWords([word])?.element),
  );
  return changesIt || isSomeones ? undefined : meaning;
}

const meaningOfShort = cached((header): HeaderMeaning => {
  // Written just so, these are some systems' internal notes. In other spellings they are public.
  if (registerWords().staffHeaders.includes(header)) return { element: 'nonPublicNote' };
  const own = withoutAnswers(headerWords(header));
  const found = meaningOfWords(own) ?? meaningOfWords(headerWords(header.toLowerCase()));
  if (found || own.length < 2) return found ?? NO_MEANING;
  if (headsOwnersOfThePast(own)) return { element: 'formerOwner' };
  const telling = own.filter((word) => !harmlessWords().has(word) && word !== 'no');
  // "Ancien possesseur 2" is a second column of owners, but "Note 2" may be a title.
  const numbered = /^[1-9]$/.test(own.at(-1) ?? '') ? meaningOfWords(own.slice(0, -1)) : undefined;
  return (
    meaningOfWords(own.filter((word) => !harmlessWords().has(word))) ??
    (/[(/?]/.test(header) ? meaningOfWords(telling) : undefined) ??
    (mayBeNumbered(numbered?.element) ? numbered : undefined) ??
    halfOfAName(telling.filter((word) => !/^\d$/.test(word))) ??
    meaningBeforeInstructions(header) ??
    NO_MEANING
  );
});

export function meaningOf(header: string): HeaderMeaning {
  return !header || header.length > LONGEST_HEADER ? NO_MEANING : meaningOfShort(header);
}

export function hasMeaning(header: string): boolean {
  return meaningOf(header) !== NO_MEANING;
}
