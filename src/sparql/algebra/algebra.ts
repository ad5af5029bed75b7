// A query as a typed tree, with whole IRIs and no shorthand. Every engine is given text that is
// written from such a tree. docs/architecture.md says why it is not Traqula's algebra.

import type { Term } from '../../rdf/terms.js';
import type { Row } from '../answer.js';

/** A variable's name. */
export type Variable = string;

export interface Constant {
  readonly kind: 'term';
  readonly term: Term;
}

/** A place in a triple pattern. */
export type Slot = Constant | { readonly kind: 'variable'; readonly variable: Variable };

export interface PropertyPath {
  readonly kind: 'path';
  readonly operator: '/' | '|' | '^' | '*' | '+' | '?' | '!';
  readonly items: readonly (PropertyPath | Constant)[];
}

export interface Aggregate {
  readonly kind: 'aggregate';
  /** In lower case. */
  readonly name: string;
  readonly isDistinct: boolean;
  /** One, or none for `*`. */
  readonly args: readonly Expression[];
  readonly separator?: string | undefined;
}

export type Expression =
  | Slot
  | Aggregate
  /** A sign, or a built-in function in lower case. `&&` and `||` take any number of operands. */
  | { readonly kind: 'operator'; readonly operator: string; readonly args: readonly Expression[] }
  | { readonly kind: 'function'; readonly iri: Term; readonly args: readonly Expression[] }
  | { readonly kind: 'exists'; readonly isNegated: boolean; readonly group: GroupPattern };

export interface TriplePattern {
  readonly kind: 'triple';
  readonly s: Slot;
  readonly p: Slot | PropertyPath;
  readonly o: Slot;
}

export interface GroupPattern {
  readonly kind: 'group';
  readonly members: readonly QueryPattern[];
}

export interface ValuesPattern {
  readonly kind: 'values';
  readonly variables: readonly Variable[];
  readonly rows: readonly Row[];
  /** The rows came from an engine. */
  readonly isFound?: true;
}

export interface Projection {
  readonly variable: Variable;
  readonly expression?: Expression | undefined;
}

export interface Ordering {
  readonly expression: Expression;
  readonly isDescending: boolean;
}

/** A pattern and what is done with its solutions, in the order in which it is done. */
export interface Select {
  readonly kind: 'select';
  readonly where: GroupPattern;
  /** Absent where nothing is grouped, and empty where all is one group. */
  readonly keys?: readonly Variable[] | undefined;
  readonly having: readonly Expression[];
  /** A closing VALUES, which is joined to the groups. Without groups it is part of `where`. */
  readonly closingValues?: ValuesPattern | undefined;
  readonly columns: readonly Projection[];
  readonly order: readonly Ordering[];
  readonly isDistinct: boolean;
  readonly offset: number;
  readonly limit?: number | undefined;
}

export type QueryPattern =
  | TriplePattern
  | GroupPattern
  | ValuesPattern
  | Select
  | { readonly kind: 'optional' | 'minus'; readonly group: GroupPattern }
  | { readonly kind: 'graph'; readonly name: Slot; readonly group: GroupPattern }
  | { readonly kind: 'union'; readonly arms: readonly GroupPattern[] }
  | { readonly kind: 'filter'; readonly expression: Expression }
  | { readonly kind: 'bind'; readonly variable: Variable; readonly expression: Expression };

export type QueryForm =
  | { readonly kind: 'select' | 'ask' }
  | { readonly kind: 'construct'; readonly template: readonly TriplePattern[] }
  | { readonly kind: 'describe'; readonly resources: readonly Slot[] };

export interface GraphChoice {
  readonly default: string[];
  readonly named: string[];
}

export interface Query {
  readonly form: QueryForm;
  /** In the other forms, its columns are the variables that the form reads. */
  readonly select: Select;
  /** Those of FROM and FROM NAMED, if it has either. */
  readonly graphs?: GraphChoice | undefined;
  /** For the function IRI. */
  readonly base?: string | undefined;
}

/** Starts the names of the variables that the user did not write. */
const HIDDEN = 'est__';

export function hiddenVariable(name: string): Variable {
  return HIDDEN + name;
}

export function isHiddenVariable(variable: Variable): boolean {
  return variable.startsWith(HIDDEN);
}

export function variableSlot(variable: Variable): Slot {
  return { kind: 'variable', variable };
}

export function constant(term: Term): Constant {
  return { kind: 'term', term };
}

export function operation(operator: string, ...args: Expression[]): Expression {
  return { kind: 'operator', operator, args };
}

export function groupPattern(members: readonly QueryPattern[]): GroupPattern {
  return { kind: 'group', members };
}

export function plainColumns(variables: Iterable<Variable>): Projection[] {
  return Array.from(variables, (variable) => ({ variable }));
}

export function columnNames({ columns }: Select): Variable[] {
  return columns.map(({ variable }) => variable);
}

/** Selects some variables of a pattern, and does nothing else. */
export function plainSelect(
  variables: Iterable<Variable>,
  members: readonly QueryPattern[],
): Select {
  return {
    kind: 'select',
    where: groupPattern(members),
    having: [],
    columns: plainColumns(variables),
    order: [],
    isDistinct: false,
    offset: 0,
  };
}

/** Rows that an engine found, as a pattern. */
export function rowsPattern(variables: readonly Variable[], rows: readonly Row[]): ValuesPattern {
  return { kind: 'values', variables, rows, isFound: true };
}

export function isSliced({ offset, limit }: Select): boolean {
  return offset > 0 || limit !== undefined;
}

/** How many rows are read before a slice ends. */
export function endOfSlice({ offset, limit = Number.POSITIVE_INFINITY }: Select): number {
  return offset + limit;
}

/** The query that gives the rows of one of its selects. */
export function selecting(query: Query, select: Select): Query {
  return { ...query, form: { kind: 'select' }, select };
}

/** Asks for one row more than is allowed, so that too large a result is found out early. */
export function withRowLimit(query: Query, mostRows: number): Query {
  const { form, select } = query;
  const { limit = Number.POSITIVE_INFINITY } = select;
  if (form.kind !== 'select' || limit <= mostRows) return query;
  return { ...query, select: { ...select, limit: mostRows + 1 } };
}
