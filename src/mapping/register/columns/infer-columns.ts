// Finds the title, the author, the shelfmark and the barcode of a table whose headers do not plainly name them.

import { fold, words } from '../../../base/text.js';
import { type ElementName, isRoleElement } from '../../../model/elements.js';
import { nameKindOf } from '../../../model/name-kind.js';
import { isListed } from '../../../model/name-words.js';
import {
  CALL_NUMBER,
  isBarcode,
  isItemCodabar,
  isLongBarcode,
  isProse,
  isVolume,
  listsBarcodes,
  RUNNING_NUMBER,
} from '../../profiles/value-forms.js';
import { cataloguePattern } from '../../statements/catalogue-words.js';
import { type GridRow, hasSeveralCells } from '../grid.js';
import { speaksOf, wordSet } from '../words.js';
import {
  isOfSomethingElse,
  mentionsIn,
  qualifiedElement,
  sideOfShelfmark,
  soundsPrivate,
} from './header-hints.js';
import { hasOneOf, setInferred, type TableColumn, textsOf } from './table-column.js';

/** The share of a column's values that must have a form. */
const MOST = 0.7;
/** The share of the rows in which a column must have a value. */
const LEAST_FILLED = 0.5;

/** A title, its author and its imprint, with ISBD's punctuation. */
const DESCRIPTION = /^[^/]{2,300} \/ .{2,200}?\. [-–] .{0,200}?\d{4}/;
const WORD = /\p{L}{3}|\p{Lo}{2}/u;
const ADDRESS = /^https?:|@/;
const CODE = /^(?=\S{4,20}$).*\d/;
const CITATION = /^\p{Lu}[^,\d]{2,40}, ([^,\d]{2,70}), .{0,40}\d.{0,30}$/u;
const DATE_OR_WORD = /^\d{4}-\d\d-\d\d|^\d\d?[/.-]\d\d?[/.-]\d{4}|^\p{L}+$/u;
const LONGEST_SHELFMARK = 60;
const LONGEST_BARCODE = 14;
const OF_AN_IMPRINT: readonly ElementName[] = ['publisher', 'place', 'date'];

const TELEPHONE = /^\+\d|^\(?\d{3}[) .-]+\d{3}[ .-]\d{4}$|^0\d(?:[ .]\d\d){4}$/;

function mayBeShelfmark(text: string): boolean {
  const others = [DATE_OR_WORD, ADDRESS, TELEPHONE, cataloguePattern('price')];
  return (
    text.length <= LONGEST_SHELFMARK && !isProse(text) && !others.some((form) => form.test(text))
  );
}

export function isCallNumber(text: string): boolean {
  return text.length <= LONGEST_SHELFMARK && CALL_NUMBER.test(text);
}

/** "Admont, Stiftsbibl., 7": a town, a library and a number. */
function citesManuscript(text: string): boolean {
  const [, library = ''] = CITATION.exec(text) ?? [];
  return cataloguePattern('libraryName').test(library) || speaksOf(library, 'shortForLibrary');
}

function mayBeWords(text: string): boolean {
  return WORD.test(text) && !ADDRESS.test(text) && !CODE.test(text);
}

/** "v.2", and not "2 vols" or a year. */
function isOneVolume(text: string): boolean {
  return /^\p{L}+\. ?\d{1,2}$/u.test(text) && isVolume(text);
}

interface Signs {
  /** What its values must look like where its header speaks of it. */
  mayBe(text: string): boolean;
  /** What shows it under a header that does not speak of it. */
  is(text: string, header: string): boolean;
  /** The share of its values that must differ. */
  readonly variety: number;
}

const SIGNS: readonly (readonly [ElementName, Signs])[] = [
  [
    'barcode',
    {
      mayBe: (text) => CODE.test(text) || listsBarcodes(text),
      is: isItemCodabar,
      variety: 0.7,
    },
  ],
  [
    'title',
    {
      mayBe: mayBeWords,
      is: (text, header) => DESCRIPTION.test(text) && !isOfSomethingElse(header),
      variety: 0.3,
    },
  ],
  [
    'shelfmark',
    {
      mayBe: mayBeShelfmark,
      // A header of several words says what its column is, and that is something else.
      is: (text, header) =>
        (isCallNumber(text) || citesManuscript(text)) &&
        words(header).length <= 1 &&
        !isOfSomethingElse(header),
      variety: 0.1,
    },
  ],
  [
    'volumeDesignation',
    {
      mayBe: isOneVolume,
      is: (text, header) => isOneVolume(text) && !isOfSomethingElse(header),
      variety: 0,
    },
  ],
  ['author', { mayBe: mayBeWords, is: () => false, variety: 0.2 }],
];

export function areMostly(texts: readonly string[], test: (text: string) => boolean): boolean {
  return texts.length > 0 && texts.filter(test).length >= texts.length * MOST;
}

/** The column whose header has fewest words beside the element's, unless another has as few. */
function plainest(columns: readonly TableColumn[], wanted: ElementName): TableColumn | undefined {
  const ranked = columns
    .flatMap((column) => {
      const mention = mentionsIn(column.header).find(({ element }) => element === wanted);
      return mention ? { column, otherWords: mention.otherWords } : [];
    })
    .sort((a, b) => a.otherWords - b.otherWords);
  const [first, second] = ranked;
  return first?.otherWords === second?.otherWords ? undefined : first?.column;
}

