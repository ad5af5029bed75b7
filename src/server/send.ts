import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createGzip, gzip, gzipSync } from 'node:zlib';
import { XLSX_TYPE } from '../export/xlsx.js';
import { type HttpReply, isWhole, JPEG_TYPE, type RequestContext } from './request-context.js';

const SMALLEST_COMPRESSED = 256;
const LARGEST_COMPRESSED_AT_ONCE = 100_000;
/** An answer that is made for one request is not worth the time of the usual level. */
const QUICK_COMPRESSION = { level: 2 };

/** Lets other requests in between the chunks of a long download. */
async function* paced(chunks: Iterable<string | Uint8Array>): AsyncIterable<string | Uint8Array> {
  for (const chunk of chunks) {
    yield chunk;
    await setImmediate();
  }
}

/** A download is not made twice, so its tag comes from what it would be made of. */
function entityTag(context: RequestContext, { type, body }: HttpReply): string {
  const content = isWhole(body)
    ? body
    : `${context.session.reader().version} ${context.request.url} ${context.language}`;
  return `"${createHash('md5').update(type).update(content).digest('base64url')}"`;
}

function isWorthCompressing({ type, body }: HttpReply): boolean {
  if (type === XLSX_TYPE || type === JPEG_TYPE) return false;
  return typeof body !== 'string' || body.length >= SMALLEST_COMPRESSED;
}

async function compressed(text: string | Buffer): Promise<Buffer> {
  if (text.length > LARGEST_COMPRESSED_AT_ONCE) return promisify(gzip)(text, QUICK_COMPRESSION);
  return gzipSync(text, QUICK_COMPRESSION);
}

function stream(
  chunks: Iterable<string | Uint8Array>,
  response: ServerResponse,
  isCompressed: boolean,
): Promise<void> {
  const source = Readable.from(paced(chunks), { highWaterMark: 1 });
  return isCompressed ? pipeline(source, createGzip(), response) : pipeline(source, response);
}

export async function send(
  context: RequestContext,
  response: ServerResponse,
  reply: HttpReply,
): Promise<void> {
  const { status = 200, type, body } = reply;
  const { request } = context;
  const headers: Record<string, string | string[]> = {
    vary: 'Accept, Accept-Encoding, Accept-Language, Cookie',
    ...reply.headers,
  };
  if (status === 200 && request.method !== 'POST') {
    const tag = entityTag(context, reply);
    headers.etag = `W/${tag}`;
    const known = request.headers['if-none-match'];
    if (known === '*' || known?.includes(tag)) {
      response.writeHead(304, headers).end();
      return;
    }
  }
  const isCompressed = isWorthCompressing(reply) && context.acceptsGzip;
  headers['content-type'] = type.startsWith('text/') ? `${type}; charset=utf-8` : type;
  if (isCompressed) headers['content-encoding'] = 'gzip';
  if (isWhole(body)) {
    const bytes = isCompressed ? await compressed(body) : Buffer.from(body);
    response.writeHead(status, { ...headers, 'content-length': bytes.length }).end(bytes);
    return;
  }
  response.writeHead(status, headers);
  if (request.method === 'HEAD') response.end();
  else await stream(body, response, isCompressed);
}
