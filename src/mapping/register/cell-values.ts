// What people write in a cell in place of a value, or of several.

import { once } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import { isIsbn } from '../../model/identifiers.js';
import { nameWords } from '../../model/name-words.js';
import { registerWords, wordSet } from './words.js';

const NOTHING = /^(\*+|-+|[–—/.]|```\w*)$/;
const ERROR_VALUE = /^(#[A-ZÄÖÜ/0_]{2,14}[!?]|#N\/[AD]|#NV|#{3,}|(Err|Fehler) ?: ?\d{3})$/;
const DITTO_MARK = /^[-–—\s]*(["“”„»«〃″]|''|’’|,,)[-–—\s]*$/;
const LONGEST_PLACEHOLDER = 60;
/** "n.a.", "s/o". */
const LONGEST_EMPTY_MARK = 4;
const LONGEST_DITTO = 20;

export function isErrorValue(text: string): boolean {
  return ERROR_VALUE.test(text);
}

export function isNothing(text: string): boolean {
  return (
    NOTHING.test(text) ||
    registerWords().nullValues.includes(text) ||
    (text.length <= LONGEST_EMPTY_MARK && /[./]/.test(text) && wordSet('empty').has(fold(text)))
  );
}

export function saysYes(text: string): boolean {
  return wordSet('yes').has(fold(text));
}

export function saysNo(text: string): boolean {
  return wordSet('no').has(fold(text));
}

/** A word of the list that ends in a full stop needs it: "do." is a ditto, and "Do" a name. */
const dittos = once(
  () => new Map(registerWords().ditto.map((word) => [fold(word), /[.°]$/.exec(word)?.[0] ?? ''])),
);

export function isDitto(text: string): boolean {
  if (text.length > LONGEST_DITTO) return false;
  const ending = dittos().get(fold(text));
  return ending === undefined ? DITTO_MARK.test(text) : text.endsWith(ending);
}

/** "inconnu", "[illisible]", "cachet non identifié", "?". */
export function isNobody(text: string): boolean {
  if (text.length > LONGEST_PLACEHOLDER) return false;
  const folded = fold(text.replace(/(?<=\S)\s*\(.*\)$/, ''));
  if (!/\p{L}/u.test(folded) || wordSet('nobody').has(folded) || isDitto(text)) return true;
  const isAbout = (word: string): boolean =>
    wordSet('aboutNobody').has(word) || wordSet('marksOfNobody').has(word);
  const rest = folded
    .replace('ex libris', 'exlibris')
    .split(' ')
    .filter((word) => !isAbout(word));
  return rest.join('').length > 3 && wordSet('nobody').has(rest.join(' '));
}

const separators = once(() => {
  const { then, and } = registerWords();
  // In "Varnel & Sons / Berlin" the town is where they were.
  const notBeforeATown = `(?!(?:${nameWords().places.join('|')})(?:$|[;|]))`;
  const outsideBrackets = String.raw`(?![^(\[]{0,200}[)\]])`;
  return {
    sure: new RegExp(
      `(?:[|;]| / ${notBeforeATown}|,? (?:${then.join('|')}) )${outsideBrackets}`,
      'u',
    ),
    and: new RegExp(` (?:${and.join('|')}) |/`, 'u'),
    opening: new RegExp(`^(?:${then.join('|')}) `),
  };
});

/** "Varnel, Odile et Brisach, Paul" is two people; "Varnel et fils" is one firm. */
export function namesIn(text: string): string[] {
  const { sure, and, opening } = separators();
  return text
    .split(sure)
    .flatMap((part) => {
      const halves = part.split(and);
      return halves.every((half) => /^[^,]+, ?\p{Lu}/u.test(half.trim())) ? halves : [part];
    })
    .map((name) => name.trim().replace(opening, ''))
    .filter((name) => !isNobody(name));
}

const BRACKETED_LIST = /^(?:<[^<>]+>)+$/;

/** SLiMS writes several authors or barcodes as <one><another>. */
export function bracketedValues(text: string): string[] | undefined {
  return BRACKETED_LIST.test(text) ? text.slice(1, -1).split('><') : undefined;
}

/** Each line of a cell is a name, unless it only goes on with the one before. */
export function linesAsValues(written: string): string {
  return written.trim().replace(/(?<![,;|\s-]) *\r?\n\s*(?=\p{Lu})/gu, ' | ');
}

const QUALIFIER = /\([^()]*\)/g;
const BETWEEN_NUMBERS = /[\s|;,~]+/;

/** The ISBNs of a cell, if it has nothing else but their qualifiers. Some libraries keep their own numbers in that column. */
export function isbnsIn(text: string): string[] {
  const numbers = text.replace(QUALIFIER, ' ').split(BETWEEN_NUMBERS).filter(Boolean);
  const isOne = (number: string): boolean => isIsbn(number) && !/^(?!97[89])\d{13}$/.test(number);
  return numbers.every(isOne) ? numbers : [];
}
