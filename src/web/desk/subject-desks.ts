// The desks of owners, marks and cases.

import type { Wording } from '../../base/language.js';
import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { OPEN_STAGES } from '../../model/contributions/contribution.js';
import { digestOfPicture } from '../../model/contributions/pictures.js';
import { conceptsOf } from '../../model/ontology.js';
import { est, rdai } from '../../model/vocabulary.js';
import { localName, type Term, type Triple } from '../../rdf/terms.js';
import { whereIs } from '../parts/copy-summary.js';
import { heading } from '../parts/facts.js';
import { joinedBy, linkTo, nameIn } from '../parts/links.js';
import { pager, pageStart } from '../parts/pager.js';
import type { Page, View } from '../parts/view.js';
import { deskPage } from './desk-links.js';
import { signatureFields } from './form-parts.js';
import { copiesAtStage } from './queue.js';
import { subjectSummary } from './subject-summary.js';
import { type Choice, ifMayWrite, WorkForm } from './work-form.js';
import { verdictChoices } from './worksheets.js';

const WORDS = messages.subjectDesks;

const ENTRIES_IN_A_PAGE = 10;
const MARKS_IN_A_WALL = 48;
const CASES_OF_A_STAGE = 50;
const WORDINGS_SHOWN = 2;

/** The paths of two owners, or of two marks, that may be one. */
export type LikelyPair = readonly [string, string];

/** The names of the fields start with these, and go on with the paths. */
export const PAIR = 'pair:';
export const VERDICT = 'verdict:';

function pageOf<T>(view: View, all: readonly T[], size: number): T[] {
  const start = pageStart(view, all.length, size);
  return all.slice(start, start + size);
}

/** A list to decide on, with one signature for all of it. */
function decisions<T>(
  view: View,
  all: readonly T[],
  entryOf: (one: T, form?: WorkForm) => Content,
): Content {
  if (all.length === 0 && !view.setting.editor?.draft)
    return markup`<p>${view.t(WORDS.nothingToDecide)}</p>`;
  const list = (form?: WorkForm): Content => markup`
    <ul class="copies">${pageOf(view, all, ENTRIES_IN_A_PAGE).map((one) => markup`<li>${entryOf(one, form)}</li>`)}</ul>
    ${pager(view, all.length, ENTRIES_IN_A_PAGE)}`;
  const draw = (): Content => {
    const form = new WorkForm(view);
    return form.around([list(form), signatureFields(form)]);
  };
  return ifMayWrite(view, draw, list);
}

function pairEntry(view: View, pair: LikelyPair, form?: WorkForm): Content {
  const { t } = view;
  const [first, second] = [view.load(pair[0]), view.load(pair[1])];
  const choices: Choice[] = [
    ['', t(messages.worksheet.later)],
    ['first', t(WORDS.keepFirst({ name: nameIn(view, first) }))],
    ['second', t(WORDS.keepSecond({ name: nameIn(view, second) }))],
    ['distinct', t(WORDS.distinct)],
  ];
  return markup`
    <div class="pair"><div>${subjectSummary(view, first)}</div><div>${subjectSummary(view, second)}</div></div>
    ${form?.radios(PAIR + pair.join(' '), t(WORDS.areTheyOne), choices)}`;
}

function proposalEntry(view: View, path: string, form?: WorkForm): Content {
  const { graph } = view;
  const agent = view.load(path);
  const wordings = view
    .select({ linkedTo: path })
    .page(WORDINGS_SHOWN)
    .flatMap((copy) => graph.objects(view.load(copy), est.nameInNote))
    .filter((node) => graph.has(node, est.agent, agent))
    .map((node) => markup`<blockquote><p>${graph.text(node, est.sourceText)}</p></blockquote>`);
  const legend = view.t(messages.worksheet.isItAnOwner);
  return [
    markup`<div>${subjectSummary(view, agent)}</div>`,
    wordings,
    form?.radios(VERDICT + path, legend, verdictChoices(view)),
  ];
}

/** The names that a rule read, and that nobody has confirmed or rejected. Those of most copies come first. */
function proposedOwners(view: View): string[] {
  const isAwaited = (triples: readonly Triple[]): boolean =>
    triples.some(({ p }) => p === est.readFromNote);
  const counted = [...view.reader.descriptions('agent/noted/')]
    .filter(({ triples }) => isAwaited(triples))
    .map(({ path }) => ({ path, copies: view.select({ linkedTo: path }) }))
    .filter(({ path, copies }) =>
      copies
        .page(1)
        .some((copy) =>
          view.reader.describe(copy).some(({ p, o }) => p === est.notedOwner && o === `<${path}>`),
        ),
    )
    .map(({ path, copies }) => ({ path, count: copies.count() }));
  return counted.sort((a, b) => b.count - a.count).map(({ path }) => path);
}

