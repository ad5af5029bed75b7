// What each record says of each resource, as packed triples.

import { tally } from '../../base/collections.js';
import type { Audience } from '../../model/audience.js';
import {
  type Description,
  isAgentPath,
  type PackedDescription,
  unpack,
  type VisibleTriple,
} from '../../model/description.js';
import type { Term } from '../../rdf/terms.js';
import type { Connection } from '../file/connection.js';
import { HAS_LOOSE_OWNER } from '../file/schema.js';
import type { AgentNames } from './agent-names.js';
import {
  type DescriptionRow,
  merged,
  mergedByPath,
  type StoredDescription,
} from './merged-descriptions.js';
import { type Postings, postingsOf } from './postings.js';

/** Most resources have one description, which is read with no JSON in between. */
const SOLE =
  'SELECT triples, (SELECT count(*) FROM description WHERE path = ?1) FROM description WHERE path = ?1 LIMIT 1';
const IS_UNDER = 'path > ?1 AND path < ?1 || char(127)';
const PATHS_IN_A_PAGE = 500;
const MOST_REMEMBERED = 30_000;

/** An agent that an authority record can describe. The others are known by a name, or by a copy. */
const NUMBERED_AGENT = /^agent\/(?!of\/|name\/)\w+\//;

function isPublic(packed: string): boolean {
  return unpack(packed, 'public').length > 0;
}

/** It counts the uses of shared descriptions, so that the last use removes them. */
export class Descriptions {
  private readonly sharedIds = new Map<string, number>();
  /** By id, the change in its count of uses that is still to be written. */
  private readonly uses = new Map<number, number>();

  constructor(
    private readonly connection: Connection,
    private readonly postings: Postings,
    private readonly names: AgentNames,
  ) {}

  has(path: string): boolean {
    return this.connection.hasRow('SELECT 1 FROM description WHERE path = ?', path);
  }

  storedAt(path: string): StoredDescription[] {
    const query = 'SELECT record, triples FROM description WHERE path = ?';
    return this.connection.rows('record, triples', query, path);
  }

  /** All that is said of a resource: to one audience, or to any. */
  describe(path: string, audience?: Audience): VisibleTriple[] {
    const [triples = '', count = 0] = this.connection.row<[string, number]>(SOLE, path) ?? [];
    return count < 2 ? unpack(triples, audience) : merged(path, this.storedAt(path), audience);
  }

  /** As `describe`, with one request for all the paths. */
  describeAll(paths: readonly string[], audience: Audience): Map<string, VisibleTriple[]> {
    const query =
      'SELECT path, triples FROM description WHERE path IN (SELECT value FROM json_each(?))';
    const rows = this.connection.rows<[string, string]>(
      'path, triples',
      query,
      JSON.stringify(paths),
    );
    const described = new Map<string, VisibleTriple[]>();
    for (const [path, triples] of rows)
      described.set(
        path,
        described.has(path) ? this.describe(path, audience) : unpack(triples, audience),
      );
    return described;
  }

  withIds(ids: readonly number[]): PackedDescription[] {
    const query =
      'SELECT path, triples FROM description WHERE id IN (SELECT value FROM json_each(?))';
    return this.connection.objects(['path', 'triples'], query, JSON.stringify(ids));
  }

  pathsUnder(prefix: string): string[] {
    const query = `SELECT DISTINCT path FROM description WHERE ${IS_UNDER}`;
    return this.connection.column('path', query, prefix);
  }

  idsUnder(prefix: string): number[] {
    return this.connection.column('id', `SELECT id FROM description WHERE ${IS_UNDER}`, prefix);
  }

  /** Every resource whose path starts with `prefix`, in the order of paths. */
  *under(prefix: string, audience: Audience): Iterable<Description> {
    const query = `SELECT path, record, triples FROM description WHERE path > ?1 AND path <= (SELECT max(path) FROM
      (SELECT path FROM description WHERE path > ?1 AND path < ?2 ORDER BY path LIMIT ${PATHS_IN_A_PAGE})) ORDER BY path`;
    const end = `${prefix}\x7f`;
    let after: string | undefined = prefix;
    while (after !== undefined) {
      const rows: DescriptionRow[] = this.connection.rows(
        'path, record, triples',
        query,
        after,
        end,
      );
      yield* mergedByPath(rows, audience);
      after = rows.at(-1)?.[0];
    }
  }

