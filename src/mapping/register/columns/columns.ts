// From the one or two rows of a header to the element of each column.

import { readDate } from '../../../base/dates.js';
import { fold } from '../../../base/text.js';
import {
  ELEMENTS,
  type ElementName,
  isEditionElement,
  isElementName,
  isEvidenceElement,
  isRoleElement,
  isStatusElement,
} from '../../../model/elements.js';
import { FIRST_YEAR_OF_LOOTING } from '../../../model/looting-years.js';
import { conceptNamed, schemeOf } from '../../../model/ontology.js';
import { columnLetters } from '../../../records/tables/sheet.js';
import { readDeclared, speaksOfStatus } from '../../statements/declared.js';
import { isDitto } from '../cell-values.js';
import type { GridRow } from '../grid.js';
import { registerWords, wordSet } from '../words.js';
import { availabilityIn, findAbsenceColumns } from './absence-columns.js';
import { findCertaintyColumns } from './certainty-columns.js';
import { soundsPrivate } from './header-hints.js';
import { type HeaderMeaning, meaningOf, namesPeople } from './header-words.js';
import {
  areMostly,
  findMisnamedBarcodes,
  findTitleCalledName,
  findTitleWithNoHeader,
  inferColumns,
  setHonorificsAside,
} from './infer-columns.js';
import { settleColumnsOfOwners } from './owner-rows.js';
import { findPeriodColumns } from './period-columns.js';
import { findPriceColumns } from './price-columns.js';
import { findRoleColumns } from './role-columns.js';
import { findShelfmarkParts } from './shelfmark-columns.js';
import { type TableColumn, textsOf } from './table-column.js';
import { readByPurpose } from './table-purpose.js';
import { findTickedColumns } from './ticked-columns.js';

/** How many rows are looked at to settle what a column holds. */
const SAMPLE = 200;

const DAY = /^\d{4}-\d\d-\d\d$/;

export interface HeaderRows {
  readonly upper: GridRow | undefined;
  readonly lower: GridRow;
  /** The columns of this table, where several stand side by side. */
  readonly left: number;
  readonly right: number;
}

/** The column whose upper cell stands over this one: by a merged range, or else by empty cells. */
function groupOver({ upper, lower, left }: HeaderRows, index: number): number | undefined {
  const start = upper?.filled.findLast((column) => column <= index && column >= left);
  if (!upper || start === undefined || start === index) return start;
  if (upper.spans) return index <= (upper.spans.get(start) ?? start) ? start : undefined;
  return lower.cells[start] && lower.cells[index] ? start : undefined;
}

/** What a header means under a group, and whether the group had a say in it. */
function meaningUnder(group: string, own: string): [HeaderMeaning, boolean] {
  const outer = meaningOf(group);
  const inner = meaningOf(own);
  const both = meaningOf(`${group} ${own}`);
  if (inner.element && outer.element === inner.element) return [inner, false];
  if (both.element) return [both, both.element !== inner.element];
  // "Ville" under "Ancien propriétaire" is the owner's, and says nothing of the book.
  const isPerson = namesPeople(outer.element);
  const isOwnSubject = isPerson || outer.element === 'restitution' || outer.isContact;
  const staysItself = isStatusElement(inner.element);
  if (isPerson && inner.part && outer.element)
    return [{ element: outer.element, part: inner.part }, true];
  if (soundsPrivate(group) || (isOwnSubject && !staysItself)) return [{}, true];
  return [inner, false];
}

function columnAt(rows: HeaderRows, index: number): TableColumn {
  const start = groupOver(rows, index);
  const over = start === undefined ? '' : (rows.upper?.cells[start] ?? '');
  const own = rows.lower.cells[index] ?? '';
  const [meaning, isNamedByBoth] =
    over && own ? meaningUnder(over, own) : [meaningOf(own || over), false];
  const { element, unclear, part, isContact = false } = meaning;
  const header = isNamedByBoth ? `${over} / ${own}` : own || over || columnLetters(index);
  const isGroup =
    own && start !== undefined && (rows.upper?.spans?.has(start) || rows.upper?.cells[0] === '');
  return { index, header, element, unclear, part, isContact, group: isGroup ? start : undefined };
}

