// Which row of a list is its header, and which columns hold the names.

import { cached } from '../../base/collections.js';
import { fold, matchKey, words } from '../../base/text.js';
import { hasMeaning, meaningOf, namesPeople } from '../../mapping/register/columns/header-words.js';
import { type GridRow, textsOfRow } from '../../mapping/register/grid.js';
import { registerWords, wordSet } from '../../mapping/register/words.js';
import type { ElementName } from '../../model/elements.js';
import { columnLetters } from '../../records/tables/sheet.js';

/** What a user says of a table. A column is named by its header or its letter. */
export interface ColumnChoice {
  readonly names?: string | undefined;
  /** `-` for none. */
  readonly forenames?: string | undefined;
}

export const NO_COLUMN = '-';

export interface NameColumns {
  readonly names: number[];
  readonly forenames: number[];
}

/** What a word that is no header of names may be, beside them. */
const NO_NAMES: readonly (ElementName | undefined)[] = ['author', 'title', 'library', 'fonds'];

function isWordForPeople(text: string): boolean {
  const singular = fold(text).replace(/(?<=\w{3})s\b/g, '');
  const { element, part } = meaningOf(text);
  const isOfPeople = namesPeople(element) || (part === 'surname' && !element);
  return (
    (isOfPeople && part !== 'forename' && !NO_NAMES.includes(element)) ||
    [fold(text), singular].some((one) => wordSet('listOfNames').has(one))
  );
}

/** Of "Prénom du spolié", "spolie". Nothing if the header has no word for that half of a name. */
function whoseHalf(header: string, half: 'surname' | 'forename'): string | undefined {
  const own = words(header).filter((word) => word !== 's');
  const named = registerWords()
    [half].map(words)
    .sort((a, b) => b.length - a.length)
    .find((phrase) => phrase.every((word) => own.includes(word) || own.includes(`${word}s`)));
  const isOfPhrase = (word: string): boolean =>
    named?.some((one) => word === one || word === `${one}s`) ?? false;
  const rest = own.filter((word) => !isOfPhrase(word) && !wordSet('smallWords').has(word));
  return named && rest.join(' ');
}

/** "Nom et prénom" holds the whole name. */
export const headsForenames = cached((text): boolean => {
  const whose = whoseHalf(text, 'forename');
  if (whose === undefined) return false;
  return meaningOf(text).part === 'forename' || whoseHalf(whose, 'surname') === undefined;
});

export const headsNames = cached((text): boolean => {
  if (headsForenames(text)) return false;
  return isWordForPeople(text) || isWordForPeople(whoseHalf(text, 'surname') ?? '');
});

function isHeaderWord(text: string): boolean {
  return hasMeaning(text) || headsNames(text) || headsForenames(text);
}

function columnsWhere({ cells, filled }: GridRow, test: (text: string) => boolean): number[] {
  return filled.filter((index) => test(cells[index] ?? ''));
}

function namesBy(row: GridRow): number[] {
  const forenamesOf = textsOfRow(row)
    .filter(headsForenames)
    .map((text) => whoseHalf(text, 'forename'));
  // Whoever "Prénom de X" is about, "Nom de X" is their surname.
  const isPaired = (text: string): boolean =>
    !headsForenames(text) &&
    !NO_NAMES.includes(meaningOf(text).element) &&
    forenamesOf.includes(whoseHalf(text, 'surname') ?? NO_COLUMN);
  const names = columnsWhere(row, (text) => headsNames(text) || isPaired(text));
  if (names.length < 2) return names;
  // In a register, "Spolié" heads a status, and names have their own column.
  return names.filter((index) => {
    const { element, part } = meaningOf(row.cells[index] ?? '');
    return element !== 'spoliation' || part !== undefined;
  });
}

const MOST_COLUMNS = 200;

export function columnLettered(letters = ''): number[] {
  const all = Array.from({ length: MOST_COLUMNS }, (_, index) => index);
  return all.filter((index) => columnLetters(index) === letters);
}

export function columnsHeaded(row: GridRow | undefined, header: string): number[] {
  if (!row || !matchKey(header)) return [];
  return columnsWhere(row, (text) => matchKey(text) === matchKey(header));
}

function chosen(row: GridRow | undefined, choice: string): number[] {
  const headed = columnsHeaded(row, choice);
  return headed.length > 0 ? headed : columnLettered(choice);
}

/** With no header, only what the user chose. */
export function columnsUnder(header: GridRow | undefined, choice: ColumnChoice): NameColumns {
  const usualNames = header ? namesBy(header) : [];
  const usualForenames = header ? columnsWhere(header, headsForenames) : [];
  const names = choice.names ? chosen(header, choice.names) : usualNames;
  const forenames = choice.forenames ? chosen(header, choice.forenames) : usualForenames;
  return { names, forenames: forenames.filter((index) => !names.includes(index)) };
}

/** The column of forenames that goes with one of names: the nearest, and of two the one to its right. */
export function forenamesFor(column: number, { forenames }: NameColumns): number | undefined {
  const distanceOf = (other: number): number => Math.abs(other - column - 0.5);
  return forenames.toSorted((a, b) => distanceOf(a) - distanceOf(b))[0];
}

function isMostlyHeaders(row: GridRow): boolean {
  return textsOfRow(row).filter(isHeaderWord).length * 2 > row.filled.length;
}

function hasNumber(row: GridRow): boolean {
  return textsOfRow(row).some((text) => /^\d+$/.test(text));
}

/** A column of roles says "victim" or "owner" again and again, where a header stands once. */
function isSaidAgain(column: number, below: readonly GridRow[]): boolean {
  return below.some((row) => headsNames(row.cells[column] ?? '') && !isMostlyHeaders(row));
}

/** A header has only titles above it, unless nearly all its words are those of headers. */
export function firstHeader(grid: readonly GridRow[], choice: ColumnChoice): GridRow | undefined {
  const named = grid.find((row) => columnsHeaded(row, choice.names ?? '').length > 0);
  if (named && columnLettered(choice.names).length === 0) return named;
  let widestAbove = 0;
  for (const [rank, row] of grid.entries()) {
    const isOnTop = row.filled.length > widestAbove;
    widestAbove = Math.max(widestAbove, row.filled.length);
    const names = hasNumber(row) ? [] : namesBy(row);
    if (names.length === 0) continue;
    if (isMostlyHeaders(row) && (isOnTop || row.filled.length > 1)) return row;
    const below = grid.slice(rank + 1);
    if (isOnTop && names.some((column) => !isSaidAgain(column, below))) return row;
  }
  return undefined;
}

/** A row that has a name where the names are is never a header, whatever else it says. */
export function isNewHeader(row: GridRow, columns: NameColumns): boolean {
  const ofNames = columns.names.map((index) => row.cells[index] ?? '').filter(Boolean);
  if (hasNumber(row) || !ofNames.every(isHeaderWord) || namesBy(row).length === 0) return false;
  if (row.afterGap && ofNames.length > 0) return isMostlyHeaders(row) || row.filled.length > 2;
  return isMostlyHeaders(row) && (row.filled.length > 1 || row.afterGap);
}
