// Which copies await a person, under the filters of the page, and in what order.

import { once } from '../../base/collections.js';
import { words } from '../../base/text.js';
import { conceptNamed } from '../../model/ontology.js';
import { est, rdai } from '../../model/vocabulary.js';
import { termKey } from '../../rdf/term-key.js';
import { isMinted, literal, pathOf, type Term, type Triple, textOf } from '../../rdf/terms.js';
import type { Reader } from '../../store/reader.js';
import { type Criterion, EVERY_COPY } from '../../store/search/criteria.js';
import { shelfOrder } from '../../store/search/index-entry.js';
import { Selection } from '../../store/search/selection.js';

export const QUEUE_FILTERS = [
  'q',
  'library',
  'shelfFrom',
  'shelfTo',
  'owner',
  'mark',
  'depot',
  'evidence',
  'stage',
  'with',
  'order',
] as const;
export type QueueFilters = Partial<Record<(typeof QUEUE_FILTERS)[number], string>>;

export const COPIES_IN_A_QUEUE_PAGE = 25;

const CONCLUDED: Criterion = { has: 'concluded' };
const RETURN_MENTIONED: Criterion = { has: 'returnMentioned' };
const UNRAISED: Criterion = {
  among: EVERY_COPY,
  except: { any: [CONCLUDED, RETURN_MENTIONED, { has: 'spoliation' }, { has: 'needsReview' }] },
};

function byRules(value: string): Criterion {
  return {
    among: { facet: 'spoliation', value },
    except: { any: [CONCLUDED, RETURN_MENTIONED, { has: 'needsReview' }] },
  };
}

const INDEXED_KINDS = {
  needsReview: { has: 'needsReview' },
  returnMentioned: {
    among: RETURN_MENTIONED,
    except: { any: [CONCLUDED, { has: 'needsReview' }] },
  },
  spoliated: byRules('Spoliated'),
  possiblySpoliated: byRules('PossiblySpoliated'),
  restituted: byRules('Restituted'),
  concluded: { among: CONCLUDED, except: { has: 'needsReview' } },
} satisfies Record<string, Criterion>;

/** From the most pressing to the least. A copy is `tied` if only a filter for its owner or its mark brings it in. */
export const EVIDENCE_KINDS = [
  'needsReview',
  'returnMentioned',
  'spoliated',
  'possiblySpoliated',
  'restituted',
  'lead',
  'tied',
  'concluded',
] as const;
export type EvidenceKind = (typeof EVIDENCE_KINDS)[number];

export interface QueueEntry {
  readonly path: string;
  readonly kind: EvidenceKind;
}

export interface Queue {
  readonly entries: readonly QueueEntry[];
  readonly done: number;
  /** The copies whose edition alone names the group's owner, as its author or its printer. */
  readonly ofEditions: number;
}

/** By which a copy is in the group of an owner, a mark or a depot. A binder or an author is no tie. */
export const TIES: readonly Term[] = [
  rdai.formerOwner,
  rdai.donor,
  rdai.seller,
  rdai.depositor,
  rdai.currentOwner,
  est.notedOwner,
  est.agent,
  est.mark,
  est.historicalBody,
];

export function queueFiltersIn(params: Readonly<Record<string, unknown>>): QueueFilters {
  const given = QUEUE_FILTERS.map((name) => [name, String(params[name] ?? '').trim()]);
  return Object.fromEntries(given.filter(([, value]) => value));
}

function valueIn(triples: readonly Triple[], property: Term): Term | undefined {
  return triples.find(({ p }) => p === property)?.o;
}

/** Whether an owner, or a mark, of a copy has all the words of a text. */
function isTiedToWords(
  reader: Reader,
  triples: readonly Triple[],
  kind: string,
  text: string,
): boolean {
  const hasWords = (subject: Term): boolean => {
    const keys = reader.describe(pathOf(subject)).filter(({ p }) => p === est.searchKey);
    const own = new Set(keys.flatMap(({ o }) => words(textOf(o))));
    return words(text).every((word) => own.has(word));
  };
  return triples.some(
    ({ p, o }) => TIES.includes(p) && isMinted(o) && o.startsWith(`<${kind}/`) && hasWords(o),
  );
}

/** A range that ends at "B" has all that starts with B. */
function isOnShelves(triples: readonly Triple[], { shelfFrom, shelfTo }: QueueFilters): boolean {
  const last = shelfTo ? shelfOrder(literal(shelfTo)) : undefined;
  return triples.some(({ p, o }) => {
    if (p !== est.shelfmark) return false;
    const own = shelfOrder(o);
    return (
      own >= shelfOrder(literal(shelfFrom ?? '')) &&
      (last === undefined || own.slice(0, last.length) <= last)
    );
  });
}