function tabs(
  view: View,
  all: readonly (readonly [tab: string | undefined, label: Wording])[],
): Content {
  const links = all.map(
    ([tab, label]) =>
      markup`<a href="${view.href(view.path, { tab })}"${tab === view.params.tab && markup` aria-current="page"`}>${view.t(label)}</a>`,
  );
  return markup`<p class="tabs">${links}</p>`;
}

export function ownersDesk(view: View, pairs: readonly LikelyPair[]): Page {
  const proposed = proposedOwners(view);
  return deskPage(view, messages.deskLinks.owners, [
    tabs(view, [
      [undefined, WORDS.doubles({ count: pairs.length })],
      ['proposed', WORDS.proposed({ count: proposed.length })],
    ]),
    view.params.tab === 'proposed'
      ? decisions(view, proposed, (path, form) => proposalEntry(view, path, form))
      : decisions(view, pairs, (pair, form) => pairEntry(view, pair, form)),
  ]);
}

/** Those with a photograph come first. */
function marksOfNobody({ reader }: View): string[] {
  const marks = [...reader.descriptions('mark/')].filter(
    ({ triples }) => triples.length > 0 && !triples.some(({ p }) => p === est.markOwner),
  );
  const hasPhotograph = (triples: readonly Triple[]): boolean =>
    triples.some(({ p, o }) => p === est.markPicture && digestOfPicture(o));
  return marks
    .sort((a, b) => Number(hasPhotograph(b.triples)) - Number(hasPhotograph(a.triples)))
    .map(({ path }) => path);
}

function wallOf(view: View, marks: readonly string[]): Content {
  if (marks.length === 0) return markup`<p>${view.t(WORDS.nothingToDecide)}</p>`;
  const tiles = pageOf(view, marks, MARKS_IN_A_WALL).map(
    (path) => markup`<li>${subjectSummary(view, view.load(path))}</li>`,
  );
  return markup`<ul class="wall">${tiles}</ul>${pager(view, marks.length, MARKS_IN_A_WALL)}`;
}

export function marksDesk(view: View, pairs: readonly LikelyPair[]): Page {
  const marks = marksOfNobody(view);
  return deskPage(view, messages.deskLinks.marks, [
    tabs(view, [
      [undefined, WORDS.ofNobody({ count: marks.length })],
      ['doubles', WORDS.doubles({ count: pairs.length })],
    ]),
    view.params.tab === 'doubles'
      ? decisions(view, pairs, (pair, form) => pairEntry(view, pair, form))
      : wallOf(view, marks),
  ]);
}

function stageSection(view: View, stage: Term): Content {
  const { graph, t } = view;
  const paths = copiesAtStage(view.reader, stage);
  const all = markup`<a href="${view.href('review', { stage: localName(stage) })}">${view.copies(paths.length)}</a>`;
  if (!OPEN_STAGES.includes(stage)) return markup`<p>${heading(view, stage)} · ${all}</p>`;
  const since = (item: Term): string => graph.text(item, est.caseSince) ?? '';
  const oldestFirst = paths
    .map((path) => view.load(path))
    .sort((a, b) => since(a).localeCompare(since(b)));
  const lines = oldestFirst.slice(0, CASES_OF_A_STAGE).map((item) => {
    const owners = graph.objects(item, rdai.formerOwner).map((owner) => linkTo(view, owner));
    const details = joinedBy(' · ', [
      whereIs(view, item),
      ...owners,
      t(WORDS.since({ date: since(item) })),
    ]);
    return markup`<li><p class="name">${linkTo(view, item)}</p><p class="quiet">${details}</p></li>`;
  });
  return markup`<section><h2>${heading(view, stage)} · ${all}</h2>${lines.length > 0 && markup`<ul class="copies">${lines}</ul>`}</section>`;
}

export function casesDesk(view: View): Page {
  const closed = conceptsOf(est.CaseStageScheme).filter((stage) => !OPEN_STAGES.includes(stage));
  return deskPage(
    view,
    messages.deskLinks.cases,
    markup`
    <p><a href="${view.href('queries/cases')}">${view.t(WORDS.casesAsTable)}</a></p>
    ${OPEN_STAGES.map((stage) => stageSection(view, stage))}
    <section><h2>${view.t(WORDS.closedCases)}</h2>${closed.map((stage) => stageSection(view, stage))}</section>`,
  );
}
