import { cellOf, type Row, type Table } from '../answer.js';
import { columnNames, endOfSlice, type Query } from './algebra.js';
import { expressionsOf } from './walk.js';

/** The answer of a query that only selects from the rows written in it, which needs no engine. */
export function writtenTable({ form, select }: Query): Table | undefined {
  const { where, keys, order, isDistinct, closingValues, offset } = select;
  const [values, other] = where.members;
  const isPlain =
    !keys &&
    !isDistinct &&
    !closingValues &&
    order.length === 0 &&
    expressionsOf(select).length === 0;
  // Oxigraph spells some literals its own way, so the rows of a user's own VALUES are left to it.
  if (form.kind !== 'select' || !isPlain || other || values?.kind !== 'values' || !values.isFound)
    return undefined;
  const variables = columnNames(select);
  const rows = values.rows.slice(offset, endOfSlice(select)).map((found) => {
    const row: Row = Object.create(null);
    for (const variable of variables) {
      const term = values.variables.includes(variable) ? cellOf(found, variable) : undefined;
      if (term) row[variable] = term;
    }
    return row;
  });
  return { type: 'bindings', variables, rows };
}
