// From a query's tree to the parts that the loader fetches.

import type { Term } from '../../rdf/terms.js';
import {
  type Expression,
  type GroupPattern,
  isSliced,
  type PropertyPath,
  type QueryPattern,
  type Select,
  type Slot,
  type ValuesPattern,
  type Variable,
  variableSlot,
} from '../algebra/algebra.js';
import {
  type AlgebraNode,
  expressionsOf,
  nodesUnder,
  partsOfExpressions,
  variablesIn,
} from '../algebra/walk.js';
import { cellOf } from '../answer.js';
import {
  type GroupMember,
  type GroupPart,
  groupOf,
  type Part,
  type SelectPart,
  STEP_FROM,
  STEP_TO,
  type ValuesPart,
} from './parts.js';
import { FilterReader } from './restrictions.js';

/** The variables that something under these nodes can bind, and perhaps others. */
function boundUnder(roots: readonly AlgebraNode[]): Set<Variable> {
  return new Set(
    nodesUnder(roots).flatMap((node) => {
      if (node.kind === 'triple' || node.kind === 'values') return [...variablesIn([node])];
      if (node.kind === 'graph') return [...variablesIn([node.name])];
      if (node.kind === 'bind') return [node.variable];
      if (node.kind !== 'select') return [];
      return node.columns.flatMap(({ variable, expression }) => (expression ? [variable] : []));
    }),
  );
}

function hasOperator(path: PropertyPath, operators: readonly string[]): boolean {
  return nodesUnder([path]).some(
    (node) => node.kind === 'path' && operators.includes(node.operator),
  );
}

function valuesPart({ variables, rows }: ValuesPattern): ValuesPart {
  const terms = new Map<Variable, Term[]>();
  for (const variable of variables) {
    const column = rows.flatMap((row) => cellOf(row, variable) ?? []);
    if (column.length === rows.length) terms.set(variable, column);
  }
  return { kind: 'values', terms };
}

class PatternReader {
  private steps = 0;
  /** How many EXISTS are around the pattern being read. There, a variable may be bound outside. */
  private depthInTests = 0;

  constructor(private readonly everBound: ReadonlySet<Variable>) {}

  private freshStep(): Slot {
    this.steps++;
    return variableSlot(`step ${this.steps}`);
  }

  private path(s: Slot, path: PropertyPath | Slot, o: Slot): Part[] {
    if (path.kind !== 'path') return [{ kind: 'triple', s, p: path, o }];
    const { operator, items } = path;
    const between = (from: Slot, to: Slot): Part[] =>
      items.flatMap((one) => this.path(from, one, to));
    if (operator === '^') return between(o, s);
    if (operator === '|')
      return [{ kind: 'union', arms: items.map((item) => groupOf(this.path(s, item, o))) }];
    if (operator === '/') {
      const stops = [s, ...items.slice(1).map(() => this.freshStep())];
      return items.flatMap((item, at) => this.path(stops[at] ?? s, item, stops[at + 1] ?? o));
    }
    if (operator === '!') {
      const arms: Part[] = [{ kind: 'triple', s, p: this.freshStep(), o }];
      if (hasOperator(path, ['^'])) arms.push({ kind: 'triple', s: o, p: this.freshStep(), o: s });
      return [{ kind: 'union', arms }];
    }
    const step = groupOf(between(variableSlot(STEP_FROM), variableSlot(STEP_TO)));
    return [{ kind: 'repeat', s, o, step, mayBeEmpty: hasOperator(path, ['*', '?']) }];
  }

  /** The patterns under EXISTS in some expressions. Those inside them are left to their group. */
  private existsIn(expressions: readonly Expression[]): GroupPart[] {
    const tests = partsOfExpressions(expressions).filter((node) => node.kind === 'exists');
    this.depthInTests++;
    const groups = tests.map(({ group }) => this.group(group));
    this.depthInTests--;
    return groups;
  }

  private members(pattern: QueryPattern): GroupMember[] {
    switch (pattern.kind) {
      case 'triple':
        return this.path(pattern.s, pattern.p, pattern.o);
      case 'select':
        return [this.select(pattern)];
      case 'group':
        return [this.group(pattern)];
      case 'graph':
        return [this.group(pattern.group)];
      case 'optional':
      case 'minus':
        return [
          { kind: pattern.kind, group: this.group(pattern.group, pattern.kind === 'optional') },
        ];
      case 'union':
        return [{ kind: 'union', arms: pattern.arms.map((arm) => this.group(arm)) }];
      case 'values':
        return [valuesPart(pattern)];
      case 'bind':
        return [{ kind: 'bind', exists: this.existsIn([pattern.expression]) }];
      case 'filter':
        return [];
    }
  }

  /** `seesOuter` is for OPTIONAL, whose filters read the variables around it. */
  private group({ members: patterns }: GroupPattern, seesOuter = false): GroupPart {
    const tests = patterns.flatMap((one) => (one.kind === 'filter' ? [one.expression] : []));
    const lists = patterns.map((pattern) => this.members(pattern));
    const given = lists.flat().flatMap((one) => (one.kind === 'values' ? [...one.terms] : []));
    const filters = new FilterReader(new Map(given), this.everBound);
    const restrictions = tests.flatMap((test) => filters.restrictionsOf(test));
    const wanted = restrictions.filter(({ terms }) => terms).map(({ variable }) => variable);
    const standsAlone = !seesOuter && this.depthInTests === 0;
    // An OPTIONAL is not optional if a filter wants a value that nothing else gives.
    const isNeeded = (at: number): boolean => {
      if (!standsAlone || wanted.length === 0) return false;
      const own = boundUnder(patterns.slice(at, at + 1));
      const others = boundUnder(patterns.toSpliced(at, 1));
      return wanted.some((variable) => own.has(variable) && !others.has(variable));
    };
    const members = lists.flatMap((list, at) => {
      const [member] = list;
      const isOptional = member?.kind === 'optional' && member.group.exists.length === 0;
      return isOptional && isNeeded(at) ? [member.group] : list;
    });
    const isImpossible = tests.some((test) => filters.isAlwaysFalse(test));
    return { kind: 'group', members, restrictions, exists: this.existsIn(tests), isImpossible };
  }

  select(select: Select): SelectPart {
    const { where, keys, columns } = select;
    const listed = columns.filter(({ expression }) => !expression).map(({ variable }) => variable);
    return {
      kind: 'select',
      where: this.group(where),
      shared: keys ? listed.filter((variable) => keys.includes(variable)) : listed,
      isSliced: isSliced(select),
      isGrouped: keys !== undefined,
      exists: this.existsIn(expressionsOf(select)),
    };
  }
}

export function partsOf(select: Select): SelectPart {
  return new PatternReader(boundUnder([select])).select(select);
}
