// The sources of a dataset, each as text, with the options that it was read with.

import type { Adjustments } from '../../model/stored/adjustments.js';
import { DEPARTED_KEY } from '../../model/stored/record-keys.js';
import type { Connection, SqlValue } from '../file/connection.js';
import { isBeforeFormat3, isFormat1 } from '../file/format-version.js';

/** Library names and authority answers belong to no catalogue, so that replacing one leaves them. */
export const NO_CATALOGUE = '';

/** Where a record is kept, and how it is read. */
export interface Filing extends Adjustments {
  readonly catalogue: string;
  /** The JSON of its `MappingOptions`. */
  readonly options: string;
}

/** A record as the dataset holds it, to be derived again. */
export interface StoredRecord extends Filing {
  readonly id: number;
  readonly source: string;
  readonly alias: string | undefined;
}

/** A record that the dataset has, without its source. */
export interface RecordRow {
  readonly id: number;
  readonly key: string;
  readonly digest: string;
  readonly optionsId: number;
  /** Of the last import that held it. */
  readonly generation: number;
  readonly isAdjusted: boolean;
  readonly descriptions: readonly number[];
}

/** All that is written of a record. */
export interface WrittenRecord extends StoredRecord {
  readonly key: string;
  readonly kind: string;
  readonly digest: string;
  readonly generation: number;
  readonly descriptions: readonly number[];
}

/** A record that describes a copy. */
export interface Describer {
  readonly id: number;
  readonly catalogue: string;
  readonly key: string;
  readonly generation: number;
}

interface RowColumns {
  id: number;
  key: string;
  digest: string;
  reading: number;
  generation: number;
  adjusted: number;
  descriptions: string;
}

interface StoredColumns {
  id: number;
  catalogue: string;
  source: string;
  alias: string | null;
  options: string;
  moved: string | null;
  apart: string | null;
  learnt: string | null;
}

const ROW_COLUMNS = [
  'id',
  'key',
  'digest',
  'reading',
  'generation',
  'adjusted',
  'descriptions',
] as const;
const SELECT_ROWS = `SELECT id, key, digest, reading, generation,
  coalesce(moved, apart, learnt) IS NOT NULL AS adjusted, descriptions FROM record`;
const WRITTEN =
  'key, kind, reading, generation, digest, moved, apart, learnt, descriptions, source';
const WRITTEN_MARKS = '?, ?, ?, ?, ?, ?, ?, ?, ?, ?';
/** Sorts after any text that starts with what it follows. */
export const LAST_CHARACTER = '\u{10ffff}';
/** Such a record is no longer one of its catalogue's, and no count has it. */
export const IS_DEPARTED = `(key > '${DEPARTED_KEY}' AND key < '${DEPARTED_KEY}${LAST_CHARACTER}')`;
const RECENT_RECORDS = 20_000;
const SOURCES_IN_A_PAGE = 1000;

function recordRowOf({ reading, adjusted, descriptions, ...rest }: RowColumns): RecordRow {
  return {
    optionsId: reading,
    isAdjusted: adjusted === 1,
    descriptions: JSON.parse(descriptions),
    ...rest,
  };
}

export class Records {
  private readonly optionsIds = new Map<string, number>();

  constructor(private readonly connection: Connection) {}

  /** Stores the options if they are new. */
  optionsId(options: string): number {
    const id =
      this.optionsIds.get(options) ??
      this.connection.value<number>('SELECT id FROM reading WHERE options = ?', options) ??
      this.connection.run('INSERT INTO reading (options) VALUES (?)', options);
    this.optionsIds.set(options, id);
    return id;
  }

  private first(condition: string, ...parameters: SqlValue[]): RecordRow | undefined {
    type Columns = [number, string, string, number, number, number, string];
    const row = this.connection.row<Columns>(`${SELECT_ROWS} WHERE ${condition}`, ...parameters);
    if (!row) return undefined;
    const [id, key, digest, reading, generation, adjusted, descriptions] = row;
    return recordRowOf({ id, key, digest, reading, generation, adjusted, descriptions });
  }

  private *where(condition: string, ...parameters: SqlValue[]): Iterable<RecordRow> {
    const query = `${SELECT_ROWS} WHERE ${condition}`;
    for (const columns of this.connection.paged<RowColumns>(ROW_COLUMNS, query, ...parameters))
      yield recordRowOf(columns);
  }

  find(catalogue: string, key: string): RecordRow | undefined {
    return this.first('catalogue = ? AND key = ?', catalogue, key);
  }

