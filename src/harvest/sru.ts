// SRU 1.1, 1.2 and 2.0.

import { withoutSecrets } from '../base/addresses.js';
import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import {
  type Bookmark,
  countIn,
  type Envelope,
  elementText,
  fetchEnvelope,
  type HarvestedPage,
  LoopWatch,
  withParameters,
} from './envelope.js';
import type { PoliteClient } from './polite-client.js';
import { publicServices } from './services.js';

export interface SruRequest {
  readonly url: URL;
  readonly query: string;
  readonly version: string | undefined;
  readonly schema: string | undefined;
}

const WORDS = messages.sruHarvest;

const RECORDS_IN_A_PAGE = 100;
const LONGEST_DIAGNOSTIC = 200;
const VERSIONS = ['1.2', '1.1', '2.0'];
const SCHEMAS = ['unimarc', 'marcxml', 'unimarcxml', 'marcxchange', 'unimarcxchange', 'MARC21-xml'];
/** The numbers of diagnostics. Sudoc puts the first in its good answers. */
const ALL_IS_WELL = '0';
const BAD_VERSION = '5';
const OUT_OF_RANGE = '61';
const BAD_SCHEMA = ['66', '67'];

interface Diagnostic {
  readonly number: string;
  readonly text: string;
}

function diagnosticIn(envelope: Envelope): Diagnostic | undefined {
  const number = envelope.elements
    .flatMap(({ name, text }) =>
      name === 'uri' ? (/diagnostic\/\d+\/(\d+)/.exec(text)?.[1] ?? text) : [],
    )
    .find((one) => one !== ALL_IS_WELL);
  const text = [elementText(envelope, 'message'), elementText(envelope, 'details')]
    .filter(Boolean)
    .join(': ');
  return number === undefined
    ? undefined
    : { number, text: `diagnostic ${number}${text && `, ${text.slice(0, LONGEST_DIAGNOSTIC)}`}` };
}

function pageAt(
  client: PoliteClient,
  { url, query }: SruRequest,
  { version, schema, next }: Bookmark,
): Promise<Envelope> {
  const packing =
    version === '2.0'
      ? { recordXMLEscaping: 'xml' }
      : { operation: 'searchRetrieve', recordPacking: 'xml' };
  const parameters = {
    version,
    ...packing,
    query,
    recordSchema: schema,
    startRecord: next,
    maximumRecords: RECORDS_IN_A_PAGE,
  };
  return fetchEnvelope(client, withParameters(url, parameters), 'SRU');
}

function needsAnotherSchema(envelope: Envelope): boolean {
  const { number = '', text = '' } = diagnosticIn(envelope) ?? {};
  if (envelope.records !== '')
    return BAD_SCHEMA.includes(number) || !/(data|control)field/.test(envelope.records);
  // A server with numbers of its own still says what it refuses.
  return BAD_SCHEMA.includes(number) || /schema/i.test(text);
}

/** Tries each version and each schema of MARC until the server takes one. */
async function firstPage(client: PoliteClient, request: SruRequest): Promise<[Envelope, Bookmark]> {
  const versions = request.version ? [request.version] : [...VERSIONS];
  const schemas = request.schema ? [request.schema] : [...SCHEMAS];
  for (;;) {
    const bookmark = { next: '1', version: versions[0] ?? '', schema: schemas[0] ?? '' };
    const envelope = await pageAt(client, request, bookmark);
    const number = diagnosticIn(envelope)?.number;
    if (number === BAD_VERSION && versions.length > 1) versions.shift();
    else if (needsAnotherSchema(envelope) && schemas.length > 1) schemas.shift();
    else return [envelope, bookmark];
  }
}

