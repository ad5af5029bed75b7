// Chooses the triples that a query can touch. Each variable gets the set of values that it can
// still take; the cheapest pattern is fetched first, and what it finds narrows the others.
//
// The rule that keeps answers right: only what every solution must satisfy narrows anything.
// OPTIONAL, MINUS and EXISTS narrow nothing outside them, and are narrowed only by variables that
// are certainly bound where they stand.

import type { TermKey } from '../../rdf/term-key.js';
import { isLiteral, isMinted, type Term, type Triple } from '../../rdf/terms.js';
import { matches, type Probe, TRIPLE_PLACES, type TripleSource } from '../../rdf/triple-source.js';
import {
  type Expression,
  isHiddenVariable,
  type Slot,
  type Variable,
  variableSlot,
} from '../algebra/algebra.js';
import type { LoadStep } from '../engine.js';
import {
  type Domains,
  GroupKnowledge,
  hasNoSolution,
  NO_KEYS,
  narrowDomain,
  noSolution,
  onlyDomains,
  unitedDomains,
  type Wanted,
  wantedOf,
} from './domains.js';
import {
  type GroupPart,
  groupOf,
  isRequired,
  isStep,
  type Part,
  type RepeatPart,
  type SelectPart,
  STEP_FROM,
  STEP_TO,
  type TriplePart,
} from './parts.js';
import { matchingIn } from './source.js';

export interface LoadSettings {
  readonly source: TripleSource;
  readonly ontology: readonly Triple[];
  /** Gives the terms that pass a FILTER on one variable. */
  passing(variable: Variable, test: Expression, terms: Term[]): Term[];
  readonly mostTriples: number;
}

export class TooManyTriples extends Error {
  constructor(readonly pattern: string) {
    super(pattern);
  }
}

const FIRST_COUNTED = 256;
const COUNT_GROWTH = 12;
const MOST_COUNTED = 200_000;
/** Fewer triples cost less to load than to test. */
const WORTH_TESTING = 50;

const ANY_TRIPLE: TriplePart = {
  kind: 'triple',
  s: variableSlot(STEP_FROM),
  p: variableSlot('any property'),
  o: variableSlot(STEP_TO),
};

/** A repeated path is followed from the end that is known. */
const FORWARD = { start: 's', end: 'o', from: STEP_FROM, to: STEP_TO } as const;
const BACKWARD = { start: 'o', end: 's', from: STEP_TO, to: STEP_FROM } as const;
type Direction = typeof FORWARD | typeof BACKWARD;

function slotText(slot: Slot): string {
  if ('term' in slot) return slot.term;
  return isStep(slot.variable) || isHiddenVariable(slot.variable) ? '[]' : `?${slot.variable}`;
}

function written(part: TriplePart): string {
  return TRIPLE_PLACES.map((place) => slotText(part[place])).join(' ');
}

/** What may narrow a subquery from outside. */
function entering({ isSliced, shared }: SelectPart, wanted: Wanted): Wanted {
  return wantedOf(wanted, isSliced ? [] : shared);
}

export class Loader {
  readonly triples = new Set<Triple>();
  readonly steps: LoadStep[] = [];
  private held = 0;

  constructor(private readonly settings: LoadSettings) {}

  private keysOf(terms: readonly Term[]): Set<TermKey> {
    return new Set(terms.map(this.settings.source.keyOf));
  }

  private keysAt(slot: Slot, domains: Domains): ReadonlySet<TermKey> | undefined {
    return 'term' in slot ? this.keysOf([slot.term]) : domains.get(slot.variable);
  }

  probeOf({ s, p, o }: TriplePart, domains: Domains): Probe {
    return { s: this.keysAt(s, domains), p: this.keysAt(p, domains), o: this.keysAt(o, domains) };
  }

  /** What a group's own filters leave of the domains. */
  restricted(group: GroupPart, outer: Domains): Domains {
    const domains = new Map(outer);
    for (const { variable, terms } of group.restrictions)
      if (terms) narrowDomain(domains, variable, this.keysOf(terms));
    return domains;
  }

  /** About how many resources must be read to start on a part. */
  cost(part: Part, domains: Domains, enough = MOST_COUNTED): number {
    if (part.kind === 'values') return 0;
    if (part.kind === 'triple')
      return this.settings.source.estimate(this.probeOf(part, domains), enough);
    if (part.kind === 'union')
      return part.arms.reduce((sum, arm) => sum + this.cost(arm, domains, enough), 0);
    if (part.kind === 'select')
      return this.cost(part.where, entering(part, { domains, tests: [] }).domains, enough);
    if (part.kind === 'repeat') {
      const starts = this.keysAt(part.s, domains) ?? this.keysAt(part.o, domains);
      return starts?.size ?? (part.mayBeEmpty ? Number.POSITIVE_INFINITY : enough);
    }
    const parts = part.members.filter(isRequired);
    const isFree = part.isImpossible || parts.length === 0;
    return isFree ? 0 : this.cheapest(parts, this.restricted(part, domains), enough)[1];
  }

