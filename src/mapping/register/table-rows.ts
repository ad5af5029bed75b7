// From the rows of one table to the cells of its copies.

import { type Audience, FROM, type Visibility, widestAudienceOf } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import { ELEMENTS, type ElementName } from '../../model/elements.js';
import { libraryCodeInCell } from '../../model/identifiers.js';
import { cleanText } from '../../records/bytes/clean-text.js';
import type { Sheet } from '../../records/tables/sheet.js';
import type { Cell, DraftFinding, SheetFinding, UnkeyedRow } from '../statements/source.js';
import {
  bracketedValues,
  isbnsIn,
  isDitto,
  isNobody,
  isNothing,
  linesAsValues,
  namesIn,
} from './cell-values.js';
import { absenceIn } from './columns/absence-columns.js';
import { withCertainty } from './columns/certainty-columns.js';
import { namesPeople } from './columns/header-words.js';
import { withPeriod } from './columns/period-columns.js';
import { withCurrency } from './columns/price-columns.js';
import { withRoles } from './columns/role-columns.js';
import { withoutLoneParts } from './columns/shelfmark-columns.js';
import { periodColumnsIn, type TableColumn } from './columns/table-column.js';
import { withTickSpeltOut } from './columns/ticked-columns.js';
import type { FoundTable } from './find-tables.js';
import { type GridRow, hasSeveralCells, rowText, textsOfRow, typedText } from './grid.js';
import { contentOfCell, joinRowsOfOneCopy, rowsLeftApart } from './join-rows.js';
import { withoutCollector } from './private-names.js';
import {
  DAMAGED_CELL,
  damagedNumber,
  dayNumber,
  ERROR_CELL,
  HIDDEN_ROW,
  LONE_DITTO,
  notAnIsbn,
  raggedRow,
  rowContinued,
  rowsApart,
  rowsJoined,
  statusesThatDiffer,
  unreadableRow,
} from './register-findings.js';
import { cellVisibility } from './row-keys.js';
import { type AsideRow, type RowKind, RowSorter } from './row-kinds.js';
import { dateOfDayNumber, isDamagedNumber, wholeYear } from './spreadsheet-numbers.js';

function faultOfNumber(text: string, element: ElementName | undefined): DraftFinding | undefined {
  if (isDamagedNumber(text, element)) return damagedNumber(text);
  const isNoIsbn = element === 'isbn' && !isDitto(text) && isbnsIn(text).length === 0;
  return isNoIsbn ? notAnIsbn(text) : undefined;
}

/** The header under which a section's name is kept for its rows. */
export const SECTION = 'section';

/** The elements that may be a year alone. */
const WHOLE_NUMBERS: readonly (ElementName | undefined)[] = ['date', 'entryDate', 'restitution'];

export interface TableContext {
  readonly sheet: Sheet;
  readonly audiences: AudienceTable;
  readonly findings: SheetFinding[];
  /** The values that hold for every row. */
  readonly values: ReadonlyMap<ElementName, string>;
  readonly sectionElement: ElementName | undefined;
  /** What the user said that a row is, by its text. */
  readonly decided: ReadonlyMap<string, RowKind>;
}

/** The part of a row that lies within a table. */
function within(row: GridRow, { left, right }: FoundTable): GridRow {
  const isInside = (column: number): boolean => column >= left && column <= right;
  if (row.filled.every(isInside) && !row.errors) return row;
  return {
    ...row,
    filled: row.filled.filter(isInside),
    errors: row.errors?.filter(isInside) ?? [],
  };
}

/** Joins each forename to its surname. One that cannot be joined is kept as an unknown column's. */
function withNamesJoined(
  own: ReadonlyMap<number, Cell>,
  columns: readonly TableColumn[],
): ReadonlyMap<number, Cell> {
  const cells = new Map(own);
  for (const { index, joins } of columns) {
    const forename = own.get(index);
    if (!forename || !joins) continue;
    const surname = own.get(joins.index);
    const isNarrower = forename.audience && forename.audience !== surname?.audience;
    cells.delete(index);
    if (!surname || isNobody(surname.value) || isNarrower)
      cells.set(index, { column: forename.column, value: forename.value });
    else if (!isNobody(forename.value))
      cells.set(joins.index, { ...surname, value: fullNames(surname.value, forename.value) });
  }
  return cells;
}

/** Other cells of a row may say how sure a name is, when that person had the copy, or what a price is in. */
function withWhatOthersSay(cell: Cell, column: TableColumn, row: ReadonlyMap<number, Cell>): Cell {
  const graded = withCertainty(cell, column, row);
  const dated = withPeriod(graded, column, row);
  return withCurrency(dated, column, row);
}

