// Every request that leaves the program goes through here, so that all obey the same proxy settings.

import { BlockList, isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { connectionFault } from './addresses.js';
import { cached, once } from './collections.js';
import { EstampilleError } from './errors.js';
import { messages } from './messages/messages.js';

const USUAL_PORTS: Readonly<Record<string, number>> = { 'http:': 80, 'https:': 443 };
const IPV4_BITS = 32;
const IPV6_BITS = 128;
/** Undici gives the status of a proxy's refusal only in its message. */
const PROXY_WANTS_PASSWORD = /^Proxy .*\(407\)/;

function setting(name: string): string {
  return (process.env[name.toLowerCase()] || process.env[name] || '').trim();
}

function isInSubnet(host: string, subnet: string): boolean {
  const [network = '', prefix = ''] = subnet.split('/');
  const version = isIP(host);
  const bits = version === 4 ? IPV4_BITS : IPV6_BITS;
  if (!version || isIP(network) !== version || !/^\d+$/.test(prefix) || Number(prefix) > bits)
    return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(prefix), family);
  return list.check(host, family);
}

/** As in curl, a name stands for its subdomains too, and addresses may be given as 10.0.0.0/8. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  const names = [host, `${hostname}:${port || USUAL_PORTS[protocol]}`];
  const entries = setting('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return entries.some((entry) => {
    if (entry.includes('/')) return isInSubnet(host, entry);
    const domain = entry.replace(/^\*?\./, '');
    return entry === '*' || names.some((name) => name === domain || name.endsWith(`.${domain}`));
  });
}

function proxySettingFor({ protocol }: URL): string {
  return protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
}

/** The proxy through which an address is reached, if any. */
export function proxyFor(url: URL): URL | undefined {
  const name = proxySettingFor(url);
  const written = setting(name);
  if (!written || isExempt(url)) return undefined;
  const address = written.includes('://') ? written : `http://${written}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new EstampilleError('call', messages.proxy.notHttp({ name }));
}

/** It chooses again for each request, since a redirect may lead to another host. */
const proxiedClient = once(async () => {
  const { Agent, ProxyAgent, fetch } = await import('undici');
  // Most proxies open tunnels to port 443 alone, so plain HTTP is not tunnelled.
  const agentAt = cached((uri) => new ProxyAgent({ uri, proxyTunnel: false }));
  const route: Dispatcher.DispatcherComposeInterceptor = (direct) => (options, handler) => {
    const proxy = proxyFor(new URL(String(options.origin)));
    return proxy ? agentAt(proxy.href).dispatch(options, handler) : direct(options, handler);
  };
  return { fetch, dispatcher: new Agent().compose(route) };
});

/** As `fetch`, but it obeys HTTPS_PROXY, HTTP_PROXY and NO_PROXY. */
export async function httpRequest(url: URL, init: RequestInit): Promise<Response> {
  if (!setting('HTTPS_PROXY') && !setting('HTTP_PROXY')) return fetch(url, init);
  // A wrong setting is the caller's fault, and no failure of the network.
  proxyFor(url);
  const client = await proxiedClient();
  // The types of undici and of Node describe one standard.
  const send = client.fetch as unknown as (url: URL, init: object) => Promise<Response>;
  try {
    return await send(url, { ...init, dispatcher: client.dispatcher });
  } catch (error) {
    if (!PROXY_WANTS_PASSWORD.test(connectionFault(error))) throw error;
    // Asking again with a wrong password could lock the user's account.
    throw new EstampilleError('call', messages.proxy.wantsPassword({ name: proxySettingFor(url) }));
  }
}

/** Stops reading as soon as a body has more than `most` bytes, and throws what `tooLarge` gives. */
export async function bytesWithin(
  response: Response,
  most: number,
  tooLarge: () => Error,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of response.body ?? []) {
    length += chunk.length;
    if (length > most) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
