// The rows of a system's report that its public catalogue does not show.

import { messages } from '../../base/messages/messages.js';
import { FROM } from '../../model/audience.js';
import { isSuppressedBy } from '../profiles/suppression.js';
import type { StatedRecord } from '../statements/format.js';
import type { RegisterRow } from '../statements/source.js';

export function hideSuppressedRow({ cells }: RegisterRow, record: StatedRecord): void {
  const mark = cells.find(
    ({ column, element, value }) => !element && isSuppressedBy(column, value),
  );
  if (!mark) return;
  record.ceiling = FROM.staff;
  const message = messages.suppression.copy;
  record.findings.push({ rule: 'suppressed', severity: 'info', message, field: mark.column });
}