function columnOf(
  element: ElementName,
  signs: Signs,
  unknown: readonly TableColumn[],
  sample: readonly GridRow[],
): TableColumn | undefined {
  const like = (test: Signs['is']): TableColumn[] =>
    unknown.filter((column) => {
      const texts = textsOf(column, sample);
      const isVaried = new Set(texts).size >= texts.length * signs.variety;
      const isFilled = texts.length >= sample.length * LEAST_FILLED;
      return isFilled && isVaried && areMostly(texts, (text) => test(text, column.header));
    });
  const [byValues, other] = like(signs.is);
  return plainest(like(signs.mayBe), element) ?? (other ? undefined : byValues);
}

function isUnknown(column: TableColumn): boolean {
  return (
    !(column.element || column.unclear || column.part || column.isContact || column.isSettled) &&
    !column.audience &&
    !soundsPrivate(column.header) &&
    !sideOfShelfmark(column.header)
  );
}

/** Under a group that is not known, a note or a status may be about anything. */
const SURE_IN_ANY_GROUP: readonly ElementName[] = [
  'title',
  'author',
  'publisher',
  'place',
  'date',
  'shelfmark',
  'barcode',
  'inventoryNumber',
  'formerOwner',
  'donor',
  'binder',
];

/** People and bodies may each have a column of former owners. A book has one title. */
function qualifiedColumns(element: ElementName, unknown: readonly TableColumn[]): TableColumn[] {
  const fitting = unknown.filter(({ header }) => qualifiedElement(header) === element);
  return fitting.length === 1 || isRoleElement(element) ? fitting : [];
}

/** Where each owner has a row, a book's author is repeated in them all. */
function oneRowForEachTitle(
  columns: readonly TableColumn[],
  rows: readonly GridRow[],
): readonly GridRow[] {
  const titles = columns.find(({ element }) => element === 'title');
  if (!titles) return rows;
  return rows.filter(
    ({ cells }, rank) => cells[titles.index] !== rows[rank - 1]?.cells[titles.index],
  );
}

/** A column is inferred only for an element that no other has, and only where one column fits best. */
export function inferColumns(columns: readonly TableColumn[], body: readonly GridRow[]): void {
  const sample = body.filter(hasSeveralCells);
  const candidatesFor = (element: ElementName): TableColumn[] => {
    const isTaken = columns.some(
      (one) => one.element === element && textsOf(one, sample).length > 0,
    );
    return isTaken ? [] : columns.filter(isUnknown);
  };
  for (const element of SURE_IN_ANY_GROUP)
    for (const column of qualifiedColumns(element, candidatesFor(element)))
      setInferred(column, element);
  for (const [element, signs] of SIGNS) {
    const rows = element === 'author' ? oneRowForEachTitle(columns, sample) : sample;
    const column = columnOf(element, signs, candidatesFor(element), rows);
    if (column) setInferred(column, element);
  }
}

/** In a table that has authors and an imprint but no titles, a bare "Name" is the book's. */
export function findTitleCalledName(
  columns: readonly TableColumn[],
  sample: readonly GridRow[],
): void {
  const [column, other] = columns.filter(({ unclear }) => unclear?.choices.includes('title'));
  const hasForenames = columns.some(({ part }) => part === 'forename');
  if (!column || other || hasForenames || column.group !== undefined) return;
  const describesBooks = hasOneOf(columns, ['author']) && hasOneOf(columns, OF_AN_IMPRINT);
  if (!describesBooks || hasOneOf(columns, ['title'])) return;
  if (
    !areMostly(textsOf(column, sample), (text) => mayBeWords(text) && nameKindOf(text) !== 'person')
  )
    return;
  setInferred(column, 'title');
}

/** In a shelf list with no header, the title is the first column of words that vary, if it is also the longest. */
export function findTitleWithNoHeader(
  columns: readonly TableColumn[],
  body: readonly GridRow[],
): void {
  if (columns.some(({ element, isSettled }) => isSettled || element === 'title')) return;
  const sample = body.filter(hasSeveralCells);
  const wordy = columns.filter(isUnknown).filter((column) => {
    const texts = textsOf(column, sample);
    return new Set(texts).size >= sample.length * MOST && areMostly(texts, mayBeWords);
  });
  const lengthOf = (column: TableColumn): number => textsOf(column, sample).join('').length;
  const [first, ...others] = wordy;
  if (first && others.every((other) => lengthOf(other) < lengthOf(first)))
    setInferred(first, 'title');
}

/** A running number may be the system's own, and Alma's own numbers are longer. */
function isShortBarcode(text: string): boolean {
  return isBarcode(text) && !RUNNING_NUMBER.test(text) && text.length <= LONGEST_BARCODE;
}

/** Some systems call a barcode "Item ID" or "Copy number". Under those names it would be public. */
export function findMisnamedBarcodes(
  columns: readonly TableColumn[],
  sample: readonly GridRow[],
): void {
  const hasBarcodes = hasOneOf(columns, ['barcode']);
  for (const column of columns) {
    if (column.element !== 'identifier' && column.element !== 'copyNumber') continue;
    const texts = textsOf(column, sample);
    if (texts.filter(isLongBarcode).length * 2 > texts.length) column.element = 'barcode';
    else if (!hasBarcodes && wordSet('sometimesBarcode').has(fold(column.header))) {
      const areBarcodes = texts.some(isItemCodabar) || areMostly(texts, isShortBarcode);
      if (areBarcodes) setInferred(column, 'barcode');
    }
  }
}

/** In a list of loans, "Title" may be the borrower's: Mrs, Dr. */
export function setHonorificsAside(
  columns: readonly TableColumn[],
  sample: readonly GridRow[],
): void {
  for (const column of columns.filter(({ element }) => element === 'title')) {
    if (!areMostly(textsOf(column, sample), (text) => isListed('titles', fold(text)))) continue;
    column.element = undefined;
    column.isSettled = true;
  }
}