/** A row whose barcodes are in brackets is a title, with a copy for each. */
function cellsOfEachCopy(cells: Cell[]): Cell[][] {
  const listed = cells.find(({ element }) => element === 'barcode');
  const barcodes = listed && bracketedValues(listed.value);
  if (!barcodes) return [cells];
  return barcodes.map((value) =>
    cells.map((cell) => (cell === listed ? { ...cell, value } : cell)),
  );
}

export class TableRows {
  copies: UnkeyedRow[] = [];
  readonly asides: AsideRow[] = [];
  private readonly byIndex: ReadonlyMap<number, TableColumn>;
  /** By column, the cell that a ditto mark would repeat. */
  private above = new Map<number, Cell>();
  private section: string | undefined;
  private readonly widths: Set<number>;
  private readonly periodColumns: ReadonlySet<TableColumn>;

  constructor(
    private readonly table: FoundTable,
    private readonly columns: readonly TableColumn[],
    private readonly context: TableContext,
    title: string | undefined,
  ) {
    this.byIndex = new Map(columns.map((column) => [column.index, column]));
    this.periodColumns = new Set(columns.flatMap(periodColumnsIn));
    this.section = title;
    const { lower, upper, body } = table;
    const headed = Math.max(lower.filled.at(-1) ?? 0, upper?.filled.at(-1) ?? 0) + 1;
    this.widths = new Set([lower.cells.length]);
    // Every row may end in a separator that the header lacks, or the other way round.
    const full = body.filter(hasSeveralCells);
    const usual = full[0]?.cells.length ?? 0;
    const isAlike = ({ cells, filled }: GridRow): boolean =>
      cells.length === usual && (filled.at(-1) ?? 0) < headed;
    if (usual >= headed && (full.length > 1 || usual === headed) && full.every(isAlike))
      this.widths.add(usual);
  }

  private report(finding: DraftFinding, row: GridRow, column?: number): void {
    const field = column === undefined ? undefined : this.byIndex.get(column)?.header;
    this.context.findings.push({
      ...finding,
      field,
      sheet: this.context.sheet.name,
      row: row.number,
    });
  }

  private visibilityOf(index: number): Visibility {
    const column = this.byIndex.get(index);
    return column ? cellVisibility(column, this.context.audiences) : FROM.staff;
  }

  /** In a row with `extra` cells too many, each may belong to any of as many columns before it. */
  private audienceAt(column: TableColumn, extra: number): Audience | undefined {
    if (extra === 0) return column.audience;
    const last = this.table.lower.filled.at(-1) ?? 0;
    const from = Math.max(this.table.left, Math.min(column.index, column.index - extra));
    const to = Math.max(column.index, Math.min(last, column.index - extra));
    let visibility = FROM.public;
    for (let index = from; index <= to; index++) visibility &= this.visibilityOf(index);
    return visibility === FROM.public ? undefined : widestAudienceOf(visibility);
  }

  private valueAt(row: GridRow, { index, element, rolesIn }: TableColumn): string {
    const text = row.cells[index] || row.inherited?.get(index) || '';
    const written = row.source.cells[index] ?? '';
    if (element === 'library')
      return !text || isDitto(text) || isNothing(text) ? text : libraryCodeInCell(text);
    if (element && ELEMENTS[element].as === 'url')
      return row.source.extras?.get(index)?.link || text;
    // One role is one person's, whose name may be given in two scripts.
    if (text && namesPeople(element) && !rolesIn && written.includes('\n'))
      return typedText(linesAsValues(written));
    return WHOLE_NUMBERS.includes(element) ? wholeYear(text) : text;
  }

  private cellAt(row: GridRow, column: TableColumn, extra: number): Cell | undefined {
    const { index, header, element } = column;
    const written = this.valueAt(row, column);
    if (!written || isNothing(written)) return undefined;
    const fault = faultOfNumber(written, element);
    if (fault) {
      this.report(fault, row, index);
      // With no element it is kept for staff, and names no copy.
      return { column: header, value: written };
    }
    const date = dateOfDayNumber(written, this.periodColumns.has(column) ? 'entryDate' : element);
    if (date) this.report(dayNumber(written, date), row, index);
    const value = date ?? written;
    if (value.includes('\ufffd')) this.report({ ...DAMAGED_CELL, value }, row, index);
    const audience = this.audienceAt(column, extra);
    if (!isDitto(value) || (element === 'title' && !this.above.has(index)))
      return { column: header, ...(element && { element }), value, ...(audience && { audience }) };
    const repeated = this.above.get(index);
    if (!repeated) {
      this.report({ ...LONE_DITTO, value }, row, index);
      return undefined;
    }
    return audience && repeated.audience !== 'staff' ? { ...repeated, audience } : repeated;
  }

