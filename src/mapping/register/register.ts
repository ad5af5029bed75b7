import { groupBy } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import { FROM, widestAudienceOf } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import type { ElementName } from '../../model/elements.js';
import { cleanText } from '../../records/bytes/clean-text.js';
import { columnLetters, type Sheet, VALUES_SHEET } from '../../records/tables/sheet.js';
import { isSuppressionColumn } from '../profiles/suppression.js';
import type { DraftFinding, SheetFinding, UnkeyedRow } from '../statements/source.js';
import { columnsOf } from './columns/columns.js';
import { hasMeaning, headerKey } from './columns/header-words.js';
import { hasOneOf, periodColumnsIn, type TableColumn, textsOf } from './columns/table-column.js';
import { type FoundTable, findTables, type OwnHeader, PRIMARY } from './find-tables.js';
import { type GridRow, gridOf, rowText } from './grid.js';
import { rowsOfAnEarlierSheet } from './join-rows.js';
import { settleDates } from './register-dates.js';
import {
  ALSO_IN_ANOTHER_SHEET,
  changesWithOwner,
  HIDDEN_COLUMN,
  headersOfSystem,
  hiddenSheet,
  inferredColumn,
  notACopy,
  pickList,
  presentOwners,
  readAsAbsence,
  readByCertainty,
  readByRoles,
  readWithPeriod,
  rowsOfSeveralCopies,
  sheetNotRead,
  statusOnlyInATitle,
  tableNotRead,
  unknownColumn,
  unreadableRow,
} from './register-findings.js';
import { cellVisibility } from './row-keys.js';
import { type AsideRow, isSectionName, type RowKind } from './row-kinds.js';
import {
  type ColumnSetting,
  firstRowsOf,
  settingFor,
  type TableReading,
  type TableSetting,
} from './table-reading.js';
import { SECTION, TableRows } from './table-rows.js';
import {
  bestGuess,
  isPlainlyOfCopies,
  tableByLetters,
  tableOfCallNumbers,
  tableOfKnownReport,
} from './unheaded-tables.js';
import { wordSet } from './words.js';

export interface RegisterOptions {
  /** The year in which it is read. A return that is dated later is still to come. */
  readonly year: number;
  /** By the key of their header. */
  readonly columns: ReadonlyMap<string, ElementName>;
  readonly values: ReadonlyMap<ElementName, string>;
  readonly settings: readonly TableSetting[];
  readonly hiddenSheets: boolean;
  readonly audiences: AudienceTable;
}

export interface ReadRegister {
  readonly rows: UnkeyedRow[];
  readonly findings: SheetFinding[];
  readonly tables: TableReading[];
  /** The sheets from which copies were read, and those of which some part was not read. */
  readonly sheets: { readonly read: string[]; readonly unread: string[] };
}

interface HeadedTable extends FoundTable {
  readonly columns: TableColumn[];
  readonly setting: TableSetting | undefined;
}

interface FoundSheet {
  readonly sheet: Sheet;
  /** The rows above its first header. */
  readonly above: readonly GridRow[];
  readonly tables: readonly HeadedTable[];
  /** No header was recognised, and its one table is only a guess. */
  readonly isGuess: boolean;
  /** It has the values that the cells of another sheet offer. */
  readonly isPickList: boolean;
}

const BESIDE_A_TITLE: readonly ElementName[] = [
  'shelfmark',
  'author',
  'inventoryNumber',
  'date',
  'formerOwner',
];

function hasContacts({ columns }: HeadedTable): boolean {
  return columns.some(({ isContact }) => isContact);
}

function isHiddenColumn({ hiddenColumns }: Sheet, index: number): boolean {
  return hiddenColumns.some(({ left, right }) => index >= left && index <= right);
}

/** A list of heirs may cite shelfmarks, and a list of people may have a column "Titre". */
function listsBooks(table: HeadedTable): boolean {
  const has = (wanted: ElementName): boolean =>
    table.columns.some(({ element }) => element === wanted);
  if (hasContacts(table)) return has('title') && BESIDE_A_TITLE.some(has);
  return PRIMARY.some(has);
}

/** Lists of unequal length, with no title and no digit: "RES" and "FOL" under "Cote" are no copies. */
function hasOnlyChoices({ columns, body }: HeadedTable): boolean {
  const lists = columns.map((column) => textsOf(column, body)).filter(({ length }) => length > 0);
  const areUnequal = new Set(lists.map(({ length }) => length)).size > 1;
  const isOfChoices = (texts: readonly string[]): boolean =>
    new Set(texts).size === texts.length && !texts.some((text) => /\d/.test(text));
  return areUnequal && !hasOneOf(columns, ['title']) && lists.every(isOfChoices);
}

