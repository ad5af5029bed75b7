// The rows of a system's report that its public catalogue does not show.

import { messages } from '../../base/messages/messages.js';
import { words } from '../../base/text.js';
import { FROM } from '../../model/audience.js';
import { isSuppressedBy, isSuppressedStatus } from '../profiles/suppression.js';
import type { StatedRecord } from '../statements/format.js';
import type { Cell, RegisterRow } from '../statements/source.js';
import { meaningOf } from './columns/header-words.js';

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
