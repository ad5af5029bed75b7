// Splits a select whose groups may have solutions in several pieces. A piece gives a row for each
// group that it has any solution of, and the final query groups those rows by the same keys.
//
// - COUNT and SUM are the sum of the pieces' own. AVG is the one divided by the other.
// - MIN, MAX, SAMPLE and GROUP_CONCAT are themselves, over the pieces' own. DISTINCT changes nothing
//   for the first three.
// - No value of the pivot is in two pieces, nor any solution, so their distinct counts add up.
// - Any other distinct value may be in several. The pieces hand on the values themselves.
//
// An error leaves a piece's value unbound. That fails the final aggregate as it would have the whole.

import { integer } from '../../rdf/terms.js';
import {
  type Aggregate,
  columnNames,
  constant,
  type Expression,
  groupPattern,
  hiddenVariable,
  operation,
  type Projection,
  plainColumns,
  plainSelect,
  rowsPattern,
  type Select,
  type Variable,
  variableSlot,
} from '../algebra/algebra.js';
import { withAggregates, withExpressions } from '../algebra/walk.js';
import { type Row, rowKey } from '../answer.js';
import type { RowsEvaluator, Split } from './split-form.js';

const IGNORING_REPEATS = ['min', 'max', 'sample'];
const HANDED_VALUE = hiddenVariable('value');

function aggregateOf(name: string, ...args: Expression[]): Aggregate {
  return { kind: 'aggregate', name, isDistinct: false, args };
}

/** A distinct aggregate whose values the pieces hand on, and the column that its result goes in. */
interface HandedOn {
  readonly aggregate: Aggregate;
  readonly variable: Variable;
}

class GroupSplitter {
  /** What each piece works out. */
  readonly columns: Projection[] = [];
  readonly handedOn: HandedOn[] = [];
  private readonly known = new Map<string, Expression>();

  constructor(private readonly pivot: Variable) {}

  private fromPieces(expression: Aggregate): Expression {
    const variable = hiddenVariable(`part${this.columns.length}`);
    this.columns.push({ variable, expression });
    return variableSlot(variable);
  }

  private sumOf(aggregate: Aggregate): Expression {
    return aggregateOf('sum', this.fromPieces(aggregate));
  }

  private mustHandOn({ name, isDistinct, args: [argument] }: Aggregate): boolean {
    if (!isDistinct || IGNORING_REPEATS.includes(name) || !argument) return false;
    const isPivot = argument.kind === 'variable' && argument.variable === this.pivot;
    return !(name === 'count' && isPivot);
  }

  private combination(aggregate: Aggregate): Expression {
    const { name, args } = aggregate;
    if (this.mustHandOn(aggregate)) {
      const variable = hiddenVariable(`distinct${this.handedOn.length}`);
      this.handedOn.push({ aggregate, variable });
      return aggregateOf('sample', variableSlot(variable));
    }
    if (name === 'count' || name === 'sum') return this.sumOf(aggregate);
    if (name === 'avg')
      return operation(
        '/',
        this.sumOf(aggregateOf('sum', ...args)),
        this.sumOf(aggregateOf('count')),
      );
    return { ...aggregate, isDistinct: false, args: [this.fromPieces(aggregate)] };
  }

  /** What stands for an aggregate in the final query. */
  readonly replacementOf = (aggregate: Aggregate): Expression => {
    const key = JSON.stringify(aggregate);
    const replacement = this.known.get(key) ?? this.combination(aggregate);
    this.known.set(key, replacement);
    return replacement;
  };
}

/** Works out a distinct aggregate from its values, and writes it in every row of each group. */
function fillIn(
  rows: readonly Row[],
  keys: readonly Variable[],
  { aggregate, variable }: HandedOn,
  values: readonly Row[],
  evaluate: RowsEvaluator,
): void {
  const expression = { ...aggregate, args: [variableSlot(HANDED_VALUE)] };
  const results = evaluate({
    ...plainSelect([], [rowsPattern([...keys, HANDED_VALUE], values)]),
    keys,
    columns: [...plainColumns(keys), { variable, expression }],
  });
  const byGroup = new Map(results.map((row) => [rowKey(row, keys), row[variable]]));
  for (const row of rows) row[variable] = byGroup.get(rowKey(row, keys));
}

export function splitGroups(select: Select, keys: readonly Variable[], pivot: Variable): Split {
  const splitter = new GroupSplitter(pivot);
  const final = withExpressions(select, (one) => withAggregates(one, splitter.replacementOf));
  const { columns, handedOn } = splitter;
  const ofPattern = { ...plainSelect([], []), where: select.where };
  const solutions = aggregateOf('count');
  const groups: Select = {
    ...ofPattern,
    keys,
    columns: [
      ...plainColumns(keys),
      ...columns,
      { variable: hiddenVariable('size'), expression: solutions },
    ],
    // With no key, a piece that has no solution would still give a row.
    having: [operation('>', solutions, constant(integer(0)))],
  };
  const valueLists = handedOn.map(
    ({ aggregate }): Select => ({
      ...ofPattern,
      columns: [...plainColumns(keys), { variable: HANDED_VALUE, expression: aggregate.args[0] }],
      isDistinct: true,
    }),
  );
  return {
    partials: [groups, ...valueLists],
    enough: Number.POSITIVE_INFINITY,
    combined([rows = [], ...values], evaluate) {
      if (rows.length === 0) return { ...select, where: groupPattern([rowsPattern(keys, [])]) };
      for (const [at, one] of handedOn.entries())
        fillIn(rows, keys, one, values[at] ?? [], evaluate);
      const variables = [...columnNames(groups), ...handedOn.map(({ variable }) => variable)];
      return { ...final, where: groupPattern([rowsPattern(variables, rows)]) };
    },
  };
}
