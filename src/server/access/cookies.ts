import type { RequestContext } from '../request-context.js';

/** `session` stands for a password. `name` is that of the last person who signed on loopback. */
type CookieName = 'session' | 'name';

/** A browser sends a host's cookies to all its ports, where other servers may listen. */
function fullName({ request }: RequestContext, name: CookieName): string {
  return `estampille-${name}-${request.socket.localPort}`;
}

export function cookieIn(context: RequestContext, name: CookieName): string | undefined {
  const pattern = new RegExp(`(?:^|;\\s*)${fullName(context, name)}=([\\w-]+)`);
  const value = pattern.exec(context.request.headers.cookie ?? '')?.[1];
  return value && Buffer.from(value, 'base64url').toString();
}

/** A value for Set-Cookie. With a life of 0, the browser forgets it. */
export function cookieHeader(
  context: RequestContext,
  name: CookieName,
  value: string,
  life: number,
): string {
  const encoded = Buffer.from(value).toString('base64url');
  const secure = context.request.headers.origin?.startsWith('https:') ? '; Secure' : '';
  return `${fullName(context, name)}=${encoded}; Path=/; Max-Age=${life}; SameSite=Lax; HttpOnly${secure}`;
}
