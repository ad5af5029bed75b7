import type { PictureSize } from '../../model/contributions/pictures.js';
import type { Connection } from '../file/connection.js';
import { isBeforeFormat4 } from '../file/format-version.js';

export interface StoredPicture {
  /** As the end of a file's name. */
  readonly format: string;
  readonly bytes: Buffer;
}

export type StoredSize = PictureSize | 'original';

/** Photographs, by the digest of the file that was given. The table knows no audience. */
export class Pictures {
  constructor(private readonly connection: Connection) {}

  has(digest: string): boolean {
    return this.connection.hasRow('SELECT 1 FROM picture WHERE digest = ?', digest);
  }

  read(digest: string, size: StoredSize): StoredPicture | undefined {
    if (isBeforeFormat4(this.connection)) return undefined;
    const query = 'SELECT format, bytes FROM picture WHERE digest = ? AND size = ?';
    const row = this.connection.row<[string, Uint8Array]>(query, digest, size);
    return row && { format: row[0], bytes: Buffer.from(row[1]) };
  }

  add(digest: string, size: StoredSize, { format, bytes }: StoredPicture): void {
    this.connection.run('INSERT INTO picture VALUES (?, ?, ?, ?)', digest, size, format, bytes);
  }

  removeIfUnused(digest: string): void {
    const sql = `DELETE FROM picture WHERE digest = ?1
      AND NOT EXISTS (SELECT 1 FROM assessment WHERE instr(content, ?1))`;
    this.connection.run(sql, digest);
  }
}
