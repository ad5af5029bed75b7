// How a table was read, for a person to check, and what that person says in return.

import { groupBy } from '../../base/collections.js';
import type { Audience } from '../../model/audience.js';
import type { ElementName } from '../../model/elements.js';
import { readDeclared } from '../statements/declared.js';
import type { Cell, UnkeyedRow } from '../statements/source.js';
import { headerKey } from './columns/header-words.js';
import { withOneShelfmark } from './columns/shelfmark-columns.js';
import type { TableColumn } from './columns/table-column.js';
import { valuesOfCell } from './format.js';
import type { AsideRow } from './row-kinds.js';

const ROWS_SHOWN = 3;
const LEAST_FIT = 0.5;
/** So small that the name of the sheet only breaks a tie. */
const SAME_SHEET_SCORE = 0.001;

export interface ColumnReading {
  readonly letter: string;
  readonly header: string;
  /** `null` for a column that is kept for staff as it is. */
  readonly element: ElementName | null;
  readonly audience: Audience;
  /** What an unclear header could mean. */
  readonly choices: readonly ElementName[];
  readonly isHidden: boolean;
}

export interface TableReading {
  readonly file: string;
  readonly sheet: string;
  /** From its header to its last row, as "A3:F40". */
  readonly range: string;
  readonly isRead: boolean;
  readonly copies: number;
  readonly columns: readonly ColumnReading[];
  /** By element, what its first rows were understood to say. */
  readonly firstRows: readonly {
    readonly row: number;
    readonly values: Record<string, string[]>;
  }[];
  readonly notCopies: readonly AsideRow[];
}

export interface ColumnSetting {
  readonly header: string;
  readonly element: ElementName | null;
  readonly audience?: Audience | undefined;
  /** The column is hidden in the spreadsheet, and `audience` holds all the same. */
  readonly hidden?: boolean | undefined;
}

export interface TableSetting {
  readonly sheet?: string | undefined;
  readonly read?: boolean | undefined;
  readonly columns: readonly ColumnSetting[];
  /** Rows, by their text. */
  readonly copies?: readonly string[] | undefined;
  readonly notCopies?: readonly string[] | undefined;
}

/** The settings that share most headers with a table, if they share half of them. */
export function settingFor(
  settings: readonly TableSetting[],
  sheet: string,
  columns: readonly TableColumn[],
): TableSetting | undefined {
  const headers = new Set(columns.map(({ header }) => headerKey(header)));
  const scored = settings.map((setting) => {
    const shared = setting.columns.filter(({ header }) => headers.has(headerKey(header))).length;
    const fit = shared / Math.max(setting.columns.length, 1);
    return { setting, fit, score: shared + fit + (setting.sheet === sheet ? SAME_SHEET_SCORE : 0) };
  });
  return scored.filter(({ fit }) => fit > LEAST_FIT).sort((a, b) => b.score - a.score)[0]?.setting;
}

function understood({ element, value }: Cell, year: number): string[] {
  if (!element) return [];
  if (element !== 'spoliation' && element !== 'restitution') return valuesOfCell(element, value);
  const declared = readDeclared(value, element, year);
  const meaning = declared ? (declared.at(-1) ?? 'no') : '?';
  return [`${value} → ${meaning}`];
}

export function firstRowsOf(rows: readonly UnkeyedRow[], year: number): TableReading['firstRows'] {
  return rows.slice(0, ROWS_SHOWN).map(({ number, cells }) => {
    const known = groupBy(
      withOneShelfmark(cells).filter(({ element }) => element),
      ({ element }) => element,
    );
    return {
      row: number,
      values: Object.fromEntries(
        Array.from(known, ([element, same]) => [
          element,
          same.flatMap((cell) => understood(cell, year)),
        ]),
      ),
    };
  });
}

/** The text of a settings file that would read the tables just as they were read. */
export function readingFileText(tables: readonly TableReading[]): string {
  const settings = tables.map(
    ({ sheet, isRead, columns, notCopies }): TableSetting => ({
      sheet,
      read: isRead,
      columns: columns.map(({ header, element, audience, isHidden }) => ({
        header,
        element,
        ...(element && { audience }),
        ...(isHidden && { hidden: true }),
      })),
      copies: [],
      notCopies: [
        ...new Set(
          notCopies
            .filter(({ kind }) => kind === 'remark' || kind === 'legend')
            .map(({ text }) => text),
        ),
      ],
    }),
  );
  return `${JSON.stringify({ tables: settings }, null, 2)}\n`;
}
