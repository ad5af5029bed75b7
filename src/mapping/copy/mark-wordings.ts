// The words on a mark, where a note gives them with no quotation marks: "Stamp: t.p. 2x = Otto Stern, Wien".

import { readDate } from '../../base/dates.js';
import { fold, words } from '../../base/text.js';
import { historicalBodies } from '../../model/historical-bodies.js';
import { isKnownForename, isListed, isPartOfABook, nameWords } from '../../model/name-words.js';
import { bodiesIn } from '../spoliation/bodies.js';

export interface NotedMark {
  /** The word for its kind, as written. */
  readonly kind: string;
  readonly wording: string;
}

const SHORTEST_WORDING = 3;
const LONGEST_WORDING = 200;
/** A label says what follows it, in a few words. */
const LABELLED = /^([^:=]{3,60}):(.*)$/s;
const REMARK = /\[[^\]]*\]|\((?:[^)\p{Lu}][^)]*)?\)/gu;
/** The next sentence, or an aside. A short word with a full stop is shortened, unless it follows a comma, as a town does. */
const AFTER_THE_WORDING =
  / (?:--|\+) |(?<=\p{Ll}{5}|\d{4}|(?:,|\p{Ll}{4}) \p{Lu}\p{Ll}{3,4})\.\s+(?=\p{Lu}\p{Ll}+ (?:\p{Ll}|\p{Lu}{3}|\d))/u;
const COUNT = /^(?:\d+(?:x|st|nd|rd|th)?|x|[ivx]{2,})$/;

