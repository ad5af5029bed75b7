import type { Select } from '../algebra/algebra.js';
import type { Row } from '../answer.js';
import type { QueryLimits } from '../engine.js';
import { GatheredRows } from './gathered-rows.js';

/** A place among the rows of a select, which only moves on. It skips repeats if they are unwanted. */
export class RowCursor {
  /** How many rows have been passed. */
  position = 0;
  private pending: Row[] = [];
  private readonly distinct: GatheredRows | undefined;

  constructor(
    private readonly pieces: AsyncIterator<Row[]>,
    select: Select,
    limits: QueryLimits,
  ) {
    this.distinct = select.isDistinct ? new GatheredRows(select, limits) : undefined;
  }

  /** The next rows, no further than the end of their piece. Nothing at the very end. */
  async next(most: number): Promise<Row[] | undefined> {
    if (this.pending.length === 0) {
      const piece = await this.pieces.next();
      if (piece.done) return undefined;
      this.pending = this.distinct ? this.distinct.add(piece.value) : piece.value;
    }
    const rows = this.pending.splice(0, most);
    this.position += rows.length;
    return rows;
  }
}

const MOST_KEPT_CURSORS = 3;

/** Where the latest pages ended, so that the next page does not start again from the first row. */
export class KeptCursors {
  private readonly cursors = new Map<string, RowCursor>();

  /** One that has not passed a row. It is no longer kept, since its next step may fail. */
  take(key: string, row: number): RowCursor | undefined {
    const cursor = this.cursors.get(key);
    this.cursors.delete(key);
    return cursor && cursor.position <= row ? cursor : undefined;
  }

  keep(key: string, cursor: RowCursor): void {
    const [oldest = ''] = this.cursors.keys();
    if (this.cursors.size >= MOST_KEPT_CURSORS) this.cursors.delete(oldest);
    this.cursors.set(key, cursor);
  }
}
