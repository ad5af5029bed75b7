// Who has signed in, and who has tried and failed. A restart signs everybody out.

import { randomBytes } from 'node:crypto';
import { putWithinBound } from '../../base/collections.js';

/** A working day, in seconds. */
export const SESSION_LIFE = 10 * 60 * 60;

const SECOND = 1000;
const KEY_BYTES = 32;
const MOST_REMEMBERED = 10_000;
const FREE_TRIES = 3;
/** In seconds. */
const LONGEST_WAIT = 300;

export class SignIns {
  /** The password is checked again at each request, so that revoking it ends its sessions. */
  private readonly sessions = new Map<string, { password: string; end: number }>();
  private readonly failures = new Map<string, { count: number; last: number }>();

  /** Returns the key for the cookie. */
  open(client: string, password: string): string {
    const key = randomBytes(KEY_BYTES).toString('hex');
    putWithinBound(
      this.sessions,
      key,
      { password, end: Date.now() + SESSION_LIFE * SECOND },
      MOST_REMEMBERED,
    );
    this.failures.delete(client);
    return key;
  }

  close(key = ''): void {
    this.sessions.delete(key);
  }

  passwordOf(key = ''): string | undefined {
    const session = this.sessions.get(key);
    return session && session.end > Date.now() ? session.password : undefined;
  }

  /** Whether a key was given here and not signed out, even if it has expired. */
  knows(key = ''): boolean {
    return this.sessions.has(key);
  }

  fail(client: string): void {
    const count = (this.failures.get(client)?.count ?? 0) + 1;
    putWithinBound(this.failures, client, { count, last: Date.now() }, MOST_REMEMBERED);
  }

  /** The seconds before a client may try again. They double with each failure. */
  waitOf(client: string): number {
    const { count = 0, last = 0 } = this.failures.get(client) ?? {};
    if (count < FREE_TRIES) return 0;
    const wait = Math.min(LONGEST_WAIT, 2 ** (count - FREE_TRIES + 1));
    return Math.max(0, Math.ceil(wait - (Date.now() - last) / SECOND));
  }
}
