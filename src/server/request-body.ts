import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import { HttpError, type RequestContext } from './request-context.js';

/** The bytes that were posted. */
export function bodyOf({ request }: RequestContext, limit: number): Promise<Buffer> {
  const kilobytes = limit / 1024;
  const tooLong = new HttpError(413, messages.httpRefusals.bodyTooLong({ kilobytes }));
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    // The rest of too long a body is read and dropped, or the client would never see the refusal.
    request.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length > limit) reject(tooLong);
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', reject);
  });
}

export const LONGEST_REQUEST = 128 * 1024;

export async function textBodyOf(
  context: RequestContext,
  limit = LONGEST_REQUEST,
): Promise<string> {
  return (await bodyOf(context, limit)).toString().replace(/^\ufeff/, '');
}

export async function parsedForm(body: Buffer, type: string): Promise<FormData> {
  try {
    return await new Response(body, { headers: { 'content-type': type } }).formData();
  } catch {
    throw new EstampilleError('call', messages.matchRoute.damagedForm);
  }
}
