import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { bodyPath, historicalBodies } from '../../model/historical-bodies.js';
import { definitionOf } from '../../model/ontology.js';
import { est, rdaa, rdac, rdam } from '../../model/vocabulary.js';
import { rdf, skos } from '../../rdf/standard-terms.js';
import { pathOf, type Term } from '../../rdf/terms.js';
import { marksLike } from '../../research/like-marks.js';
import { namesakesOf, withSameAgents } from '../../store/search/same-agents.js';
import { subjectWorksheet } from '../desk/worksheets.js';
import { PATTERNS } from '../parts/charts.js';
import { contributionsSection, photographs } from '../parts/contributions.js';
import { copyList } from '../parts/copy-list.js';
import { authors, imprint, rolesOfAgent } from '../parts/copy-summary.js';
import { coverageChart } from '../parts/coverage-chart.js';
import { Facts, heading, section } from '../parts/facts.js';
import { joinedBy, linkTo, nameIn, rdfLinks, shortcuts } from '../parts/links.js';
import { sourceSection } from '../parts/source-findings.js';
import type { Page, View } from '../parts/view.js';
import { librariesOfSelection, nextStep } from '../visitors/next-step.js';
import { subjectAtOtherLibraries } from '../visitors/other-libraries.js';
import { CASE_FILE, caseFileLink, caseFileOf } from './case-file.js';
import { copyPage } from './copy-page.js';
import { dossierOf } from './dossier.js';
import { planBody } from './plan-page.js';

const WORDS = messages.resourcePage;

/** Sorting reads every copy, so a longer list stays in the catalogue's order. */
const MOST_SORTED = 20_000;
const COPIES_OF_A_LIKE_MARK = 10;

function copiesOf(view: View, node: Term, remark?: (item: Term) => Content): Content {
  const path = pathOf(node);
  const selection = view.select(
    path.startsWith('library/') ? { facet: 'library', value: path } : { linkedTo: path },
  );
  const total = selection.count();
  const sort = total > MOST_SORTED ? 'catalogue' : 'shelfmark';
  return markup`
    <section>
      <h2>${view.copies(total)}</h2>
      ${copyList(view, selection, total, { sort, ...(remark && { remark }) })}
    </section>`;
}

function nextStepFor(view: View, node: Term): Content {
  return nextStep(view, librariesOfSelection(view.select({ linkedTo: pathOf(node) })));
}

function editionBody(view: View, edition: Term, iri: string): Content {
  const { graph, t } = view;
  const facts = new Facts(view, edition).skip(rdam.title, est.isSerial, est.latestPublicationYear);
  if (graph.object(edition, rdam.publication))
    facts.skip(rdam.placeOfPublication, rdam.publisher, rdam.dateOfPublication);
  if (!graph.texts(edition, est.subjectHeading).some((text) => text.includes(' -- ')))
    facts.skip(est.subjectHeading);
  const list = copiesOf(view, edition);
  const isSerial =
    graph.object(edition, est.isSerial) ??
    view.select({ all: [{ linkedTo: pathOf(edition) }, { has: 'holdings' }] }).page(1)[0];
  return markup`
    <p class="lead">${joinedBy('. ', [authors(view, edition), imprint(view, edition)])}</p>
    ${
      isSerial &&
      section(
        t(WORDS.coverage),
        PATTERNS,
        coverageChart(view, edition),
        shortcuts(view, [
          ['queries/who-holds', { title: iri }, t(WORDS.findYearIssue)],
          ['queries/pcp-coverage', { title: iri }, t(WORDS.yearByYear)],
        ]),
      )
    }
    <div class="columns">
      <div>${list}</div>
      <div class="side">${section(t(WORDS.description), facts.rest())}</div>
    </div>
    ${sourceSection(view)}`;
}

/** A name that a rule proposed is no person yet: it has only the words that it was read from. */
function proposedNameBody(view: View, agent: Term): Content {
  const { graph, t } = view;
  const wordsOn = (item: Term): Content =>
    graph
      .objects(item, est.nameInNote)
      .filter((node) => graph.has(node, est.agent, agent))
      .map((node) => graph.text(node, est.sourceText))
      .join(' ; ');
  return [
    markup`<p class="notice">${t(definitionOf(est.readFromNote))}</p>`,
    copiesOf(view, agent, wordsOn),
    nextStepFor(view, agent),
  ];
}

/** Where else this agent's copies are, or may be. */
function otherEntriesFor(view: View, agent: Term): Content {
  const { reader, graph, language } = view;
  const own = pathOf(agent);
  const twins = withSameAgents(reader, [own]).slice(1);
  const namesakes = namesakesOf(reader, own, graph.text(agent, rdaa.name) ?? '').filter(
    (path) => !twins.includes(path),
  );
  const notice = (message: typeof WORDS.sameAgent, paths: readonly string[]): Content => {
    const links = paths.map((path) => linkTo(view, `<${path}>`));
    const text = message.around(language, { agents: joinedBy(' ; ', links) });
    return paths.length > 0 && markup`<p class="notice">${text}</p>`;
  };
  return [notice(WORDS.sameAgent, twins), notice(WORDS.sameName, namesakes)];
}

