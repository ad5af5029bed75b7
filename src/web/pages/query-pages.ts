import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { type AnswerNote, isWithheld, type QueryOutcome } from '../../questions/ask.js';
import {
  type NamedQuery,
  namedQueries,
  type Parameter,
  THEMES,
} from '../../questions/named-queries.js';
import { facetFor } from '../../questions/parameters.js';
import { isLiteral, type Term, textOf } from '../../rdf/terms.js';
import type { Row, Table } from '../../sparql/answer.js';
import { cellText } from '../../sparql/result-formats.js';
import { type ChoiceFacet, choiceLabel, choicesOf } from '../../store/search/choices.js';
import { columnHeading, parameterLabel, shownColumns } from '../parts/columns.js';
import { withVolume } from '../parts/copy-summary.js';
import { table } from '../parts/facts.js';
import { joinedBy, linkedText, linkTo, webLink } from '../parts/links.js';
import { pager, pageStart } from '../parts/pager.js';
import type { Page, View } from '../parts/view.js';
import { nextStep } from '../visitors/next-step.js';
import { withoutCommands, withPlainLabels } from '../visitors/plain-words.js';

const WORDS = messages.queryPage;

const ROWS_IN_A_PAGE = 100;

export function questionList(view: View, queries: readonly NamedQuery[]): Content {
  const { t, language } = view;
  const entry = (query: NamedQuery): Content =>
    markup`
    <li>
      <a href="${view.href(`queries/${query.name}`)}">${query.title[language]}</a>
      <p>
        ${query.about[language]}
        ${isWithheld(view, query) && markup` <span class="badge">${t(WORDS.onRequest)}</span>`}
      </p>
    </li>`;
  const offered = queries.filter(({ name }) => view.hasPage(`queries/${name}`));
  return offered.length > 0 && markup`<ul class="questions">${offered.map(entry)}</ul>`;
}

export function questionsPage(view: View): Page {
  const themes = THEMES.map(({ title, starts }) => {
    const list = questionList(
      view,
      namedQueries().filter(({ name }) => starts.some((start) => name.startsWith(start))),
    );
    return list && markup`<section><h2>${title[view.language]}</h2>${list}</section>`;
  });
  const title = view.t(messages.pageText.questions);
  return {
    title,
    description: view.t(WORDS.lead),
    body: markup`
      <h1>${title}</h1>
      <p class="lead">${view.t(WORDS.lead)}</p>
      ${themes}`,
  };
}

/** A value that was typed in an address stays among the choices, so that the form shows what was asked. */
function choiceControl(view: View, name: string, facet: ChoiceFacet): Content {
  const asked = String(view.params[name] ?? '');
  const collator = new Intl.Collator(view.language, { numeric: true });
  const choices = choicesOf(view.reader, facet)
    .map((choice) => [choice.code, choiceLabel(choice)])
    .sort(([, a = ''], [, b = '']) => collator.compare(a, b));
  if (asked && !choices.some(([code]) => code === asked)) choices.unshift([asked, asked]);
  const options = choices.map(
    ([code, label]) =>
      markup`<option value="${code}"${code === asked && markup` selected`}>${label}</option>`,
  );
  return markup`<select id="p-${name}" name="${name}"><option value="">${view.t(messages.directories.anyChoice)}</option>${options}</select>`;
}

function field(view: View, parameter: Parameter): Content {
  const { name, type, isOptional } = parameter;
  const facet = facetFor(parameter);
  const isNumber = type === 'year' || type === 'number';
  const attributes = [
    !isOptional && markup` required`,
    isNumber && markup` inputmode="numeric" pattern="[0-9]+"`,
  ];
  const control = facet
    ? choiceControl(view, name, facet)
    : markup`<input id="p-${name}" name="${name}" value="${view.params[name]}"${attributes}>`;
  return markup`
    <p${isNumber && markup` class="short"`}>
      <label for="p-${name}">
        ${parameterLabel(name)[view.language]}
        ${isOptional && !facet && markup` <span class="quiet">${view.t(WORDS.optional)}</span>`}
      </label>
      ${control}
    </p>`;
}

function form(view: View, { name: path, parameters }: NamedQuery): Content {
  const { t } = view;
  const fields = parameters.map((parameter) => field(view, parameter));
  return (
    !view.isStatic &&
    fields.length > 0 &&
    markup`
    <form class="parameters" action="${view.href(`queries/${path}`)}">
      ${fields}
      <p><button>${t(WORDS.ask)}</button></p>
    </form>`
  );
}

/** The cells that link to a partner's pages, each with the column that has the address. */
const PARTNER_LINKS: Readonly<Record<string, string>> = {
  title: 'partnerItem',
  formerOwnerName: 'formerOwner',
  sameAsName: 'sameAs',
};

function partnerCell(view: View, row: Row, name: string): Content {
  const text = cellText(row[name]);
  if (name === 'lootedAt')
    return text.split(' | ').map((part) => markup`<span class="detail">${linkedText(part)}</span>`);
  const address = row.partner && row[PARTNER_LINKS[name] ?? ''];
  return address && webLink(textOf(address), text || view.t(messages.pageText.untitled));
}

/** The path of a value that is one of this dataset's own resources. */
function ownPathOf(view: View, value: Term | undefined): string | undefined {
  const { base } = view.reader.settings;
  const iri = value && !isLiteral(value) ? textOf(value) : '';
  return iri.startsWith(base) ? iri.slice(base.length) : undefined;
}

