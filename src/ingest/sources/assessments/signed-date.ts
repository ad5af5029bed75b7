import { numericDateIn, readDate } from '../../../base/dates.js';
import { EstampilleError } from '../../../base/errors.js';
import { messages } from '../../../base/messages/messages.js';
import { FIRST_YEAR_OF_LOOTING } from '../../../model/looting-years.js';

export interface SignedDate {
  /** As precise as it is known. */
  readonly date: string;
  /** Where day and month cannot be told apart: the two days that it may be, in order. */
  readonly either?: readonly [earlier: string, later: string];
}

export function today(): string {
  return new Date().toLocaleDateString('sv');
}

/** Nobody concluded on these lootings before they began. An earlier year is a slip, such as 0026. */
function isPast(date: string): boolean {
  const inUtc = new Date().toISOString().slice(0, 'YYYY-MM-DD'.length);
  return date >= String(FIRST_YEAR_OF_LOOTING) && (date <= today() || date <= inUtc);
}

export function possibleDays(
  text: string,
  order: 'day' | 'month' | undefined,
): (string | undefined)[] {
  const numeric = numericDateIn(text);
  if (!numeric) return [readDate(text)];
  const { first, second, year } = numeric;
  const dayFirst = readDate(`${first}/${second}/${year}`);
  const monthFirst = readDate(`${second}/${first}/${year}`);
  if (order) return [order === 'day' ? dayFirst : monthFirst];
  return [dayFirst, monthFirst];
}

/** As in a register, only the year is kept of a date that could be either of two days. */
export function signedDateIn(text: string, order: 'day' | 'month' | undefined): SignedDate {
  const days = possibleDays(text, order).filter((day) => day !== undefined);
  const [earlier, later] = [...new Set(days)].sort();
  if (!earlier || !isPast(earlier))
    throw new EstampilleError('data', messages.assess.notAPastDate({ text }));
  if (!later) return { date: earlier };
  return { date: earlier.slice(0, 'YYYY'.length), either: [earlier, later] };
}
