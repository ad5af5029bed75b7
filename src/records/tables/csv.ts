import { parse } from 'csv-parse/sync';
import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { hasMoreThan, LIMITS } from '../bytes/limits.js';
import type { Sheet } from './sheet.js';

/** So that a file of one column is not cut at its commas. */
const NO_SEPARATOR = '\0';
const SEPARATORS = [NO_SEPARATOR, ';', '\t', ',', '|'];
const LINES_IN_A_ROW = 50;
/** Enough characters to find the headers in. */
const HEAD_LENGTH = 20_000;

export interface TableOptions {
  readonly isHeader: (cell: string) => boolean;
  readonly isWhole?: boolean;
}

function attempt(text: string, delimiter: string, relaxed: boolean): string[][] | undefined {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: relaxed,
      trim: !relaxed,
    });
  } catch {
    return undefined;
  }
}

/** Row by row, so that one stray quote cannot swallow the rows after it. */
function readDamaged(lines: string[], delimiter: string): Sheet['rows'] {
  const rows: Sheet['rows'] = [];
  const opensQuote = new RegExp(`(^|[${delimiter}])\\s*"([^"]|"")*$`);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    let cells = attempt(line, delimiter, false);
    for (let more = 1; !cells && more < LINES_IN_A_ROW && opensQuote.test(line); more++) {
      cells = attempt(lines.slice(index, index + more + 1).join('\n'), delimiter, false);
      if (cells) index += more;
    }
    cells ??= attempt(line, delimiter, true);
    const number = rows.length + 1;
    if (cells) rows.push({ number, cells: cells[0] ?? [] });
    else rows.push({ number, cells: [], problem: messages.tableFile.unclosedQuote });
  }
  return rows;
}

/** A quotation mark that is typed alone in a cell is a ditto mark, if that gives more whole rows. */
function withDittoMarks(text: string, delimiter: string): string[][] | undefined {
  const plain = attempt(text, delimiter, false);
  const edge = `[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}]`;
  const quoted = text.replace(new RegExp(`(?<=${edge} ?)"(?= ?(?:${edge}|$))`, 'gu'), '""""');
  const other = quoted === text ? undefined : attempt(quoted, delimiter, false);
  if (!plain || !other) return plain ?? other;
  const width = other.reduce((most, { length }) => Math.max(most, length), 0);
  const whole = (rows: string[][]): number => rows.filter(({ length }) => length === width).length;
  return whole(other) > whole(plain) && whole(other) > 1 ? other : plain;
}

function readRows(text: string, delimiter: string): Sheet['rows'] {
  const rows = withDittoMarks(text, delimiter);
  if (!rows) return readDamaged(text.split('\n'), delimiter);
  return rows.map((cells, index) => ({ number: index + 1, cells }));
}

/** The separator that cuts every line alike. One comma may be part of a name, unless it stands between quotes. */
function evenSeparator(head: string): string | undefined {
  return SEPARATORS.find((separator) => {
    const rows = readRows(head, separator)
      .filter(({ cells }) => cells.some(Boolean))
      .map(({ cells }) => cells);
    const [first = [], ...others] = rows;
    const fewest = separator === ',' && !head.includes('","') ? 3 : 2;
    // Some systems end the row of headers with a separator, and no other row.
    const widths = first.at(-1) === '' ? [first.length, first.length - 1] : [first.length];
    const isEven = others.length > 0 && others.every(({ length }) => widths.includes(length));
    return first.length >= fewest && isEven;
  });
}

/** A cell far down, such as "Stempel; Exlibris; Widmung", may have more known headers than the first row. */
function surest(
  head: string,
  best: string | undefined,
  isHeader: TableOptions['isHeader'],
): string | undefined {
  const even = evenSeparator(head);
  const countInFirstRow = (separator = NO_SEPARATOR): number =>
    readRows(head, separator)[0]?.cells.filter(isHeader).length ?? 0;
  return even && countInFirstRow(even) > countInFirstRow(best) ? even : best;
}

/**
 * Reads delimited text with the separator under which most headers are recognised. With no header
 * and no separator, only its start is read, unless `isWhole`.
 */
export function readCsv(source: string, name: string, { isHeader, isWhole }: TableOptions): Sheet {
  // A long file is cut short here, and refused below if it is a table at all.
  const isTooLong = hasMoreThan(LIMITS.lines, /\r*\n|\r/g, source);
  const unified = (isTooLong ? source.slice(0, HEAD_LENGTH) : source)
    .replace(/\r*\n|\r/g, '\n')
    .replace(/\x1a\s*$/, '');
  const [hint = '', declared] = /^"?sep=(.)"?\n/i.exec(unified) ?? [];
  const text = unified.slice(hint.length);
  const head = text.slice(0, HEAD_LENGTH).split('\n', LINES_IN_A_ROW).join('\n');
  const score = (separator: string): number =>
    Math.max(0, ...readRows(head, separator).map(({ cells }) => cells.filter(isHeader).length));
  const scores = SEPARATORS.map(score);
  const best = Math.max(...scores);
  const found =
    best > 0 ? surest(head, SEPARATORS[scores.indexOf(best)], isHeader) : evenSeparator(head);
  const separator = declared ?? found ?? NO_SEPARATOR;
  const isTable = best > 0 || isWhole || separator !== NO_SEPARATOR;
  const table = isTable ? text : head;
  const separators = new RegExp(`[\\n\\u{${separator.charCodeAt(0).toString(16)}}]`, 'gu');
  if ((isTooLong && isTable) || hasMoreThan(LIMITS.cells, separators, table)) {
    throw new EstampilleError(
      'data',
      messages.tableFile.tooManyCells({ lines: LIMITS.lines, cells: LIMITS.cells }),
    );
  }
  const rows = readRows(table, separator);
  return { name, rows, merges: [], hiddenColumns: [], isHidden: false, isDelimited: true };
}
