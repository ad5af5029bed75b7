// Reads the assessments of a spreadsheet.

import { once } from '../../../base/collections.js';
import { dateOrderOf } from '../../../base/dates.js';
import { EstampilleError } from '../../../base/errors.js';
import { messages } from '../../../base/messages/messages.js';
import { readPackageFolder } from '../../../base/package-files.js';
import { matchKey } from '../../../base/text.js';
import { canBeSigned } from '../../../mapping/contributions/signed-values.js';
import { isDitto } from '../../../mapping/register/cell-values.js';
import { elementForHeader } from '../../../mapping/register/columns/named-elements.js';
import { type GridRow, gridOf } from '../../../mapping/register/grid.js';
import { registerWords } from '../../../mapping/register/words.js';
import { isElementName } from '../../../model/elements.js';
import type { FilePlace, LocatedFinding } from '../../../model/stored/located-finding.js';
import { type Input, listFiles, type OpenableFile } from '../../../records/bytes/input.js';
import { readFile } from '../../../records/read.js';
import { columnLetters, type Sheet } from '../../../records/tables/sheet.js';
import { ASSESSMENT_COLUMNS, CONTRIBUTION_COLUMNS } from './columns.js';
import type { PlacedInput } from './conclusion.js';

const columnsByHeader = once(() => {
  const columns = new Map<string, string>();
  for (const [column, headers] of Object.entries(registerWords().assessmentHeaders))
    for (const header of [column, ...headers]) columns.set(matchKey(header), column);
  return columns;
});

/** Those that a table which a query wrote may have. Its other columns are the catalogue's words. */
const OF_CONCLUSIONS: readonly string[] = [
  ...ASSESSMENT_COLUMNS,
  'shelfmark',
  'title',
  'state',
  'step',
];
/** They say where a conclusion stood in another dataset. Without one, "état" is a copy's condition. */
const OF_EXPORTS: readonly string[] = ['state', 'step'];
/** The lists of likely doubles have these for the reader alone. */
const OF_DOUBLES: readonly string[] = [
  'ownerName',
  'markName',
  'sameAsName',
  'score',
  'reason',
  'partner',
];
const ALL_COLUMNS = [...ASSESSMENT_COLUMNS, ...CONTRIBUTION_COLUMNS];
const SUBJECT_COLUMNS = ['item', 'shelfmark', 'owner', 'mark', 'withdraws'];
/** A row that has nothing else is not filled in yet. */
const SAYING_NOTHING = [
  ...SUBJECT_COLUMNS.slice(0, 2),
  'title',
  'assessor',
  'date',
  'audience',
  ...OF_EXPORTS,
];

function signedElementFor(cell: string): string | undefined {
  const element = isElementName(cell) ? cell : elementForHeader(cell);
  return element && canBeSigned(element) ? element : undefined;
}

function isKnownHeader(cell: string): boolean {
  return columnsByHeader().has(matchKey(cell));
}

function isWrittenByQuery({ cells }: GridRow): boolean {
  return cells.includes('libraryName');
}

function columnsOfRow(row: GridRow): (string | undefined)[] {
  const own = row.cells.map((cell) => columnsByHeader().get(matchKey(cell)));
  if (isWrittenByQuery(row))
    return own.map((column) => OF_CONCLUSIONS.find((one) => one === column));
  const hasConclusions = own.includes('conclusion');
  return own.map((column, at) => {
    if (OF_DOUBLES.includes(row.cells[at] ?? '')) return undefined;
    const isRead = column && (hasConclusions || !OF_EXPORTS.includes(column));
    return isRead ? column : signedElementFor(row.cells[at] ?? '');
  });
}

function isHeaderRow(row: GridRow): boolean {
  if (!row.cells.some(isKnownHeader)) return false;
  const columns = columnsOfRow(row).filter(Boolean);
  const saysSomething = columns.includes('conclusion') || columns.includes('source');
  return saysSomething && SUBJECT_COLUMNS.some((column) => columns.includes(column));
}

function isFilledIn(cells: Readonly<Record<string, string>>, header: GridRow): boolean {
  if (isWrittenByQuery(header)) return Boolean(cells.conclusion || cells.source || cells.note);
  return Object.entries(cells).some(([column, text]) => text && !SAYING_NOTHING.includes(column));
}

/** A table that a query wrote comes back with the query's columns, and with their labels. */
const queryColumns = once(() => {
  const queries = [...readPackageFolder('queries', '.rq').values()].join('\n');
  const names = new Set(queries.match(/(?<=\?)\w+/g));
  return new Set([...names].flatMap((name) => [name, `${name}Label`, `${name} (catalogue)`]));
});

export interface AssessmentTable {
  readonly inputs: PlacedInput[];
  readonly findings: LocatedFinding[];
}