/** A sheet called "Lists" may well list books, and then has their titles. */
function isNamedAsPickList({ name }: Sheet, tables: readonly HeadedTable[]): boolean {
  if (wordSet('pickList').has(fold(name))) return true;
  const hasTitles = tables.some(({ columns }) => hasOneOf(columns, ['title']));
  return wordSet('vaguePickList').has(fold(name)) && !hasTitles;
}

function leaveOut(register: ReadRegister, sheet: Sheet, finding: DraftFinding, row?: number): void {
  register.findings.push({ ...finding, sheet: sheet.name, row });
  register.sheets.unread.push(sheet.name);
}

/** A table that the user's settings leave out needs no finding. */
function leaveOutTable(
  register: ReadRegister,
  { sheet, isGuess, isPickList }: FoundSheet,
  table: HeadedTable,
): void {
  if (table.setting) return;
  if (isPickList) leaveOut(register, sheet, pickList(sheet.name));
  else if (isGuess) leaveOut(register, sheet, sheetNotRead(sheet.name));
  else leaveOut(register, sheet, tableNotRead(table.body.length), table.lower.number);
}

function readRowsAbove(
  { sheet, above, tables, isGuess, isPickList }: FoundSheet,
  register: ReadRegister,
): AsideRow[] {
  if (isGuess || isPickList) return [];
  const headerWidth = tables[0]?.lower.filled.length ?? 0;
  const asides: AsideRow[] = [];
  for (const row of above) {
    const { problem } = row.source;
    if (problem)
      register.findings.push({ ...unreadableRow(problem), sheet: sheet.name, row: row.number });
    if (row.filled.length === 0) continue;
    // A full row above the header may be a copy under a header that was not recognised.
    const isFull = row.filled.length > 1 && row.filled.length * 2 > headerWidth;
    if (isFull) register.sheets.unread.push(sheet.name);
    asides.push({ row: row.number, kind: isFull ? 'remark' : 'title', text: rowText(row) });
  }
  return asides;
}

function findingsOfNames(names: TableColumn): DraftFinding[] {
  const findings: DraftFinding[] = [];
  if (names.rolesIn) findings.push(readByRoles(names, names.rolesIn));
  if (names.certaintyIn) findings.push(readByCertainty(names, names.certaintyIn));
  if (names.periodIn) findings.push(readWithPeriod(names));
  return findings;
}

/** The columns that were read for what they say of this one's values. */
function columnsReadWith(column: TableColumn): unknown[] {
  return [column.rolesIn, column.certaintyIn, column.currencyIn, ...periodColumnsIn(column)];
}

function findingsOfColumn(column: TableColumn, { setting }: HeadedTable): DraftFinding[] {
  const ofNames = findingsOfNames(column);
  if (ofNames.length > 0) return ofNames;
  if (column.changesWithOwner) return [changesWithOwner(column, column.changesWithOwner)];
  if (column.mayBeFormerOwners) return [presentOwners(column)];
  if (column.absence) return [readAsAbsence(column)];
  if (column.isInferred) return [inferredColumn(column)];
  const isExplained =
    column.element || setting?.columns.some(({ header }) => header === column.header);
  return isExplained ? [] : [unknownColumn(column)];
}

/** What the user should know of the columns that gave values, whose headers are in `used`. */
function findingsOfColumns(
  table: HeadedTable,
  used: ReadonlySet<string>,
  sheet: Sheet,
  audiences: AudienceTable,
): DraftFinding[] {
  const readWithOthers = table.columns.flatMap(columnsReadWith);
  return table.columns.flatMap((column) => {
    const { header, index } = column;
    if (!used.has(header) || isSuppressionColumn(header) || readWithOthers.includes(column))
      return [];
    const isHidden =
      isHiddenColumn(sheet, index) && cellVisibility(column, audiences) === FROM.staff;
    const findings = isHidden ? [HIDDEN_COLUMN] : findingsOfColumn(column, table);
    return findings.map((finding) => ({ ...finding, field: header }));
  });
}

/** Reads the sheets of a file as rows of copies, and says how it did so. */
export class RegisterReader {
  private readonly headersUsed = new Set<string>();
  private readonly settingsUsed = new Set<TableSetting>();
  private readonly named: Map<string, ElementName>;

  constructor(private readonly options: RegisterOptions) {
    const stated = options.settings
      .flatMap(({ columns }) => columns)
      .flatMap(({ header, element }) =>
        element && !hasMeaning(header) ? [[headerKey(header), element] as const] : [],
      );
    this.named = new Map([...stated, ...options.columns]);
  }