  /** Counting is what costs, so all the parts are counted a little before any is counted far. */
  cheapest(
    parts: readonly Part[],
    domains: Domains,
    enough = MOST_COUNTED,
  ): [rank: number, cost: number] {
    let most = Math.min(FIRST_COUNTED, enough);
    while (true) {
      let best: [rank: number, cost: number] = [0, Number.POSITIVE_INFINITY];
      for (const [rank, part] of parts.entries()) {
        const cost = this.cost(part, domains, Math.min(most, best[1]));
        if (cost < best[1]) best = [rank, cost];
      }
      if (best[1] < most || most >= enough) return best;
      most = Math.min(most * COUNT_GROWTH, enough);
    }
  }

  private async fetch(part: TriplePart, { domains, tests }: Wanted): Promise<Triple[]> {
    const { source, ontology, mostTriples } = this.settings;
    const probe = this.probeOf(part, domains);
    if (TRIPLE_PLACES.some((place) => probe[place]?.size === 0)) return [];
    // A whole property that cannot be held is refused before any of it is read.
    if (!probe.s && !probe.o && source.estimate(probe, mostTriples + 1) > mostTriples)
      throw new TooManyTriples(written(part));
    const found = matchingIn(ontology, probe, source.keyOf);
    for await (const triples of source.find(probe)) {
      for (const triple of triples) if (matches(triple, probe, source.keyOf)) found.push(triple);
      if (this.held + found.length > mostTriples) throw new TooManyTriples(written(part));
    }
    const kept = this.passingTests(part, found, tests);
    this.held += kept.length;
    const by = TRIPLE_PLACES.filter((place) => probe[place]);
    this.steps.push({ pattern: written(part), by, triples: kept.length });
    return kept;
  }

  private passingTests(part: TriplePart, found: Triple[], tests: Wanted['tests']): Triple[] {
    let kept = found;
    for (const place of TRIPLE_PLACES) {
      const slot = part[place];
      if ('term' in slot) continue;
      for (const { variable, test } of tests) {
        if (!test || slot.variable !== variable || kept.length < WORTH_TESTING) continue;
        const terms = new Set(kept.map((triple) => triple[place]));
        const passed = new Set(this.settings.passing(variable, test, [...terms]));
        kept = kept.filter((triple) => passed.has(triple[place]));
      }
    }
    return kept;
  }

  private domainsOf(part: TriplePart, found: readonly Triple[]): Domains {
    const { keyOf } = this.settings.source;
    const domains: Domains = found.length > 0 ? new Map() : noSolution();
    for (const place of TRIPLE_PLACES) {
      const slot = part[place];
      if ('term' in slot) continue;
      const keys = new Set<TermKey>();
      for (const triple of found) keys.add(keyOf(triple[place]));
      narrowDomain(domains, slot.variable, keys);
    }
    return domains;
  }

  /** Loads the parts that every solution satisfies, cheapest first. False if none can. */
  private async required(group: GroupPart, known: GroupKnowledge): Promise<boolean> {
    const fetched = new Map<TriplePart, Triple[]>();
    const left = group.members.filter(isRequired);
    while (left.length > 0) {
      const [rank] = left.length > 1 ? this.cheapest(left, known.domains) : [0];
      const [part] = left.splice(rank, 1);
      if (part?.kind === 'triple') {
        const found = await this.fetch(part, known);
        fetched.set(part, found);
        known.learn(part, this.domainsOf(part, found));
      } else if (part) known.learn(part, await this.load(part, known));
      if (hasNoSolution(known.result())) return false;
    }
    for (const [part, found] of [...fetched].toReversed()) this.keep(part, found, known);
    return true;
  }

  /** Keeps what a pattern found, less what later patterns have ruled out. */
  private keep(part: TriplePart, found: readonly Triple[], known: GroupKnowledge): void {
    const probe = this.probeOf(part, known.domains);
    const kept = found.filter((triple) => matches(triple, probe, this.settings.source.keyOf));
    if (kept.length < found.length) known.learn(part, this.domainsOf(part, kept));
    for (const triple of kept) this.triples.add(triple);
    this.held -= found.length - kept.length;
  }

  /** `seesOuter` is for OPTIONAL and EXISTS, whose filters read the variables around them. */
  private async group(group: GroupPart, outer: Wanted, seesOuter = false): Promise<Domains> {
    if (group.isImpossible) return noSolution();
    const tests = [...outer.tests, ...group.restrictions.filter(({ test }) => test)];
    const known = new GroupKnowledge(this.restricted(group, outer.domains), tests);
    const isPossible = await this.required(group, known);
    if (!isPossible) return noSolution();
    const before: Variable[] = [];
    for (const member of group.members) {
      if (isRequired(member)) before.push(...known.boundBy(member));
      else if (member.kind === 'bind') await this.tested(member.exists, wantedOf(known, before));
      else await this.group(member.group, wantedOf(known, before), member.kind === 'optional');
    }
    const around = seesOuter ? [...outer.domains.keys()] : [];
    await this.tested(group.exists, wantedOf(known, [...before, ...around]));
    return known.result();
  }

