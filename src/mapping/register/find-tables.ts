// Finds the headers of a sheet, and so cuts it into tables.

import { fold } from '../../base/text.js';
import type { ElementName } from '../../model/elements.js';
import { speaksOfStatus } from '../statements/declared.js';
import { isDitto, isNobody } from './cell-values.js';
import type { HeaderRows } from './columns/columns.js';
import { hasMeaning, meaningOf } from './columns/header-words.js';
import { type GridRow, hasSeveralCells, rowText, textsOfRow } from './grid.js';
import { after, wordSet } from './words.js';

/** The elements that make a table one of books. */
export const PRIMARY: readonly ElementName[] = ['title', 'shelfmark', 'inventoryNumber', 'barcode'];
/** Any list may have these. */
const COMMON: readonly ElementName[] = ['note', 'identifier', 'url', 'price', 'nonPublicNote'];

/** How far a better header is looked for under a weak one. */
const HEADER_ROWS = 50;
/** With more full rows than this between them, the weak header has books of its own. */
const MOST_ROWS_BETWEEN_HEADERS = 2;

export interface FoundTable extends HeaderRows {
  readonly body: GridRow[];
  /** The system whose headers it was given, since it has none. */
  readonly system?: string;
}

/** The element that the user gave to a header, if any. */
export type OwnHeader = (header: string) => ElementName | undefined;

interface HeaderScores {
  /** How many cells are headers of some kind, and how many distinct elements they surely name. */
  readonly known: number;
  readonly elements: number;
  readonly isPrimary: boolean;
  readonly isTelling: boolean;
  readonly hasFigures: boolean;
}

function isSameRow(a: GridRow, b: GridRow): boolean {
  return a.filled.length === b.filled.length && a.filled.every((at) => a.cells[at] === b.cells[at]);
}

/** A table reaches to the last cell of its longest row. */
function widened(table: FoundTable): FoundTable {
  const rows = [table.upper, table.lower, ...table.body];
  const right = rows.reduce((most, row) => Math.max(most, row?.filled.at(-1) ?? 0), 0);
  return { ...table, right };
}

class TableFinder {
  constructor(
    private readonly grid: readonly GridRow[],
    private readonly sheet: string,
    private readonly own: OwnHeader,
  ) {}

  private isKnown(text: string): boolean {
    return this.own(text) !== undefined || hasMeaning(text);
  }

  private hasFigures({ cells, filled }: GridRow): boolean {
    return filled.some(
      (column) => /\d/.test(cells[column] ?? '') && !this.isKnown(cells[column] ?? ''),
    );
  }

  private scoresOf(row: GridRow): HeaderScores {
    const texts = textsOfRow(row);
    const elements = new Set(
      texts.flatMap((text) => this.own(text) ?? meaningOf(text).element ?? []),
    );
    return {
      known: texts.filter((text) => this.isKnown(text)).length,
      elements: elements.size,
      isPrimary:
        PRIMARY.some((element) => elements.has(element)) || texts.some((text) => this.own(text)),
      isTelling: [...elements].some((element) => !COMMON.includes(element)),
      hasFigures: this.hasFigures(row),
    };
  }

  /** A legend has the names of the columns one under another. */
  private isInLegend(rank: number): boolean {
    const [column = 0] = this.grid[rank]?.filled ?? [];
    const elementAt = (at: number): ElementName | undefined =>
      meaningOf(this.grid[at]?.cells[column] ?? '').element;
    const near = new Set([-3, -2, -1, 0, 1, 2, 3].flatMap((by) => elementAt(rank + by) ?? []));
    const isNamed = [
      this.sheet,
      ...[1, 2].map((by) => this.grid[rank - by]?.cells[column] ?? ''),
    ].some((text) => wordSet('legend').has(fold(text)));
    return elementAt(rank) !== undefined && near.size >= (isNamed ? 2 : 3);
  }

  private opensSheet(row: GridRow): boolean {
    const { known, isPrimary, isTelling } = this.scoresOf(row);
    return isPrimary || (isTelling && (known > 1 || row.filled.length === 1));
  }

  /** The first row that can be a header, unless a plainly better one follows it before any book. */
  private firstHeader(): number {
    const { grid } = this;
    const first = grid.findIndex((row, rank) => this.opensSheet(row) && !this.isInLegend(rank));
    const row = grid[first];
    if (!row) return -1;
    const { known, hasFigures } = this.scoresOf(row);
    const isWeak = known === 1 || (hasFigures && known * 2 <= row.filled.length);
    if (!isWeak) return first;
    const better = grid.slice(first + 1, first + HEADER_ROWS).findIndex((other) => {
      const scores = this.scoresOf(other);
      return scores.isPrimary && scores.elements > 1 && !scores.hasFigures;
    });
    if (better < 0) return first;
    const between = grid.slice(first + 1, first + 1 + better).filter(hasSeveralCells);
    return between.length > MOST_ROWS_BETWEEN_HEADERS ? first : first + 1 + better;
  }

  /** A status, a kind of mark, or a title in its own column is a value, though it reads like a header. */
  private countStrayHeaders(row: GridRow, header: GridRow): number {
    return row.filled.filter((column) => {
      const text = row.cells[column] ?? '';
      const { element } = meaningOf(header.cells[column] ?? '');
      const isValue =
        element === 'title' || speaksOfStatus(text) || meaningOf(text).element === 'mark';
      return !isValue && this.isKnown(text) && !isDitto(text);
    }).length;
  }

