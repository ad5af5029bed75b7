// Working tables of one change: the copies that it lost, and those that they may have become.

import type { Connection } from '../file/connection.js';
import { IS_PRESENT } from '../file/schema.js';

const TABLES = `
  CREATE TEMP TABLE lost (name TEXT NOT NULL, path TEXT NOT NULL, PRIMARY KEY (name, path)) WITHOUT ROWID;
  CREATE TEMP TABLE heir (path TEXT NOT NULL, successor TEXT NOT NULL, PRIMARY KEY (path, successor)) WITHOUT ROWID;
  CREATE TEMP TABLE certain (path TEXT PRIMARY KEY, successor TEXT NOT NULL) WITHOUT ROWID;
  CREATE TEMP TABLE rekeyed (path TEXT PRIMARY KEY, successor TEXT NOT NULL) WITHOUT ROWID;`;

export interface Succession {
  readonly path: string;
  readonly successor: string;
}

export class Successions {
  constructor(private readonly connection: Connection) {
    connection.exec(TABLES);
  }

  /** `names` are what a successor would have in common with it. */
  noteLost(path: string, names: readonly string[]): void {
    for (const name of names)
      this.connection.run('INSERT OR IGNORE INTO lost VALUES (?, ?)', name, path);
  }

  get hasLost(): boolean {
    return this.connection.hasRow('SELECT 1 FROM lost');
  }

  lostUnder(name: string, limit: number): string[] {
    const query = 'SELECT path FROM lost WHERE name = ? LIMIT CAST(? AS INTEGER)';
    return this.connection.column('path', query, name, limit);
  }

  noteCandidate({ path, successor }: Succession): void {
    this.connection.run('INSERT OR IGNORE INTO heir VALUES (?, ?)', path, successor);
  }

  /** It prevails over the candidates that likeness finds, such as the successor's twins. */
  noteCertain({ path, successor }: Succession): void {
    this.connection.run('INSERT OR REPLACE INTO certain VALUES (?, ?)', path, successor);
  }

  /** Gives a successor to each copy that is still lost and has just one candidate. */
  *settle(): Iterable<Succession> {
    this.connection.exec(`
      DELETE FROM heir WHERE path IN (SELECT path FROM certain);
      INSERT INTO heir SELECT path, successor FROM certain;
      DROP TABLE IF EXISTS temp.sole;
      CREATE TEMP TABLE sole AS SELECT item.id, heir.path, min(successor) AS successor
        FROM heir JOIN item USING (path) WHERE NOT ${IS_PRESENT} AND heir.path NOT IN (SELECT path FROM rekeyed)
        GROUP BY heir.path HAVING count(*) = 1;
      CREATE INDEX temp.sole_id ON sole (id);
      INSERT INTO rekeyed SELECT path, successor FROM sole;`);
    type Row = Succession & { id: number };
    yield* this.connection.paged<Row>(['id', 'path', 'successor'], 'SELECT * FROM sole');
  }

  /** How many of the removed copies live on under another IRI. */
  get count(): number {
    return this.connection.value<number>('SELECT count(*) FROM rekeyed') ?? 0;
  }

  successorOf(path: string): string | undefined {
    return this.connection.value<string>('SELECT successor FROM rekeyed WHERE path = ?', path);
  }

  /** The copies that a person has assessed, and that are gone with no successor. */
  assessedWithNoHeir(): string[] {
    const query = `SELECT DISTINCT path FROM lost JOIN assessed USING (path) JOIN item USING (path)
      WHERE NOT ${IS_PRESENT} AND path NOT IN (SELECT path FROM rekeyed)`;
    return this.connection.column('path', query);
  }

  /** Gives the assessments of the copies that were lost to their successors, and returns those. */
  passOnAssessments(): string[] {
    const heirs = 'SELECT successor, assessment FROM rekeyed JOIN assessed USING (path)';
    this.connection.exec(`INSERT OR IGNORE INTO assessed (path, assessment) ${heirs}`);
    return [...new Set(this.connection.column<string>('successor', heirs))];
  }
}
