import { columnNames, type Select, type Variable } from '../algebra/algebra.js';
import { type Row, rowKey } from '../answer.js';
import { mostHeldRows, tooManyToCombine } from '../capacity.js';
import type { QueryLimits } from '../engine.js';

/** The rows that the pieces have given to one select, without repeats if it is distinct. */
export class GatheredRows {
  rows: Row[] = [];
  private readonly names: Variable[];
  private readonly seen: Set<string> | undefined;

  constructor(
    select: Select,
    private readonly limits: QueryLimits,
  ) {
    this.names = columnNames(select);
    this.seen = select.isDistinct ? new Set() : undefined;
  }

  private isNew(row: Row): boolean {
    if (!this.seen) return true;
    const key = rowKey(row, this.names);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }

  /** Gives back those that it kept. */
  add(rows: readonly Row[]): Row[] {
    const kept = rows.filter((row) => this.isNew(row));
    for (const row of kept) this.rows.push(row);
    if (this.rows.length > mostHeldRows(this.limits)) throw tooManyToCombine(this.limits);
    return kept;
  }

  /** Puts fewer rows in the place of those gathered. */
  replace(rows: readonly Row[]): void {
    this.rows = [];
    this.seen?.clear();
    this.add(rows);
  }
}
