// What a row itself says is not to be shown: all of it, as in a system's report, or its names.

import { messages } from '../../base/messages/messages.js';
import { words } from '../../base/text.js';
import { FROM } from '../../model/audience.js';
import { isRoleElement } from '../../model/elements.js';
import { isSuppressedBy, isSuppressedStatus } from '../profiles/suppression.js';
import type { StatedRecord } from '../statements/format.js';
import type { Cell, RegisterRow } from '../statements/source.js';
import { saysNo } from './cell-values.js';
import { meaningOf } from './columns/header-words.js';
import { MAY_NAME_A_PERSON } from './columns/role-columns.js';
import { speaksOf } from './words.js';

function hidesItsRow({ column, element, value }: Cell): boolean {
  if (element)
    return (element === 'availability' || element === 'location') && isSuppressedStatus(value);
  const mayBeStatus = words(column).some((word) =>
    meaningOf(word).unclear?.choices.includes('availability'),
  );
  return isSuppressedBy(column, value) || (mayBeStatus && isSuppressedStatus(value));
}

export function hideSuppressedRow({ cells }: RegisterRow, record: StatedRecord): void {
  const mark = cells.find(hidesItsRow);
  if (!mark) return;
  record.ceiling = FROM.staff;
  const message = messages.suppression.copy;
  record.findings.push({ rule: 'suppressed', severity: 'info', message, field: mark.column });
}

function asksForAnonymity({ column, element, value }: Cell): boolean {
  return !element && speaksOf(column, 'anonymity') && !saysNo(value);
}

/** Where "Anonymous" has anything but a no, the row's names are for staff, with the notes that may repeat them. */
export function withAnonymity(cells: readonly Cell[], record: StatedRecord): readonly Cell[] {
  const mark = cells.find(asksForAnonymity);
  if (!mark) return cells;
  const message = messages.suppression.anonymous;
  record.findings.push({ rule: 'suppressed', severity: 'info', message, field: mark.column });
  return cells.map((cell) =>
    isRoleElement(cell.element) || MAY_NAME_A_PERSON.includes(cell.element)
      ? { ...cell, audience: 'staff' }
      : cell,
  );
}
