// Looking through a query's tree, and making a changed copy of it.

import { literal, type Term } from '../../rdf/terms.js';
import {
  type Aggregate,
  columnNames,
  type Expression,
  type GroupPattern,
  groupPattern,
  type PropertyPath,
  type Query,
  type QueryForm,
  type QueryPattern,
  type Select,
  type Variable,
} from './algebra.js';

export type AlgebraNode = QueryPattern | Expression | PropertyPath;

/** What a select works out from its solutions. */
export function expressionsOf({ having, columns, order }: Select): Expression[] {
  return [
    ...having,
    ...columns.flatMap(({ expression }) => expression ?? []),
    ...order.map(({ expression }) => expression),
  ];
}

function childrenOf(node: AlgebraNode): readonly AlgebraNode[] {
  switch (node.kind) {
    case 'term':
    case 'variable':
    case 'values':
      return [];
    case 'operator':
    case 'function':
    case 'aggregate':
      return node.args;
    case 'exists':
    case 'optional':
    case 'minus':
      return [node.group];
    case 'graph':
      return [node.name, node.group];
    case 'filter':
    case 'bind':
      return [node.expression];
    case 'path':
      return node.items;
    case 'triple':
      return [node.s, node.p, node.o];
    case 'group':
      return node.members;
    case 'union':
      return node.arms;
    case 'select':
      return [node.where, ...expressionsOf(node), ...[node.closingValues ?? []].flat()];
  }
}

/** Some nodes and all that is under them, but for what is under those that `isClosed`. */
export function nodesUnder(
  roots: readonly AlgebraNode[],
  isClosed: (node: AlgebraNode) => boolean = () => false,
): AlgebraNode[] {
  const found: AlgebraNode[] = [];
  const visit = (node: AlgebraNode): void => {
    found.push(node);
    if (!isClosed(node)) childrenOf(node).forEach(visit);
  };
  roots.forEach(visit);
  return found;
}

/** The parts of some expressions, down to their EXISTS. */
export function partsOfExpressions(expressions: readonly Expression[]): AlgebraNode[] {
  return nodesUnder(expressions, ({ kind }) => kind === 'exists');
}

export function aggregatesIn(expressions: readonly Expression[]): Aggregate[] {
  return partsOfExpressions(expressions).filter((node) => node.kind === 'aggregate');
}

function namedBy(node: AlgebraNode): readonly Variable[] {
  if (node.kind === 'variable' || node.kind === 'bind') return [node.variable];
  if (node.kind === 'select') return [...columnNames(node), ...(node.keys ?? [])];
  return node.kind === 'values' ? node.variables : [];
}

/** Every variable that is named, in any role. */
export function variablesIn(roots: readonly AlgebraNode[]): Set<Variable> {
  return new Set(nodesUnder(roots).flatMap(namedBy));
}

const BINDING_NOTHING_INSIDE = new Set(['filter', 'minus', 'bind', 'select']);

/** The variables that a solution of some patterns may bind: SPARQL 1.1, 18.2.1. */
export function variablesInScope(patterns: readonly QueryPattern[]): Set<Variable> {
  const nodes = nodesUnder(patterns, ({ kind }) => BINDING_NOTHING_INSIDE.has(kind));
  return new Set(
    nodes.flatMap((node) => (node.kind === 'select' ? columnNames(node) : namedBy(node))),
  );
}

const UNSTEADY = new Set(['rand', 'now', 'uuid', 'struuid', 'bnode']);

/** Whether it has a value that its arguments do not settle. */
export function isUnsteady(root: AlgebraNode): boolean {
  return nodesUnder([root]).some((node) => node.kind === 'operator' && UNSTEADY.has(node.operator));
}

/** Each is given a node whose children have been changed already. */
export interface TreeChanges {
  expression?(expression: Expression): Expression;
  group?(group: GroupPattern): GroupPattern;
  select?(select: Select): Select;
}

export function changedExpression(expression: Expression, changes: TreeChanges): Expression {
  let copy = expression;
  if (copy.kind === 'exists') copy = { ...copy, group: changedGroup(copy.group, changes) };
  if ('args' in copy)
    copy = { ...copy, args: copy.args.map((one) => changedExpression(one, changes)) };
  return changes.expression?.(copy) ?? copy;
}

function changedPattern(pattern: QueryPattern, changes: TreeChanges): QueryPattern {
  switch (pattern.kind) {
    case 'triple':
    case 'values':
      return pattern;
    case 'group':
      return changedGroup(pattern, changes);
    case 'select':
      return changedSelect(pattern, changes);
    case 'optional':
    case 'minus':
    case 'graph':
      return { ...pattern, group: changedGroup(pattern.group, changes) };
    case 'union':
      return { ...pattern, arms: pattern.arms.map((arm) => changedGroup(arm, changes)) };
    case 'filter':
    case 'bind':
      return { ...pattern, expression: changedExpression(pattern.expression, changes) };
  }
}

function changedGroup({ members }: GroupPattern, changes: TreeChanges): GroupPattern {
  const copy = groupPattern(members.map((member) => changedPattern(member, changes)));
  return changes.group?.(copy) ?? copy;
}

/** Changes the expressions of a select itself, and not those of its pattern. */
export function withExpressions(select: Select, change: (one: Expression) => Expression): Select {
  return {
    ...select,
    having: select.having.map(change),
    columns: select.columns.map((column) =>
      column.expression ? { ...column, expression: change(column.expression) } : column,
    ),
    order: select.order.map((key) => ({ ...key, expression: change(key.expression) })),
  };
}

export function changedSelect(select: Select, changes: TreeChanges): Select {
  const copy = {
    ...withExpressions(select, (expression) => changedExpression(expression, changes)),
    where: changedGroup(select.where, changes),
  };
  return changes.select?.(copy) ?? copy;
}

/** Puts something else in the place of each aggregate of an expression's own select. */
export function withAggregates(
  expression: Expression,
  replacementOf: (aggregate: Aggregate) => Expression,
): Expression {
  if (expression.kind === 'aggregate') return replacementOf(expression);
  if (!('args' in expression)) return expression;
  return { ...expression, args: expression.args.map((one) => withAggregates(one, replacementOf)) };
}

/** A CONSTRUCT's template, or what a DESCRIBE names. */
export function nodesOfForm(form: QueryForm): readonly AlgebraNode[] {
  if (form.kind === 'construct') return form.template;
  return form.kind === 'describe' ? form.resources : [];
}

export function rootsOf({ form, select }: Query): AlgebraNode[] {
  return [select, ...nodesOfForm(form)];
}

/** Every IRI and literal that a query names. */
export function termsNamedBy(query: Query): Set<Term> {
  const terms = nodesUnder(rootsOf(query)).flatMap((node) => {
    if (node.kind === 'aggregate' && node.separator) return [literal(node.separator)];
    if (node.kind === 'values') return node.rows.flatMap((row) => Object.values(row));
    return node.kind === 'term' ? [node.term] : [];
  });
  return new Set(terms.filter((term) => term !== undefined));
}
