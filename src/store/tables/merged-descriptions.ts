import { groupBy } from '../../base/collections.js';
import type { Audience } from '../../model/audience.js';
import {
  type Description,
  isAgentPath,
  isSharedPath,
  united,
  unpack,
  type VisibleTriple,
} from '../../model/description.js';

/** A description's record, if it belongs to one, and its packed triples. */
export type StoredDescription = [record: number | null, triples: string];

/** An authority record must not reveal an agent whom the records name only in hidden fields. */
function isHiddenAgent(
  path: string,
  stored: readonly StoredDescription[],
  audience: Audience | undefined,
): boolean {
  if (!audience || audience === 'staff' || !isAgentPath(path)) return false;
  const mentions = stored.filter(([record]) => record === null);
  if (mentions.length === 0) return false;
  return mentions.every(([, triples]) => unpack(triples, audience).length === 0);
}

/** The authority record comes first, for its heading. Then the longest does. */
function inFixedOrder(path: string, stored: readonly StoredDescription[]): StoredDescription[] {
  const isAuthority = ([record]: StoredDescription): boolean =>
    record !== null && isSharedPath(path);
  return stored.toSorted((one, other) => {
    if (isAuthority(one) !== isAuthority(other)) return isAuthority(one) ? -1 : 1;
    if (one[1].length !== other[1].length) return other[1].length - one[1].length;
    return one[1] < other[1] ? -1 : 1;
  });
}

/** One resource's descriptions as one, the same in whatever order they were stored. */
export function merged(
  path: string,
  stored: readonly StoredDescription[],
  audience?: Audience,
): VisibleTriple[] {
  const [first] = stored;
  if (!first) return [];
  if (stored.length === 1) return unpack(first[1], audience);
  if (isHiddenAgent(path, stored, audience)) return [];
  return united(inFixedOrder(path, stored).flatMap(([, packed]) => unpack(packed, audience)));
}

export type DescriptionRow = [path: string, ...StoredDescription];

/** The resources of some rows that an audience can see. */
export function* mergedByPath(rows: DescriptionRow[], audience: Audience): Iterable<Description> {
  for (const [path, alike] of groupBy(rows, ([name]) => name)) {
    const stored = alike.map(([, ...description]) => description);
    const triples = merged(path, stored, audience);
    if (triples.length > 0) yield { path, triples };
  }
}
