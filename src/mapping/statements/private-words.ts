// The words of a public note that the public is not to see: a price, a barcode, a way to reach someone, the name of a depositor or an heir.

import { once } from '../../base/collections.js';
import { fold, words } from '../../base/text.js';
import { isPersonsName } from '../../model/name-kind.js';
import { isKnownForename, isListed } from '../../model/name-words.js';
import { cataloguePattern } from './catalogue-words.js';
import { STATED_ELEMENTS, type StatedElement } from './stated-elements.js';
import type { Statement } from './statement.js';

export const LEFT_OUT = '[…]';
/** A quotation has its own […], which stands for nobody. This is read as a person, so a return to one stays a restitution. */
export const NAME_LEFT_OUT = '***';

const MAY_GIVE_A_PRICE: readonly StatedElement[] = [
  'acquisition',
  'acquisitionMode',
  'conservation',
];
/** Conditions of access may give the library's own address. */
const MAY_GIVE_A_CONTACT: readonly StatedElement[] = [
  'note',
  'custodialHistory',
  'acquisition',
  'mark',
];

/** Up to the end of its clause, or to its date. The full stop of an initial or of "Dr." ends nothing. */
const NAME = String.raw`((?:(?! (?:in|en|on|le|im|since|depuis|seit) \d| \d)[^,;:.()]|(?<=(?<!\p{L})\p{L}{1,3})\.(?= )){1,80})`;

const FIRST_WORD_OF_A_NAME = String.raw`\p{Lu}[\p{L}'’-]{0,40}\.?`;
/** A word with a capital or an initial, perhaps after a particle. */
const NEXT_WORD_OF_A_NAME = String.raw`(?: (?:\p{Ll}{2,3} (?=\p{Lu}))?\p{Lu}(?:\.|[\p{L}'’-]{0,40}))`;
/** A name that is sought at every word is bounded, or a long run of capitals would take minutes. */
const MOST_FURTHER_WORDS = 11;

const TWO_NAMES = /^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+)?$/u;

const patterns = once(() => ({
  price: new RegExp(cataloguePattern('price'), 'giu'),
  contact: new RegExp(cataloguePattern('contact'), 'giu'),
  barcode: new RegExp(cataloguePattern('citedBarcode'), 'giu'),
  depositor: new RegExp(`(${cataloguePattern('beforeDepositor').source})${NAME}`, 'giu'),
  heirBeforeKinship: new RegExp(
    `${FIRST_WORD_OF_A_NAME}${NEXT_WORD_OF_A_NAME}{1,${MOST_FURTHER_WORDS}}(?=${cataloguePattern('afterHeir').source})`,
    'gu',
  ),
  whereAnHeirIsNamed: new RegExp(`(?<=${cataloguePattern('beforeHeir').source})`, 'iu'),
}));

/** "Ruth Varnel", whose forename is in no list. */
function isTwoNames(name: string): boolean {
  const namesABody = (word: string): boolean =>
    (['bodies', 'collective', 'publicBodies', 'places'] as const).some((list) =>
      isListed(list, word),
    );
  return TWO_NAMES.test(name.trim()) && !words(name).some(namesABody);
}

/** A commission or a state that deposits a book is part of its public history. */
export function isPrivatePerson(name: string): boolean {
  const [first = ''] = name.split(/[ -]/);
  const opensAName =
    isKnownForename(first) || isListed('titles', fold(first)) || /^\p{Lu}\.$/u.test(first);
  return opensAName || cataloguePattern('family').test(name) || isTwoNames(name);
}

function withoutDepositors(text: string): string {
  return text.replace(patterns().depositor, (whole, before, name) =>
    isPrivatePerson(name) ? before + LEFT_OUT : whole,
  );
}

/** Not after an initial or a short abbreviation, nor before a price that stands alone. */
const BETWEEN_SENTENCES = /(?<=[\p{L}\d]{3}\. )(?=\p{Lu}\p{Ll})/u;
/** What may follow a recipient's name: the end of its clause, or "in May 2019". "Varnel's heirs" names the victim. */
const ONLY_A_DATE = /^(?: \p{Ll}{2})?(?: \d\d?\.?)?(?: \p{L}+)? \d{4}|^(?=[.,;]|$)/u;
const OPENING_NAME = new RegExp(`^${FIRST_WORD_OF_A_NAME}${NEXT_WORD_OF_A_NAME}+`, 'u');

