import type { StoredAssessment } from '../../model/stored/assessment.js';
import type { Fit, RememberedBook } from '../../model/stored/copy-fingerprint.js';
import type { Connection, SqlValue } from '../file/connection.js';
import { isBeforeFormat3, isBeforeFormat4, isFormat1 } from '../file/format-version.js';
import { IS_PRESENT } from '../file/schema.js';

export interface AssessedBook {
  readonly id: number;
  readonly book: RememberedBook;
}

export const IS_UNATTACHED = `NOT EXISTS (SELECT 1 FROM assessed CROSS JOIN item USING (path)
  WHERE assessed.assessment = signed.id AND ${IS_PRESENT} AND fit = 'same')`;

const IN_ORDER = "ORDER BY coalesce(content->>'ranksAs', content->>'date'), id";

/** What people have concluded. The links and the books are also those of their other contributions. */
export class Assessments {
  constructor(private readonly connection: Connection) {}

  private select(clauses: string, ...parameters: SqlValue[]): StoredAssessment[] {
    if (isFormat1(this.connection)) return [];
    const table = isBeforeFormat4(this.connection)
      ? 'assessment'
      : '(SELECT * FROM assessment WHERE is_conclusion)';
    const query = `SELECT id, content FROM ${table} AS signed ${clauses}`;
    return this.connection
      .rows<[number, StoredAssessment]>('id, json(content)', query, ...parameters)
      .map(([id, content]) => ({ ...content, id }));
  }

  areThereAny(): boolean {
    return this.connection.hasRow('SELECT 1 FROM assessment');
  }

  all(): StoredAssessment[] {
    return this.select('ORDER BY id');
  }

  withId(id: number): StoredAssessment | undefined {
    return this.select('WHERE id = ?', id)[0];
  }

  /** The deciding one is the last. */
  ofCopy(path: string, fit: Fit = 'same'): StoredAssessment[] {
    const ofFit = isBeforeFormat3(this.connection) ? "'same'" : 'fit';
    const ids = `SELECT assessment FROM assessed WHERE path = ? AND ${ofFit} = ?`;
    return this.select(`WHERE id IN (${ids}) ${IN_ORDER}`, path, fit);
  }

  /** Those that apply to no copy of the dataset. */
  unattached(): StoredAssessment[] {
    return this.select(`WHERE ${IS_UNATTACHED}`);
  }

  withoutBook(): StoredAssessment[] {
    return this.select('WHERE book IS NULL');
  }

  /** The books of the assessments that are linked to a path, whether they fit or not. */
  booksAt(path: string): AssessedBook[] {
    const query = 'SELECT id, book FROM assessed JOIN assessment ON id = assessment WHERE path = ?';
    return this.connection
      .rows<[number, RememberedBook]>('id, json(book)', query, path)
      .map(([id, book]) => ({ id, book }));
  }

  /** Every path that an assessment is linked to, with the edition of the copy that had it last. */
  linkedPaths(): [path: string, edition: string | null][] {
    const query = 'SELECT DISTINCT path, manifestation FROM assessed LEFT JOIN item USING (path)';
    return this.connection.rows('path, manifestation', query);
  }

  /** The paths of the copies that only their twins' records could tell apart. */
  pathsOfTwins(): string[] {
    const query = `SELECT DISTINCT path FROM assessment CROSS JOIN assessed ON id = assessment
      WHERE book->'records' IS NOT NULL`;
    return this.connection.column('path', query);
  }

  /** The paths that an assessment is linked to, each with how the copy there fits. */
  linksOf(id: number): Map<string, Fit> {
    const query = 'SELECT path, fit FROM assessed WHERE assessment = ?';
    return new Map(this.connection.rows<[string, Fit]>('path, fit', query, id));
  }

  link(id: number, path: string, fit: Fit): void {
    const sql = 'INSERT OR REPLACE INTO assessed (path, assessment, fit) VALUES (?, ?, ?)';
    this.connection.run(sql, path, id, fit);
  }

  /** The number of the last thing that was signed, of any kind. */
  latestId(): number {
    if (isFormat1(this.connection)) return 0;
    return this.connection.value<number>('SELECT max(id) FROM assessment') ?? 0;
  }

  /** Returns its id. It is linked to its `item`, if it has one. */
  add(assessment: Omit<StoredAssessment, 'id'>, book: RememberedBook): number {
    const sql = 'INSERT INTO assessment (content, book) VALUES (?, ?)';
    const id = this.connection.run(sql, JSON.stringify(assessment), JSON.stringify(book));
    if (assessment.item) this.link(id, assessment.item, 'same');
    return id;
  }

  rememberBook(id: number, book: RememberedBook): void {
    this.connection.run('UPDATE assessment SET book = ? WHERE id = ?', JSON.stringify(book), id);
  }

  /** For narrowing and erasing alone: a conclusion is otherwise superseded, and never edited. */
  amend({ id, ...content }: StoredAssessment): void {
    const sql = 'UPDATE assessment SET content = ? WHERE id = ?';
    this.connection.run(sql, JSON.stringify(content), id);
  }
}