  /** Under a title of its own, a row of words where every row had figures heads something else. */
  private breaksNumbering(rank: number, { lower, body }: FoundTable): boolean {
    const before = this.grid[rank - 1];
    const row = this.grid[rank];
    if (!row || !before || row.filled.length < lower.filled.length) return false;
    if (before.filled.length !== 1 || !before.afterGap) return false;
    if (after('section', fold(rowText(before))) !== undefined) return false;
    const [column = 0] = row.filled;
    if (isNobody(row.cells[column] ?? '')) return false;
    const others = [this.grid[rank + 1], ...body.slice(0, HEADER_ROWS).filter(hasSeveralCells)];
    return others.every((other) => /\d/.test(other?.cells[column] ?? ''));
  }

  /** A row of a table can hold the words of a header, so a new one must be plain. */
  private opensTable(rank: number, table: FoundTable): boolean {
    const before = this.grid[rank - 1];
    const row = this.grid[rank];
    if (!row || !before || row.isHeaderAgain) return false;
    if (row.filled.length < 2 || this.hasFigures(row) || this.isInLegend(rank)) return false;
    const { known, elements, isPrimary } = this.scoresOf(row);
    const isApart = row.afterGap || (before.filled.length === 1 && before !== table.lower);
    const strays = this.countStrayHeaders(row, table.lower);
    if (isPrimary && (elements > 1 || isApart) && strays > 0) return true;
    if (!isApart || table.body.length === 0) return false;
    if (strays > 1 || (strays > 0 && known * 2 >= row.filled.length)) return true;
    return this.breaksNumbering(rank, table);
  }

  /** The second row of a header fills the gaps of the first, or stands under its merged cells. */
  private isLowerRow(upper: GridRow, row: GridRow | undefined): row is GridRow {
    if (!row || row.afterGap || row.filled.length === 0 || this.hasFigures(row)) return false;
    const { known } = this.scoresOf(row);
    const isUnderMerge = row.inherited !== undefined && upper.spans !== undefined;
    const fillsGap = row.filled.some((column) => !upper.cells[column]);
    return isUnderMerge || (fillsGap && known > 1 && known * 2 >= row.filled.length);
  }

  /** A row of groups has several cells, or one that does not stand over the whole table. */
  private isUpperRow(row: GridRow | undefined, lower: GridRow): row is GridRow {
    if (!row || lower.afterGap || row.filled.length >= lower.filled.length) return false;
    const [first = 0] = row.filled;
    if (row.filled.length > 1) return !this.hasFigures(row);
    const last = row.spans?.get(first) ?? first;
    return first > (lower.filled[0] ?? 0) && (last > first || hasMeaning(rowText(row)));
  }

  /** Tables side by side are parted by an empty column, and each names its books. */
  private sideBySide(table: FoundTable): FoundTable[] {
    const { lower, upper, left, right } = table;
    const primaries = (from: number, to: number): ElementName[] =>
      lower.cells
        .slice(from, to)
        .flatMap((text) => PRIMARY.filter((one) => one === meaningOf(text).element));
    const gap = lower.cells.findIndex(
      (text, column) =>
        column > left &&
        !text &&
        !upper?.cells[column] &&
        primaries(left, column).some((one) => primaries(column, right + 1).includes(one)),
    );
    if (gap < 0) return [table];
    const next = lower.filled.find((column) => column > gap) ?? right;
    return [{ ...table, right: gap - 1 }, ...this.sideBySide({ ...table, left: next })];
  }

  /** The table that `row` heads, with the row under it or else the last of `before`, which it takes. */
  private tableUnder(
    row: GridRow,
    next: GridRow | undefined,
    before: GridRow[],
    isFirst: boolean,
  ): FoundTable {
    const empty = { left: 0, right: 0, body: [] };
    if (this.isLowerRow(row, next)) return { upper: row, lower: next, ...empty };
    const last = before.at(-1);
    const hasUpper = (isFirst || last?.afterGap) && this.isUpperRow(last, row);
    if (!hasUpper) return { upper: undefined, lower: row, ...empty };
    before.pop();
    return { upper: last, lower: row, ...empty };
  }

  find(): { above: GridRow[]; tables: FoundTable[] } {
    const first = this.firstHeader();
    const above: GridRow[] = [];
    const tables: FoundTable[] = [];
    for (const [rank, row] of this.grid.entries()) {
      const table = tables.at(-1);
      if (row === table?.lower) continue;
      row.isHeaderAgain = [table?.upper, table?.lower].some(
        (header) => header && isSameRow(header, row),
      );
      const rows = table?.body ?? above;
      const isHeader = table ? this.opensTable(rank, table) : rank === first;
      if (isHeader) tables.push(this.tableUnder(row, this.grid[rank + 1], rows, !table));
      else rows.push(row);
    }
    return { above, tables: tables.flatMap((table) => this.sideBySide(widened(table))) };
  }
}

/** The tables of a sheet, and the rows above the first. */
export function findTables(
  grid: readonly GridRow[],
  sheet: string,
  own: OwnHeader,
): { above: GridRow[]; tables: FoundTable[] } {
  return new TableFinder(grid, sheet, own).find();
}
