import { once } from '../../base/collections.js';
import { readDate } from '../../base/dates.js';
import { plainSpaces } from '../../base/text.js';
import { est } from '../../model/vocabulary.js';
import { xsd } from '../../rdf/standard-terms.js';
import { literal } from '../../rdf/terms.js';
import { catalogueWords } from '../statements/catalogue-words.js';
import type { Origin } from '../statements/origin.js';
import type { Statement } from '../statements/statement.js';
import type { Node } from './builder.js';
import type { Copy } from './copy.js';
import { keepUnread } from './values.js';

/** Only symbols that name one currency: $ and F do not. */
const CURRENCIES: Record<string, string> = { '€': 'EUR', EURO: 'EUR', EUROS: 'EUR', '£': 'GBP' };

function readAmount(text: string): string | undefined {
  const figure = text.replace(/[\s'’]/g, '');
  // 1.234 and 1,234 are a thousand in one country and one unit in another.
  const [, units, cents] =
    /^(\d+)(?:[.,](\d\d?))?$/.exec(figure) ??
    /^(\d{1,3}(?:,\d{3})+)\.(\d\d?)$/.exec(figure) ??
    /^(\d{1,3}(?:\.\d{3})+),(\d\d?)$/.exec(figure) ??
    [];
  const fraction = cents?.replace(/0+$/, '');
  return units && `${BigInt(units.replace(/\D/g, ''))}${fraction ? `.${fraction}` : ''}`;
}

function addPrice(node: Node, statement: Statement): void {
  const [, before, figure = '', after] =
    /^([^\d\s]*)\s*(\d[\d\s.,'’]*?)\s*([^\d\s]*)$/.exec(statement.value) ?? [];
  const amount = readAmount(figure);
  if (!amount || (before && after)) {
    keepUnread(node, statement);
    return;
  }
  const symbol = (before || after || '').toUpperCase();
  node
    .child(est.price, 'price', est.Price, statement)
    .add(est.amount, literal(amount, xsd.decimal), statement)
    .text(est.currency, CURRENCIES[symbol] ?? symbol, statement);
}

export function addEntryDate(node: Node, date: string, origin: Origin): void {
  node.text(est.entryDate, date, origin).integer(est.entryYear, Number(date.slice(0, 4)), origin);
}

export const WRITTEN_DATE = '(?:\\d\\d?(?:er)?[ /.-])?(?:(?:\\d\\d?|\\p{L}{3,9}\\.?)[ /.-])?\\d{4}';
const CLAUSE_END = '(?= ?(?:[,;.]|$|\\((?!\\?))| par )';

function entryPattern(start: string, clauses: readonly string[]): RegExp {
  const dated = clauses.join('|').replaceAll('{date}', `(${WRITTEN_DATE})`);
  return new RegExp(`${start}(?:${dated})${CLAUSE_END}`, 'iu');
}

/** A history can tell of other owners' purchases, whereas an acquisition is this library's. */
const entryPatterns = once(() => ({
  inHistory: entryPattern('(?:^|[.;,] )', catalogueWords().entryInAHistory),
  inAcquisition: entryPattern('^', catalogueWords().entryInAnAcquisition),
}));

/** The date of entry that a note gives in so many words, if the notes agree on one. */
function addNotedEntry(copy: Copy): void {
  const entries = copy.all('custodialHistory', 'note', 'acquisition').flatMap((note) => {
    const { inHistory, inAcquisition } = entryPatterns();
    const pattern = note.element === 'acquisition' ? inAcquisition : inHistory;
    const [, ...dates] = pattern.exec(plainSpaces(note.value)) ?? [];
    const date = readDate(dates.find(Boolean) ?? '?');
    return date ? [{ date, note }] : [];
  });
  if (new Set(entries.map(({ date }) => date)).size !== 1) return;
  if (copy.node.triples.some(({ p }) => p === est.entryDate)) return;
  for (const { date, note } of entries) addEntryDate(copy.node, date, note);
}

/** RDA-FR 2.31. */
export function mapAcquisition(copy: Copy): void {
  for (const statement of copy.all('price')) addPrice(copy.node, statement);
  for (const statement of copy.all('entryDate')) {
    const date = readDate(statement.value);
    if (date) addEntryDate(copy.node, date, statement);
    else keepUnread(copy.node, statement);
  }
  addNotedEntry(copy);
}
