// Reads the names of owners in prose: "Stamp of Mendel Varnhold, Kaunas".

import { cached, once } from '../../base/collections.js';
import { monthNamed } from '../../base/dates.js';
import { fold, words } from '../../base/text.js';
import { isKnownForename, isListed, isPartOfABook, nameWords } from '../../model/name-words.js';
import { deniesMark } from '../copy/mark-wordings.js';
import { namedOnly } from '../statements/statement.js';
import { bodiesIn } from './bodies.js';
import { namesLooters } from './notes.js';

const MOST_WORDS = 9;
const MOST_WORDS_OF_A_PERSON = 7;
/** More words than this after an unknown first word are no person's name. */
const MOST_WORDS_AFTER_A_STRANGER = 2;
const LONGEST_TRADE = 3;
const MOST_NAMES = 12;
/** A longer word with a full stop ends a sentence. */
const LONGEST_ABBREVIATION = 5;
/** In characters. */
const REACH_OF_A_CUE = 300;
const NOTES_REMEMBERED = 2000;
const TOKEN = /\p{L}[\p{L}\p{M}'’ʻʼ-]*\.?|\d+\p{L}*\.?|[,:=&()[\]"“”«»]/gu;
/** After these, the words on a mark are spelt out. */
const OPENING = /^[=:"“«]$/;
const CLOSING = /^[,"”»]$/;
const QUOTE = /^["“«]$/;

export interface NotedName {
  readonly name: string;
  /** The words that it was read from. */
  readonly words: string;
}

const cuePattern = once(() => {
  const cues = nameWords().cues.toSorted((a, b) => b.length - a.length);
  return new RegExp(`(?<![\\p{L}-])(?:${cues.join('|')})(?![\\p{L}-])`, 'giu');
});

function tokensOf(text: string): string[] {
  return (
    text
      .replace(/(?<!\p{L})([dl])['’]/giu, '$1 ')
      .replace(/(?<=\p{L})\.(?=\p{L})/gu, '. ')
      // In "de M. Otto Varnel", the letter is a title and no initial.
      .replace(/(?<=(?:^| )(?:de|à|par) )M\. (?=\p{Lu}\p{Ll}+ \p{Lu})/gu, '')
      // A blessing on the dead stands within a Hebrew name.
      .replace(/ zt?['’"]l\b/g, '')
      // Letters that the cataloguer supplied belong to their word.
      .replace(/(?<=\p{L})\[(\p{Ll}+)\]/gu, '$1')
      // A Hebrew title such as AB"D is set apart, lest its sign be taken for the end of a quotation.
      .replace(/\p{L}+"\p{Lu}(?!\p{L})/gu, '($&)')
      .match(TOKEN) ?? []
  );
}

const isCapital = (token: string): boolean => /^\p{Lu}/u.test(token);
const isInitial = (token: string): boolean => /^\p{Lu}\p{Ll}?\.$|^\p{Lu}$/u.test(token);

/** What says where a mark is and what it looks like. */
function isFiller(token: string): boolean {
  if (isInitial(token) && (token.length < 3 || !isListed('titles', fold(token)))) return false;
  const parts = words(token);
  return parts.every(
    (part) => /^\d/.test(part) || isListed('fillers', part) || isListed('titles', part),
  );
}

/** A word in lower case that may stand within a name: "de", "von", "haLevi". */
function isLink(token: string): boolean {
  return isListed('links', fold(token) || token) || /^ha\p{Lu}/u.test(token);
}

/** Whether a capitalised word straight after a run is no longer part of the name. */
function followsName(token: string, run: readonly string[], next = ''): boolean {
  const folded = fold(token) || token;
  const isBody = run.some(isBodyWord);
  if (!isBody && isListed('places', folded)) return true;
  if (run.length > 1 && isListed('trades', folded)) return true;
  const opensDate = run.length > 1 && /^\d/.test(next) && monthNamed(token) !== undefined;
  if (opensDate || isListed('afterNames', folded)) return true;
  // "Le Roy" and "Freifrau von Stein" are still of the name.
  const isWithin = isListed('particles', folded) || (isListed('titles', folded) && isLink(next));
  if (isWithin && /^\p{L}/u.test(next)) return false;
  return !isBody && isFiller(token) && folded !== 'library';
}

function isShortened(token: string): boolean {
  return token.endsWith('.') && !isInitial(token) && !isListed('titles', fold(token));
}

/** "Joh. Casp. Varnel" goes on, and "Ada Lind. Bound in calf" does not. */
function endsSentence(run: readonly string[]): boolean {
  const last = run.at(-1) ?? '';
  const before = run.at(-2);
  if (!isShortened(last) || (before && isShortened(before))) return false;
  return last.length > LONGEST_ABBREVIATION || (before !== undefined && !run.some(isBodyWord));
}

/** "ha-Levi" is, and "Titelblatt" is not. */
function mayBeOfAName(token: string): boolean {
  return /^(?:ha-|al-)?\p{Lu}/u.test(token) && !isPartOfABook(fold(token));
}

/** The run of capitalised words that starts at a token, with the links between them. */
function runAt(tokens: readonly string[], start: number): string[] {
  const run: string[] = [];
  for (let at = start; at < tokens.length && run.length < MOST_WORDS; at++) {
    const token = tokens[at] ?? '';
    if (!mayBeOfAName(token) && isLink(token)) continue;
    if (!mayBeOfAName(token) || isListed('cues', fold(token) || token)) break;
    const end = start + run.length;
    if (at > start && at === end && followsName(token, run, tokens[at + 1])) break;
    run.push(...tokens.slice(end, at + 1));
    if (endsSentence(run)) break;
  }
  return run;
}

/** German joins them to other words: "Synagogengemeinde". */
const bodyEndings = once(() =>
  nameWords()
    .bodies.map(fold)
    .filter(({ length }) => length > LONGEST_ABBREVIATION),
);

function isBodyWord(word: string): boolean {
  const folded = fold(word);
  return isListed('bodies', folded) || bodyEndings().some((ending) => folded.endsWith(ending));
}

/** Whether a word may be all of a surname, once a forename or an initial is known. */
function isSurnameAt(run: readonly string[], at: number): boolean {
  const word = run[at] ?? '';
  const isNamePart = isInitial(word) || isLink(word) || isListed('particles', fold(word));
  const isSecondForename = isListed('conjunctions', fold(run[at - 1] ?? '')) && at < run.length - 1;
  if (at === 0 || isNamePart || isSecondForename) return false;
  return !isKnownForename(word) && !isListed('particles', fold(run[at + 1] ?? ''));
}

function opensWithAPerson([first = '']: readonly string[]): boolean {
  return isInitial(first) || isKnownForename(first);
}

/** "Thomas Varnel of London" is Thomas Varnel, but "John of Lindach" has no other name. */
function withoutResidence(run: readonly string[]): string[] {
  const at = run.findIndex((word) => isListed('beforePlace', word));
  return opensWithAPerson(run) && at > 1 ? run.slice(0, at) : [...run];
}

/** On a mark, a place or a trade follows the name with nothing between them. */
function personOnMark(run: readonly string[], next: string | undefined): string[] {
  const surnameAt = run.findIndex((_, at) => isSurnameAt(run, at));
  const hasPatronym = run.some((word) => !isCapital(word) && isListed('patronyms', fold(word)));
  if (hasPatronym || surnameAt < 0) return [...run];
  const [first = ''] = run;
  // Where a comma sets the place apart, or the quotation ends, the word before is still of the name.
  const isSetApart = CLOSING.test(next ?? '') && run.length === surnameAt + 2 && !isInitial(first);
  if (isSetApart && !isBodyWord(run.at(-1) ?? '')) return [...run];
  const isLong = run.length - surnameAt > MOST_WORDS_AFTER_A_STRANGER;
  if (isLong && !opensWithAPerson(run)) return [];
  return run.slice(0, surnameAt + 1);
}

/** A body's name is whole only if the words of the note end with it. */
function bodyIn(run: readonly string[], next = '', isProse = false): string[] {
  const goesOnInProse = isProse && isFiller(next) && !isLink(next);
  const isEnded = !/^\p{L}/u.test(next) || isListed('inBook', fold(next)) || goesOnInProse;
  const isCutShort = run.some((word) => word.endsWith('.') && word !== run.at(-1));
  return isEnded && !isCutShort ? [...run] : [];
}

/** One word is seldom a whole name, and initials alone name nobody. */
function isWholeName(name: readonly string[]): boolean {
  const last = name.at(-1) ?? '';
  if (isListed('descriptions', fold(name.join(' ')))) return false;
  if (isListed('links', fold(last))) return false;
  return name.length > 1 && !isInitial(last) && !isListed('collective', fold(last));
}

export function isHistoricalBody(name: string): boolean {
  return namesLooters(namedOnly(name)) || bodiesIn(fold(name)).length > 0;
}

/** "Ada Varnel and O. Lind" are two people. "Ada and Otto Varnel" share a name, and a body may have any. */
function firstOfSeveral(run: string[]): string[] {
  const at = run.findIndex((word) => isListed('conjunctions', fold(word) || word));
  const first = run.slice(0, at);
  const areTwo = at > 1 && run.length - at > 2 && isWholeName(first) && !run.some(isBodyWord);
  return areTwo ? first : run;
}

/**
 * Whether a name is in the cataloguer's own words, as in "Bookplate of Ada Lind Varnel", and so is
 * written whole. The words of a mark run on into a trade and a place.
 */
function isInProse(before: readonly string[], cue: string): boolean {
  if (isListed('proseCues', fold(cue))) return true;
  if (isListed('invertedAfter', fold(cue))) return before.every((token) => !QUOTE.test(token));
  const isSpeltOut = before.some((token) => OPENING.test(token));
  return !isSpeltOut && before.some((token) => isListed('genitives', token));
}

function wholeNameIn(run: readonly string[], next: string | undefined, isProse: boolean): string[] {
  const isBody = run.slice(0, opensWithAPerson(run) ? 2 : undefined).some(isBodyWord);
  if (isBody) return bodyIn(run, next, isProse);
  // "Exlibris von Emil Lind für Max Varnel" names its artist first.
  const forWhom = run.findIndex((word) => isListed('forWhom', fold(word)));
  if (isProse && forWhom > 0) return run.slice(forWhom + 1);
  return isProse ? withoutResidence(run) : personOnMark(run, next);
}

/** The name in "Don de Marc Varnel" is read from its own cue. */
function opensWithACue(run: readonly string[]): boolean {
  return run.join(' ').search(cuePattern()) === 0;
}

function nameAt(tokens: readonly string[], start: number, cue: string): string | undefined {
  const run = firstOfSeveral(runAt(tokens, start));
  // "Liber Sancte Marie" is a formula, whose name is declined or stands among other capitals.
  if (isListed('formulaOpenings', fold(run[0] ?? ''))) return undefined;
  if (isListed('descriptions', fold(run[0] ?? ''))) return undefined;
  if (isHistoricalBody(run.join(' ')) || opensWithACue(run)) return undefined;
  // "Tampon Varnel relieur" says who bound the book. On an owner's stamp, a binder is its owner.
  const isSpeltOut = tokens.slice(0, start).some((token) => OPENING.test(token));
  if (!isSpeltOut && isListed('makers', fold(tokens[start + run.length] ?? ''))) return undefined;
  const isInverted =
    isListed('invertedAfter', fold(cue)) && run.length === 1 && tokens[start + 1] === ',';
  const forenames = isInverted ? runAt(tokens, start + 2) : [];
  if (forenames.length > 0) return withoutEnding(`${run.join(' ')}, ${forenames.join(' ')}`);
  const isProse = isInProse(tokens.slice(0, start), cue);
  const name = wholeNameIn(run, tokens[start + run.length], isProse);
  const runsOn = !name.some(isBodyWord) && name.length > MOST_WORDS_OF_A_PERSON;
  return isWholeName(name) && !runsOn ? withoutEnding(name.join(' ')) : undefined;
}

function withoutEnding(name: string): string {
  return name.replace(/(?<=\p{L}{3})\.$|['’]s?$/u, '').replace(/ d (?=\p{Lu})/u, ' d’');
}

function startsName(token: string): boolean {
  const folded = fold(token);
  const mayOpen = folded === 'library' || isListed('saints', folded) || !isFiller(token);
  return isCapital(token) && mayOpen && !isListed('cues', folded);
}

/**
 * The first name after a cue. In prose a trade may come before it. On a mark an unknown word ends
 * the search, unless the mark is then spelt out.
 */
function nameAfter(text: string, cue: string): string | undefined {
  const tokens = tokensOf(`${cue} ${text}`).slice(tokensOf(cue).length);
  let wordsOfTrade = isListed('proseCues', fold(cue)) ? LONGEST_TRADE : 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] ?? '';
    if (isListed('guesses', fold(token))) break;
    if (startsName(token)) return nameAt(tokens, at, cue);
    if (isFiller(token) || isListed('cues', fold(token))) continue;
    wordsOfTrade--;
    if (wordsOfTrade >= 0) continue;
    const opening = tokens.findIndex((one, rank) => rank > at && OPENING.test(one));
    if (opening < 0) break;
    at = opening;
  }
  return undefined;
}

/** The name that some text ends with. */
function nameEnding(text = ''): string | undefined {
  const tokens = tokensOf(text);
  const start = tokens.findIndex(
    (token, at) => startsName(token) && at + runAt(tokens, at).length === tokens.length,
  );
  const name = start < 0 ? [] : tokens.slice(start);
  return isWholeName(name) && !opensWithACue(name) ? withoutEnding(name.join(' ')) : undefined;
}

/** "Varnel, Odile, 1870-1942 (bookplate)". */
const HEADING_BEFORE =
  /(?:^|: )(\p{Lu}[\p{L}'’-]+), (\p{Lu}[\p{L}.-]*(?: \p{Lu}[\p{L}.-]*)*)(?: \([^()]+\))?(?:, [^,:()]*\d[^,:()]*)?,? \((?:\p{Ll}+ ){0,2}$/u;
/** "Odile Varnel (bookplate)", perhaps with her dates or her town between them. */
const NAME_BEFORE = /([^:()]+?)(?:, [^,:()]+)?(?: \([\d\s–?-]+\))?,? \((?:\p{Ll}+ ){0,2}$/u;
/** "Odile Varnel's armorial bookplate". */
const POSSESSIVE_BEFORE = /([^:()]+)['’]s (?:\p{Ll}+ ){0,2}$/u;

function nameBefore(text: string): string | undefined {
  const [, surname, forenames = ''] = HEADING_BEFORE.exec(text) ?? [];
  if (surname && startsName(surname))
    return isListed('places', fold(forenames)) ? undefined : `${surname}, ${forenames}`;
  return nameEnding((NAME_BEFORE.exec(text) ?? POSSESSIVE_BEFORE.exec(text))?.[1]);
}

/** `end` is where the cue ends. "Not the bookplate of Ada Varnel" names no owner. */
function nameAtCue(part: string, cue: string, end: number): string | undefined {
  const before = part.slice(Math.max(0, end - REACH_OF_A_CUE), end - cue.length);
  // Whoever gave the money never had the book.
  if (deniesMark(before) || isListed('money', words(before).at(-1) ?? '')) return undefined;
  const after = part.slice(end, end + REACH_OF_A_CUE);
  // A cue that closes its brackets and its sentence speaks of the name before them.
  if (after.startsWith(').')) return nameBefore(before);
  return nameAfter(after, cue) ?? nameBefore(before);
}

function namesOfNote(note: string): NotedName[] {
  const found = new Map<string, NotedName>();
  let cue = '';
  for (const part of note.split(/\s*;\s*|(?<=\p{Ll}{5}|\d{4})\.\s+/u)) {
    const starts = Array.from(
      part.matchAll(cuePattern()),
      ({ 0: word, index }) => [word, index + word.length] as const,
    );
    // In a list of marks, "fly = …" goes on from the cue before it.
    const equals =
      cue || starts.length > 0
        ? [...part.matchAll(/=/g)].map(({ index }) => [cue, index] as const)
        : [];
    for (const [word, from] of [...starts, ...equals].slice(0, MOST_NAMES)) {
      const name = nameAtCue(part, word, from);
      const folded = fold(name ?? '');
      if (name && !isHistoricalBody(name) && !found.has(folded))
        found.set(folded, { name, words: part.trim() });
    }
    cue = starts.at(-1)?.[0] ?? cue;
  }
  return [...found.values()].slice(0, MOST_NAMES);
}

const namesInKnown = cached(namesOfNote, NOTES_REMEMBERED);

export function namesInNote(note: string): readonly NotedName[] {
  return note.search(cuePattern()) < 0 ? [] : namesInKnown(note);
}