  private readonly own: OwnHeader = (header) =>
    this.named.size > 0 ? this.named.get(headerKey(header)) : undefined;

  readonly isHeader = (cell: string): boolean =>
    this.own(cleanText(cell)) !== undefined || (!/[;\t]/.test(cell) && hasMeaning(cleanText(cell)));

  /** What the user gave that no sheet had a use for. */
  unusedOptions(): string[] {
    const { columns, settings } = this.options;
    return [
      ...[...columns.keys()]
        .filter((key) => !this.headersUsed.has(key))
        .map((key) => `--column "${key}=…"`),
      ...settings
        .filter((one) => !this.settingsUsed.has(one))
        .map(({ sheet = '' }) => `--reading (${sheet})`),
    ];
  }

  /** `--column` prevails over a settings file. An audience is kept only where it narrows. */
  private applyChoices(column: TableColumn, stated: ColumnSetting | undefined, sheet: Sheet): void {
    const element = this.options.columns.get(headerKey(column.header)) ?? stated?.element;
    if (element !== undefined) {
      column.element = element ?? undefined;
      column.unclear = undefined;
      column.isSettled = true;
      column.isInferred = false;
    }
    const isNewlyHidden = isHiddenColumn(sheet, column.index) && !stated?.hidden;
    const audience = isNewlyHidden ? 'staff' : stated?.audience;
    if (!audience) return;
    const usual = cellVisibility(column, this.options.audiences);
    const narrows = (FROM[audience] & usual) !== usual;
    if (narrows || column.unclear) column.audience = audience;
  }

  private headed(table: FoundTable, sheet: Sheet): HeadedTable {
    let setting: TableSetting | undefined;
    const columns = columnsOf(table, table.body, (found) => {
      setting = settingFor(this.options.settings, sheet.name, found);
      if (setting) this.settingsUsed.add(setting);
      for (const [key, alike] of groupBy(found, ({ header }) => headerKey(header))) {
        const stated = setting?.columns.filter(({ header }) => headerKey(header) === key) ?? [];
        this.headersUsed.add(key);
        for (const [rank, column] of alike.entries())
          this.applyChoices(column, stated[rank], sheet);
      }
    });
    return { ...table, columns, setting };
  }

  private readingOf(
    file: string,
    sheet: Sheet,
    table: HeadedTable,
    rows?: TableRows,
  ): TableReading {
    const { upper, lower, left, right, body } = table;
    const isUsed = ({ index }: TableColumn): boolean =>
      [upper, lower, ...body].some((row) => row?.cells[index]);
    return {
      file,
      sheet: sheet.name,
      range: `${columnLetters(left)}${(upper ?? lower).number}:${columnLetters(right)}${(body.at(-1) ?? lower).number}`,
      isRead: rows !== undefined,
      copies: rows?.copies.length ?? 0,
      columns: table.columns.filter(isUsed).map((column) => ({
        letter: columnLetters(column.index),
        header: column.header,
        element: column.element ?? null,
        audience: widestAudienceOf(cellVisibility(column, this.options.audiences)),
        choices: column.unclear?.choices ?? [],
        isHidden: isHiddenColumn(sheet, column.index),
      })),
      firstRows: firstRowsOf(rows?.copies ?? [], this.options.year),
      notCopies: rows?.asides ?? [],
    };
  }

  private readTable(
    table: HeadedTable,
    sheet: Sheet,
    title: string | undefined,
    register: ReadRegister,
  ): TableRows {
    const { audiences, values, columns: own } = this.options;
    const { findings } = register;
    const { copies = [], notCopies = [] } = table.setting ?? {};
    const decided = new Map<string, RowKind>([
      ...notCopies.map((text) => [text, 'remark'] as const),
      ...copies.map((text) => [text, 'copy'] as const),
    ]);
    const context = {
      sheet,
      audiences,
      findings,
      values,
      decided,
      sectionElement: own.get(SECTION),
    };
    const rows = new TableRows(table, table.columns, context, title).read();
    const place = { sheet: sheet.name, row: table.lower.number };
    const used = new Set(rows.copies.flatMap(({ cells }) => cells.map(({ column }) => column)));
    if (table.system) findings.push({ ...headersOfSystem(table.system), ...place });
    if (used.has(SECTION)) this.headersUsed.add(SECTION);
    for (const finding of findingsOfColumns(table, used, sheet, audiences))
      findings.push({ ...finding, ...place });
    for (const finding of rowsOfSeveralCopies(rows.copies)) findings.push({ ...finding, ...place });
    for (const row of settleDates(rows.copies, sheet.name, findings)) register.rows.push(row);
    return rows;
  }

