// Some registers have one row for each owner of a copy, or for each event in its life.

import { append, groupBy } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import {
  type ElementName,
  isEvidenceElement,
  isRoleElement,
  isStatusElement,
} from '../../model/elements.js';
import { isBarcode } from '../profiles/value-forms.js';
import type { Cell, UnkeyedRow } from '../statements/source.js';
import { isKnownRole, mayHeadRoles } from './columns/role-words.js';
import {
  COPY_NUMBERS,
  cellsText,
  IDENTIFIERS,
  IDENTIFYING,
  identifiesCopy,
  mayNameACopy,
} from './row-keys.js';
import { speaksOf } from './words.js';

/** Rows that differ in one of these are two copies, whatever else they share. */
const DISTINGUISHING: readonly ElementName[] = [
  ...new Set([...IDENTIFYING, ...IDENTIFIERS, ...COPY_NUMBERS]),
  'library',
  'volumeDesignation',
  'copyNumber',
  'location',
  'spoliation',
  'restitution',
  'entryDate',
];

/** No cell has this character. */
const BETWEEN_TEXTS = '\0';
/** A number that more rows have is that of a crate or a shelf. */
const MOST_UNDER_ONE_NUMBER = 100;

function namesOwnerOrEvent({ element, column }: Cell): boolean {
  if (!element) return speaksOf(column, 'ownerOrEvent');
  return isRoleElement(element) || isEvidenceElement(element);
}

function givesARole({ element, column, value }: Cell): boolean {
  if (element || !mayHeadRoles(column)) return false;
  // Under "Role" any word is one, and under "Type" only those that are known.
  return speaksOf(column, 'role') || isKnownRole(value);
}

/** In a row that gives a role, the person may stand in a note or in a column that is kept back. */
function historyOf({ cells }: UnkeyedRow): string {
  const isOfAPerson = cells.some(givesARole);
  return cells
    .filter((cell) => namesOwnerOrEvent(cell) || (isOfAPerson && !cell.element))
    .map(contentOfCell)
    .join('\n');
}

function hasSeveralHistories(rows: readonly UnkeyedRow[]): boolean {
  return new Set(rows.map(historyOf).filter(Boolean)).size > 1;
}

function numberOf(row: UnkeyedRow): string {
  return COPY_NUMBERS.map((element) => cellsText(row, element)).find(mayNameACopy) ?? '';
}

/** Of a copy's numbers, the one that a short row is most likely to repeat. */
function shelfNumberOf(row: UnkeyedRow): string {
  const elements = [...COPY_NUMBERS.toReversed(), ...IDENTIFIERS];
  return elements.map((element) => cellsText(row, element)).find(mayNameACopy) ?? '';
}

export interface RowsApart {
  readonly numbers: number[];
  /** The columns that keep them apart. */
  readonly headers: string[];
  readonly isByStatus: boolean;
}

function rowsApartOf(alike: readonly UnkeyedRow[]): RowsApart {
  const differing = DISTINGUISHING.filter(
    (element) =>
      element !== 'title' && new Set(alike.map((row) => cellsText(row, element))).size > 1,
  );
  const cells = alike.flatMap((row) => row.cells);
  const headers = differing.flatMap(
    (wanted) => cells.find(({ element }) => element === wanted)?.column ?? [],
  );
  return {
    numbers: alike.map(({ number }) => number),
    headers,
    isByStatus: differing.some(isStatusElement),
  };
}

function bookOf(row: UnkeyedRow, number: string): string {
  const names = (['title', 'library'] as const).map((element) => fold(cellsText(row, element)));
  return number && [number, ...names].join('\n');
}

function mayBeOneCopy(a: UnkeyedRow, b: UnkeyedRow): boolean {
  return [...COPY_NUMBERS, 'volumeDesignation' as const, 'copyNumber' as const].every((element) => {
    const [own, other] = [a, b].map((row) => cellsText(row, element));
    return !own || !other || own === other;
  });
}