  private async tested(groups: readonly GroupPart[], wanted: Wanted): Promise<void> {
    for (const group of groups) await this.group(group, wanted, true);
  }

  /** Loads the solutions of a query's pattern, and what its expressions ask about them. */
  async solutions(
    select: SelectPart,
    domains: Domains = new Map(),
    tests: Wanted['tests'] = [],
  ): Promise<Domains> {
    const found = await this.group(select.where, { domains, tests });
    await this.tested(select.exists, { domains: select.isGrouped ? new Map() : found, tests: [] });
    return found;
  }

  /** The first triples of the source that some probes find and that pass a test. */
  private async firstFound(
    probes: readonly Probe[],
    isWanted: (triple: Triple) => boolean,
    most: number,
  ): Promise<Triple[]> {
    const found: Triple[] = [];
    for (const probe of probes)
      for await (const triples of this.settings.source.find(probe)) {
        for (const triple of triples) if (isWanted(triple)) found.push(triple);
        if (found.length >= most) return found.slice(0, most);
      }
    return found;
  }

  /** A path of no length matches only what is a node of the graph, so one triple must name it. */
  private async witness(key: TermKey): Promise<void> {
    const { source, ontology, mostTriples } = this.settings;
    const probes: Probe[] = [{ s: new Set([key]) }, { o: new Set([key]) }];
    const names = (triple: Triple): boolean =>
      probes.some((probe) => matches(triple, probe, source.keyOf));
    // Several literals may have one key.
    const most = isLiteral(key) && !key.endsWith('"') ? mostTriples : 1;
    for (const triple of await this.firstFound(probes, names, most)) this.triples.add(triple);
    if (isMinted(key)) return;
    for (const triple of ontology.filter(names)) this.triples.add(triple);
  }

  /** What a path reaches from some nodes, and those nodes. */
  private async reachedFrom(
    starts: ReadonlySet<TermKey>,
    { step, mayBeEmpty }: RepeatPart,
    { from, to }: Direction,
  ): Promise<Set<TermKey>> {
    if (mayBeEmpty) for (const key of starts) await this.witness(key);
    const reached = new Set(starts);
    let frontier = starts;
    while (frontier.size > 0) {
      const found = await this.load(step, { domains: new Map([[from, frontier]]), tests: [] });
      frontier = new Set([...(found.get(to) ?? NO_KEYS)].filter((key) => !reached.has(key)));
      for (const key of frontier) reached.add(key);
    }
    return reached;
  }

  /** Every node that a path can start or end at, when neither end is known. */
  private async everyNodeOf({ step, mayBeEmpty }: RepeatPart): Promise<Set<TermKey>> {
    const found = mayBeEmpty
      ? await this.describe(undefined)
      : await this.load(step, { domains: new Map(), tests: [] });
    const nodes = new Set(found.get(STEP_TO));
    for (const key of found.get(STEP_FROM) ?? NO_KEYS) nodes.add(key);
    return nodes;
  }

  private async repeat(part: RepeatPart, { domains }: Wanted): Promise<Domains> {
    const direction = this.keysAt(part.s, domains) ? FORWARD : BACKWARD;
    const start = part[direction.start];
    const end = part[direction.end];
    const starts = this.keysAt(start, domains);
    const reached = starts
      ? await this.reachedFrom(starts, part, direction)
      : await this.everyNodeOf(part);
    const result: Domains = new Map();
    if ('variable' in start) narrowDomain(result, start.variable, starts ?? reached);
    if ('variable' in end) narrowDomain(result, end.variable, reached);
    return result;
  }

  /** Loads all that is said of some subjects, or of all. */
  describe(subjects: ReadonlySet<TermKey> | undefined): Promise<Domains> {
    const domains: Domains = new Map(subjects && [[STEP_FROM, subjects]]);
    return this.load(ANY_TRIPLE, { domains, tests: [] });
  }

  private async subquery(part: SelectPart, wanted: Wanted): Promise<Domains> {
    const { domains, tests } = entering(part, wanted);
    const found = await this.solutions(part, domains, tests);
    if (!hasNoSolution(found)) return onlyDomains(found, part.shared);
    // A count of no solutions is still a row.
    return part.isGrouped ? new Map(part.shared.map((name) => [name, NO_KEYS])) : found;
  }

  private async union(arms: readonly Part[], wanted: Wanted): Promise<Domains> {
    const found: Domains[] = [];
    for (const arm of arms) found.push(await this.load(arm, wanted));
    return unitedDomains(found);
  }

  /** Returns the domains of the variables that the part certainly binds. */
  private async load(part: Part, wanted: Wanted): Promise<Domains> {
    switch (part.kind) {
      case 'triple':
        return this.group(groupOf([part]), wanted);
      case 'group':
        return this.group(part, wanted);
      case 'repeat':
        return this.repeat(part, wanted);
      case 'values':
        return new Map(Array.from(part.terms, ([name, terms]) => [name, this.keysOf(terms)]));
      case 'select':
        return this.subquery(part, wanted);
      case 'union':
        return this.union(part.arms, wanted);
    }
  }
}
