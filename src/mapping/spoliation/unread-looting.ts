import { messages } from '../../base/messages/messages.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import type { VerdictKind } from '../statements/declared.js';
import type { StatedRecord, UnreadText } from '../statements/format.js';
import type { DraftFinding } from '../statements/source.js';
import { readNote } from './notes.js';

/**
 * A statement of looting in a field or a column that no rule reads gives no status, and must not
 * go unnoticed either. The text is not quoted, since nothing says who may see it.
 */
export function unreadLooting(
  { field, values, item }: UnreadText,
  { kind, wordings }: StatedRecord,
): DraftFinding[] {
  // A general note may be about the work, so there only a plain statement counts, unless it speaks of a copy.
  const isAboutACopy = item || values.some((value) => cataloguePattern('aboutACopy').test(value));
  const kinds: readonly VerdictKind[] = isAboutACopy ? ['stated', 'possible'] : ['stated'];
  const speaksOfLooting = values.some(
    (value) =>
      /[a-z]{3}/i.test(value) && readNote(value, wordings).some((one) => kinds.includes(one.kind)),
  );
  if (!speaksOfLooting) return [];
  const { lootingInUnreadColumn, lootingNotRead } = messages.spoliationFindings;
  const message = kind === 'row' ? lootingInUnreadColumn({ header: field }) : lootingNotRead;
  return [{ rule: 'looting-not-read', severity: 'warning', message, field, item }];
}
