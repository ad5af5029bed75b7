// Which descriptions use a property, and which name an object. SPARQL finds its triples by this.

import { cached } from '../../base/collections.js';
import { AUDIENCES, type Audience, widestAudienceOf } from '../../model/audience.js';
import { type PackedDescription, unpack, type VisibleTriple } from '../../model/description.js';
import { type TermKey, termKey } from '../../rdf/term-key.js';
import { isLiteral } from '../../rdf/terms.js';
import type { Connection } from '../file/connection.js';
import { isFormat1 } from '../file/format-version.js';

export const POSTING_SCHEMA = `
CREATE VIRTUAL TABLE posting USING fts5
  (tokens, content='', contentless_delete=1, detail=none, tokenize=ascii);
INSERT INTO posting (posting, rank) VALUES ('automerge', 16);`;

/** A longer text is found by its property alone. */
const LONGEST_LITERAL = 100;
const MOST_PENDING = 8000;

/** A token ends with the widest audience that sees its triple, so no count reveals a hidden one. */
const ENDINGS: Readonly<Record<Audience, string>> = { public: '', research: 'y', staff: 'z' };

/** FNV-1a. A clash only makes a reader look at one description more. */
function tokenOf(key: TermKey): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash >>> 2).toString(32);
}

const propertyToken = cached((property) => `w${tokenOf(termKey(property))}`, 10_000);

export function isPosted(key: TermKey): boolean {
  return key.length <= LONGEST_LITERAL || !isLiteral(key);
}

/** What the index holds of one description. */
export function postingsOf(path: string, triples: readonly VisibleTriple[]): string {
  const ownNode = `<${path}#`;
  let tokens = '';
  for (const { p, o, visibility } of triples) {
    const ending = ENDINGS[widestAudienceOf(visibility)];
    tokens += ` ${propertyToken(p)}${ending}`;
    if (o.startsWith(ownNode)) continue;
    const key = termKey(o);
    if (isPosted(key)) tokens += ` ${tokenOf(key)}${ending}`;
  }
  return tokens;
}

/**
 * The descriptions that may have one of the properties with one of the objects, for one audience.
 * A node under a fragment is not posted for its own description.
 */
export interface PostingFilter {
  readonly audience: Audience;
  readonly properties?: readonly TermKey[] | undefined;
  readonly objects?: readonly TermKey[] | undefined;
}

export interface PostedDescription extends PackedDescription {
  /** Others may describe the same resource. */
  readonly isShared: boolean;
}

function expressionOf({ audience, properties, objects }: PostingFilter): string {
  const seen = AUDIENCES.slice(0, AUDIENCES.indexOf(audience) + 1);
  const anyOf = (tokens: string[]): string =>
    `(${tokens.flatMap((token) => seen.map((one) => token + ENDINGS[one])).join(' OR ')})`;
  const parts: string[] = [];
  if (properties) parts.push(anyOf(properties.map(propertyToken)));
  if (objects) parts.push(anyOf(objects.map(tokenOf)));
  return parts.join(' AND ');
}

/** Pages grow, so that a query that stops early reads little. */
export const FIRST_PAGE_SIZE = 32;
export const LARGEST_PAGE_SIZE = 2000;
const PAGE_GROWTH = 4;

/** A page comes as one text, which is quicker than JSON. No path or triple holds a control character. */
const COLUMN_BREAK = '\x01';
const ROW_BREAK = '\x02';
const PAGE_TEXT = `group_concat(id || char(1) || path || char(1) || triples || char(1) ||
  (record IS NULL OR EXISTS (SELECT 1 FROM description AS other
    WHERE other.path = own.path AND other.id != own.id)), char(2))`;

export class Postings {
  /** Written together and in order, since FTS5 starts a new segment whenever ids go back. */
  private readonly added = new Map<number, string>();
  private readonly removed: number[] = [];

  constructor(private readonly connection: Connection) {}

  /** A file of format 1 has no postings. */
  get exist(): boolean {
    return !isFormat1(this.connection);
  }

  /** It does not count past `enough`. */
  count(filter: PostingFilter, enough: number): number {
    const query =
      'SELECT count(*) FROM (SELECT 1 FROM posting WHERE posting MATCH ? LIMIT CAST(? AS INTEGER))';
    return this.connection.value<number>(query, expressionOf(filter), enough) ?? 0;
  }

  paths(filter: PostingFilter, limit: number): string[] {
    const query = `SELECT DISTINCT path FROM posting JOIN description ON description.id = posting.rowid
      WHERE posting MATCH ? LIMIT CAST(? AS INTEGER)`;
    return this.connection.column('path', query, expressionOf(filter), limit);
  }

  pages(filter: PostingFilter): Iterable<PostedDescription[]> {
    const query = `SELECT ${PAGE_TEXT} FROM description AS own WHERE id IN (SELECT rowid FROM posting
      WHERE posting MATCH ?3 AND rowid > CAST(?1 AS INTEGER) LIMIT CAST(?2 AS INTEGER))`;
    return this.pagesOf(query, expressionOf(filter));
  }

  /** With no index: every description, or those whose text has a property. */
  scan(property = ''): Iterable<PostedDescription[]> {
    const query = `SELECT ${PAGE_TEXT} FROM (SELECT * FROM description
      WHERE id > ?1 AND instr(triples || ' ', ?3) ORDER BY id LIMIT CAST(?2 AS INTEGER)) AS own`;
    return this.pagesOf(query, `${property} `);
  }

  private *pagesOf(query: string, wanted: string): Iterable<PostedDescription[]> {
    let after = 0;
    for (let size = FIRST_PAGE_SIZE; ; size = Math.min(size * PAGE_GROWTH, LARGEST_PAGE_SIZE)) {
      const text = this.connection.value<string | null>(query, after, size, wanted);
      const page: PostedDescription[] = [];
      for (const row of text ? text.split(ROW_BREAK) : []) {
        const [id, path = '', triples = '', isShared] = row.split(COLUMN_BREAK);
        page.push({ path, triples, isShared: isShared === '1' });
        after = Math.max(after, Number(id));
      }
      yield page;
      if (page.length < size) return;
    }
  }

  /** Indexes a dataset that has no postings yet. */
  addAll(onProgress?: (share: number) => void): void {
    const last = this.connection.value<number>('SELECT max(id) FROM description') ?? 0;
    const rows = this.connection.paged<PackedDescription & { id: number }>(
      ['id', 'path', 'triples'],
      'SELECT id, path, triples FROM description',
    );
    let done = 0;
    for (const { id, path, triples } of rows) {
      this.add(id, postingsOf(path, unpack(triples)));
      if (done % MOST_PENDING === 0) onProgress?.(id / last);
      done++;
    }
    this.flush();
  }

  add(id: number, postings: string): void {
    this.added.set(id, postings);
    if (this.added.size >= MOST_PENDING) this.flush();
  }

  remove(id: number): void {
    if (this.added.has(id)) this.added.delete(id);
    else this.removed.push(id);
  }

  flush(): void {
    for (const id of this.removed.splice(0).sort((a, b) => a - b))
      this.connection.run('DELETE FROM posting WHERE rowid = CAST(? AS INTEGER)', id);
    const rows = [...this.added].sort(([a], [b]) => a - b);
    this.connection.insert('posting (rowid, tokens)', rows);
    this.added.clear();
  }
}
