// Answers a query on a store that holds the whole graph.

import { absolute } from '../../rdf/terms.js';
import {
  type GroupPattern,
  groupPattern,
  type Query,
  type QueryPattern,
  type Select,
  selecting,
  type ValuesPattern,
  type Variable,
} from '../algebra/algebra.js';
import { valuesFor } from '../algebra/bind-values.js';
import { variablesIn } from '../algebra/walk.js';
import { writtenTable } from '../algebra/written-table.js';
import { type Answer, type Row, rowsOf } from '../answer.js';
import type { MemoryStore } from '../embedded/memory-store.js';
import type { PlanSettings } from './cut.js';
import { type Evaluator, steadyQuery } from './pages.js';
import { KeptCursors } from './row-cursor.js';

/** Whether every solution of a pattern binds a variable. It may say no of one that does. */
function certainlyBinds(pattern: QueryPattern, variable: Variable): boolean {
  const binds = (one: QueryPattern): boolean => certainlyBinds(one, variable);
  if (pattern.kind === 'triple') return variablesIn([pattern]).has(variable);
  if (pattern.kind === 'group') return pattern.members.some(binds);
  if (pattern.kind === 'graph') return binds(pattern.group);
  return pattern.kind === 'union' && pattern.arms.every(binds);
}

/**
 * Keeps the solutions whose pivot is one of some values. They are joined just before the first
 * pattern that binds it: there the engine starts from them, and no earlier OPTIONAL can see them.
 */
function narrowed(group: GroupPattern, pivot: Variable, values: ValuesPattern): GroupPattern {
  const { members } = group;
  const at = members.findIndex((member) => certainlyBinds(member, pivot));
  const member = members[at];
  const inside = (one: GroupPattern): GroupPattern => narrowed(one, pivot, values);
  if (!member) return groupPattern([group, values]);
  if (member.kind === 'group') return groupPattern(members.with(at, inside(member)));
  if (member.kind === 'graph')
    return groupPattern(members.with(at, { ...member, group: inside(member.group) }));
  if (member.kind === 'union')
    return groupPattern(members.with(at, { ...member, arms: member.arms.map(inside) }));
  return groupPattern(members.toSpliced(at, 0, values));
}

/** The query to run on the store, with its pages taken as the planner takes them. */
export function steadyOnStore(
  query: Query,
  store: MemoryStore,
  settings: PlanSettings,
  cursors = new KeptCursors(),
): Promise<Query> {
  const rows = async (select: Select): Promise<Row[]> =>
    rowsOf(answerOnStore(selecting(query, select), store));
  const evaluator: Evaluator = {
    cursors,
    rows,
    rowsOfPiece(select, { pivot }, subjects) {
      const values = valuesFor(
        pivot,
        subjects.map((subject) => absolute(subject, settings.base)),
      );
      return rows({ ...select, where: narrowed(select.where, pivot, values) });
    },
  };
  return steadyQuery(query, evaluator, settings);
}

export function answerOnStore(query: Query, store: MemoryStore): Answer {
  return writtenTable(query) ?? store.answer(query);
}
