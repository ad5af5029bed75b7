// An order that leaves no choice to the engine, so that every engine takes the same slice.

import {
  columnNames,
  type Expression,
  groupPattern,
  hiddenVariable,
  type Ordering,
  operation,
  type Select,
  variableSlot,
} from '../algebra/algebra.js';
import { variablesIn } from '../algebra/walk.js';

function ascending(expression: Expression): Ordering {
  return { expression, isDescending: false };
}

/**
 * Oxigraph compares numbers by value, and a number with a text by spelling, so that 9 < 10 < "5" < 9.
 * What it makes of that depends on the order of its input. This puts the numbers before the texts.
 */
function isText(expression: Expression): Expression {
  const isNumber = operation('isnumeric', expression);
  return operation('&&', operation('isliteral', expression), operation('!', isNumber));
}

/** Whether a key can be worked out once for each solution, and not at each comparison. */
function canBeBound(
  { keys, isDistinct, closingValues, columns }: Select,
  key: Expression,
): boolean {
  const used = variablesIn([key]);
  const usesColumn = columns.some(({ variable, expression }) => expression && used.has(variable));
  return !keys && !isDistinct && !closingValues && !usesColumn;
}

/** Rows that tie are told apart by their text, then by their language or their datatype. */
function tieBreakers(select: Select): Ordering[] {
  const { keys, closingValues } = select;
  // A group is known by its keys. Its SAMPLE or GROUP_CONCAT may differ from one engine to another.
  const names = keys ? [...keys, ...(closingValues?.variables ?? [])] : columnNames(select);
  const variables = names.map(variableSlot);
  return [
    ...variables.map((variable) => operation('str', variable)),
    ...variables,
    ...variables.map((variable) => operation('datatype', variable)),
  ].map(ascending);
}

export function totallyOrdered(select: Select): Select {
  const members = [...select.where.members];
  const order: Ordering[] = [];
  for (const [rank, key] of select.order.entries()) {
    let kind = isText(key.expression);
    if (canBeBound(select, key.expression)) {
      const variable = hiddenVariable(`isText${rank}`);
      members.push({ kind: 'bind', variable, expression: kind });
      kind = variableSlot(variable);
    }
    order.push({ ...key, expression: kind }, key);
  }
  return { ...select, where: groupPattern(members), order: [...order, ...tieBreakers(select)] };
}
