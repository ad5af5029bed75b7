// Splits a select in two: what runs on each piece, and what combines the pieces' rows.
// Each case says why the answer is that of the whole. It rests on cut.ts: the pieces share out the
// pattern's solutions, each to exactly one.

import {
  type Aggregate,
  columnNames,
  type Expression,
  endOfSlice,
  hiddenVariable,
  isSliced,
  type Projection,
  plainColumns,
  plainSelect,
  rowsPattern,
  type Select,
  type Variable,
  variableSlot,
} from '../algebra/algebra.js';
import {
  isUnsteady,
  nodesUnder,
  variablesIn,
  variablesInScope,
  withAggregates,
} from '../algebra/walk.js';
import type { Split } from './split-form.js';
import { splitGroups } from './split-groups.js';

/**
 * Each row comes from one solution, so the rows of the whole are those of the pieces together.
 * A row among the first n of the whole is among the first n of its piece. That does not hold with
 * DISTINCT and an order by something that is not selected, so there a piece gives all its rows.
 */
function splitRows(select: Select, sortable: ReadonlySet<Variable>): Split {
  const { order, isDistinct, offset, limit } = select;
  const names = columnNames(select);
  const sortedBy = variablesIn(order.map(({ expression }) => expression));
  const extra = [...sortedBy].filter((one) => sortable.has(one) && !names.includes(one));
  const end = endOfSlice(select);
  const keepsFirst = Number.isFinite(end) && !(isDistinct && extra.length > 0);
  const partial: Select = {
    ...select,
    columns: [...select.columns, ...plainColumns(extra)],
    order: keepsFirst ? order : [],
    offset: 0,
    limit: keepsFirst ? end : undefined,
  };
  return {
    partials: [partial],
    enough: order.length === 0 ? end : Number.POSITIVE_INFINITY,
    combined: ([rows = []]) => ({
      ...plainSelect(names, [rowsPattern(columnNames(partial), rows)]),
      order,
      // The repeats are gone already, unless the extra columns told them apart.
      isDistinct: isDistinct && extra.length > 0,
      offset,
      limit,
    }),
  };
}

/** The pivot is a key, so each group lies whole in one piece, which gives its finished row. */
function splitWholeGroups(select: Select, keys: readonly Variable[]): Split {
  const sortColumns: Projection[] = [];
  const asColumn = (expression: Aggregate): Expression => {
    const variable = hiddenVariable(`sort${sortColumns.length}`);
    sortColumns.push({ variable, expression });
    return variableSlot(variable);
  };
  const order = select.order.map((key) => ({
    ...key,
    expression: withAggregates(key.expression, asColumn),
  }));
  const extra = sortColumns.map(({ variable }) => variable);
  const split = splitRows({ ...select, order }, new Set([...keys, ...extra]));
  const computed = (column: Projection): Projection =>
    sortColumns.find(({ variable }) => variable === column.variable) ?? column;
  return {
    ...split,
    partials: split.partials.map((partial) => ({
      ...partial,
      columns: partial.columns.map(computed),
    })),
  };
}

/** Nothing where no argument shows that pieces give the same answer. */
export function splitOf(select: Select, pivot: Variable): Split | undefined {
  const { keys, where, closingValues } = select;
  // Each piece would draw its own random values, or take its own slice of a subquery.
  const hasInnerSlice = nodesUnder([where]).some(
    (node) => node.kind === 'select' && isSliced(node),
  );
  if (closingValues || hasInnerSlice || isUnsteady(select)) return undefined;
  if (!keys) return splitRows(select, variablesInScope([where]));
  return keys.includes(pivot) ? splitWholeGroups(select, keys) : splitGroups(select, keys, pivot);
}
