import { distance } from 'fastest-levenshtein';
import { cached, once } from '../../base/collections.js';
import { EstampilleError } from '../../base/errors.js';
import { joinWordings, LANGUAGES } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { matchKey, nearest, words } from '../../base/text.js';
import { ELEMENT_NAMES, ELEMENTS, type ElementName, isElementName } from '../../model/elements.js';
import { conceptNamed, conceptsOf, labelOf, schemeOf } from '../../model/ontology.js';
import { registerWords, type UnclearHeader, wordSet } from './words.js';

const LONGEST_HEADER = 120;

/** The words of a header that count: no plural, no ending for gender, no "of the". */
function wordsOf(header: string): string[] {
  const plain = header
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

const meanings = once(() => {
  const known = new Map<string, HeaderMeaning>();
  const add = (header: string, meaning: HeaderMeaning, adds = false): void => {
    for (const spelling of [header, header.toLowerCase()])
      for (const key of keysOf(wordsOf(spelling)))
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

function lookUp(own: readonly string[]): HeaderMeaning | undefined {
  return keysOf(own)
    .map((key) => meanings().get(key))
    .find(Boolean);
}

export function namesPeople(element: ElementName | undefined): boolean {
  return element === 'author' || (element !== undefined && ELEMENTS[element].isRole === true);
}

/** "Prénom de l’auteur", or "Vorbesitzer Name". */
function halfOfAName(own: readonly string[]): HeaderMeaning | undefined {
  for (const part of ['forename', 'surname'] as const) {
    for (const half of registerWords()[part].map(wordsOf)) {
      if (!half.every((word) => own.includes(word))) continue;
      const { element } = lookUp(own.filter((word) => !half.includes(word))) ?? {};
      if (element && (namesPeople(element) || part === 'surname')) return { element, part };
    }
  }
  return undefined;
}

const NO_MEANING: HeaderMeaning = {};
const harmless = once(() => new Set(registerWords().harmlessInHeaders.flatMap(wordsOf)));

/** In "Spolié (oui/non)" the "non" says nothing. In "Item non public note" it says everything. */
function withoutAnswers(own: readonly string[]): readonly string[] {
  const offersYes = own.some((word) => wordSet('yesInHeaders').has(word));
  return offersYes ? own.filter((word) => !wordSet('noInHeaders').has(word)) : own;
}

const meaningOfShort = cached((header): HeaderMeaning => {
  // Written just so, these are some systems' internal notes. In other spellings they are public.
  if (registerWords().staffHeaders.includes(header)) return { element: 'nonPublicNote' };
  const own = withoutAnswers(wordsOf(header));
  const found = lookUp(own) ?? lookUp(wordsOf(header.toLowerCase()));
  if (found || own.length < 2) return found ?? NO_MEANING;
  const telling = own.filter((word) => !harmless().has(word) && word !== 'no');
  // "Ancien possesseur 2" is a second column of owners, but "Note 2" may be a title.
  const numbered = /^[1-9]$/.test(own.at(-1) ?? '') ? lookUp(own.slice(0, -1)) : undefined;
  return (
    lookUp(own.filter((word) => !harmless().has(word))) ??
    (/[(/?]/.test(header) ? lookUp(telling) : undefined) ??
    (namesPeople(numbered?.element) ? numbered : undefined) ??
    halfOfAName(telling.filter((word) => !/^\d$/.test(word))) ??
    NO_MEANING
  );
});

export function meaningOf(header: string): HeaderMeaning {
  return !header || header.length > LONGEST_HEADER ? NO_MEANING : meaningOfShort(header);
}

export function hasMeaning(header: string): boolean {
  return meaningOf(header) !== NO_MEANING;
}

/** The element that a user names, by its name, its label or a header. */
export function elementForHeader(header: string): ElementName | undefined {
  if (isElementName(header)) return header;
  const { element, unclear, part } = meaningOf(header);
  return element ?? (part ? undefined : unclear?.choices[0]);
}

/** A key shorter than the first must be exact, and one as long as the second may have two slips. */
const LENGTH_FOR_ONE_SLIP = 5;
const LENGTH_FOR_TWO_SLIPS = 10;

function misspeltElement(key: string): ElementName | undefined {
  if (key.length < LENGTH_FOR_ONE_SLIP) return undefined;
  const slips = key.length >= LENGTH_FOR_TWO_SLIPS ? 2 : 1;
  for (const [known, { element }] of meanings())
    if (element && distance(key, known) <= slips) return element;
  return undefined;
}

/** "Titre complet" or "NYSL call number": a known header with one more word. */
function qualifiedElement(own: readonly string[]): ElementName | undefined {
  if (own.length < 2 || own.some((word) => wordSet('aboutAColumn').has(word))) return undefined;
  const element = (lookUp(own.slice(0, -1)) ?? lookUp(own.slice(1)))?.element;
  const isLikely = element === 'title' || element === 'shelfmark' || element === 'formerOwner';
  return isLikely ? element : undefined;
}

/** The element of a header that is one slip away from a known one, or that starts with one. */
export function likelyElement(header: string): ElementName | undefined {
  const own = wordsOf(header.slice(0, LONGEST_HEADER));
  if (own.some((word) => wordSet('private').has(word))) return undefined;
  return misspeltElement(own.join('')) ?? qualifiedElement(own);
}

export function checkedElement(name: string, option: string): ElementName {
  const element = elementForHeader(name);
  if (element) return element;
  const near = nearest(name, ELEMENT_NAMES) ?? likelyElement(name);
  const wording = near
    ? messages.registerOptions.misspeltElement({ option, name, near })
    : messages.registerOptions.unknownElement({ option, name, elements: ELEMENT_NAMES.join(', ') });
  throw new EstampilleError('call', wording);
}

/** The user's own headers, by the key under which they are matched. */
export function checkedColumns(
  columns: Readonly<Record<string, string>>,
): Map<string, ElementName> {
  return new Map(
    Object.entries(columns).map(([header, name]) => [
      headerKey(header),
      checkedElement(name, '--column'),
    ]),
  );
}

/** Their values may say more than a concept: "indisponible (en reliure)". */
const OPEN_ENDED: readonly ElementName[] = ['availability', 'ownerCategory'];

/** A mistyped value would be wrong on every row, so it is refused before any is read. */
export function checkedValues(values: Readonly<Record<string, string>>): Map<ElementName, string> {
  return new Map(
    Object.entries(values).map(([name, value]) => {
      const element = checkedElement(name, '--set');
      const scheme = OPEN_ENDED.includes(element) ? undefined : schemeOf(ELEMENTS[element].term);
      if (!scheme || conceptNamed(scheme, value)) return [element, value];
      const allowed = joinWordings(conceptsOf(scheme).map(labelOf), ', ');
      const wording = messages.registerOptions.valueNotAllowed({ name, value, allowed });
      throw new EstampilleError('call', wording);
    }),
  );
}
