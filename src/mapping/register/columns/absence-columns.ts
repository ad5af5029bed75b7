// A system's report says in columns of their own that a copy is lost or withdrawn.

import { cached } from '../../../base/collections.js';
import { numericDateIn, readDate } from '../../../base/dates.js';
import { fold } from '../../../base/text.js';
import type { Cell } from '../../statements/source.js';
import { saysNo, saysYes } from '../cell-values.js';
import type { GridRow } from '../grid.js';
import { registerWords, speaksOf, wordSet } from '../words.js';
import { hasOneOf, type TableColumn, textsOf } from './table-column.js';
import { OF_A_HISTORY } from './table-purpose.js';

/** Koha numbers its kinds of loss from 1. */
const CODE_OF_A_KIND = /^[1-9]\d?$/;

/** For a column that says what is being done with a copy, and among other things that it is lost. */
const AS_EACH_CELL_SAYS = '*';

/** The status that a system's own header flags, such as "lost" for "itemlost". Empty if there is none. */
const statusCodedUnder = cached((header): string => {
  const flags = Object.entries(registerWords().absenceFlags);
  return flags.find(([, headers]) => headers.map(fold).includes(fold(header)))?.[0] ?? '';
});

/** What a system's word for a status comes to, if it is known. */
export function availabilityIn(status: string): string | undefined {
  const folded = fold(status);
  if (wordSet('onTheShelf').has(folded)) return 'available';
  const isAway = wordSet('notOnTheShelf').has(folded) || wordSet('awayForNow').has(folded);
  return isAway ? `unavailable (${status})` : undefined;
}

/** The day on which a copy was withdrawn says that it was. */
function isDate(text: string): boolean {
  return /^(?:19|20)\d\d/.test(readDate(numericDateIn(text)?.year ?? text) ?? '');
}

function isSet(value: string, header: string): boolean {
  if (isDate(value)) return true;
  if (CODE_OF_A_KIND.test(value) && statusCodedUnder(header)) return true;
  return saysYes(value) || wordSet('notOnTheShelf').has(fold(value));
}

/** Under "Missing" there may also be leaves or volumes, or a count of them. */
function hasOnlyFlags(column: TableColumn, body: readonly GridRow[]): boolean {
  return textsOf(column, body).every((text) => isSet(text, column.header) || saysNo(text));
}

/** Beside former owners, "Lost" may say when one of them lost the book. */
function mayBeOwnersLoss({ header }: TableColumn, columns: readonly TableColumn[]): boolean {
  return speaksOf(header, 'anOwnersLoss') && hasOneOf(columns, OF_A_HISTORY);
}

/** A column of statuses, or of the books that were found again, says more than flags do. */
export function findAbsenceColumns(
  columns: readonly TableColumn[],
  body: readonly GridRow[],
): void {
  if (hasOneOf(columns, ['availability'])) return;
  if (columns.some(({ header }) => speaksOf(header, 'foundAgain'))) return;
  for (const column of columns) {
    if (column.element || column.isSettled || mayBeOwnersLoss(column, columns)) continue;
    const { header } = column;
    const status = wordSet('notOnTheShelf').has(fold(header)) ? header : statusCodedUnder(header);
    if (status && hasOnlyFlags(column, body)) column.absence = status;
    else if (wordSet('process').has(fold(header))) column.absence = AS_EACH_CELL_SAYS;
  }
}

function statusFlagged({ column, value }: Cell, absence: string): string | undefined {
  if (absence !== AS_EACH_CELL_SAYS) return isSet(value, column) ? absence : undefined;
  return wordSet('notOnTheShelf').has(fold(value)) ? value : undefined;
}

/** The availability that a row's flags give, if any is set. They also stay as they are written, for staff. */
export function absenceIn(row: ReadonlyMap<number, Cell>, columns: readonly TableColumn[]): Cell[] {
  for (const { index, absence } of columns) {
    const flag = absence && row.get(index);
    const status = flag && statusFlagged(flag, absence);
    if (status) return [{ ...flag, element: 'availability', value: `unavailable (${status})` }];
  }
  return [];
}