/** A book that went back long ago may have gone to the victim, whose name is public. Only the return's own year counts. */
function withoutRecentRecipient(sentence: string): string {
  const before = cataloguePattern('beforeRecipient').exec(sentence);
  if (!before) return sentence;
  const start = before.index + before[0].length;
  const [name = ''] = OPENING_NAME.exec(sentence.slice(start)) ?? [];
  const rest = sentence.slice(start + name.length);
  const [date] = ONLY_A_DATE.exec(rest) ?? [];
  const [year = 0] = yearsIn(`${before[0]} ${date}`);
  if (date === undefined || year < FIRST_RECENT_YEAR || !isPersonsName(name)) return sentence;
  return sentence.slice(0, start) + NAME_LEFT_OUT + rest;
}

/** Who gets a book back, or claims it, is a private person of today. The family that lost it stays public. */
function withoutHeirs(text: string): string {
  const isOfAReturn = (some: string): boolean => cataloguePattern('aboutAReturn').test(some);
  if (!isOfAReturn(text)) return text;
  const masked = (sentence: string): string => {
    const [start, ...heirs] = sentence.split(patterns().whereAnHeirIsNamed);
    const rest = heirs.map((one) => one.replace(OPENING_NAME, LEFT_OUT)).join('');
    return withoutRecentRecipient(start + rest).replace(patterns().heirBeforeKinship, LEFT_OUT);
  };
  return text
    .split(BETWEEN_SENTENCES)
    .map((sentence) => (isOfAReturn(sentence) ? masked(sentence) : sentence))
    .join('');
}

const BETWEEN_CLAUSES = /(?<=; )/;
const YEAR = /(?<![\d$£€.,])(?:1[5-9]|20)\d\d(?!\d)/g;
/** A price since this year is more likely the library's own than a part of the book's history. */
const FIRST_RECENT_YEAR = 1970;

function yearsIn(text: string): number[] {
  return (text.replace(patterns().price, '').match(YEAR) ?? []).map(Number);
}

export function isLongAgo(text: string): boolean {
  const years = yearsIn(text);
  return years.length > 0 && years.every((year) => year < FIRST_RECENT_YEAR);
}

/** A clause that has no year of its own has those of its sentence. */
function hasPrivatePrice(clause: string, sentence: string): boolean {
  const own = yearsIn(clause);
  const years = own.length > 0 ? own : yearsIn(sentence);
  const isRecent = years.some((year) => year >= FIRST_RECENT_YEAR);
  const isValuation = cataloguePattern('valuation').test(clause);
  if (isValuation && years.length === 0) return true;
  return isRecent || cataloguePattern('ownPurchase').test(clause);
}

/** A price in a book's history is public, unless it may be what the library paid or insured. */
function withoutOwnPrices(text: string): string {
  if (!cataloguePattern('price').test(text)) return text;
  const clauses = text
    .split(BETWEEN_SENTENCES)
    .flatMap((sentence) =>
      sentence
        .split(BETWEEN_CLAUSES)
        .map((clause) =>
          hasPrivatePrice(clause, sentence) ? clause.replace(patterns().price, LEFT_OUT) : clause,
        ),
    );
  return clauses.join('');
}

/** Outside a history, a purchase with no buyer and no date is the library's. */
function givesOwnPrice(note: string): boolean {
  if (cataloguePattern('valuation').test(note)) return true;
  return cataloguePattern('purchaseByNobody').test(note) && yearsIn(note).length === 0;
}

/** The value of a statement, with `LEFT_OUT` in place of such words. */
export function withoutPrivateWords({ element, value }: Statement): string {
  let text = value;
  if ((element === 'note' && givesOwnPrice(value)) || MAY_GIVE_A_PRICE.includes(element))
    text = text.replace(patterns().price, LEFT_OUT);
  else if (STATED_ELEMENTS[element].isNote) text = withoutOwnPrices(text);
  if (MAY_GIVE_A_CONTACT.includes(element)) text = text.replace(patterns().contact, LEFT_OUT);
  if (STATED_ELEMENTS[element].isNote)
    text = withoutHeirs(text).replace(patterns().barcode, LEFT_OUT);
  const mayNameDepositor = STATED_ELEMENTS[element].isNote || element === 'accessConditions';
  return mayNameDepositor ? withoutDepositors(text) : text;
}
