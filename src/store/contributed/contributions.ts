import type { Contribution } from '../../model/contributions/contribution.js';
import type { SubjectLookup } from '../../model/contributions/standing.js';
import type { Fit, RememberedBook } from '../../model/stored/copy-fingerprint.js';
import type { Connection, SqlValue } from '../file/connection.js';
import { isBeforeFormat4 } from '../file/format-version.js';
import { IS_UNATTACHED } from '../tables/assessments.js';

type NewContribution = Omit<Contribution, 'id'>;

/** The rows of the table of assessments that are no conclusions. */
export class Contributions implements SubjectLookup {
  constructor(private readonly connection: Connection) {}

  private select(condition: string, ...parameters: SqlValue[]): Contribution[] {
    if (isBeforeFormat4(this.connection)) return [];
    const query = `SELECT id, content FROM assessment AS signed WHERE NOT is_conclusion AND ${condition} ORDER BY id`;
    return this.connection
      .rows<[number, Contribution]>('id, json(content)', query, ...parameters)
      .map(([id, content]) => ({ ...content, id }));
  }

  all(): Contribution[] {
    return this.select('TRUE');
  }

  withId(id: number): Contribution | undefined {
    return this.select('id = ?', id)[0];
  }

  givenAs(digest: string): Contribution[] {
    return this.select('given = ?', digest);
  }

  ofCopy(path: string, fit: Fit = 'same'): Contribution[] {
    return this.select(
      'id IN (SELECT assessment FROM assessed WHERE path = ? AND fit = ?)',
      path,
      fit,
    );
  }

  about(path: string): Contribution[] {
    return this.select('subject = ?', path);
  }

  comparedWith(path: string): string[] {
    if (isBeforeFormat4(this.connection)) return [];
    return this.connection.column(
      'subject',
      'SELECT DISTINCT subject FROM assessment WHERE target = ?',
      path,
    );
  }

  areThereAny(): boolean {
    return (
      this.hasSubjects() ||
      this.connection.hasRow('SELECT 1 FROM assessment WHERE NOT is_conclusion AND subject IS NULL')
    );
  }

  hasSubjects(): boolean {
    return this.connection.hasRow('SELECT 1 FROM assessment WHERE subject IS NOT NULL');
  }

  isSubject(path: string): boolean {
    return this.connection.hasRow(
      'SELECT 1 FROM assessment WHERE subject = ?1 UNION ALL SELECT 1 FROM assessment WHERE target = ?1',
      path,
    );
  }

  /** Those whose copy, owner or mark the dataset does not have. */
  unattached(): Contribution[] {
    const absent = `SELECT id FROM assessment WHERE subject IS NOT NULL
      AND NOT EXISTS (SELECT 1 FROM description WHERE path = subject)`;
    return [
      ...this.select(`subject IS NULL AND ${IS_UNATTACHED}`),
      ...this.select(`id IN (${absent})`),
    ];
  }

  /** Returns its id. `given` is the digest of its row. */
  add(contribution: NewContribution, given: string, book: RememberedBook): number {
    const { claim, subject } = contribution;
    const sql = `INSERT INTO assessment (is_conclusion, content, book, subject, target, given)
      VALUES (0, ?, ?, ?, ?, ?)`;
    const target = 'target' in claim ? claim.target.path : null;
    return this.connection.run(
      sql,
      JSON.stringify(contribution),
      JSON.stringify(book),
      subject?.path ?? null,
      target,
      given,
    );
  }

  /** For narrowing and erasing alone: a contribution is otherwise superseded, and never edited. */
  amend({ id, ...content }: Contribution): void {
    const { claim, subject } = content;
    const sql = 'UPDATE assessment SET content = ?, subject = ?, target = ? WHERE id = ?';
    const target = 'target' in claim ? claim.target.path : null;
    this.connection.run(sql, JSON.stringify(content), subject?.path ?? null, target, id);
  }
}
