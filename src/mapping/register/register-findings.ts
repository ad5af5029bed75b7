// What is reported of how a sheet was read.

import type { Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { firstOf, fold } from '../../base/text.js';
import { type ElementName, isStatusElement } from '../../model/elements.js';
import { listsBarcodes } from '../profiles/value-forms.js';
import { speaksOfStatus } from '../statements/declared.js';
import { type Cell, type DraftFinding, UNREADABLE, type UnkeyedRow } from '../statements/source.js';
import { likelyElement, soundsPrivate } from './columns/header-hints.js';
import { periodColumnsIn, type TableColumn } from './columns/table-column.js';
import type { Join, RowsApart } from './join-rows.js';
import type { AsideRow } from './row-kinds.js';
import { speaksOf, wordSet } from './words.js';

const WORDS = messages.registerFindings;
const MOST_ROWS_NAMED = 20;

function warning(rule: string, message: Wording): DraftFinding {
  return { rule, severity: 'warning', message };
}

export function unknownColumn({ header, unclear, isContact }: TableColumn): DraftFinding {
  if (unclear) {
    const choices = unclear.choices.map((element) => `--column "${header}=${element}"`).join(', ');
    return warning('unclear-column', WORDS.unclearColumn({ header, choices }));
  }
  if (isContact || soundsPrivate(header))
    return warning('unknown-column', WORDS.privateColumn({ header }));
  const option = `--column "${header}=${likelyElement(header) ?? 'ELEMENT'}"`;
  return warning('unknown-column', WORDS.unknownColumn({ header, option }));
}

export function inferredColumn({ header, element = 'note' }: TableColumn): DraftFinding {
  return warning('column-inferred', WORDS.inferredColumn({ header, element }));
}

export function readByRoles(
  { header, element = 'formerOwner' }: TableColumn,
  roles: TableColumn,
): DraftFinding {
  return warning('column-inferred', WORDS.readByRoles({ header, element, roles: roles.header }));
}

export function readByCertainty({ header }: TableColumn, grades: TableColumn): DraftFinding {
  return warning('column-inferred', WORDS.readByCertainty({ header, grades: grades.header }));
}

export function readWithPeriod(names: TableColumn): DraftFinding {
  const dates = periodColumnsIn(names)
    .map(({ header }) => header)
    .join(', ');
  return warning('column-inferred', WORDS.readWithPeriod({ header: names.header, dates }));
}

export function readAsAbsence({ header }: TableColumn): DraftFinding {
  return warning('column-inferred', WORDS.readAsAbsence({ header }));
}

export function presentOwners({ header }: TableColumn): DraftFinding {
  return warning('column-inferred', WORDS.presentOwners({ header }));
}

export function changesWithOwner({ header }: TableColumn, element: ElementName): DraftFinding {
  return warning('unclear-column', WORDS.changesWithOwner({ header, element }));
}

export function headersOfSystem(system: string): DraftFinding {
  return warning('column-inferred', WORDS.headersOfSystem({ system }));
}

export const DAMAGED_CELL = warning('damaged-record', WORDS.damagedCell);
export const ERROR_CELL = warning('error-value', WORDS.errorCell);
export const LONE_DITTO = warning('lone-ditto', WORDS.loneDitto);
export const HIDDEN_ROW = warning('hidden-row', WORDS.hiddenRow);
export const HIDDEN_COLUMN = warning('hidden-column', WORDS.hiddenColumn);

export function ambiguousDate({ column, value }: Cell): DraftFinding {
  const message = WORDS.ambiguousDate({ date: value });
  return { ...warning('ambiguous-date', message), field: column, value };
}

export function hiddenSheet(sheet: string): DraftFinding {
  return warning('hidden-sheet', WORDS.hiddenSheet({ sheet }));
}

export function sheetNotRead(sheet: string): DraftFinding {
  return warning('sheet-not-read', WORDS.sheetNotRead({ sheet }));
}

export function tableNotRead(rows: number): DraftFinding {
  return warning('table-not-read', WORDS.tableNotRead({ count: rows }));
}

export function unreadableRow(problem: Wording): DraftFinding {
  return { rule: UNREADABLE, severity: 'violation', message: problem };
}

export function raggedRow(extra: number): DraftFinding {
  return warning('ragged-row', extra > 0 ? WORDS.tooManyCells : WORDS.tooFewCells);
}

export function rowContinued(isMerged: boolean): DraftFinding {
  const severity = isMerged ? 'info' : 'warning';
  return { rule: 'row-continued', severity, message: WORDS.rowContinued };
}

export const ASIDE_KINDS: Readonly<Record<AsideRow['kind'], Wording>> = {
  title: messages.registerAsideLabels.title,
  section: messages.registerAsideLabels.section,
  header: messages.registerAsideLabels.header,
  total: messages.registerAsideLabels.total,
  legend: messages.registerAsideLabels.legend,
  remark: messages.registerAsideLabels.remark,
};

export function notACopy({ kind, text }: AsideRow): DraftFinding {
  const severity = kind === 'title' || kind === 'header' ? 'info' : 'warning';
  return {
    rule: 'not-a-copy',
    severity,
    message: messages.registerAsideFindings[kind],
    value: text,
  };
}

export function rowAlike(shelfmark: string): DraftFinding {
  return { rule: 'row-alike', severity: 'info', message: WORDS.rowAlike, value: shelfmark };
}

export function rowParted(formerName: string): DraftFinding {
  return { ...warning('row-parted', WORDS.rowParted), value: formerName };
}

export function rowsJoined({ numbers, isByBarcode }: Join): DraftFinding {
  const message = isByBarcode ? WORDS.rowsOfOneBarcode : WORDS.rowsJoined;
  return { ...warning('rows-joined', message), value: numbers.join(', ') };
}

function countsCopies(header: string): boolean {
  return wordSet('quantity').has(fold(header)) || speaksOf(header, 'ofCopies');
}

/** A row is one copy, whatever a column of quantities or a cell of barcodes says of it. */
export function rowsOfSeveralCopies(rows: readonly UnkeyedRow[]): DraftFinding[] {
  const countsSeveral = ({ column, element, value }: Cell): boolean =>
    element === 'barcode'
      ? listsBarcodes(value)
      : !element && Number(value) > 1 && countsCopies(column);
  const counted = rows.flatMap(({ number, cells }) => {
    const cell = cells.find(countsSeveral);
    return cell ? { number, header: cell.column } : [];
  });
  const [first] = counted;
  if (!first) return [];
  const message = WORDS.severalCopies({ header: first.header, count: counted.length });
  const value = firstOf(
    counted.map(({ number }) => String(number)),
    MOST_ROWS_NAMED,
  );
  return [{ ...warning('row-of-several-copies', message), field: first.header, value }];
}

export function damagedNumber(value: string): DraftFinding {
  return { ...warning('damaged-number', WORDS.damagedNumber), value };
}

export function notAnIsbn(value: string): DraftFinding {
  return { rule: 'not-an-isbn', severity: 'info', message: WORDS.notAnIsbn, value };
}

export function dayNumber(number: string, date: string): DraftFinding {
  return { ...warning('day-number', WORDS.dayNumber), value: `${number} = ${date}` };
}

export function pickList(sheet: string): DraftFinding {
  return warning('sheet-not-read', WORDS.pickList({ sheet }));
}

export function rowsApart({ numbers, headers, isByStatus }: RowsApart): DraftFinding {
  const message = isByStatus
    ? WORDS.rowsApartByStatus({ headers: headers.join(', ') })
    : WORDS.rowsApart;
  return { ...warning('rows-apart', message), field: headers[0], value: numbers.join(', ') };
}

/** Under merged cells, or in a further owner's row, one copy may be given two. */
export function statusesThatDiffer({ cells }: UnkeyedRow): DraftFinding[] {
  const [first, ...others] = cells.filter(({ element }) => element === 'spoliation');
  if (!first || others.every(({ column }) => column !== first.column)) return [];
  return [{ ...warning('rows-joined', WORDS.statusesDiffer), field: first.column }];
}

export const ALSO_IN_ANOTHER_SHEET = warning('may-count-twice', WORDS.alsoInAnotherSheet);

/** A whole list may be of looted books, and say so only in its title or in the name of its sheet. */
export function statusOnlyInATitle(
  titles: readonly string[],
  rows: readonly UnkeyedRow[],
): DraftFinding[] {
  const title = titles.find((one) => speaksOfStatus(one) && !speaksOf(one, 'anyReturn'));
  const isStatus = ({ element }: Cell): boolean => isStatusElement(element);
  if (!title || rows.length === 0 || rows.some(({ cells }) => cells.some(isStatus))) return [];
  return [warning('status-not-given', WORDS.statusOnlyInTitle({ title }))];
}