  private isExplained({ columns }: HeadedTable): boolean {
    return columns.some(({ header }) => this.options.columns.has(headerKey(header)));
  }

  private tablesIn(grid: readonly GridRow[], { name }: Sheet): ReturnType<typeof findTables> {
    const byLetters = tableByLetters(grid, this.own);
    const hasNoHeader =
      byLetters.length > 0 && findTables(grid, name, () => undefined).tables.length === 0;
    const unheaded = hasNoHeader ? byLetters : tableOfKnownReport(grid);
    if (unheaded.length > 0) return { above: [], tables: unheaded };
    const found = findTables(grid, name, this.own);
    const shelfList = found.tables.length > 0 ? [] : tableOfCallNumbers(grid);
    return shelfList.length > 0 ? { above: [], tables: shelfList } : found;
  }

  private findIn(sheet: Sheet, isFirst: boolean, register: ReadRegister): FoundSheet | undefined {
    if (Object.values(VALUES_SHEET).includes(sheet.name)) return undefined;
    const grid = gridOf(sheet);
    if (grid.length === 0) return undefined;
    if (sheet.isHidden && !this.options.hiddenSheets) {
      leaveOut(register, sheet, hiddenSheet(sheet.name));
      return undefined;
    }
    const { above, tables } = this.tablesIn(grid, sheet);
    const found = tables.length > 0 ? tables : bestGuess(grid);
    const headed = found.map((table) => this.headed(table, sheet));
    const isGuess =
      tables.length === 0 && !headed.some(({ columns }) => isPlainlyOfCopies(columns));
    const isOneList = grid.every(({ filled }) => filled.length <= 1) && !headed.some(listsBooks);
    const isChosen = headed.some((table) => this.isExplained(table));
    const looksLikeChoices = !isGuess && (isOneList || headed.every(hasOnlyChoices));
    const isPickList =
      !isFirst && !isChosen && (isNamedAsPickList(sheet, headed) || looksLikeChoices);
    const overTable = above.filter(({ number }) => number < (headed[0]?.lower.number ?? 0));
    return { sheet, above: overTable, tables: headed, isGuess, isPickList };
  }

  /** A table that names no book is one of copies only where the file has no better. */
  private listsCopies(table: HeadedTable, found: FoundSheet, fileHasBooks: boolean): boolean {
    if (table.setting?.read !== undefined) return table.setting.read;
    if (found.isGuess || found.isPickList) return false;
    if (listsBooks(table)) return true;
    if (fileHasBooks) return false;
    return this.isExplained(table) || (table === found.tables[0] && !hasContacts(table));
  }

  private readSheet(
    file: string,
    found: FoundSheet,
    fileHasBooks: boolean,
    register: ReadRegister,
  ): void {
    const { sheet } = found;
    const headings = found.above.map(rowText);
    let title = headings.findLast(isSectionName);
    const asides: AsideRow[] = [];
    for (const table of found.tables) {
      if (!this.listsCopies(table, found, fileHasBooks)) {
        register.tables.push(this.readingOf(file, sheet, table));
        leaveOutTable(register, found, table);
        continue;
      }
      const rows = this.readTable(table, sheet, title, register);
      register.tables.push(this.readingOf(file, sheet, table, rows));
      register.sheets.read.push(sheet.name);
      for (const finding of statusOnlyInATitle([...headings, sheet.name], rows.copies))
        register.findings.push({ ...finding, sheet: sheet.name, row: table.lower.number });
      for (const aside of rows.asides) asides.push(aside);
      title = rows.asides.findLast(({ text }) => isSectionName(text))?.text ?? title;
    }
    const above = readRowsAbove(found, register);
    for (const aside of [...asides, ...above])
      register.findings.push({ ...notACopy(aside), sheet: sheet.name, row: aside.row });
  }

  /** The rows of one file. It is no register if none of its tables is read. */
  read(file: string, sheets: readonly Sheet[]): ReadRegister {
    const register: ReadRegister = {
      rows: [],
      findings: [],
      tables: [],
      sheets: { read: [], unread: [] },
    };
    const found = sheets.flatMap((sheet, rank) => this.findIn(sheet, rank === 0, register) ?? []);
    const fileHasBooks = found.some(
      ({ tables, isGuess, isPickList }) => !isGuess && !isPickList && tables.some(listsBooks),
    );
    for (const one of found) this.readSheet(file, one, fileHasBooks, register);
    for (const { sheet, number } of rowsOfAnEarlierSheet(register.rows))
      register.findings.push({ ...ALSO_IN_ANOTHER_SHEET, sheet, row: number });
    return register;
  }
}
