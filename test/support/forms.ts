// Fills and sends the site's forms as a browser would, without one.

import { AS_BROWSER, get } from './http.js';

const unescaped = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const attribute = (tag, name) => unescaped(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? '');

/** What the form of a page would send if nothing were touched. */
export function fieldsOf(html) {
  const form = /<form class="work".*?<\/form>/s.exec(html)?.[0] ?? '';
  const inputs = (form.match(/<input[^>]*>/g) ?? [])
    .filter((tag) => !/type="(radio|checkbox|file)"/.test(tag) || / checked/.test(tag))
    .map((tag) => [attribute(tag, 'name'), / value=/.test(tag) ? attribute(tag, 'value') : 'on']);
  const areas = [...form.matchAll(/(<textarea[^>]*>)(.*?)<\/textarea>/gs)].map(([, tag, text]) => [
    attribute(tag, 'name'),
    unescaped(text),
  ]);
  const lists = [...form.matchAll(/(<select[^>]*>)(.*?)<\/select>/gs)].map(([, tag, options]) => [
    attribute(tag, 'name'),
    attribute(/<option[^>]* selected/.exec(options)?.[0] ?? '', 'value'),
  ]);
  return Object.fromEntries([...inputs, ...areas, ...lists]);
}

/** A browser's tab, with its cookies. A field that is set to undefined is not sent, and a File is uploaded. */
export function tabOn(server) {
  const cookies = new Map();
  const tab = {
    async request(target, options = {}) {
      const url = new URL(target, tab.url ?? server.url).href;
      const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
      const reply = await get(url, { ...AS_BROWSER, cookie, ...options.headers }, options);
      for (const line of reply.headers['set-cookie'] ?? [])
        cookies.set(...line.split(';')[0].split('='));
      Object.assign(tab, { url, status: reply.status, html: reply.text, headers: reply.headers });
      tab.text = unescaped(reply.text.replace(/<[^>]*>/g, ' ')).replace(/\s+/g, ' ');
      return reply.headers.location
        ? tab.request(reply.headers.location, reply.status === 307 ? options : {})
        : tab;
    },
    open: (path) => tab.request(server.url + path),
    follow: (label) =>
      tab.request(attribute(new RegExp(`<a[^>]*>${label}`).exec(tab.html)[0], 'href')),
    async send(
      changes = {},
      action = attribute(/<form class="work"[^>]*>/.exec(tab.html)[0], 'action'),
    ) {
      const entries = Object.entries({ ...fieldsOf(tab.html), ...changes }).filter(
        ([, value]) => value !== undefined,
      );
      const data = action.includes('sign-') ? new URLSearchParams() : new FormData();
      for (const [name, value] of entries) data.append(name, value);
      const encoded = new Response(data);
      const headers = { 'content-type': encoded.headers.get('content-type') };
      return tab.request(action, {
        method: 'POST',
        headers,
        body: Buffer.from(await encoded.arrayBuffer()),
      });
    },
    sign: () => tab.send({ do: 'sign' }),
  };
  return tab;
}
