// What a system's report has that its public catalogue would not show.

import { messages } from '../../base/messages/messages.js';
import { FROM } from '../../model/audience.js';
import type { ElementName } from '../../model/elements.js';
import { isSuppressedBy } from '../profiles/suppression.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import type { StatedRecord } from '../statements/format.js';
import type { Cell, RegisterRow } from '../statements/source.js';

const FREE_TEXTS: readonly (ElementName | undefined)[] = ['note', 'availability'];

/** A note or a status that speaks of a borrower or of a bill is for staff, whatever its column. */
export function withoutLoans(cell: Cell, item: string, { findings }: StatedRecord): Cell {
  const { column, element, value } = cell;
  if (!FREE_TEXTS.includes(element) || !cataloguePattern('aboutALoan').test(value)) return cell;
  const message = messages.suppression.loan;
  findings.push({ rule: 'suppressed', severity: 'info', message, field: column, item });
  return { ...cell, audience: 'staff' };
}

export function hideSuppressedRow({ cells }: RegisterRow, record: StatedRecord): void {
  const mark = cells.find(
    ({ column, element, value }) => !element && isSuppressedBy(column, value),
  );
  if (!mark) return;
  record.ceiling = FROM.staff;
  const message = messages.suppression.copy;
  record.findings.push({ rule: 'suppressed', severity: 'info', message, field: mark.column });
}