  withId(id: number): RecordRow | undefined {
    return this.first('id = ?', id);
  }

  /** A record that was harvested is known by its OAI identifier; another, by the end of it. */
  withAlias(catalogue: string, alias: string): RecordRow[] {
    const query = 'SELECT id FROM record WHERE catalogue = ? AND alias = ?';
    const ids = this.connection.column<number>('id', query, catalogue, alias);
    if (ids.length > 0) return ids.flatMap((id) => this.withId(id) ?? []);
    const end = alias.replace(/^.*[:/]/, '');
    const unaliased = this.first('catalogue = ? AND key = ? AND alias IS NULL', catalogue, end);
    return unaliased ? [unaliased] : [];
  }

  addedAfter(id: number): Iterable<RecordRow> {
    return this.where('id > ?', id);
  }

  // The plus sign keeps SQLite from the index of keys, which is not in the order of the pages.
  inCatalogue(catalogue: string): Iterable<RecordRow> {
    return this.where('+catalogue = ?', catalogue);
  }

  describing(catalogue: string, path: string): Iterable<RecordRow> {
    const condition = '+catalogue = ? AND id IN (SELECT record FROM description WHERE path = ?)';
    return this.where(condition, catalogue, path);
  }

  withKeysUnder(catalogue: string, prefix: string): Iterable<RecordRow> {
    const condition = 'id IN (SELECT id FROM record WHERE catalogue = ? AND key > ? AND key < ?)';
    return this.where(condition, catalogue, prefix, prefix + LAST_CHARACTER);
  }

  /** Those that stand for departed copies, in every catalogue. */
  departed(): Iterable<RecordRow> {
    return this.where(`id IN (SELECT id FROM record
      WHERE catalogue IN (SELECT options->>'catalogue' FROM reading) AND ${IS_DEPARTED})`);
  }

  /** Those of some kinds that no import has held since before `generation`. */
  lastHeldBefore(generation: number, catalogue: string, kinds: string[]): Iterable<RecordRow> {
    const condition =
      '+catalogue = ? AND generation < ? AND kind IN (SELECT value FROM json_each(?))';
    return this.where(condition, catalogue, generation, JSON.stringify(kinds));
  }

  /** The records, keyed by `prefix` and an agent's path, whose agent nothing else describes. */
  aboutUnnamedAgents(prefix: string): Iterable<RecordRow> {
    const condition = `id IN (SELECT id FROM record AS own
      WHERE catalogue = ? AND key > ? AND key < ? AND NOT EXISTS (SELECT 1 FROM description
        WHERE path = substr(own.key, ${prefix.length + 1}) AND record IS NOT own.id AND triples != ''))`;
    const start = `${prefix}agent/`;
    return this.where(condition, NO_CATALOGUE, start, start + LAST_CHARACTER);
  }

  /** The keys of the records that are kept apart whole, each with the end that was added to it. */
  keptApart(catalogue: string): [key: string, suffix: string][] {
    const query = `SELECT key, apart->>'suffix' AS suffix FROM record INDEXED BY record_apart
      WHERE catalogue = ? AND apart IS NOT NULL AND apart->'copies' IS NULL`;
    return this.connection.rows('key, suffix', query, catalogue);
  }

  describersOf(path: string): Describer[] {
    const query = `SELECT record.id, catalogue, key, generation
      FROM description JOIN record ON record.id = record WHERE path = ?`;
    return this.connection.objects(['id', 'catalogue', 'key', 'generation'], query, path);
  }

  private *storedIn(
    table: 'record' | 'former_record',
    condition: string,
    ...parameters: SqlValue[]
  ): Iterable<StoredRecord> {
    const rows = this.connection.paged<StoredColumns>(
      ['id', 'catalogue', 'source', 'alias', 'options', 'moved', 'apart', 'learnt'],
      `SELECT *, ${isBeforeFormat3(this.connection) ? 'NULL AS learnt,' : ''} (SELECT options FROM reading WHERE reading.id = reading) AS options
        FROM ${table} WHERE ${condition}`,
      ...parameters,
    );
    for (const { alias, moved, apart, learnt, ...rest } of rows) {
      yield {
        ...rest,
        alias: alias ?? undefined,
        moved: moved ? JSON.parse(moved) : undefined,
        apart: apart ? JSON.parse(apart) : undefined,
        ...JSON.parse(learnt ?? '{}'),
      };
    }
  }

