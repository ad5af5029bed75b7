import { AUDIENCES } from '../../model/audience.js';
import type { Connection, SqlValue } from '../file/connection.js';
import { IS_PRESENT } from '../file/schema.js';
import type { IndexEntry } from '../search/index-entry.js';
import { DEPARTED } from '../search/index-tokens.js';
import { digestIn, facetsIn, type StoredViews, storedViewsOf } from '../search/stored-views.js';
import type { CopySearch } from './copy-search.js';
import type { Totals } from './totals.js';

export interface ItemRow {
  readonly id: number;
  readonly isPresent: boolean;
  /** It has left its catalogue, and is kept for a conclusion. */
  readonly hasDeparted: boolean;
  /** None for a copy that was removed. */
  readonly views: StoredViews;
  /** When each audience last saw it change. */
  readonly changed: readonly number[];
}

const CHANGED = AUDIENCES.map((audience) => `changed_${audience}`).join(', ');
const WRITTEN = `manifestation, title, shelfmark, year, ${CHANGED}, views`;
/** Deciding on a copy, writing it and counting it all ask for its row. */
const MOST_REMEMBERED = 2000;

function itemRow(id: number, views: StoredViews, changed: number[]): ItemRow {
  const hasDeparted = facetsIn(views, 'staff').includes(DEPARTED);
  return { id, isPresent: views.length > 0, hasDeparted, views, changed };
}

/** A row for each copy that the dataset has or had. It keeps the search indexes and the totals in step. */
export class Items {
  private readonly remembered = new Map<string, ItemRow | undefined>();
  private readonly now = Date.now();

  constructor(
    private readonly connection: Connection,
    private readonly search: CopySearch,
    private readonly totals: Totals,
  ) {}

  isPresent(path: string): boolean {
    return this.connection.hasRow(`SELECT 1 FROM item WHERE path = ? AND ${IS_PRESENT}`, path);
  }

  hasAnyOutside(prefix: string): boolean {
    const query = `SELECT 1 FROM item WHERE (path < ?1 OR path > ?1 || char(127)) AND ${IS_PRESENT}`;
    return this.connection.hasRow(query, prefix);
  }

  wasRemoved(path: string): boolean {
    return this.connection.hasRow(`SELECT 1 FROM item WHERE path = ? AND NOT ${IS_PRESENT}`, path);
  }

  editionOf(path: string): string {
    return (
      this.connection.value<string>('SELECT manifestation FROM item WHERE path = ?', path) ?? ''
    );
  }

  private select(path: string): ItemRow | undefined {
    const query = `SELECT id, views, ${CHANGED} FROM item WHERE path = ?`;
    const row = this.connection.row<[number, string | null, ...number[]]>(query, path);
    if (!row) return undefined;
    const [id, views, ...changed] = row;
    return itemRow(id, JSON.parse(views ?? '[]'), changed);
  }

  private remember(path: string, row: ItemRow | undefined): void {
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    this.remembered.set(path, row);
  }

  /** For the writer alone: what is remembered would not follow another's changes. */
  find(path: string): ItemRow | undefined {
    if (!this.remembered.has(path)) this.remember(path, this.select(path));
    return this.remembered.get(path);
  }

  /** A change that an audience cannot see must not show in its dates either. */
  private datesOf(views: StoredViews, old: ItemRow | undefined): number[] {
    return AUDIENCES.map((audience, rank) => {
      const isSame = old && digestIn(old.views, audience) === digestIn(views, audience);
      return (isSame && old.changed[rank]) || this.now;
    });
  }

  private write(path: string, old: ItemRow | undefined, values: SqlValue[]): number {
    if (!old) {
      const insert = `INSERT INTO item (path, ${WRITTEN}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`;
      return this.connection.run(insert, path, ...values);
    }
    const update = `UPDATE item SET (${WRITTEN}) = (?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?`;
    this.connection.run(update, ...values, old.id);
    return old.id;
  }

  put(entry: IndexEntry): void {
    const { path, manifestation, title, shelfmark, year } = entry;
    const old = this.find(path);
    const views = storedViewsOf(entry.views);
    const changed = this.datesOf(views, old);
    const values = [manifestation, title, shelfmark, year, ...changed, JSON.stringify(views)];
    const id = this.write(path, old, values);
    this.remember(path, itemRow(id, views, changed));
    if (old?.isPresent) this.totals.count(old.views, -1);
    this.totals.count(views, 1);
    const tokens = entry.views.map((view) => view.tokens);
    this.search.put(id, tokens, old?.isPresent ?? false);
  }

  remove(path: string): void {
    const old = this.find(path);
    if (!old?.isPresent) return;
    const sql = `UPDATE item SET (title, shelfmark, views, ${CHANGED}) = (NULL, NULL, NULL, ?1, ?1, ?1)
      WHERE id = ?2`;
    this.connection.run(sql, this.now, old.id);
    this.remembered.delete(path);
    this.totals.count(old.views, -1);
    this.search.put(old.id, [], true);
  }
}
