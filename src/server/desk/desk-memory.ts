// What a server remembers from one form to the next. The oldest goes first, and a restart forgets it all.

import { randomUUID } from 'node:crypto';
import { putWithinBound } from '../../base/collections.js';
import { MEGABYTE } from '../../records/bytes/limits.js';
import type { Effect } from '../../web/desk/draft.js';

const MOST_FILE_BYTES = 128 * MEGABYTE;
const MOST_RECEIPTS = 100;

export interface KeptFile {
  readonly name: string;
  readonly content: Uint8Array;
}

export class DeskMemory {
  private readonly files = new Map<string, KeptFile>();
  private fileBytes = 0;
  private readonly receipts = new Map<string, Effect>();
  private lastWork: Promise<unknown> = Promise.resolve();

  /** Returns the value that stands for the file in a form. */
  keepFile(file: KeptFile): string {
    const key = `${randomUUID()} ${file.name}`;
    this.files.set(key, file);
    this.fileBytes += file.content.length;
    for (const oldest of this.files.keys())
      if (this.fileBytes > MOST_FILE_BYTES) this.forgetFile(oldest);
    return key;
  }

  /** For a client who has not signed in. It never pushes out anyone else's file. */
  keepFileIfRoom(file: KeptFile): string {
    const hasRoom = this.fileBytes + file.content.length <= MOST_FILE_BYTES / 2;
    return hasRoom ? this.keepFile(file) : `lost ${file.name}`;
  }

  file(key: string): KeptFile | undefined {
    return this.files.get(key);
  }

  forgetFile(key: string): void {
    this.fileBytes -= this.files.get(key)?.content.length ?? 0;
    this.files.delete(key);
  }

  keepReceipt(effect: Effect): string {
    const key = randomUUID();
    putWithinBound(this.receipts, key, effect, MOST_RECEIPTS);
    return key;
  }

  receipt(key: string): Effect | undefined {
    return this.receipts.get(key);
  }

  /** One form at a time, so that nothing is signed between the check of a form and its recording. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastWork.then(work);
    this.lastWork = result.catch(() => undefined);
    return result;
  }
}
