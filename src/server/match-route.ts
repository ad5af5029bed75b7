// /match. The list comes only in the body of a POST, so that no log or history holds it.

import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import { XLSX_TYPE } from '../export/xlsx.js';
import type { SentList } from '../questions/names/name-thread.js';
import { MEGABYTE } from '../records/bytes/limits.js';
import type { Table } from '../sparql/answer.js';
import { FORM } from '../sparql/external/store-client.js';
import { resultsJson, TABLE_TYPES } from '../sparql/result-formats.js';
import { matchPage } from '../web/pages/match-page.js';
import { bodyOf, parsedForm } from './request-body.js';
import { HTML, type HttpReply, JSON_TYPE, type RequestContext } from './request-context.js';
import { spreadsheetReply } from './table-routes.js';

const LARGEST_LIST = 2 * MEGABYTE;
const NOT_KEPT = { 'cache-control': 'no-store' };

interface Submission {
  readonly content: SentList['content'];
  readonly column: string | undefined;
  readonly format: string | null;
}

function columnNamed(header: string | null): string | undefined {
  return header?.trim() || undefined;
}

/** A form has a file, or else names that were typed, which have no columns. */
async function formSubmission(form: FormData, params: URLSearchParams): Promise<Submission> {
  const field = (name: string): string | null => {
    const value = form.get(name);
    return typeof value === 'string' ? value : params.get(name);
  };
  const format = field('format');
  const file = form.get('file');
  if (typeof file === 'object' && file?.size) {
    const content = new Uint8Array(await file.arrayBuffer());
    return { content, column: columnNamed(field('column')), format };
  }
  const typed = form.get('names');
  return { content: typeof typed === 'string' ? typed : '', column: undefined, format };
}

/** A body that is not a form is the list itself. */
async function submissionIn(context: RequestContext): Promise<Submission> {
  const { params, request } = context;
  const type = request.headers['content-type'] ?? '';
  const body = await bodyOf(context, LARGEST_LIST);
  const isForm =
    /^multipart\/form-data/i.test(type) ||
    (type.startsWith(FORM) && /(^|&)names=/.test(body.toString()));
  if (isForm) return formSubmission(await parsedForm(body, type), params);
  return { content: body, column: columnNamed(params.get('column')), format: params.get('format') };
}

const NO_ROWS: Table = { type: 'bindings', variables: [], rows: [] };
const MATCH_TYPES = { json: TABLE_TYPES.json, html: HTML, csv: TABLE_TYPES.csv, xlsx: XLSX_TYPE };

async function matchesReply(
  context: RequestContext,
  list: SentList,
  format: keyof typeof MATCH_TYPES,
): Promise<HttpReply> {
  const { session, language, client, signal } = context;
  const outcome = await session.names.ask('match', list, language, { client, signal });
  if (format === 'html')
    return context.page((view) => matchPage(view, outcome.names.join('\n'), outcome));
  const table = outcome.answer.type === 'bindings' ? outcome.answer : NO_ROWS;
  const notes = outcome.notes.map(({ message }) => message[language]);
  if (format !== 'json') return spreadsheetReply(context, 'match', format, table, notes);
  return { type: TABLE_TYPES.json, body: JSON.stringify({ ...resultsJson(table), notes }) };
}

/** A browser gets its form back with what is wrong with the list. Any other failure is passed on. */
function formAgain(context: RequestContext, list: SentList, error: unknown): HttpReply {
  if (!(error instanceof EstampilleError) || error.fault !== 'data') throw error;
  if (context.preferred({ json: JSON_TYPE, html: HTML }) !== 'html') throw error;
  const typed = typeof list.content === 'string' ? list.content : '';
  const problem = error.wording[context.language];
  return context.page((view) => matchPage(view, typed, problem), { status: 400 });
}

export async function matchRoute(context: RequestContext): Promise<HttpReply> {
  if (context.request.method !== 'POST') return context.page(matchPage);
  const { content, column, format: named } = await submissionIn(context);
  const list = { name: messages.matchRoute.listName[context.language], content, column };
  const format = context.format(MATCH_TYPES, named);
  const reply = await matchesReply(context, list, format).catch((error: unknown) =>
    formAgain(context, list, error),
  );
  return { ...reply, headers: { ...reply.headers, ...NOT_KEPT } };
}