  /** The descriptions of agents that use a property, hidden or not. */
  ofAgentsWith(property: Term): Iterable<PackedDescription> {
    const query = `SELECT id, path, triples FROM description
      WHERE substr(path, 1, 6) = 'agent/' AND instr(triples, ?)`;
    type Row = PackedDescription & { id: number };
    return this.connection.paged<Row>(['id', 'path', 'triples'], query, ` ${property} `);
  }

  /** The editions that name an owner who is tied to no copy: any owner, or one of these agents. */
  editionsWithLooseOwner(agents?: readonly string[]): string[] {
    const query = `SELECT DISTINCT path FROM description WHERE ${HAS_LOOSE_OWNER}
      AND (?1 IS NULL OR EXISTS (SELECT 1 FROM json_each(?1) WHERE instr(triples, '<' || value || '>')))`;
    return this.connection.column('path', query, agents ? JSON.stringify(agents) : null);
  }

  /** Stores a description that belongs to one record, and returns its id. Its postings may be ready made. */
  addOwn(record: number, description: PackedDescription, postings?: string): number {
    return this.insert(record, description, postings);
  }

  /** Counts one more use of a description that many records may give, and returns its id. */
  addShared(description: PackedDescription): number {
    const { path, triples } = description;
    const query = 'SELECT id FROM description WHERE path = ? AND record IS NULL AND triples = ?';
    const key = triples || path;
    const id =
      this.sharedIds.get(key) ??
      this.connection.value<number>(query, path, triples) ??
      this.insert(null, description);
    this.sharedIds.set(key, id);
    tally(this.uses, id);
    return id;
  }

  private insert(
    record: number | null,
    { path, triples }: PackedDescription,
    postings = postingsOf(path, unpack(triples)),
  ): number {
    const sql = 'INSERT INTO description (path, record, uses, triples) VALUES (?, ?, 0, ?)';
    const id = this.connection.run(sql, path, record, triples);
    this.postings.add(id, postings);
    if (isAgentPath(path)) this.names.add(id, triples);
    return id;
  }

  /** Lets go of a record's descriptions. */
  release(ids: readonly number[]): void {
    const query = 'SELECT path, record FROM description WHERE id = ?';
    for (const id of ids) {
      const [path = '', record = null] =
        this.connection.row<[string, number | null]>(query, id) ?? [];
      if (record === null) tally(this.uses, id, -1);
      else this.delete(id, path);
    }
  }

  private delete(id: number, path: string): void {
    this.connection.run('DELETE FROM description WHERE id = ?', id);
    this.postings.remove(id);
    if (isAgentPath(path)) this.names.remove(id);
  }

  private deleteIfUnused(id: number): void {
    const query = 'SELECT path, triples FROM description WHERE id = ? AND uses <= 0';
    const [path, triples = ''] = this.connection.row<[string, string]>(query, id) ?? [];
    if (path === undefined) return;
    this.delete(id, path);
    if (NUMBERED_AGENT.test(path) && !isPublic(triples)) this.keepHidden(path);
  }

  /**
   * An authority record is hidden while only hidden fields name its agent. An empty mention that
   * nothing ever releases takes the place of the last of those, until a public field names the agent.
   */
  private keepHidden(path: string): void {
    const mentions = this.storedAt(path).filter(([record]) => record === null);
    if (mentions.some(([, triples]) => triples === '' || isPublic(triples))) return;
    this.connection.run("INSERT INTO description (path, uses, triples) VALUES (?, 1, '')", path);
  }

  flushIfFull(): void {
    if (this.uses.size + this.names.pendingCount > MOST_REMEMBERED) this.flush();
  }

  flush(): void {
    this.names.flush();
    for (const [id, change] of this.uses) {
      if (change !== 0)
        this.connection.run('UPDATE description SET uses = uses + ? WHERE id = ?', change, id);
      if (change <= 0) this.deleteIfUnused(id);
    }
    this.postings.flush();
    this.uses.clear();
    this.sharedIds.clear();
  }
}
