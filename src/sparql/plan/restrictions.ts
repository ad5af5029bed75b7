// What a group's filters say of its variables, before any data is seen.

import type { Term } from '../../rdf/terms.js';
import type { Expression, Variable } from '../algebra/algebra.js';
import { isUnsteady, partsOfExpressions, variablesIn } from '../algebra/walk.js';
import type { Restriction, ValuesPart } from './parts.js';

/** A float equals numbers that are only near it. */
const INEXACT = /\^\^xsd:(float|double)$/;
const EQUALITIES = ['=', 'sameterm', 'in'];

function operandsOf(expression: Expression, operator: '&&' | '||'): readonly Expression[] {
  const isThat = expression.kind === 'operator' && expression.operator === operator;
  return isThat ? expression.args : [expression];
}

export class FilterReader {
  constructor(
    /** What the group's own VALUES give. */
    private readonly given: ValuesPart['terms'],
    /** The variables that something in the query can bind. */
    private readonly everBound: ReadonlySet<Variable>,
  ) {}

  /** Whether a condition is settled already, as BOUND of a parameter is. */
  private truthOf(condition: Expression): boolean | undefined {
    if (condition.kind !== 'operator') return undefined;
    const [first] = condition.args;
    if (condition.operator === 'bound' && first?.kind === 'variable') {
      if (this.given.has(first.variable)) return true;
      return this.everBound.has(first.variable) ? undefined : false;
    }
    const inner = condition.operator === '!' && first ? this.truthOf(first) : undefined;
    return inner === undefined ? undefined : !inner;
  }

  private termsAt(operand: Expression | undefined): readonly Term[] | undefined {
    if (operand?.kind === 'variable') return this.given.get(operand.variable);
    return operand?.kind === 'term' ? [operand.term] : undefined;
  }

  /** What `?x = a`, `sameTerm` or `?x IN (a, b)` lets a variable be. */
  private equalled(condition: Expression): Restriction | undefined {
    if (condition.kind !== 'operator' || !EQUALITIES.includes(condition.operator)) return undefined;
    const { operator, args } = condition;
    const isSwapped = operator !== 'in' && this.termsAt(args[0]) !== undefined;
    const [tested, ...others] = isSwapped ? args.toReversed() : args;
    const lists = others.map((other) => this.termsAt(other));
    if (tested?.kind !== 'variable' || lists.includes(undefined)) return undefined;
    const terms = lists.flatMap((list) => list ?? []);
    return terms.some((term) => INEXACT.test(term))
      ? undefined
      : { variable: tested.variable, terms };
  }

  private allowedBy(condition: Expression): Restriction | undefined {
    const arms = operandsOf(condition, '||')
      .filter((arm) => this.truthOf(arm) !== false)
      .map((arm) => this.equalled(arm));
    const variable = arms[0]?.variable;
    if (!variable || arms.some((arm) => arm?.variable !== variable)) return undefined;
    return { variable, terms: arms.flatMap((arm) => arm?.terms ?? []) };
  }

  restrictionsOf(test: Expression): Restriction[] {
    const listed = operandsOf(test, '&&').flatMap((one) => this.allowedBy(one) ?? []);
    const [variable, other] = variablesIn([test]);
    if (listed.length > 0 || !variable || other || isUnsteady(test)) return listed;
    const readsData = partsOfExpressions([test]).some(({ kind }) => kind === 'exists');
    return readsData ? [] : [{ variable, test }];
  }

  isAlwaysFalse(test: Expression): boolean {
    return operandsOf(test, '&&').some((one) => this.truthOf(one) === false);
  }
}
