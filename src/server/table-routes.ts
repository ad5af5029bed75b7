import { EstampilleError } from '../base/errors.js';
import type { Language } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import { searchDocuments as jsonPage } from '../export/documents.js';
import { describerOf, exportText } from '../export/export.js';
import { MEDIA_TYPES } from '../export/formats.js';
import { XLSX_TYPE } from '../export/xlsx.js';
import { closureOf } from '../model/closure.js';
import { jsonContext } from '../model/json-keys.js';
import { labelOf } from '../model/ontology.js';
import { est, rdai } from '../model/vocabulary.js';
import { COPY_COLUMNS, copyRow, nameOf } from '../questions/copy-rows.js';
import { findNamedQuery, namedQueries } from '../questions/named-queries.js';
import {
  checkFitsSheet,
  type Rows,
  spreadsheetCsv,
  spreadsheetXlsx,
} from '../questions/spreadsheets.js';
import { absoluteRow, joined } from '../questions/tables.js';
import type { Row } from '../sparql/answer.js';
import { resultsJson, TABLE_TYPES, writeAnswer } from '../sparql/result-formats.js';
import type { Reader } from '../store/reader.js';
import { FILTER_NAMES, type Filters } from '../store/search/filters.js';
import { Selection } from '../store/search/selection.js';
import { isVisible } from '../store/search/withheld.js';
import { isWithheld, queryPage, questionsPage } from '../web/pages/query-pages.js';
import { filtersIn, searchPage } from '../web/pages/search-page.js';
import {
  download,
  HTML,
  HttpError,
  type HttpReply,
  JSON_TYPE,
  NOT_FOUND,
  type RequestContext,
} from './request-context.js';

const HYDRA = 'http://www.w3.org/ns/hydra/core#';
const PAGE_KEYS = {
  items: '@included',
  total: `${HYDRA}totalItems`,
  next: { '@id': `${HYDRA}next`, '@type': '@id' },
  nextCursor: `${HYDRA}pageReference`,
};

function* copyRows(reader: Reader, filters: Filters, language: Language): Iterable<Row> {
  const describe = describerOf(reader);
  const { base } = reader.settings;
  for (const [, path, edition] of Selection.of(reader, filters).all()) {
    const { graph } = closureOf(path, describe);
    const item = `<${path}>`;
    const label = (property: string) =>
      joined(graph.objects(item, property).map((term) => labelOf(term)[language]));
    yield {
      ...absoluteRow(copyRow(graph, item), base),
      year: graph.object(`<${edition}>`, est.publicationYear),
      spoliation: label(est.spoliationStatus),
      ownerIdentification: label(est.ownerIdentification),
      formerOwners: joined(
        graph.objects(item, rdai.formerOwner).map((agent) => nameOf(graph, agent) ?? ''),
      ),
      custodialHistory: joined(graph.texts(item, rdai.custodialHistory)),
    };
  }
}

export function spreadsheetReply(
  context: RequestContext,
  name: string,
  format: 'csv' | 'xlsx' | 'assess',
  rows: Rows,
  about: string[],
): HttpReply {
  const { language, session } = context;
  if (format !== 'csv')
    return download(
      `${name}.xlsx`,
      XLSX_TYPE,
      spreadsheetXlsx(
        rows,
        [...about, ...session.citation(language)],
        language,
        format === 'assess',
      ),
    );
  // A browser's download is for a spreadsheet; a program gets plain commas.
  const isForPerson = context.request.headers.accept?.includes(HTML);
  return download(
    `${name}.csv`,
    TABLE_TYPES.csv,
    spreadsheetCsv(rows, isForPerson ? language : undefined),
  );
}

/** A misspelt filter would otherwise give every copy. */
function checkSearchParameters(context: RequestContext): void {
  const known: readonly string[] = [...FILTER_NAMES, 'limit', 'cursor', 'sort'];
  const name = Object.keys(context.arguments).find((given) => !known.includes(given));
  if (name)
    throw new HttpError(
      400,
      messages.searchRoute.unknownParameter({ name, known: known.join(', ') }),
    );
}