/** How many words before a mark may deny it. */
const REACH_OF_A_DENIAL = 3;
const QUOTATION = /["“„«] ?([^"“”„«»]{3,200}?),? ?["“”»]/;
/** German's »…« and ‚…‘, and single quotation marks that are no apostrophes. */
const OTHER_QUOTATION = /(?<=^|[\s:=(])(?:»(?=\S)([^«»]+)«|['‘‚](\p{Lu}[^'‘’]+)['‘’](?!\p{L}))/gu;

export function withUsualQuotes(note: string): string {
  return note.replace(OTHER_QUOTATION, (_, angled, single) => `“${angled ?? single}”`);
}

/** Whether the words are the mark's own, and not a style or a word such as "illegible". */
export function isWording(text: string): boolean {
  const [first = ''] = text.split(/,| von /);
  // "Eule auf Büchern" is what a bookplate shows.
  const isPicture = isListed('inPictures', text.split(' ')[1] ?? '');
  const isDescribed = isPicture || isListed('descriptions', fold(first));
  // "Unidentified monogram", "Monogramme non identifié".
  const folded = fold(text);
  const isUnread = nameWords().unreadMarks.some((phrase) =>
    ` ${folded} `.includes(` ${fold(phrase)} `),
  );
  return !isListed('guesses', folded) && !isDescribed && !isUnread;
}

/** 'Stamp over the word "London"' quotes the book, and not the stamp. */
export function quotesAnotherThing(text: string): boolean {
  const before = ` ${fold(/^([^"“„«]*[^"“„«:\s])\s*["“„«]/.exec(text)?.[1] ?? '')}`;
  return nameWords().beforeOtherWords.some((phrase) => before.endsWith(` ${fold(phrase)}`));
}

/** Whether the words that lead up to a mark say that the book does not have it. */
export function deniesMark(before: string): boolean {
  const clause = before.split(/[.;,]/).at(-1) ?? '';
  return words(clause)
    .slice(-REACH_OF_A_DENIAL)
    .some((word) => isListed('absent', word));
}

function saysWhere(token: string): boolean {
  const parts = words(token);
  if (parts.some(isPartOfABook)) return true;
  return /^\P{Lu}*$/u.test(token) && parts.some((part) => isListed('inBook', part));
}

const WORDS_TO_A_PLACE = 4;

/** The rank at which the tokens start to say where in the book the mark is: "auf dem Titelblatt". */
function placeStart(tokens: readonly string[], from: number): number {
  const isInBook = (token: string): boolean =>
    words(token).some((part) => isListed('inBook', part));
  const opensPlace = (token: string, at: number): boolean => {
    const following = tokens.slice(at + 1, at + 1 + WORDS_TO_A_PLACE);
    const between = following.slice(0, following.findIndex(isInBook));
    return (
      isListed('beforeInBook', token) && following.some(isInBook) && between.every(describesMark)
    );
  };
  return tokens.findIndex((token, at) => at >= from && (saysWhere(token) || opensPlace(token, at)));
}

/** Where a mark stands, what it looks like, or in which script it is. */
function describesMark(token: string): boolean {
  const isInitial = /^\p{Lu}\.(?:\p{Lu}\.)*$/u.test(token);
  if (isInitial || fold(token) === 'library') return false;
  const isDescribing = (part: string): boolean => COUNT.test(part) || isListed('fillers', part);
  return !/^[\p{Lu}\p{Lo}]/u.test(token) || words(token).every(isDescribing);
}

/** Nothing if the cell has only a date, or says where the mark is or what it looks like. */
export function wordingInCell(quoted: string | undefined, bare: string): string | undefined {
  if (quoted) return isWording(quoted) ? quoted : undefined;
  const describes = (word: string): boolean =>
    word !== 'library' && (isListed('fillers', word) || isListed('inBook', word));
  const isDescribed = words(bare).every(describes) && !/^\p{Lu}\./u.test(bare);
  const hasCapital = /^[\p{Lu}\p{Lo}\d]/u.test(bare);
  return hasCapital && !isDescribed && !readDate(bare) && isWording(bare) ? bare : undefined;
}

/** A forename, perhaps with initials or particles, and a surname, before a full stop and a capital. */
const NAME_THEN_SENTENCE =
  /(\p{Lu}\p{Ll}+)(?: \p{Lu}\.| \p{Ll}{1,3}){0,2} (\p{Lu}\p{Ll}{2,})\.\s+(?=\p{Lu})/gu;

/** A person's surname is not shortened, however short it is, so a full stop after it ends the sentence. */
function sentencesOf(text: string): string[] {
  const marked = text.replace(NAME_THEN_SENTENCE, (whole, forename, surname) =>
    isKnownForename(forename) && !isListed('titles', fold(surname))
      ? `${whole.trimEnd().slice(0, -1)} -- `
      : whole,
  );
  return marked.split(AFTER_THE_WORDING);
}

/** Nothing if the text only says where the mark is, or guesses at it. */
function wordingIn(written: string): string | undefined {
  const [text = ''] = sentencesOf(written);
  const spelt = text.slice(text.indexOf('=') + 1);
  if (spelt.includes('?') || words(spelt).some((word) => isListed('guesses', word)))
    return undefined;
  const tokens = spelt.replace(REMARK, ' ').split(/\s+/).filter(Boolean);
  const isSpeltOut = spelt !== text;
  const start = isSpeltOut ? 0 : tokens.findIndex((token) => !describesMark(token));
  if (start < 0 || deniesMark(tokens.slice(0, start).join(' '))) return undefined;
  const end = placeStart(tokens, start);
  const wording = tokens
    .slice(start, end < 0 ? undefined : end)
    .join(' ')
    .replace(/(?: (?:at|on|in|and|&|\dx))*[\s,:]*$/, '')
    .replace(/(?<=, \p{L}{4,}|\p{Ll}{6})\.$/u, '');
  const hasLength = wording.length >= SHORTEST_WORDING && wording.length <= LONGEST_WORDING;
  // "JCR only" is a remark: no second word has a capital.
  const isDenial =
    /^\S+ \P{Lu}+$/u.test(wording) && words(wording).some((word) => isListed('absent', word));
  const isRemark = !isSpeltOut && (/^\S+(?: \p{Ll}+)+$/u.test(wording) || isDenial);
  return hasLength && !isRemark && !describesMark(tokens[start] ?? '') ? wording : undefined;
}

/** "JCR bookplate" names a depot's mark, though it does not spell it out. */
function depotNamedIn(label: string): string | undefined {
  const written = label.replaceAll('.', '').split(/[^\p{L}]+/u);
  const named = bodiesIn(fold(label));
  return historicalBodies()
    .filter(({ role }) => role === 'Depot' || role === 'Recovery')
    .find((body) => named.includes(body) || body.initials.some((one) => written.includes(one)))
    ?.name;
}

function isSpeltIn(part: string): boolean {
  return LABELLED.test(part) || part.includes('=');
}

/** A part of a note that names a depot, outside any list of marks. */
function depotMarksIn(part: string, { kindIn, isDepotsOwn }: MarkReading): NotedMark[] {
  return sentencesOf(part).flatMap((sentence) => {
    const kind = kindIn(sentence);
    if (!kind || deniesMark(sentence.slice(0, sentence.indexOf(kind)))) return [];
    if (sentence.includes(`${kind}?`) || sentence.includes(`${kind} (?)`)) return [];
    const wording = isDepotsOwn(sentence) && depotNamedIn(LABELLED.exec(sentence)?.[1] ?? sentence);
    return wording ? { kind, wording } : [];
  });
}

export interface MarkReading {
  /** The last word for a kind of mark that a text has. */
  kindIn(text: string): string | undefined;
  /** Whether the rules take a text for the mark of a depot. */
  isDepotsOwn(text: string): boolean;
}

/** One entry of a list of marks. A quotation that follows the word for its kind is read elsewhere. */
function listedMark(part: string, kindOfList: string, { kindIn }: MarkReading): NotedMark[] {
  const [, , rest = part] = LABELLED.exec(part) ?? [];
  const quoted = QUOTATION.exec(part);
  if (quoted) {
    const isReadElsewhere = kindIn(part.slice(0, quoted.index)) !== undefined;
    return isReadElsewhere ? [] : [{ kind: kindOfList, wording: quoted[1] ?? '' }];
  }
  const [where = ''] = rest.includes('=') ? rest.split('=') : sentencesOf(rest);
  const wording = isSpeltIn(part) && wordingIn(rest);
  return wording ? [{ kind: kindIn(where) ?? kindOfList, wording }] : [];
}

/** Two words with capitals or more, with nothing but small words between them. */
const NAME_ALONE =
  /^\p{Lu}[\p{L}.'’-]*(?:,? (?:\p{Ll}{1,3} ){0,2}\p{Lu}[\p{L}.'’-]*|(?: \p{Ll}+ de)(?= \p{Lu}))+$/u;

/** "Round stamp Otto Stern, Wien on the title page". After "of" comes whose it is, and not what it says. */
function markInProse(sentence: string, { kindIn }: MarkReading): NotedMark[] {
  const kind = kindIn(sentence);
  const start = kind ? sentence.indexOf(kind) : -1;
  if (!kind || deniesMark(sentence.slice(0, start)) || sentence.includes('?')) return [];
  const tokens = sentence.slice(start).split(' ').slice(kind.split(' ').length);
  const first = tokens.findIndex((token) => !describesMark(token));
  const isAdjective = (token: string): boolean =>
    isListed('fillers', fold(token)) && fold(token).length >= SHORTEST_WORDING;
  const between = tokens.slice(0, Math.max(0, first));
  if (first < 0 || !between.every((one) => isAdjective(one) && !isListed('genitives', fold(one))))
    return [];
  const end = placeStart(tokens, first);
  const written = tokens.slice(first, end < 0 ? undefined : end).join(' ');
  const wording = written.replace(/,$|(?<=\p{L}{3})\.$/u, '');
  const isGuess = words(sentence).some((word) => isListed('guesses', word));
  return NAME_ALONE.test(wording) && !isGuess ? [{ kind, wording }] : [];
}

export function listedMarks(note: string, reading: MarkReading): NotedMark[] {
  // In a list of marks, "fly = …" goes on from the label before it.
  let kindOfList: string | undefined;
  return note.split(/\s*;\s*/).flatMap((part) => {
    const label = LABELLED.exec(part)?.[1];
    if (label) kindOfList = deniesMark(label) ? undefined : reading.kindIn(label);
    const ofDepots = QUOTATION.test(part) ? [] : depotMarksIn(part, reading);
    if (ofDepots.length > 0) return ofDepots;
    if (kindOfList) return listedMark(part, kindOfList, reading);
    if (QUOTATION.test(part)) return [];
    return sentencesOf(part).flatMap((sentence) => markInProse(sentence, reading));
  });
}