/** The filters that the index cannot answer alone. */
function passes(reader: Reader, path: string, filters: QueueFilters): boolean {
  const triples = once(() => reader.describe(path));
  const isTiedTo = (other: string): boolean =>
    triples().some(({ p, o }) => o === `<${other}>` && TIES.includes(p));
  const { owner, mark, shelfFrom, shelfTo } = filters;
  if (![filters.with, filters.depot].every((group) => !group || isTiedTo(group))) return false;
  if (owner && !isTiedToWords(reader, triples(), 'agent', owner)) return false;
  if (mark && !isTiedToWords(reader, triples(), 'mark', mark)) return false;
  return !(shelfFrom ?? shelfTo) || isOnShelves(triples(), filters);
}

function scopeOf(reader: Reader, filters: QueueFilters): Selection {
  const { q, library, owner, mark, depot } = filters;
  const links = [filters.with, depot].flatMap((linkedTo): Criterion[] =>
    linkedTo ? [{ linkedTo }] : [],
  );
  const texts = [owner, mark].flatMap((text): Criterion[] =>
    text ? [{ words: words(text) }] : [],
  );
  return [...links, ...texts].reduce(
    (scope, criterion) => scope.and(criterion),
    Selection.of(reader, { q, library }),
  );
}

function pathsIn(selection: Selection): string[] {
  return Array.from(selection.all(), ([, path]) => path);
}

export function inShelfOrder<T extends { path: string }>(
  reader: Reader,
  entries: readonly T[],
): T[] {
  const keyed = entries.map((entry) => {
    const triples = reader.describe(entry.path);
    const shelfmark = valueIn(triples, est.shelfmark);
    // A copy with no shelfmark comes last in its library.
    return {
      entry,
      key: `${valueIn(triples, rdai.library)} ${shelfmark ? shelfOrder(shelfmark) : '\uffff'}`,
    };
  });
  return keyed
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ entry }) => entry);
}

/** The copies at a stage of their case. */
export function copiesAtStage(reader: Reader, stage: Term): string[] {
  const filter = {
    audience: reader.audience,
    properties: [termKey(est.caseStage)],
    objects: [termKey(stage)],
  };
  const paths = reader.staffTables.postings.paths(filter, -1);
  return paths.filter((path) => valueIn(reader.describe(path), est.caseStage) === stage);
}

/** `leads` has the paths of the copies with no status that are worth a look. */
export function queueOf(
  reader: Reader,
  filters: QueueFilters,
  leads: ReadonlyMap<string, string>,
): Queue {
  const scope = scopeOf(reader, filters);
  const isGroup = Boolean(filters.with ?? filters.depot ?? filters.owner ?? filters.mark);
  const stage = conceptNamed(est.CaseStageScheme, filters.stage ?? '');
  const atStage = stage && new Set(copiesAtStage(reader, stage));
  const unraised = once(() => pathsIn(scope.and(UNRAISED)));
  const candidatesOf = (kind: EvidenceKind): string[] => {
    if (kind === 'lead')
      return scope.isEverything ? [...leads.keys()] : unraised().filter((path) => leads.has(path));
    if (kind !== 'tied') return pathsIn(scope.and(INDEXED_KINDS[kind]));
    return isGroup || stage ? unraised() : [];
  };
  const isWanted = (path: string): boolean =>
    (!atStage || atStage.has(path)) && passes(reader, path, filters);
  const kinds = new Map<string, EvidenceKind>();
  for (const kind of EVIDENCE_KINDS)
    for (const path of candidatesOf(kind))
      if (!kinds.has(path) && isWanted(path)) kinds.set(path, kind);
  const all = Array.from(kinds, ([path, kind]) => ({ path, kind }));
  // A case goes on after its conclusion.
  const isListed = ({ kind }: QueueEntry): boolean =>
    filters.evidence ? kind === filters.evidence : kind !== 'concluded' || Boolean(stage);
  const entries = all.filter(isListed);
  const named = filters.with ? pathsIn(Selection.linkedTo(reader, filters.with)) : [];
  return {
    entries: filters.order === 'shelf' ? inShelfOrder(reader, entries) : entries,
    done: all.filter(({ kind }) => kind === 'concluded').length,
    ofEditions: named.filter((path) => !passes(reader, path, { with: filters.with ?? '' })).length,
  };
}