function pageOfCopies(
  context: RequestContext,
  filters: Filters,
  format: 'json' | 'jsonld',
): HttpReply {
  const { params, root, session } = context;
  const page = jsonPage(session.reader(), filters, {
    limit: params.has('limit') ? Number(params.get('limit')) : undefined,
    cursor: params.get('cursor') || undefined,
  });
  const addressAt = (cursor: string): string =>
    `${root}search?${new URLSearchParams({ ...Object.fromEntries(params), cursor })}`;
  const body = { ...page, next: page.nextCursor === null ? null : addressAt(page.nextCursor) };
  if (format === 'json') return { type: JSON_TYPE, body: JSON.stringify(body) };
  const linked = { '@context': { ...jsonContext(), ...PAGE_KEYS }, ...body };
  return { type: MEDIA_TYPES.jsonld, body: JSON.stringify(linked) };
}

function sheetOfCopies(
  context: RequestContext,
  filters: Filters,
  format: 'csv' | 'xlsx',
): HttpReply {
  const reader = context.session.reader();
  const legal = isVisible('ownerCategory', reader.audience, reader.settings.audiences)
    ? ['ownerIdentification']
    : [];
  const variables = [
    ...COPY_COLUMNS,
    'year',
    'spoliation',
    ...legal,
    'formerOwners',
    'custodialHistory',
  ];
  const rows = reader.streamSnapshot((snapshot) => copyRows(snapshot, filters, context.language));
  const about = Object.entries(filters).map((pair) => pair.join(' = '));
  return spreadsheetReply(context, 'copies', format, { variables, rows }, about);
}

export function searchRoute(context: RequestContext): HttpReply {
  const format = context.format({
    json: JSON_TYPE,
    html: HTML,
    jsonld: MEDIA_TYPES.jsonld,
    csv: TABLE_TYPES.csv,
    xlsx: XLSX_TYPE,
  });
  if (format === 'html') return context.page(searchPage);
  checkSearchParameters(context);
  const reader = context.session.reader();
  const filters = filtersIn(context.arguments);
  if (format === 'json' || (format === 'jsonld' && !context.params.has('format')))
    return pageOfCopies(context, filters, format);
  // Counting also refuses a faulty filter while the status can still say so.
  const total = Selection.of(reader, filters).count();
  if (format === 'jsonld')
    return download('copies.jsonld', MEDIA_TYPES.jsonld, exportText(reader, format, filters));
  if (format === 'xlsx') checkFitsSheet(total);
  return sheetOfCopies(context, filters, format);
}

export function questionsRoute(context: RequestContext): HttpReply {
  if (context.format({ json: JSON_TYPE, html: HTML }) === 'html')
    return context.page(questionsPage);
  const queries = namedQueries().map(({ name, title, about, audience, parameters }) => ({
    name,
    title,
    about,
    audience,
    parameters,
  }));
  return { type: JSON_TYPE, body: JSON.stringify({ queries }) };
}

export async function queryRoute(
  context: RequestContext,
  name: string,
  suffix: string | undefined,
): Promise<HttpReply> {
  const query = findNamedQuery(name);
  if (!query) throw NOT_FOUND;
  const { language, client, signal, session } = context;
  const format = context.format(
    { ...TABLE_TYPES, html: HTML, xlsx: XLSX_TYPE, assess: XLSX_TYPE },
    suffix,
  );
  const { page: _, ...params } = context.arguments;
  const asking = () => session.ask(name, { params, language, client, signal });
  if (format === 'html') {
    const isBlank =
      query.parameters.some((one) => !one.isOptional && !params[one.name]?.trim()) &&
      !isWithheld({ reader: session.reader() }, query);
    const outcome = isBlank
      ? undefined
      : await asking().catch((error: unknown) => {
          if (error instanceof EstampilleError && error.fault === 'call')
            return error.wording[language];
          throw error;
        });
    return context.page((view) => queryPage(view, query, outcome), {
      status: typeof outcome === 'string' ? 400 : 200,
    });
  }
  const { answer, notes } = await asking();
  const lines = notes.map(({ message }) => message[language]);
  if (
    answer.type === 'bindings' &&
    (format === 'csv' || format === 'xlsx' || format === 'assess')
  ) {
    return spreadsheetReply(context, name, format, answer, [
      query.title[language],
      ...Object.entries(params).map((pair) => pair.join(' = ')),
      ...lines,
    ]);
  }
  if (format === 'json' && answer.type !== 'graph')
    return {
      type: TABLE_TYPES.json,
      body: JSON.stringify({ ...resultsJson(answer), ...(lines.length > 0 && { notes: lines }) }),
    };
  return format === 'xml'
    ? { type: TABLE_TYPES.xml, body: writeAnswer(answer, format) }
    : { type: TABLE_TYPES.tsv, body: writeAnswer(answer, 'tsv') };
}
