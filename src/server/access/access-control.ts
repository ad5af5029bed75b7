import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { tally } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import type { Session } from '../../questions/session.js';
import { HttpError, type RequestContext } from '../request-context.js';
import type { Route } from '../route.js';
import { cookieIn } from './cookies.js';
import type { Doorkeeper } from './doorkeeper.js';
import { SignIns } from './sign-ins.js';

export function isLoopback(address: string): boolean {
  return /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d+){3})$/i.test(address);
}

export interface AccessOptions {
  readonly token?: string | undefined;
  readonly proxy?: boolean | undefined;
  readonly rateLimit?: number | undefined;
  readonly host: string;
  readonly edit?: boolean | undefined;
  readonly address?: string | undefined;
}

const WORDS = messages.accessRefusals;

const MINUTE = 60_000;
const MILLISECONDS_IN_A_REQUEST = 25;
const MOST_CLIENTS = 100_000;
const MOST_DOWNLOADS = 64;
const MOST_DOWNLOADS_BY_CLIENT = 4;
const USUAL_RATE_LIMIT = 600;
const LONGEST_ADDRESS = 64;

export const UNAUTHORISED = new HttpError(401, WORDS.tokenNeeded, {
  'www-authenticate': 'Basic realm="Estampille", charset="UTF-8", Bearer realm="Estampille"',
});

const WRONG_HOST = new HttpError(403, WORDS.wrongHost);

const WRONG_ORIGIN = new HttpError(403, WORDS.wrongOrigin);

function secretsIn(header = ''): string[] {
  const [, scheme = '', credentials = ''] = /^(\w+) +(.*)$/.exec(header) ?? [];
  const pair = Buffer.from(credentials, 'base64').toString();
  if (/^basic$/i.test(scheme)) return [pair.replace(/^[^:]*:/, ''), pair.replace(/:$/, '')];
  return /^bearer$/i.test(scheme) ? [credentials] : [];
}

function hashed(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Who may ask, and how often. */
export class AccessControl implements Doorkeeper {
  readonly signIns = new SignIns();
  private readonly requests = new Map<string, number>();
  private minuteStart = Date.now();
  private readonly downloads: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly options: AccessOptions,
  ) {}

  /** Behind a proxy, the last address of X-Forwarded-For: the client can forge the others. */
  clientOf({ headers, socket }: IncomingMessage): string {
    const hops = this.options.proxy ? String(headers['x-forwarded-for'] ?? '').split(',') : [];
    const forwarded = hops.at(-1)?.trim();
    const address = (forwarded || socket.remoteAddress || '').slice(0, LONGEST_ADDRESS);
    // One subscriber has a whole IPv6 /64.
    return /^([\da-f]+:){4}/i.exec(address)?.[0] ?? address;
  }

  private isExempt(client: string): boolean {
    return !this.options.proxy && isLoopback(client);
  }

  private count(client: string): void {
    const { rateLimit = USUAL_RATE_LIMIT } = this.options;
    const now = Date.now();
    if (now - this.minuteStart >= MINUTE || this.requests.size > MOST_CLIENTS) {
      this.requests.clear();
      this.minuteStart = now;
    }
    if (tally(this.requests, client) <= rateLimit) return;
    const seconds = String(Math.ceil((this.minuteStart + MINUTE - now) / 1000));
    throw new HttpError(429, WORDS.tooManyRequests({ rateLimit, seconds }), {
      'retry-after': seconds,
    });
  }

  /** A page on another site can point its own name at this machine, but cannot change Host. */
  private checkHost({ request, base }: RequestContext): void {
    const name = request.headers.host?.replace(/:\d+$/, '').toLowerCase() ?? '';
    const { host, address = base } = this.options;
    const isOurs =
      isLoopback(name) ||
      isIP(name.replace(/[[\]]/g, '')) ||
      [host, new URL(base).hostname, new URL(address).hostname].includes(name);
    if (!isOurs) throw WRONG_HOST;
  }

  /** A browser names the page that posts. Another site's page must not write with a visitor's rights. */
  private checkOrigin({ request, base }: RequestContext): void {
    const { origin, host, 'sec-fetch-site': site = 'none' } = request.headers;
    const ours = [
      `http://${host}`,
      `https://${host}`,
      ...(this.options.proxy ? [new URL(base).origin] : []),
      ...(this.options.address ? [new URL(this.options.address).origin] : []),
    ];
    if (
      (origin !== undefined && !ours.includes(origin)) ||
      (site !== 'none' && site !== 'same-origin')
    )
      throw WRONG_ORIGIN;
  }

  get hasToken(): boolean {
    return Boolean(this.options.token);
  }

  isToken(secret: string): boolean {
    const { token } = this.options;
    return token ? timingSafeEqual(hashed(secret), hashed(token)) : false;
  }

  /** Passwords count only on a server that takes assessments. */
  assessorWith(secret: string): string | undefined {
    return this.options.edit ? this.session.reader().assessorWith(secret) : undefined;
  }

  /** Returns whether the client may read. One that may not gets only the routes that are open. */
  admit(context: RequestContext, route: Route): boolean {
    const { token, edit } = this.options;
    const { method, headers } = context.request;
    this.checkRequest(context, route);
    const password = this.signIns.passwordOf(cookieIn(context, 'session'));
    const secrets = password ? [password] : secretsIn(headers.authorization);
    const assessor = secrets.map((secret) => this.assessorWith(secret)).find(Boolean);
    const mayRead =
      !token || assessor !== undefined || secrets.some((secret) => this.isToken(secret));
    // A browser's preflight carries no credentials, and gets no data.
    if (!mayRead && !route.isOpen && method !== 'OPTIONS') throw UNAUTHORISED;
    const lastName = edit && !token ? cookieIn(context, 'name') : undefined;
    // With no token, the server is on loopback, and its one user signs by typing a name.
    if (edit) context.editor = { assessor, lastName, mayWrite: assessor !== undefined || !token };
    if (mayRead && (password || lastName)) context.signedInAs = assessor ?? lastName ?? '';
    return mayRead;
  }

  private checkRequest(context: RequestContext, route: Route): void {
    if (context.session.audience === 'staff') this.checkHost(context);
    if (!route.isUnlimited && !this.isExempt(context.client)) this.count(context.client);
    if (context.request.method === 'POST' && route.writes) this.checkOrigin(context);
  }

  /** Work on the main thread holds everyone up, so a slow page counts as several requests. */
  charging<T>(client: string, work: () => T): T {
    const start = performance.now();
    try {
      return work();
    } finally {
      tally(
        this.requests,
        client,
        Math.floor((performance.now() - start) / MILLISECONDS_IN_A_REQUEST),
      );
    }
  }

  /** Each download holds a connection to the dataset for as long as its client cares to read. */
  async downloading(client: string, work: () => Promise<void>): Promise<void> {
    const own = this.isExempt(client)
      ? 0
      : this.downloads.filter((other) => other === client).length;
    if (own >= MOST_DOWNLOADS_BY_CLIENT || this.downloads.length >= MOST_DOWNLOADS) {
      throw new HttpError(429, WORDS.tooManyDownloads, { 'retry-after': '10' });
    }
    this.downloads.push(client);
    await work().finally(() => this.downloads.splice(this.downloads.indexOf(client), 1));
  }
}
