import { once, tally } from '../../base/collections.js';
import type { CopyFingerprint } from '../../model/stored/copy-fingerprint.js';
import type { Transaction } from '../../store/file/transaction.js';
import { storedFingerprint } from '../sources/stored-fingerprint.js';

/** A copy whose spoliation status, as staff see it, is not what it was. */
export interface StatusChange {
  /** Its IRI, relative to the base. */
  readonly item: string;
  readonly title: string;
  readonly shelfmark: string;
  readonly before: string | null;
  readonly after: string | null;
  readonly isAdded: boolean;
  readonly isRemoved: boolean;
}

const STATUS = 'spoliation=';

function statusAmong(facets: readonly string[] = []): string | null {
  return facets.find((facet) => facet.startsWith(STATUS))?.slice(STATUS.length) ?? null;
}

export type NamedCopy = Pick<StatusChange, 'item' | 'title' | 'shelfmark'>;

export function namedCopy(item: string, fingerprint: CopyFingerprint | undefined): NamedCopy {
  const { title = '', shelfmarks = [] } = fingerprint ?? {};
  return { item, title, shelfmark: shelfmarks.join(', ') };
}

type Comparison = Omit<StatusChange, 'title' | 'shelfmark'>;

/** A copy that only has another IRI is compared with what it is under that one. */
function* comparisonsIn(tables: Transaction, withAdded: boolean): Iterable<Comparison> {
  const newStatuses = once(() => {
    const copies = [...tables.touched.withFacet('spoliation', true)];
    return new Map(copies.map(({ path, after }) => [path, statusAmong(after)]));
  });
  for (const copy of tables.touched.withFacet('spoliation', withAdded)) {
    const before = statusAmong(copy.before);
    const successor = copy.after ? undefined : tables.successions.successorOf(copy.path);
    yield {
      item: successor ?? copy.path,
      before,
      after: successor ? (newStatuses().get(successor) ?? null) : statusAmong(copy.after),
      isAdded: !copy.before,
      isRemoved: !copy.after && !successor,
    };
  }
}

/** New copies are left out unless asked for: a first import may have many thousands. */
export function* statusChangesIn(tables: Transaction, withAdded: boolean): Iterable<StatusChange> {
  const listed = new Set<string>();
  for (const comparison of comparisonsIn(tables, withAdded)) {
    const { item, before, after, isAdded, isRemoved } = comparison;
    if (before === after || (isAdded && !withAdded) || listed.has(item)) continue;
    if (!isAdded) listed.add(item);
    const fingerprint = isRemoved
      ? tables.retired.fingerprintOf(item)
      : storedFingerprint(tables, item);
    yield { ...comparison, ...namedCopy(item, fingerprint) };
  }
}

/** By status, how many of the copies that were added have it. */
export function statusesOfNewCopies(tables: Transaction): Record<string, number> {
  const counts = new Map<string, number>();
  for (const { before, after } of tables.touched.withFacet('spoliation', true)) {
    const status = statusAmong(after);
    if (status && !before) tally(counts, status);
  }
  return Object.fromEntries(counts);
}
