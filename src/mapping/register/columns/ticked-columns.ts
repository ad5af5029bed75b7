// Some registers give a sign a column of its own, such as "JCR bookplate", and tick the copies that bear it.

import { historicalBodies } from '../../../model/historical-bodies.js';
import type { Cell } from '../../statements/source.js';
import { saysNo, saysYes } from '../cell-values.js';
import type { GridRow } from '../grid.js';
import { hasMeaning, meaningOf } from './header-words.js';
import { setInferred, type TableColumn, textsOf, withoutElement } from './table-column.js';

const IN_DOUBT = '?';
/** What makes a question of a header: "?", "(Y/N)". */
const QUESTION = /(?: ?\?| ?\(\p{L}+ ?\/ ?\p{L}+\))+$/u;

function signIn(header: string): string {
  return header.replace(QUESTION, '');
}

/** A tick says what its header does. */
export function textSaidBy({ column, value }: Cell): string {
  if (value === IN_DOUBT) return `${signIn(column)} (${IN_DOUBT})`;
  return saysYes(value) ? signIn(column) : value;
}

export function hasOnlyTicks(column: TableColumn, body: readonly GridRow[]): boolean {
  const isAnswer = (text: string): boolean => text === IN_DOUBT || saysYes(text) || saysNo(text);
  return textsOf(column, body).every(isAnswer);
}

/** A body and a kind of mark, and no other word: "Checked for JCR bookplate" says nothing of the book. */
function namesMarkOfABody(header: string): boolean {
  const sign = signIn(header);
  return historicalBodies()
    .flatMap(({ name, initials }) => [name, ...initials])
    .some((name) => sign.includes(name) && meaningOf(sign.replace(name, '')).element === 'mark');
}

export function findTickedColumns(columns: readonly TableColumn[], body: readonly GridRow[]): void {
  for (const column of columns.filter(({ header }) => !hasMeaning(header))) {
    const isFound = !column.element && !column.isSettled && namesMarkOfABody(column.header);
    if (!isFound && column.element !== 'custodialHistory') continue;
    if (!hasOnlyTicks(column, body)) continue;
    if (isFound) setInferred(column, 'custodialHistory');
    column.isTicked = true;
  }
}

/** A tick becomes the words of its header. A "no", there or under a kind of mark, is kept for staff. */
export function withTickSpeltOut(cell: Cell, { isTicked }: TableColumn): Cell {
  if (cell.element === 'mark' && saysNo(cell.value)) return withoutElement(cell);
  if (!isTicked) return cell;
  const said = textSaidBy(cell);
  return said === cell.value ? withoutElement(cell) : { ...cell, value: said };
}