function sruRefusal(
  { url }: SruRequest,
  diagnostic: Diagnostic | undefined,
  { next, total }: Bookmark,
): Error {
  const about = {
    address: withoutSecrets(url.href),
    diagnostic: diagnostic ? ` (${diagnostic.text})` : '',
  };
  if (next === '1') return new EstampilleError('call', WORDS.noRecord(about));
  return new EstampilleError(
    'unavailable',
    WORDS.stopsShort({ ...about, next: String(next), total: String(total) }),
  );
}

/** An answer, and what it says of itself. */
interface SruPage {
  readonly envelope: Envelope;
  /** Where it was asked from. */
  readonly before: Bookmark;
  readonly diagnostic: Diagnostic | undefined;
  readonly count: number;
  readonly total: number | undefined;
}

async function fetchPage(
  client: PoliteClient,
  request: SruRequest,
  bookmark: Bookmark | undefined,
): Promise<SruPage> {
  if (bookmark) return sruPageOf(await pageAt(client, request, bookmark), bookmark);
  const page = sruPageOf(...(await firstPage(client, request)));
  if (page.count > 0 && !request.schema)
    client.tell(messages.oaiHarvest.prefixChosen({ prefix: page.before.schema }));
  return page;
}

function sruPageOf(envelope: Envelope, before: Bookmark): SruPage {
  const diagnostic = diagnosticIn(envelope);
  const count = countIn(envelope, 'recordData');
  const stated = elementText(envelope, 'numberOfRecords');
  const total = stated && (count > 0 || !diagnostic) ? Number(stated) : before.total;
  return { envelope, before, diagnostic, count, total };
}

/** A page with no record is a refusal, unless there was none to give. */
function isRefusal({ before, diagnostic, count, total }: SruPage): boolean {
  if (count > 0) return false;
  if (!diagnostic) return Number(before.next) <= (total ?? 0);
  const isPastTheEnd = diagnostic.number === OUT_OF_RANGE && !total;
  return !isPastTheEnd;
}

/** A page may be shorter than was asked, so the next starts after the records that came. */
function nextPosition({ envelope, before, count, total }: SruPage): string | undefined {
  if (count === 0) return undefined;
  const position = Number(before.next) + count;
  const hasMore =
    total === undefined ? Boolean(elementText(envelope, 'nextRecordPosition')) : position <= total;
  return hasMore ? String(position) : undefined;
}

function checkWithinLimit({ url }: SruRequest, total = 0): void {
  const server = publicServices().limits.find(({ address }) => new RegExp(address).test(url.href));
  if (!server || total <= server.mostResults) return;
  const about = { system: server.system, most: server.mostResults, total };
  throw new EstampilleError(
    'call',
    WORDS.overLimit({ ...about, address: withoutSecrets(url.href) }),
  );
}

export async function* sruPages(
  client: PoliteClient,
  request: SruRequest,
  known?: Bookmark,
): AsyncIterable<HarvestedPage> {
  const watch = new LoopWatch(request.url.href);
  let bookmark = known;
  while (!bookmark || bookmark.next) {
    const isFirst = !bookmark;
    const page: SruPage = await fetchPage(client, request, bookmark);
    const { envelope, before, diagnostic, count, total } = page;
    const hasShifted = before.total !== undefined && total !== before.total;
    // Positions mean nothing once the results have changed since an earlier run.
    if (hasShifted && before === known) {
      bookmark = undefined;
      continue;
    }
    if (isRefusal(page)) throw sruRefusal(request, diagnostic, before);
    if (isFirst) checkWithinLimit(request, total);
    if (count > 0 && diagnostic) client.tell(WORDS.serverAdds({ diagnostic: diagnostic.text }));
    // Each record says its position, which a server that ignores ours may renumber.
    const records = envelope.records.replace(/recordPosition>\d+/g, '');
    watch.check({ ...envelope, records }, before.next);
    bookmark = {
      ...before,
      total,
      hasShifted: before.hasShifted || hasShifted,
      next: nextPosition(page),
    };
    yield { envelope, bookmark, count, isFirst };
  }
}
