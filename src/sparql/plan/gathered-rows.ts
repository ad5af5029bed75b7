import { columnNames, type Select, type Variable } from '../algebra/algebra.js';
import { type Row, rowKey } from '../answer.js';
import { mostHeldRows, tooManyToCombine } from '../capacity.js';
import type { QueryLimits } from '../engine.js';

/** The rows that the pieces have given to one select, without repeats if it is distinct. */
export class GatheredRows {
  rows: Row[] = [];
  /** With those that were skipped. */
  count = 0;
  private readonly names: Variable[];
  private readonly seen: Set<string> | undefined;
  private readonly mostRows: number;

  constructor(
    select: Select,
    private readonly limits: QueryLimits,
    private readonly skipped = 0,
  ) {
    this.names = columnNames(select);
    this.seen = select.isDistinct ? new Set() : undefined;
    this.mostRows = mostHeldRows(limits);
  }

  private isRepeat(row: Row): boolean {
    if (!this.seen) return false;
    const key = rowKey(row, this.names);
    if (this.seen.has(key)) return true;
    this.seen.add(key);
    return false;
  }

  /** Stops once `enough` have been counted. */
  add(rows: readonly Row[], enough = Number.POSITIVE_INFINITY): void {
    for (const row of rows) {
      if (this.count >= enough) break;
      if (this.isRepeat(row)) continue;
      this.count++;
      if (this.count > this.skipped) this.rows.push(row);
    }
    const held = this.seen?.size ?? this.rows.length;
    if (held > this.mostRows) throw tooManyToCombine(this.limits);
  }

  /** Puts fewer rows in the place of those gathered. */
  replace(rows: Row[]): void {
    this.rows = [];
    this.count = 0;
    this.seen?.clear();
    this.add(rows);
  }
}
