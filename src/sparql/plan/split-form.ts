// What a query becomes when it is cut.

import type { Select } from '../algebra/algebra.js';
import type { Row } from '../answer.js';

/** Gives the rows of a select that reads no data. */
export type RowsEvaluator = (select: Select) => Row[];

export interface Split {
  /** Each runs on every piece. All have the same pattern. The repeats of a distinct one count once. */
  readonly partials: readonly Select[];
  /** How many rows of the first settle the answer. */
  readonly enough: number;
  /** `tables` has the rows of each partial. */
  combined(tables: readonly Row[][], evaluate: RowsEvaluator): Select;
}
