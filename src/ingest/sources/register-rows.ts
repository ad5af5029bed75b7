// The rows of registers. Few have a number, so each is matched with the stored rows for its key.

import { once } from '../../base/collections.js';
import type { Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { type HeldRow, matchRows } from '../../identity/row-matching.js';
import { checkedColumns, checkedValues } from '../../mapping/register/columns/named-elements.js';
import { registerFormat } from '../../mapping/register/format.js';
import { rowsTakenOut } from '../../mapping/register/join-rows.js';
import { type RegisterOptions, RegisterReader } from '../../mapping/register/register.js';
import { rowAlike, rowParted } from '../../mapping/register/register-findings.js';
import {
  cellsText,
  keyedByOf,
  libraryOf,
  type RowKey,
  RowKeys,
} from '../../mapping/register/row-keys.js';
import type {
  DraftFinding,
  MappingSettings,
  RegisterRow,
  UnkeyedRow,
} from '../../mapping/statements/source.js';
import { AudienceTable } from '../../model/audience-table.js';
import type { FilePlace } from '../../model/stored/located-finding.js';
import { ROW_KEY } from '../../model/stored/record-keys.js';
import { type FileContent, FOREIGN } from '../../records/read.js';
import type { Sheet } from '../../records/tables/sheet.js';
import type { Records } from '../../store/tables/records.js';
import { CataloguedRows } from './catalogued-rows.js';
import {
  type Batch,
  batchesOf,
  type Entry,
  findingEntry,
  sourceEntry,
  unreadableEntry,
} from './entries.js';
import type { Destination, FileAccount, RecordedKind, SourceReader } from './source-kind.js';

interface FileRows {
  readonly file: string;
  readonly rows: UnkeyedRow[];
}

type CheckedOptions = Omit<RegisterOptions, 'audiences'>;

function rowPlace(file: string, { sheet, number }: UnkeyedRow): FilePlace {
  return { file, sheet, row: number };
}

function rowName(row: UnkeyedRow): string {
  return cellsText(row, 'title') || cellsText(row, 'shelfmark');
}

/** Any text can be read as a table of one column. */
function whyNoRegister(sheets: readonly Sheet[]): Wording {
  const isTable = sheets.some(
    ({ isDelimited, rows }) => !isDelimited || rows.some(({ cells }) => cells.length > 1),
  );
  return isTable ? messages.registerFindings.noHeader : FOREIGN;
}

function unusedOption(option: string): Entry {
  const message = messages.reading.optionNotUsed({ option });
  return findingEntry({ rule: 'option-not-used', severity: 'warning', message }, { file: '' });
}

/** The rows of a catalogue's registers, each with the library that it was stored under. */
function heldRows(records: Records, catalogue: string): HeldRow[] {
  return Array.from(records.sourcesUnder(catalogue, 'row', ROW_KEY), ([key, source]) => ({
    row: JSON.parse(source),
    library: key.slice(ROW_KEY.length, key.lastIndexOf(':')) || undefined,
  }));
}

function recordKeyOf({ library = '', row }: HeldRow): string {
  return `${ROW_KEY}${library}:${row.key}`;
}

/** The key that each row had in another library, and the one that it has now. `keyed` are `rows` with their keys. */
function keysOfHoused(
  rows: readonly UnkeyedRow[],
  keyed: readonly RegisterRow[],
  housed: ReadonlyMap<UnkeyedRow, readonly HeldRow[]>,
  library: string | undefined,
): [former: string, present: string][] {
  return rows.flatMap((unkeyed, rank): [string, string][] => {
    const old = housed.get(unkeyed);
    const row = keyed[rank];
    if (!old || !row) return [];
    const present = recordKeyOf({ row, library: libraryOf(row, library) });
    return old.map((former) => [recordKeyOf(former), present]);
  });
}

class RowReader implements SourceReader {
  private readonly audiences: AudienceTable;
  private readonly register: RegisterReader;
  private readonly keys: RowKeys;
  private readonly held: () => HeldRow[];
  /** The files whose rows are still to be matched with the stored ones. */
  private readonly waiting: FileRows[] = [];

  constructor(
    private readonly options: CheckedOptions,
    private readonly settings: MappingSettings,
    private readonly destination: Destination | undefined,
  ) {
    this.audiences = new AudienceTable((destination ?? settings).audiences);
    this.register = new RegisterReader({ ...options, audiences: this.audiences });
    this.keys = new RowKeys(this.audiences, settings.library);
    this.held = once(() => (destination ? heldRows(destination.records, settings.catalogue) : []));
  }

  isHeader(cell: string): boolean {
    return this.register.isHeader(cell);
  }

  claims({ kind }: FileContent): 'maybe' | undefined {
    return kind === 'sheets' ? 'maybe' : undefined;
  }

  *read(content: FileContent, account: FileAccount): Iterable<Batch> {
    if (content.kind !== 'sheets') return;
    const { file } = account;
    const { rows, findings, tables, sheets } = this.register.read(file, content.sheets);
    const isRegister = tables.some(({ isRead }) => isRead);
    account.tables = tables;
    account.sheets = sheets;
    account.entries = isRegister ? rows.length : 1;
    const reported = findings.filter(({ rule }) => isRegister || rule !== 'sheet-not-read');
    yield* batchesOf(
      reported.map(({ sheet, row, ...finding }) => findingEntry(finding, { file, sheet, row })),
    );
    if (!isRegister) yield* batchesOf([unreadableEntry(whyNoRegister(content.sheets), { file })]);
    else if (this.held().length > 0) this.waiting.push({ file, rows });
    else yield* batchesOf(this.keys.keyed(rows).map((row) => this.entryOf(file, row)));
  }

  private entryOf(file: string, row: RegisterRow, findings?: DraftFinding[]): Entry {
    const source: RegisterRow = { ...row, readIn: this.options.year };
    return sourceEntry(source, rowPlace(file, row), findings);
  }

  /** All the files are matched at once, so that none takes a stored row that another has exactly. */
  private *matched({
    replace,
    force,
    onClash,
    onAbsorbed,
    onParted,
  }: Destination): Iterable<Batch> {
    const { library } = this.settings;
    const all = this.waiting.flatMap(({ rows }) => rows);
    const { stored, clashes, doubts, absorbed, parted, housed } = matchRows(all, this.held(), {
      library,
      replace,
      force,
    });
    const known = new Map<UnkeyedRow, RowKey>();
    for (const [row, old] of stored)
      known.set(row, { key: old.key, keyedBy: keyedByOf(old, this.audiences) });
    for (const one of this.held()) this.keys.reserve(one.library, one.row.key);

    for (const [part, whole] of absorbed) onAbsorbed(recordKeyOf(part), recordKeyOf(whole));
    for (const whole of parted) onParted(recordKeyOf(whole));

    const takenOut = rowsTakenOut(all, stored);
    const findingsOf = (row: UnkeyedRow | undefined): DraftFinding[] => {
      const former = row && takenOut.get(row);
      if (former) return [rowParted(cellsText(former, 'shelfmark') || rowName(former))];
      const alike = row && doubts.get(row);
      return alike ? [rowAlike(cellsText(alike, 'shelfmark'))] : [];
    };
    for (const { file, rows } of this.waiting) {
      for (const row of rows) {
        const other = clashes.get(row);
        if (!other) continue;
        const clash = { key: other.key, stored: rowName(other), arriving: rowName(row) };
        onClash(clash, rowPlace(file, row));
      }
      const keyed = this.keys.keyed(rows, known);
      for (const [former, present] of keysOfHoused(rows, keyed, housed, library))
        onAbsorbed(former, present);
      yield* batchesOf(keyed.map((row, rank) => this.entryOf(file, row, findingsOf(rows[rank]))));
    }
  }

  *last(accounts: readonly FileAccount[]): Iterable<Batch> {
    if (this.destination && this.waiting.length > 0) yield* this.matched(this.destination);
    const unused = [...this.register.unusedOptions()];
    const hasRows = accounts.some(({ sheets }) => sheets?.read.length);
    if (this.options.values.size > 0 && !hasRows) unused.push('--set');
    yield* batchesOf(unused.map(unusedOption));
  }
}

async function tableSettingsIn(file: string | undefined): Promise<RegisterOptions['settings']> {
  if (!file) return [];
  const { readReadingFile } = await import('../../mapping/register/reading-file.js');
  return readReadingFile(file);
}

export const registerRowKind: RecordedKind<RegisterRow> = {
  storage: 'record',
  name: 'row',
  async open(options, settings) {
    const checked = {
      values: checkedValues(options.set ?? {}),
      columns: checkedColumns(options.columns ?? {}),
      hiddenSheets: options.hiddenSheets ?? false,
      settings: await tableSettingsIn(options.reading),
      year: new Date().getFullYear(),
    };
    return (destination) => new RowReader(checked, settings, destination);
  },
  placeOf: ({ sheet, number }) => ({ sheet, row: number }),
  knownBy: 'key',
  isCatalogued: true,
  // A row that sorting has only moved is unchanged.
  contentOf: ({ cells }) => JSON.stringify(cells),
  formats: [registerFormat],
  follow: (change) => new CataloguedRows(change),
};
