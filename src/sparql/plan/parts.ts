// A query's pattern, cut down to what decides which triples it can touch.

import type { Term } from '../../rdf/terms.js';
import type { Expression, Slot, Variable } from '../algebra/algebra.js';

export interface TriplePart {
  readonly kind: 'triple';
  readonly s: Slot;
  readonly p: Slot;
  readonly o: Slot;
}

/** A path with `+`, `*` or `?`. Its `step` goes from STEP_FROM to STEP_TO. */
export interface RepeatPart {
  readonly kind: 'repeat';
  readonly s: Slot;
  readonly o: Slot;
  readonly step: Part;
  readonly mayBeEmpty: boolean;
}

/** A step of a path has a space in its name, which no variable of a query can have. */
export const STEP_FROM = 'step from';
export const STEP_TO = 'step to';

export function isStep(variable: Variable): boolean {
  return variable.includes(' ');
}

export interface ValuesPart {
  readonly kind: 'values';
  /** Only the variables that every row binds. */
  readonly terms: ReadonlyMap<Variable, readonly Term[]>;
}

/** What a FILTER lets one variable be: one of some terms, or what passes a test. */
export interface Restriction {
  readonly variable: Variable;
  readonly terms?: readonly Term[];
  /** A condition that names no other variable. */
  readonly test?: Expression;
}

export interface GroupPart {
  readonly kind: 'group';
  readonly members: readonly GroupMember[];
  readonly restrictions: readonly Restriction[];
  /** The patterns of EXISTS and NOT EXISTS in its filters. */
  readonly exists: readonly GroupPart[];
  /** One of its filters is always false. */
  readonly isImpossible: boolean;
}

export interface SelectPart {
  readonly kind: 'select';
  readonly where: GroupPart;
  /** The variables that leave it as its pattern binds them. */
  readonly shared: readonly Variable[];
  /** It has LIMIT or OFFSET, so nothing outside it may narrow it. */
  readonly isSliced: boolean;
  readonly isGrouped: boolean;
  /** The patterns of EXISTS in what it selects, groups or sorts by. */
  readonly exists: readonly GroupPart[];
}

/** Something that each solution of its group must satisfy. */
export type Part =
  | TriplePart
  | RepeatPart
  | ValuesPart
  | GroupPart
  | SelectPart
  | { readonly kind: 'union'; readonly arms: readonly Part[] };

export type GroupMember =
  | Part
  | { readonly kind: 'optional' | 'minus'; readonly group: GroupPart }
  | { readonly kind: 'bind'; readonly exists: readonly GroupPart[] };

export function isRequired(member: GroupMember): member is Part {
  return !['optional', 'minus', 'bind'].includes(member.kind);
}

export function groupOf(members: readonly GroupMember[]): GroupPart {
  return { kind: 'group', members, restrictions: [], exists: [], isImpossible: false };
}