/** The rows whose title and number an earlier sheet has too. */
export function rowsOfAnEarlierSheet(rows: readonly UnkeyedRow[]): UnkeyedRow[] {
  if (rows[0]?.sheet === rows.at(-1)?.sheet) return [];
  const books = groupBy(rows, (row) => bookOf(row, shelfNumberOf(row)));
  return [...books].flatMap(([book, [first, ...others]]) =>
    others.filter((row) => book && first && row.sheet !== first.sheet && mayBeOneCopy(first, row)),
  );
}

/** The rows that have one title and one number and differ in their owners, yet are several copies. */
export function rowsLeftApart(rows: readonly UnkeyedRow[]): RowsApart[] {
  return [...groupBy(rows, (row) => bookOf(row, numberOf(row) || cellsText(row, 'identifier')))]
    .filter(([book, alike]) => book && alike.length > 1 && hasSeveralHistories(alike))
    .map(([, alike]) => rowsApartOf(alike));
}

/** An ISBN is printed as a barcode too, and is the same on every copy. */
export function hasOwnBarcode(row: UnkeyedRow): boolean {
  const barcode = cellsText(row, 'barcode');
  const isIsbn = ({ column, value }: Cell): boolean =>
    value.replaceAll('-', '') === barcode && speaksOf(column, 'ofTheEdition');
  return isBarcode(barcode) && !row.cells.some(isIsbn);
}

/** What must be the same in the rows of one copy. A system's report has a row for each of its authors. */
function distinguishingTexts(row: UnkeyedRow): string[] {
  const parts = row.cells.filter(
    ({ element, column }) => !element && speaksOf(column, 'partOrCopy'),
  );
  const textOf = (element: ElementName): string => {
    if (element === 'author' && hasOwnBarcode(row)) return '';
    return element === 'title' ? fold(cellsText(row, element)) : cellsText(row, element);
  };
  return [...DISTINGUISHING.map(textOf), parts.map(({ value }) => value).join('|')];
}

/** Nothing for a row that has neither a copy's identifier nor a number: it could be any copy. */
function copyNamedBy(row: UnkeyedRow): string {
  const isNamed =
    numberOf(row) || row.cells.some(({ element, column }) => identifiesCopy(element, column));
  return isNamed ? distinguishingTexts(row).join(BETWEEN_TEXTS) : '';
}

/** A further owner's row may give the copy's number, and leave its title and the rest blank. */
function onlyCopyFitting(short: string, copies: readonly string[]): string | undefined {
  const own = short.split(BETWEEN_TEXTS);
  const fits = (copy: string): boolean =>
    copy.split(BETWEEN_TEXTS).every((text, rank) => !own[rank] || own[rank] === text);
  const [only, other] = copies.length > MOST_UNDER_ONE_NUMBER ? [] : new Set(copies.filter(fits));
  return other ? undefined : only;
}

/** By row, the copy that it names. */
function copiesNamed(rows: readonly UnkeyedRow[]): Map<UnkeyedRow, string> {
  const copies = new Map(rows.map((row) => [row, copyNamedBy(row)]));
  const isTitled = (row: UnkeyedRow): boolean => cellsText(row, 'title') !== '';
  const short = rows.filter((row) => !isTitled(row) && copies.get(row) && historyOf(row));
  if (short.length === 0) return copies;
  const titled = new Map<string, string[]>();
  for (const [row, copy] of copies)
    if (copy && isTitled(row)) append(titled, shelfNumberOf(row), copy);
  for (const row of short) {
    const withItsNumber = titled.get(shelfNumberOf(row));
    // Where it fits no one book of those with its number, that may be the number of a crate.
    if (withItsNumber) copies.set(row, onlyCopyFitting(copies.get(row) ?? '', withItsNumber) ?? '');
  }
  return copies;
}

/** One person may be a copy's dealer in one row and its owner in the next, or own it twice. */
export function contentOfCell({ column, element, value, period }: Cell): string {
  return [column, element, value, period?.from, period?.until].join('\n');
}