function unknownColumns(
  header: GridRow,
  rows: readonly GridRow[],
  place: FilePlace,
): LocatedFinding[] {
  const columns = columnsOfRow(header);
  const filled = new Set(rows.flatMap((row) => row.filled));
  return [...filled]
    .sort((a, b) => a - b)
    .filter((at) => !columns[at] || columns.lastIndexOf(columns[at]) !== at)
    .map((at) => header.cells[at] || columnLetters(at))
    .filter((column) => !OF_DOUBLES.includes(column))
    .filter(
      (column) =>
        !isWrittenByQuery(header) || !queryColumns().has(column) || OF_CONCLUSIONS.includes(column),
    )
    .map((column) => {
      const message = messages.assess.unknownColumn({
        column,
        columns: (isWrittenByQuery(header) ? ASSESSMENT_COLUMNS : ALL_COLUMNS).join(', '),
      });
      return { rule: 'unknown-column', severity: 'warning', message, place, field: column };
    });
}

/** By the dates of the column, else by a header that can only be French or German. */
function dateOrderIn(header: GridRow, inputs: readonly PlacedInput[]): PlacedInput['dateOrder'] {
  const name = header.cells[columnsOfRow(header).lastIndexOf('date')] ?? 'date';
  const byHeader = matchKey(name) === 'date' ? undefined : 'day';
  return dateOrderOf(inputs.map(({ date = '' }) => date)) ?? byHeader;
}

function tableIn(file: string, sheet: Sheet): AssessmentTable | undefined {
  const grid = sheet.isHidden ? [] : gridOf(sheet);
  const header = grid.find(isHeaderRow);
  if (!header) return undefined;
  const columns = columnsOfRow(header);
  const name = file.endsWith(sheet.name) ? file : `${file}, ${sheet.name}`;
  const inputs: PlacedInput[] = [];
  const rows: GridRow[] = [];
  let above: Record<string, string> = {};
  for (const row of grid.slice(grid.indexOf(header) + 1)) {
    const place = messages.reading.rowOf({ name, row: row.number });
    const isShifted = sheet.isDelimited && (row.filled.at(-1) ?? 0) >= header.cells.length;
    const hasError = row.errors?.some((at) => columns[at]);
    if (row.source.problem || isShifted || hasError)
      throw new EstampilleError('data', messages.assess.damagedRow({ place }));
    const cells = cellsByColumn(row, columns, above);
    above = cells;
    // In a workbook of copies to examine, most rows are not filled in yet.
    if (!isFilledIn(cells, header)) continue;
    inputs.push({
      ...cells,
      where: place,
      filePlace: { file, sheet: sheet.name, row: row.number },
    });
    rows.push(row);
  }
  const dateOrder = dateOrderIn(header, inputs);
  return {
    inputs: inputs.map((input) => ({ ...input, dateOrder })),
    findings: unknownColumns(header, rows, { file, sheet: sheet.name }),
  };
}

function cellsByColumn(
  row: GridRow,
  columns: readonly (string | undefined)[],
  above: Readonly<Record<string, string>>,
): Record<string, string> {
  const cells: Record<string, string> = {};
  for (const [at, column] of columns.entries()) {
    const text = row.cells[at] || row.inherited?.get(at) || '';
    if (column) cells[column] = isDitto(text) ? (above[column] ?? '') : text;
  }
  return cells;
}

async function sheetsOf(file: OpenableFile): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for await (const content of readFile(file, { isHeader: isKnownHeader })) {
    if (content.kind === 'sheets') sheets.push(...content.sheets);
    if (content.kind !== 'refused') continue;
    const wording = messages.punctuation.labelledSentence({
      label: file.name,
      text: content.reason,
    });
    throw new EstampilleError('data', wording);
  }
  return sheets;
}

const PICTURE_FILE = /\.(jpe?g|png|webp|tiff?|gif|hei[cf]|avif)$/i;

export async function readAssessments(
  input: Input,
): Promise<AssessmentTable & { files: string[] }> {
  const listed = await listFiles([input]);
  // A folder has the photographs beside its tables.
  const files = listed.length > 1 ? listed.filter(({ name }) => !PICTURE_FILE.test(name)) : listed;
  const tables: AssessmentTable[] = [];
  for (const file of files) {
    const sheets = await sheetsOf(file);
    const found = sheets.flatMap((sheet) => tableIn(file.name, sheet) ?? []);
    if (found.length === 0) {
      const columns = ASSESSMENT_COLUMNS.join(', ');
      throw new EstampilleError('data', messages.assess.noTable({ file: file.name, columns }));
    }
    tables.push(...found);
  }
  return {
    files: files.map(({ name }) => name),
    inputs: tables.flatMap(({ inputs }) => inputs),
    findings: tables.flatMap(({ findings }) => findings),
  };
}