function agentBody(view: View, agent: Term, iri: string): Content {
  const { graph, t } = view;
  if (graph.object(agent, est.readFromNote)) return proposedNameBody(view, agent);
  if (view.params.view === CASE_FILE.view) return caseFileOf(view, agent);
  const roles = (item: Term): string => rolesOfAgent(view, item, agent);
  const body = historicalBodies().find((one) => bodyPath(one) === pathOf(agent));
  const dossier = dossierOf(view, agent, iri);
  return markup`
    ${graph.object(agent, est.matchedByName) && markup`<p class="notice">${t(WORDS.noAuthorityRecord)}</p>`}
    ${otherEntriesFor(view, agent)}
    ${body && markup`<p class="lead">${view.said(body.means)}</p>`}
    ${new Facts(view, agent).skip(rdaa.name, est.contribution).rest()}
    ${shortcuts(
      view,
      dossier
        ? [
            ['queries/former-owner', { name: iri }, t(WORDS.theirFormerLibrary)],
            ['search', { q: graph.text(agent, rdaa.name) }, t(WORDS.allThatNamesThem)],
          ]
        : [],
    )}
    ${caseFileLink(view, agent)}
    ${dossier ?? copiesOf(view, agent, roles)}
    ${dossier && markup`<p class="quiet">${t(messages.dossierPage.howWeKnow)}</p>`}
    ${contributionsSection(view, agent)}`;
}

function libraryBody(view: View, library: Term): Content {
  const { t } = view;
  const code = view.graph.text(library, rdaa.identifier);
  const links = shortcuts(view, [
    ['search', { library: pathOf(library) }, t(WORDS.searchLibrary)],
    ['queries/spoliated', { library: code }, t(WORDS.itsLootedCopies)],
    ['queries/possibly-spoliated', { library: code }, t(messages.soughtPeople.itsSuspectCopies)],
  ]);
  const facts = new Facts(view, library).skip(rdaa.name).rest();
  return [facts, links, copiesOf(view, library), nextStep(view, [library])];
}

function conceptBody(view: View, concept: Term): Content {
  return [new Facts(view, concept).skip(skos.prefLabel).rest(), copiesOf(view, concept)];
}

function placeBody(view: View, place: Term): Content {
  const isByName = view.graph.object(place, est.matchedByName);
  return [
    isByName && markup`<p class="quiet">${view.t(WORDS.placeByName)}</p>`,
    new Facts(view, place).rest(),
    copiesOf(view, place),
  ];
}

function likeMarksSection(view: View, mark: Term): Content {
  const lines = marksLike(view.reader, pathOf(mark))
    .flatMap((path) =>
      view
        .select({ linkedTo: path })
        .page(COPIES_OF_A_LIKE_MARK)
        .map((copy) => [path, copy] as const),
    )
    .map(
      ([path, copy]) =>
        markup`<li>${linkTo(view, view.load(copy))} <span class="detail">${linkTo(view, view.load(path))}</span></li>`,
    );
  return (
    lines.length > 0 &&
    section(
      view.t(WORDS.likeMarks),
      markup`<p class="quiet">${view.t(WORDS.likeMarksAreProposed)}</p><ul class="plain">${lines}</ul>`,
    )
  );
}

function markBody(view: View, mark: Term): Content {
  const selection = view.select({
    all: [{ linkedTo: pathOf(mark) }, { facet: 'spoliation', value: 'Spoliated' }],
  });
  return [
    selection.page(1).length > 0 && markup`<p class="notice">${view.t(WORDS.markOnLooted)}</p>`,
    photographs(view, mark, 'medium'),
    new Facts(view, mark).skip(est.markPicture, est.contribution).rest(),
    view.graph.object(mark, est.markWording) &&
      markup`<p class="quiet">${view.t(messages.copyPage.wordingByRule)}</p>`,
    !view.graph.object(mark, est.markOwner) &&
      markup`<p class="quiet">${view.t(WORDS.markOfNobody)}</p>`,
    copiesOf(view, mark),
    likeMarksSection(view, mark),
    subjectAtOtherLibraries(view, pathOf(mark)),
    nextStepFor(view, mark),
    contributionsSection(view, mark),
  ];
}

const BODIES: Record<string, (view: View, node: Term, iri: string) => Content> = {
  manifestation: editionBody,
  agent: agentBody,
  library: libraryBody,
  plan: planBody,
  concept: conceptBody,
  mark: markBody,
  place: placeBody,
  assessment: (view, node) => new Facts(view, node).rest(),
};

/** The page of any resource that the audience may see. */
export function resourcePage(view: View): Page {
  const node = view.load(view.path);
  const body = BODIES[view.path.split('/')[0] ?? ''];
  if (!body) return copyPage(view, node);
  const isProposed = view.graph.object(node, est.readFromNote) !== undefined;
  const name = nameIn(view, node);
  const title = isProposed ? view.t(WORDS.wordsOfANote({ name })) : name;
  const kind = isProposed ? est.readFromNote : (view.graph.object(node, rdf.type) ?? rdac.Agent);
  const iri = view.reader.settings.base + view.path;
  const hasWorksheet = /^(agent|mark)\//.test(view.path) && view.params.view !== CASE_FILE.view;
  return {
    title,
    description: view.t(messages.directories.aboutResource({ kind: heading(view, kind), name })),
    isUnlisted: isProposed,
    body: markup`
      <p class="kind">${heading(view, kind)}</p>
      <h1>${title}</h1>
      ${hasWorksheet && subjectWorksheet(view, node)}
      ${body(view, node, iri)}
      ${rdfLinks(view)}`,
  };
}