function joined(first: UnkeyedRow, rows: readonly UnkeyedRow[]): UnkeyedRow {
  const all = rows.flatMap(({ cells }) => cells);
  const alike = groupBy(all, (cell) => `${contentOfCell(cell)}\n${cell.audience}`);
  return { ...first, cells: [...alike.values()].flatMap((cells) => cells.slice(0, 1)) };
}

/** The rows of one copy. */
export interface Join {
  readonly numbers: readonly number[];
  /** They have one barcode, and do not differ in an owner. */
  readonly isByBarcode: boolean;
}

export interface JoinedRows {
  readonly rows: UnkeyedRow[];
  readonly joins: Join[];
}

/** Joins the rows that name one copy and differ in an owner or an event. Rows that are all alike stay apart, unless they have a barcode. */
export function joinRowsOfOneCopy(rows: UnkeyedRow[]): JoinedRows {
  const replacements = new Map<UnkeyedRow, UnkeyedRow[]>();
  const joins: Join[] = [];
  const copies = copiesNamed(rows);
  for (const [copy, [first, ...others]] of groupBy(rows, (row) => copies.get(row))) {
    if (!copy || !first || others.length === 0) continue;
    const all = [first, ...others];
    const isByBarcode = !hasSeveralHistories(all);
    if (isByBarcode && !hasOwnBarcode(first)) continue;
    replacements.set(first, [joined(first, all)]);
    for (const other of others) replacements.set(other, []);
    joins.push({ numbers: all.map(({ number }) => number), isByBarcode });
  }
  return { rows: rows.flatMap((row) => replacements.get(row) ?? [row]), joins };
}

/** Whether a stored row is one of those that were joined in another. */
export function isPartOf(part: UnkeyedRow, whole: UnkeyedRow): boolean {
  const isIn = ({ column, value }: Cell): boolean =>
    whole.cells.some((cell) => cell.column === column && cell.value === value);
  return part.cells.every(isIn);
}

/** Whether stored rows differ in an owner or an event. Their columns are read as in `whole`, since an option may have named one since. */
export function differInHistory(parts: readonly UnkeyedRow[], whole: UnkeyedRow): boolean {
  const readAgain = ({ column, value }: Cell): Cell[] =>
    whole.cells.filter((cell) => cell.column === column && cell.value === value);
  const again = parts.map((part) => ({ ...part, cells: part.cells.flatMap(readAgain) }));
  return hasSeveralHistories(parts) || hasSeveralHistories(again);
}

/** Whether some rows are those of which a stored one was joined, and have all its cells between them. */
export function makeUp(parts: readonly UnkeyedRow[], whole: UnkeyedRow): boolean {
  const together = { ...whole, cells: parts.flatMap(({ cells }) => cells) };
  const isOneOfThem = parts.some((part) => isPartOf(whole, part));
  return parts.length > 1 && !isOneOfThem && isPartOf(whole, together);
}

function historyLines(row: UnkeyedRow): string[] {
  const title = fold(cellsText(row, 'title'));
  return row.cells.filter(namesOwnerOrEvent).map(({ value }) => `${title}${BETWEEN_TEXTS}${value}`);
}

/** By new row, the stored copy that has just lost one of its owners or events to it. `stored` are the rows that are not new. */
export function rowsTakenOut(
  rows: readonly UnkeyedRow[],
  stored: ReadonlyMap<UnkeyedRow, UnkeyedRow>,
): Map<UnkeyedRow, UnkeyedRow> {
  const fresh = rows.filter((row) => !stored.has(row));
  if (fresh.length === 0) return new Map();
  const losers = new Map<string, UnkeyedRow>();
  for (const [row, old] of stored) {
    const kept = historyLines(row);
    for (const line of historyLines(old)) if (!kept.includes(line)) losers.set(line, old);
  }
  const takenOut = new Map<UnkeyedRow, UnkeyedRow>();
  for (const row of fresh) {
    const [loser] = historyLines(row).flatMap((line) => losers.get(line) ?? []);
    if (loser) takenOut.set(row, loser);
  }
  return takenOut;
}