function shelfmarkCell(view: View, row: Row): string {
  const shelfmark = cellText(row.shelfmark);
  const path = ownPathOf(view, row.item);
  if (!shelfmark || path === undefined) return shelfmark;
  return withVolume(view, view.load(path), shelfmark);
}

function resultTable(view: View, found: Table, title: string): Content {
  const { rows } = found;
  const linked = (target: Term | undefined, text: Content): Content => {
    const path = ownPathOf(view, target);
    return path === undefined ? text : linkTo(view, `<${path}>`, text);
  };
  const cell = (row: Row, name: string): Content => {
    const text = cellText(row[name]);
    if (name === 'title')
      return linked(row.item ?? row.edition, text || view.t(messages.pageText.untitled));
    if (name === 'shelfmark') return shelfmarkCell(view, row);
    if (name === 'markKindLabel') return linked(row.mark, text);
    if (name.endsWith('Name') && text) return linked(row[name.slice(0, -'Name'.length)], text);
    return text.includes(' | ')
      ? text.split(' | ').map((part) => markup`<span class="detail">${part}</span>`)
      : text;
  };
  const columns = shownColumns(found);
  const start = pageStart(view, rows.length, ROWS_IN_A_PAGE);
  const cells = rows
    .slice(start, start + ROWS_IN_A_PAGE)
    .map((row) => withPlainLabels(row, view.language))
    .map((row) => columns.map((name) => partnerCell(view, row, name) ?? cell(row, name)));
  return [
    table(
      title,
      columns.map((name) => columnHeading(name)[view.language]),
      cells,
    ),
    pager(view, rows.length, ROWS_IN_A_PAGE),
  ];
}

function unmatchedLine(view: View, text: string): Content {
  const { nothingIsCalled, searchOtherSpellings } = messages.soughtPeople;
  const link = markup`<a href="${view.href('search', { q: text })}">${view.t(searchOtherSpellings)}</a>`;
  return markup`<li>${view.t(nothingIsCalled({ text }))} ${link}</li>`;
}

function noteLine(view: View, { message, query, unmatched }: AnswerNote): Content {
  if (unmatched) return unmatchedLine(view, unmatched);
  // A statement that is attached to no copy is in no library.
  const params = query === 'spoliation-unattached' ? {} : { library: view.params.library };
  const link =
    query &&
    markup`<a href="${view.href(`queries/${query}`, params)}">${view.t(WORDS.seeThem)}</a>`;
  return markup`<li>${withoutCommands(view.t(message))} ${link}</li>`;
}

function downloadLinks(view: View, { variables }: Table): Content {
  const { path, params, isStatic } = view;
  const link = (format: string, label: string): Content => {
    const href = isStatic
      ? view.file(`${path}.${format}`)
      : view.href(path, { ...params, page: undefined, format });
    return markup`<a href="${href}">${label}</a>`;
  };
  const links = [link('csv', 'CSV'), link('xlsx', 'XLSX')];
  if (view.reader.audience === 'staff' && !isStatic && variables.includes('item'))
    links.push(link('assess', view.t(WORDS.toAssess)));
  return markup`<p>${WORDS.download.around(view.language, { formats: joinedBy(' · ', links) })}</p>`;
}

function editorLink(view: View, query: string): Content {
  const href = `${view.href('sparql')}#${new URLSearchParams({ query })}`;
  return markup`<p><a href="${href}">${view.t(WORDS.openEditor)}</a></p>`;
}

/** A question reads one field as it is written. Search reads them all, in other spellings too. */
function searchInstead(view: View): Content {
  const text = String(view.params.place ?? view.params.words ?? '');
  const label = view.t(messages.soughtPeople.searchInstead({ text }));
  return text && markup`<a href="${view.href('search', { q: text })}">${label}</a>`;
}

function results(view: View, { answer, notes, text }: QueryOutcome, title: string): Content {
  const { t } = view;
  const found = answer.type === 'bindings' && answer.rows.length > 0 ? answer : undefined;
  const isExplained = notes.some(({ isAnswer, unmatched }) => isAnswer || unmatched);
  const nothing =
    !isExplained && markup`<p class="notice">${t(WORDS.noResult)} ${searchInstead(view)}</p>`;
  const noted = notes.map((note) => noteLine(view, note));
  return markup`
    <section>
      <h2>${t(WORDS.results({ count: found?.rows.length ?? 0 }))}</h2>
      ${noted.length > 0 && markup`<ul class="notice plain">${noted}</ul>`}
      <div class="toolbar">
        ${found && downloadLinks(view, found)}
        ${!view.isStatic && editorLink(view, text)}
      </div>
      ${found ? resultTable(view, found, title) : nothing}
    </section>`;
}

function isForFamilies({ name }: NamedQuery): boolean {
  return /spoliat|restitut|former-owner|marks|provenance/.test(name);
}

/** A named query as a form, with its outcome or with what is wrong in the form. */
export function queryPage(view: View, query: NamedQuery, outcome?: QueryOutcome | string): Page {
  const title = query.title[view.language];
  const below =
    typeof outcome === 'string'
      ? markup`<p class="notice" role="alert">${withoutCommands(outcome)}</p>`
      : outcome && results(view, outcome, title);
  return {
    title,
    description: query.about[view.language],
    body: markup`
      <p class="kind"><a href="${view.href('queries')}">${view.t(messages.pageText.questions)}</a></p>
      <h1>${title}</h1>
      <p class="lead">${query.about[view.language]}</p>
      ${form(view, query)}
      ${below}
      ${isForFamilies(query) && nextStep(view)}`,
  };
}