  stored(id: number): StoredRecord {
    const [stored] = this.storedIn('record', 'id = ?', id);
    if (stored) return stored;
    throw new Error(`The record ${id} is not stored`);
  }

  /** The source of one of the latest records of a catalogue that holds a text. Older ones are not read. */
  recentSourceWith(catalogue: string, text: string): string | undefined {
    const query = `SELECT source FROM record WHERE id > (SELECT max(id) FROM record) - ${RECENT_RECORDS}
      AND +catalogue = ? AND instr(source, ?) ORDER BY id DESC LIMIT 1`;
    return this.connection.value(query, catalogue, text);
  }

  /** In the order of their ids. */
  allStored(): Iterable<StoredRecord> {
    return this.storedIn('record', 'TRUE');
  }

  /** The records that a change altered or removed, as they were. */
  storedBefore(change: number): Iterable<StoredRecord> {
    return this.storedIn('former_record', 'change = ?', change);
  }

  storedWithAssessedCopies(): Iterable<StoredRecord> {
    if (isFormat1(this.connection)) return [];
    const condition = 'id IN (SELECT record FROM assessed CROSS JOIN description USING (path))';
    return this.storedIn('record', condition);
  }

  /** The keys of the records whose sources pass a test, which is given each in turn. */
  keysOfSources(test: (source: string) => boolean): string[] {
    type Row = { id: number; key: string; source: string };
    const rows = this.connection.paged<Row>(
      ['id', 'key', 'source'],
      'SELECT id, key, source FROM record',
    );
    const keys: string[] = [];
    for (const { key, source } of rows) if (test(source)) keys.push(key);
    return keys;
  }

  /** The sources of the records that describe a resource, by id. */
  sourcesOf(path: string): [id: number, source: string][] {
    const query =
      'SELECT record.id, source FROM description JOIN record ON record.id = record WHERE path = ?';
    return this.connection.rows('id, source', query, path);
  }

  /** The sources of one kind whose keys start with `prefix`, in the order of keys. */
  *sourcesUnder(catalogue: string, kind: string, prefix: string): Iterable<[string, string]> {
    const query = `SELECT key, source FROM record WHERE catalogue = ? AND key > ? AND key < ?
      AND kind = ? ORDER BY key LIMIT ${SOURCES_IN_A_PAGE}`;
    const end = prefix + LAST_CHARACTER;
    let after: string | undefined = prefix;
    while (after !== undefined) {
      const page: [string, string][] = this.connection.rows(
        'key, source',
        query,
        catalogue,
        after,
        end,
        kind,
      );
      yield* page;
      after = page.at(-1)?.[0];
    }
  }

  countByCatalogue(): [catalogue: string, records: number][] {
    const query = `SELECT catalogue, count(*) AS records FROM record WHERE catalogue != ? AND NOT ${IS_DEPARTED} GROUP BY catalogue`;
    return this.connection.rows('catalogue, records', query, NO_CATALOGUE);
  }

  private valuesOf(record: WrittenRecord): SqlValue[] {
    const { key, kind, options, generation, digest, moved, apart, source, alias = null } = record;
    const { renamed, departure } = record;
    return [
      key,
      kind,
      this.optionsId(options),
      generation,
      digest,
      moved?.length ? JSON.stringify(moved) : null,
      apart ? JSON.stringify(apart) : null,
      renamed || departure ? JSON.stringify({ renamed, departure }) : null,
      JSON.stringify(record.descriptions),
      source,
      alias,
      record.id,
    ];
  }

  insert(record: WrittenRecord): void {
    const sql = `INSERT INTO record (${WRITTEN}, alias, id, catalogue) VALUES (${WRITTEN_MARKS}, ?, ?, ?)`;
    this.connection.run(sql, ...this.valuesOf(record), record.catalogue);
  }

  update(record: WrittenRecord): void {
    const sql = `UPDATE record SET (${WRITTEN}) = (${WRITTEN_MARKS}), alias = coalesce(?, alias) WHERE id = ?`;
    this.connection.run(sql, ...this.valuesOf(record));
  }

  /** Notes that an import holds a record as it is stored. `source` may be a newer form of the same. */
  confirm(id: number, generation: number, alias: string | undefined, source?: string): void {
    const sql = `UPDATE record SET generation = ?, alias = coalesce(?, alias), source = coalesce(?, source)
      WHERE id = ?`;
    this.connection.run(sql, generation, alias ?? null, source ?? null, id);
  }

  delete(id: number): void {
    this.connection.run('DELETE FROM record WHERE id = ?', id);
  }
}
