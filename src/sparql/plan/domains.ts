// What the loader knows of each variable as it goes.

import type { TermKey } from '../../rdf/term-key.js';
import type { Variable } from '../algebra/algebra.js';
import type { Part, Restriction } from './parts.js';

/** The values that each variable can take. One that is absent can take any, or none. */
export type Domains = Map<Variable, ReadonlySet<TermKey>>;

/** What makes a solution worth loading. */
export interface Wanted {
  readonly domains: Domains;
  readonly tests: readonly Restriction[];
}

export const NO_KEYS: ReadonlySet<TermKey> = new Set();

/** Has no value in a group that has no solution. */
const SOLUTION = 'any solution';

export function noSolution(): Domains {
  return new Map([[SOLUTION, NO_KEYS]]);
}

export function hasNoSolution(domains: Domains): boolean {
  return [...domains.values()].some(({ size }) => size === 0);
}

export function onlyDomains(domains: Domains, names: Iterable<Variable>): Domains {
  const kept = new Set(names);
  return new Map([...domains].filter(([name]) => kept.has(name)));
}

export function narrowDomain(domains: Domains, name: Variable, keys: ReadonlySet<TermKey>): void {
  const known = domains.get(name);
  if (!known || known === keys) {
    domains.set(name, keys);
    return;
  }
  const few = known.size < keys.size ? known : keys;
  const many = few === known ? keys : known;
  const both = [...few].filter((key) => many.has(key));
  if (both.length < known.size) domains.set(name, both.length === keys.size ? keys : new Set(both));
}

/** What is wanted of some variables alone. */
export function wantedOf({ domains, tests }: Wanted, names: Iterable<Variable>): Wanted {
  const kept = new Set(names);
  return {
    domains: onlyDomains(domains, kept),
    tests: tests.filter(({ variable }) => kept.has(variable)),
  };
}

/** A union certainly binds only what each of its possible arms binds. */
export function unitedDomains(arms: readonly Domains[]): Domains {
  const possible = arms.filter((arm) => !hasNoSolution(arm));
  const [first] = possible;
  if (!first) return noSolution();
  const names = [...first.keys()].filter((name) => possible.every((arm) => arm.has(name)));
  return new Map(
    names.map((name) => [name, new Set(possible.flatMap((arm) => [...(arm.get(name) ?? [])]))]),
  );
}

/** What the required parts of one group have shown so far. */
export class GroupKnowledge implements Wanted {
  /** The variables that each part certainly binds. */
  private readonly certain = new Map<Part, Variable[]>();

  constructor(
    readonly domains: Domains,
    readonly tests: readonly Restriction[],
  ) {}

  learn(part: Part, own: Domains): void {
    this.certain.set(part, [...own.keys()]);
    for (const [name, keys] of own) narrowDomain(this.domains, name, keys);
  }

  boundBy(part: Part): Variable[] {
    return this.certain.get(part) ?? [];
  }

  /** The domains of the variables that the group itself certainly binds. */
  result(): Domains {
    return onlyDomains(this.domains, [...this.certain.values()].flat());
  }
}