function isOnTheShelf(status: string): boolean {
  return availabilityIn(status) === 'available';
}

function byValues(
  { index, unclear }: TableColumn,
  sample: readonly GridRow[],
): ElementName | undefined {
  const texts = sample
    .map(({ cells }) => cells[index] ?? '')
    .filter((text) => text && !isDitto(text));
  const most = (test: (text: string) => unknown): boolean =>
    texts.filter(test).length * 2 > texts.length;
  if (unclear?.choices.includes('spoliation')) {
    if (texts.some(speaksOfStatus) && most((text) => readDeclared(text, 'spoliation')))
      return 'spoliation';
    if (most(availabilityIn) && texts.some(isOnTheShelf)) return 'availability';
    return unclear.choices.find((element) =>
      most((text) => conceptNamed(schemeOf(ELEMENTS[element].term) ?? '', text) && text.length > 3),
    );
  }
  // A library that has no other shelfmark shelves by its classes. Names of subjects are none.
  if (unclear?.choices.includes('shelfmark'))
    return most((text) => /\d/.test(text)) ? 'shelfmark' : undefined;
  const years = texts.map((text) => Number(/^\D{0,6}(\d{4})(?:\.0+|\D{0,3})$/.exec(text)?.[1]));
  const areYears = years.filter(Boolean).length * 2 > texts.length;
  const isEarly = years.some((year) => year < FIRST_YEAR_OF_LOOTING);
  return unclear?.choices.includes('date') && areYears && isEarly ? 'date' : undefined;
}

/** "Date" that stands by an owner, and by nothing of the edition, may be the date of ownership. */
function standsByOwner(columns: readonly TableColumn[], rank: number): boolean {
  const beside = [columns[rank - 1], columns[rank + 1]].flatMap((one) => one?.element ?? []);
  const isOfOwner = (element: ElementName): boolean =>
    isRoleElement(element) || isEvidenceElement(element);
  const isByRoles = [columns[rank - 1], columns[rank + 1]].some((one) => one?.roles);
  return (isByRoles || beside.some(isOfOwner)) && !beside.some(isEditionElement);
}

/** A book's date of publication is seldom known to the day, and that of its entry always is. */
function hasDays(column: TableColumn, sample: readonly GridRow[]): boolean {
  return areMostly(textsOf(column, sample), (text) => DAY.test(readDate(text) ?? ''));
}

function byNeighbour(
  column: TableColumn,
  neighbour: TableColumn | undefined,
): ElementName | undefined {
  const beside = neighbour?.group === column.group ? neighbour?.element : undefined;
  const { neighbours } = registerWords();
  return beside && column.unclear?.choices.find((one) => neighbours[one]?.includes(beside));
}

/** An unclear header is settled by its values or its neighbours, and never takes another's element. */
function settle(columns: readonly TableColumn[], sample: readonly GridRow[]): void {
  const isFree = (element: ElementName): boolean =>
    isStatusElement(element) || !columns.some((one) => one.element === element);
  const areOwnNames = columns.every(({ header }) => isElementName(header));
  const ways: ((column: TableColumn, rank: number) => ElementName | undefined)[] = [
    ({ header }) => (areOwnNames && isElementName(header) ? header : undefined),
    (column) => byValues(column, sample),
    (column, rank) => byNeighbour(column, columns[rank - 1]),
    (column, rank) => {
      // "Date" before "Donateur" may still end the description of the book.
      const element = byNeighbour(column, columns[rank + 1]);
      return element && isEditionElement(element) ? element : undefined;
    },
    ({ unclear, group }) => (group === undefined ? unclear?.usual : undefined),
  ];
  // Twice over, since a column that is settled may settle its neighbour.
  for (const way of [...ways, ...ways]) {
    for (const [rank, column] of columns.entries()) {
      const element = column.unclear && way(column, rank);
      if (!element || !isFree(element)) continue;
      const mayBeAnotherDate = (): boolean =>
        standsByOwner(columns, rank) || hasDays(column, sample);
      if (element === 'date' && !areOwnNames && mayBeAnotherDate()) continue;
      column.element = element;
      column.unclear = undefined;
      column.isInferred = element === 'shelfmark';
    }
  }
}