  /** A comment, or the link of a cell that is no address. Nothing says who may see them. */
  private extrasOf(row: GridRow): Cell[] {
    return [...(row.source.extras ?? [])].flatMap(([index, { link, comment }]) => {
      const { header, element } = this.byIndex.get(index) ?? {};
      const isRead = element && ELEMENTS[element].as === 'url';
      const extras = Object.entries({ link: isRead ? '' : link, comment });
      return extras.flatMap(([kind, text]) =>
        header && text ? { column: `${header} (${kind})`, value: cleanText(text) } : [],
      );
    });
  }

  private cellsOf(row: GridRow): Cell[] {
    const isRagged = this.context.sheet.isDelimited && !this.widths.has(row.cells.length);
    const extra = isRagged ? row.cells.length - this.table.lower.cells.length : 0;
    if (isRagged) this.report(raggedRow(extra), row);
    const own = new Map<number, Cell>();
    for (const column of this.columns) {
      const cell = this.cellAt(row, column, extra);
      if (cell) own.set(column.index, cell);
    }
    this.above = own;
    const named = withRoles(withNamesJoined(own, this.columns), this.columns);
    const cells = Array.from(named, ([index, cell]) => {
      const column = this.byIndex.get(index);
      return column ? withWhatOthersSay(withTickSpeltOut(cell, column), column, named) : cell;
    });
    const absence = absenceIn(own, this.columns);
    const shown = withoutLoneParts(cells, this.columns).flatMap(withoutCollector);
    return [...shown, ...absence, ...this.extrasOf(row)];
  }

  private addCopy(row: GridRow): void {
    const cells = this.cellsOf(row);
    if (cells.length === 0) return;
    const { sectionElement: element, sheet, values } = this.context;
    if (this.section)
      cells.push({ column: SECTION, ...(element && { element }), value: this.section });
    for (const [name, value] of values)
      if (!cells.some((cell) => cell.element === name))
        cells.push({ column: `--set ${name}`, element: name, value });
    for (const own of cellsOfEachCopy(cells))
      this.copies.push({ kind: 'row', sheet: sheet.name, number: row.number, cells: own });
  }

  /** A further row of the copy above: its values add to that copy's. */
  private addMore(row: GridRow): void {
    const before = this.above;
    const cells = this.copies.at(-1)?.cells ?? [];
    for (const cell of this.cellsOf(row)) {
      const set = cells.findIndex(({ column }) => column === `--set ${cell.element}`);
      if (set >= 0) cells.splice(set, 1);
      if (!cells.some((one) => contentOfCell(one) === contentOfCell(cell))) cells.push(cell);
    }
    this.above = new Map([...before, ...this.above]);
    this.report(rowContinued(row.inherited !== undefined), row);
  }

  private reportFaults(row: GridRow): void {
    const { problem, cells } = row.source;
    if (problem) this.report(unreadableRow(problem), row);
    for (const column of row.errors ?? [])
      this.report({ ...ERROR_CELL, value: cells[column] }, row, column);
  }

  private addRow(row: GridRow, kind: RowKind): void {
    if (kind !== 'copy' && kind !== 'more') {
      this.asides.push({ row: row.number, kind, text: rowText(row) });
      if (kind === 'section') this.section = textsOfRow(row)[0];
      return;
    }
    if (row.source.isHidden) this.report(HIDDEN_ROW, row);
    if (kind === 'copy') this.addCopy(row);
    else this.addMore(row);
  }

  private joinCopies(): void {
    const { rows, joins } = joinRowsOfOneCopy(this.copies);
    const { findings, sheet } = this.context;
    this.copies = rows;
    for (const apart of rowsLeftApart(rows))
      findings.push({ ...rowsApart(apart), sheet: sheet.name, row: apart.numbers[0] });
    for (const row of rows)
      for (const finding of statusesThatDiffer(row))
        findings.push({ ...finding, sheet: sheet.name, row: row.number });
    for (const join of joins)
      findings.push({ ...rowsJoined(join), sheet: sheet.name, row: join.numbers[0] });
  }

  read(): this {
    const rows = this.table.body.map((row) => within(row, this.table));
    const sorter = new RowSorter(this.byIndex, rows);
    const { decided } = this.context;
    for (const row of rows) {
      this.reportFaults(row);
      if (row.filled.length === 0) continue;
      const chosen = decided.size > 0 ? decided.get(rowText(row)) : undefined;
      this.addRow(row, sorter.kindOf(row, chosen));
    }
    this.joinCopies();
    return this;
  }
}

/** "Varnel ; Brisach" beside "Odile ; Paul" is two people. */
export function fullNames(surnames: string, forenames: string): string {
  const last = namesIn(surnames);
  const first = namesIn(forenames);
  if (last.length === 1) return first.map((forename) => `${last[0]}, ${forename}`).join(' | ');
  if (last.length !== first.length) return surnames;
  return last.map((surname, rank) => `${surname}, ${first[rank]}`).join(' | ');
}
