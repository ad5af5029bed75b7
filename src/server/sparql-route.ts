import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import { graphText } from '../export/graph-text.js';
import { givesOf } from '../sparql/algebra/outline.js';
import { FORM } from '../sparql/external/store-client.js';
import { READ_ONLY } from '../sparql/query-failures.js';
import {
  GRAPH_TYPES,
  type ResultFormat,
  TABLE_TYPES,
  writeAnswer,
} from '../sparql/result-formats.js';
import { WITHHELD_HEADER } from '../store/search/withheld.js';
import { editorPage } from '../web/pages/small-pages.js';
import { CONTENT_POLICY } from '../web/parts/layout.js';
import { serviceDescription } from './descriptions.js';
import { textBodyOf } from './request-body.js';
import { HTML, HttpError, type HttpReply, type RequestContext } from './request-context.js';

const DIRECT = 'application/sparql-query';

/** YASGUI writes style elements and attributes. Scripts stay as strict as on every page. */
const EDITOR_POLICY = CONTENT_POLICY.replace(
  "style-src 'self'",
  "style-src 'self' 'unsafe-inline'",
);

const ONE_QUERY = new EstampilleError('query', messages.sparqlRoute.oneQuery);

async function parametersOf(context: RequestContext): Promise<URLSearchParams> {
  const { method, headers } = context.request;
  if (method !== 'POST') return context.params;
  const [type = '', ...rest] = (headers['content-type'] ?? '').toLowerCase().split(/\s*;\s*/);
  if (type === 'application/sparql-update') throw READ_ONLY;
  if (
    (type !== FORM && type !== DIRECT) ||
    rest.some((parameter) => /^charset=(?!"?(utf-?8|us-ascii))/.test(parameter))
  ) {
    throw new HttpError(415, messages.sparqlRoute.unsupportedBody({ form: FORM, direct: DIRECT }));
  }
  const body = await textBodyOf(context);
  return new URLSearchParams([
    ...context.params,
    ...new URLSearchParams(type === FORM ? body : { query: body }),
  ]);
}

function withoutQuery(context: RequestContext): HttpReply {
  const format = context.preferred({ ...GRAPH_TYPES, html: HTML });
  if (format === 'html') return context.page(editorPage, { policy: EDITOR_POLICY });
  if (format)
    return { type: GRAPH_TYPES[format], body: graphText(serviceDescription(context), format, '') };
  throw ONE_QUERY;
}

/** The query operation of the SPARQL 1.1 Protocol. */
export async function sparqlRoute(context: RequestContext): Promise<HttpReply> {
  const params = await parametersOf(context);
  if (params.has('update')) throw READ_ONLY;
  const [query, ...others] = params.getAll('query');
  const graphs = {
    default: params.getAll('default-graph-uri').filter(Boolean),
    named: params.getAll('named-graph-uri').filter(Boolean),
  };
  const namesGraphs = graphs.default.length + graphs.named.length > 0;
  if (query === undefined && context.request.method !== 'POST' && !namesGraphs)
    return withoutQuery(context);
  if (query === undefined || others.length > 0) throw ONE_QUERY;
  const { session } = context;
  const tree = await session.read(query);
  const types: Partial<Record<ResultFormat, string>> =
    givesOf(tree) === 'graph' ? GRAPH_TYPES : TABLE_TYPES;
  const asked = params.get('format');
  const format = context.format(
    types as Record<ResultFormat, string>,
    asked && Object.hasOwn(types, asked) ? asked : null,
  );
  const request = {
    tree,
    isFresh: /\bno-(cache|store)\b/.test(context.request.headers['cache-control'] ?? ''),
    graphs: namesGraphs ? graphs : undefined,
    client: context.client,
    signal: context.signal,
  };
  const { engine } = await session.backend();
  const withheld = session.withheldIn(tree).join(', ');
  return {
    headers: withheld ? { [WITHHELD_HEADER]: withheld } : {},
    type: types[format] ?? '',
    body:
      (await engine.write?.(request, format)) ?? writeAnswer(await engine.answer(request), format),
  };
}