/** Beside a copy's own place, "Current location" says where it is today, such as out on loan. */
function setPassingPlacesAside(columns: readonly TableColumn[]): void {
  const places = columns.filter(({ element }) => element === 'location');
  if (places.length < 2) return;
  for (const column of places)
    if (wordSet('passingPlace').has(fold(column.header))) column.element = undefined;
}

function joinForenames(columns: readonly TableColumn[]): void {
  for (const [rank, column] of columns.entries()) {
    if (column.part !== 'forename') continue;
    const taken = columns.map(({ joins }) => joins);
    const fits = (other: TableColumn | undefined): boolean =>
      other?.part !== 'forename' &&
      !taken.includes(other) &&
      namesPeople(other?.element) &&
      (column.element ?? other?.element) === other?.element;
    const before = columns[rank - 1];
    const next = columns[rank + 1];
    // A bare "Prénom" before "Nom" goes with that, whatever stands on its other side.
    const near =
      !column.element && next?.part === 'surname' && before?.part !== 'surname'
        ? [next]
        : [before, next];
    const surnames = [...near, ...(column.element ? columns : [])].find(fits);
    column.element = surnames?.element;
    if (surnames) column.joins = surnames;
  }
}

const LONGEST_PICK_LIST = 20;

/** A list of allowed values has each once, and runs from the top without a gap. */
function isListOfChoices({ index }: TableColumn, body: readonly GridRow[]): boolean {
  const texts = body.map(({ cells }) => cells[index] ?? '');
  const length = texts.findLastIndex(Boolean) + 1;
  if (length < 2 || length > LONGEST_PICK_LIST) return false;
  const list = texts.slice(0, length);
  return list.every(Boolean) && new Set(list).size === length;
}

/** Lists beyond an empty column feed the sheet's menus. Their cells say nothing of the books in the same rows. */
function setPickListsAside(
  columns: readonly TableColumn[],
  rows: HeaderRows,
  body: readonly GridRow[],
): void {
  const isEmpty = ({ index }: TableColumn): boolean =>
    [rows.upper, rows.lower].every((row) => !row?.cells[index]) &&
    body.every(({ cells }) => !cells[index]);
  const gap = columns.findIndex((column, rank) => rank > 0 && isEmpty(column));
  const beyond = gap < 0 ? [] : columns.slice(gap).filter((column) => !isEmpty(column));
  const lastRowOf = (some: readonly TableColumn[]): number =>
    body.findLastIndex(({ cells }) => some.some(({ index }) => cells[index]));
  if (!beyond.every((column) => isListOfChoices(column, body))) return;
  if (lastRowOf(beyond) === lastRowOf(columns.slice(0, gap))) return;
  for (const column of beyond) {
    column.element = undefined;
    column.unclear = undefined;
    column.isSettled = true;
  }
}

/** `choose` applies what the user said, which prevails. */
export function columnsOf(
  rows: HeaderRows,
  body: readonly GridRow[],
  choose: (columns: TableColumn[]) => void,
): TableColumn[] {
  const columns: TableColumn[] = [];
  for (let index = rows.left; index <= rows.right; index++) columns.push(columnAt(rows, index));
  setPickListsAside(columns, rows, body);
  const sample = body.slice(0, SAMPLE);
  findMisnamedBarcodes(columns, sample);
  setHonorificsAside(columns, sample);
  setPassingPlacesAside(columns);
  choose(columns);
  findRoleColumns(columns, body);
  settle(columns, sample);
  inferColumns(columns, sample);
  findTitleCalledName(columns, sample);
  if (!rows.lower.cells.some(Boolean)) findTitleWithNoHeader(columns, sample);
  findShelfmarkParts(columns);
  findPriceColumns(columns);
  readByPurpose(columns, body);
  settleColumnsOfOwners(columns, body);
  joinForenames(columns);
  findAbsenceColumns(columns, body);
  findTickedColumns(columns, body);
  findCertaintyColumns(columns);
  findPeriodColumns(columns);
  return columns;
}
