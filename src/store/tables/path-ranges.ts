// The descriptions in ranges of paths, for a reader that keeps them and must find what has changed.

import { createHash } from 'node:crypto';
import type { Audience } from '../../model/audience.js';
import type { Triple } from '../../rdf/terms.js';
import type { Connection } from '../file/connection.js';
import { type DescriptionRow, mergedByPath } from './merged-descriptions.js';

/** The paths that come after one, up to and with another. */
export interface PathBounds {
  readonly after: string;
  readonly last: string;
}

export interface PathRange extends PathBounds {
  /** How many descriptions it had when it was cut. */
  readonly size: number;
}

export const ALL_PATHS: PathBounds = { after: '', last: '\x7f' };

const USUAL_SIZE = 500;
const IS_WITHIN = 'path > ?1 AND path <= ?2';

/** Cuts some paths into ranges that leave no gap between them. There is always one. */
export function* rangesWithin(connection: Connection, bounds: PathBounds): Iterable<PathRange> {
  const endQuery = `SELECT path FROM description WHERE ${IS_WITHIN} ORDER BY path LIMIT 1 OFFSET ${USUAL_SIZE}`;
  const sizeQuery = `SELECT count(*) FROM description WHERE ${IS_WITHIN}`;
  let { after } = bounds;
  do {
    const last = connection.value<string>(endQuery, after, bounds.last) ?? bounds.last;
    yield { after, last, size: connection.value<number>(sizeQuery, after, last) ?? 0 };
    after = last;
  } while (after !== bounds.last);
}

/** Changes with anything that is stored in a range. One more row than it had shows that it has grown. */
export function digestOfRange(connection: Connection, { after, last, size }: PathRange): string {
  const query = `SELECT group_concat(path || char(1) || (record IS NULL) || triples, char(2)) FROM
    (SELECT * FROM description WHERE ${IS_WITHIN} ORDER BY path LIMIT CAST(?3 AS INTEGER))`;
  const text = connection.value<string | null>(query, after, last, size + 1) ?? '';
  return createHash('sha1').update(text).digest('base64');
}

export function triplesInRange(
  connection: Connection,
  { after, last }: PathBounds,
  audience: Audience,
): Triple[] {
  const query = `SELECT path, record, triples FROM description WHERE ${IS_WITHIN}`;
  const rows = connection.rows<DescriptionRow>('path, record, triples', query, after, last);
  return [...mergedByPath(rows, audience)].flatMap(({ triples }) => triples);
}
