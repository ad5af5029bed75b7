// Cuts a query down to some of its columns, so that less is loaded for the same rows.

import {
  type Aggregate,
  groupPattern,
  isSliced,
  type Query,
  type Select,
  type Variable,
} from './algebra.js';
import { aggregatesIn, expressionsOf, variablesIn, variablesInScope } from './walk.js';

function ignoresRepeats({ name, isDistinct }: Aggregate): boolean {
  return isDistinct || name === 'min' || name === 'max';
}

/**
 * An OPTIONAL keeps every solution, and only repeats some. So where repeats do not count, one can go
 * if it is the only place that can bind the variables that it adds, and nothing else names them.
 */
function withoutIdleOptionals(select: Select): Select {
  let members = [...select.where.members];
  for (const member of select.where.members.toReversed()) {
    if (member.kind !== 'optional') continue;
    const others = members.filter((other) => other !== member);
    const before = members.slice(0, members.indexOf(member));
    const certain = variablesIn(before.filter(({ kind }) => kind === 'triple'));
    const used = variablesIn([{ ...select, where: groupPattern(others) }]);
    const added = [...variablesInScope([member])].filter((variable) => !certain.has(variable));
    if (!added.some((variable) => used.has(variable))) members = others;
  }
  return { ...select, where: groupPattern(members) };
}

/** The same rows in any order, with those of these columns that it has. Only groups are cut down. */
export function withFewerColumns(query: Query, wanted: readonly Variable[]): Query {
  const { select } = query;
  if (!select.keys?.length || select.isDistinct || isSliced(select)) return query;
  const { keys } = select;
  const columns = select.columns.filter(
    ({ variable }) => wanted.includes(variable) || keys.includes(variable),
  );
  const fewer = { ...select, columns, order: [] };
  const canDrop = aggregatesIn(expressionsOf(fewer)).every(ignoresRepeats);
  return { ...query, select: canDrop ? withoutIdleOptionals(fewer) : fewer };
}
