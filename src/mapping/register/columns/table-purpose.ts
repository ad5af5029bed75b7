// One header means one thing in a table of provenance, and another in a list of loans or of orders.

import { fold } from '../../../base/text.js';
import type { ElementName } from '../../../model/elements.js';
import type { GridRow } from '../grid.js';
import { speaksOf, type WordList, wordSet } from '../words.js';
import { hasOneOf, setInDoubt, type TableColumn } from './table-column.js';
import { hasOnlyTicks } from './ticked-columns.js';

const OF_A_PURCHASE: readonly ElementName[] = ['price', 'barcode'];
const OF_AN_EXHIBITION: readonly ElementName[] = ['depositor', 'exhibitionNote'];
export const OF_A_HISTORY: readonly ElementName[] = [
  'formerOwner',
  'custodialHistory',
  'mark',
  'spoliation',
];

function hasBorrowers(columns: readonly TableColumn[]): boolean {
  return columns.some(({ header }) => speaksOf(header, 'borrower'));
}

/** The columns of an element that the user has said nothing of, if need be with a header of one list. */
function unasked(
  columns: readonly TableColumn[],
  element: ElementName,
  list?: WordList,
): TableColumn[] {
  return columns.filter(
    (column) =>
      column.element === element &&
      !column.isSettled &&
      (!list || wordSet(list).has(fold(column.header))),
  );
}

/** Books also come back from a reader, an exhibition or a binder. */
function doubtfulReturns(columns: readonly TableColumn[], body: readonly GridRow[]): TableColumn[] {
  const vague = unasked(columns, 'restitution', 'anyReturn');
  // That a book has a bookplate or a stamp may be one more step of its processing.
  const telling = columns.filter((one) => one.element !== 'mark' || !hasOnlyTicks(one, body));
  if (hasOneOf(telling, OF_A_HISTORY)) return hasBorrowers(columns) ? vague : [];
  const all = unasked(columns, 'restitution');
  if (hasBorrowers(columns) || hasOneOf(columns, OF_AN_EXHIBITION)) return all;
  return all.length > vague.length ? [] : vague;
}

/** A seller is public, as a step in a book's history. Who a library buys from today is not. */
function doubtfulSellers(columns: readonly TableColumn[]): TableColumn[] {
  const isOfOrders =
    hasOneOf(columns, OF_A_PURCHASE) && !hasOneOf(columns, [...OF_A_HISTORY, 'restitution']);
  return isOfOrders ? unasked(columns, 'seller', 'supplier') : [];
}

/** In a register of accessions, the supplier may be the police, or a gift. */
function readSuppliersAsSources(columns: readonly TableColumn[]): void {
  if (hasOneOf(columns, ['acquisition'])) return;
  for (const column of unasked(columns, 'seller', 'anySource'))
    if (!column.rolesIn) column.element = 'acquisition';
}

export function readByPurpose(columns: readonly TableColumn[], body: readonly GridRow[]): void {
  for (const column of doubtfulReturns(columns, body))
    setInDoubt(column, ['restitution', 'nonPublicNote']);
  for (const column of doubtfulSellers(columns)) setInDoubt(column, ['seller', 'nonPublicNote']);
  // Beside borrowers, a note may well be about one of them.
  const notes = hasBorrowers(columns) ? unasked(columns, 'note', 'anyNote') : [];
  for (const column of notes) setInDoubt(column, ['note', 'nonPublicNote']);
  // And "Inscription" may be their enrolment.
  const marks = hasBorrowers(columns) ? unasked(columns, 'mark', 'markOrEnrolment') : [];
  for (const column of marks) setInDoubt(column, ['mark', 'nonPublicNote']);
  readSuppliersAsSources(columns);
}
