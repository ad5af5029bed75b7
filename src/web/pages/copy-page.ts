import type { Wording } from '../../base/language.js';
import { type Content, Markup, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { plainLabelOf } from '../../model/ontology.js';
import { est, rdac, rdai, rdam } from '../../model/vocabulary.js';
import { dct, owl, rdf } from '../../rdf/standard-terms.js';
import { localName, pathOf, type Term } from '../../rdf/terms.js';
import { isVisible } from '../../store/search/withheld.js';
import { copyWorksheet } from '../desk/worksheets.js';
import { assessmentsSection, departureStatement } from '../parts/assessments.js';
import { CASE_PROPERTIES, contributionsSection, markFigures } from '../parts/contributions.js';
import { authors, badges, imprint, whereIs } from '../parts/copy-summary.js';
import { evidenceNodes, evidenceQuote } from '../parts/evidence.js';
import { Facts, heading, section } from '../parts/facts.js';
import { joinedBy, linkTo, nameIn, rdfLinks } from '../parts/links.js';
import { sourceSection } from '../parts/source-findings.js';
import { timeline } from '../parts/timeline.js';
import type { Page, View } from '../parts/view.js';
import { citation } from '../visitors/citation.js';
import { contactList, librariesHolding, nextStep } from '../visitors/next-step.js';
import { lootedAtOtherLibraries } from '../visitors/other-libraries.js';

const WORDS = messages.copyPage;

const OTHER_COPIES = 8;

const STATUS_TITLES: Readonly<Record<Term, Wording>> = {
  [est.Spoliated]: WORDS.looted,
  [est.PossiblySpoliated]: WORDS.possiblyLooted,
  [est.Restituted]: WORDS.restituted,
};

const SHOWN_IN_THEIR_OWN_WAY: readonly Term[] = [
  rdai.edition,
  est.spoliationStatus,
  est.spoliationEvidence,
  est.researchLead,
  est.assessment,
  est.contribution,
  est.currentConclusion,
  est.needsReview,
  est.setAsideConclusion,
  est.noLongerHeld,
  est.leftCatalogueOn,
  est.notedOwner,
  est.nameInNote,
  est.returnMentioned,
  est.historyStep,
  est.provenanceEvent,
  est.entryDate,
  est.receivingLibrary,
];

const WHERE_IT_IS: readonly Term[] = [
  rdai.library,
  est.shelfmark,
  rdai.location,
  est.fonds,
  est.availability,
  est.communicability,
  rdai.accessConditions,
  rdai.restrictionOnUse,
  est.interlibraryAvailability,
  est.url,
];

const HOLDINGS: readonly Term[] = [
  est.holdings,
  est.supplementHoldings,
  est.indexHoldings,
  est.holdingsStatus,
  est.pcpMembership,
];

const TRACES_OF_OWNERS: readonly Term[] = [
  rdai.formerOwner,
  rdai.custodialHistory,
  est.notedOwner,
  est.mark,
];

function basisOf(status: Term, isConcluded: boolean): Wording {
  if (isConcluded) return WORDS.byAssessment;
  return status === est.PossiblySpoliated ? WORDS.byRule : WORDS.byCatalogue;
}

function spoliation(view: View, item: Term): Content {
  const { graph, t } = view;
  const status = graph.object(item, est.spoliationStatus);
  const isConcluded = graph.object(item, est.currentConclusion) !== undefined;
  const evidence = evidenceNodes(view, item).map((node) => evidenceQuote(view, node));
  const libraries = librariesHolding(view, [item]);
  const contact = markup`<p><strong>${t(WORDS.contactLabel)}</strong></p>${contactList(view, libraries)}`;
  if (!status)
    return (
      evidence.length > 0 && section(t(isConcluded ? WORDS.cleared : WORDS.lead), evidence, contact)
    );
  return markup`
    <section class="spoliation ${localName(status)}">
      <h2>${t(STATUS_TITLES[status] ?? plainLabelOf(status))}</h2>
      ${evidence}
      <p>${t(basisOf(status, isConcluded))}</p>
      ${contact}
    </section>`;
}

/** For a book that somebody had, unless its status has said whom to write to. */
function ownersNextStep(view: View, item: Term): Content {
  const { graph } = view;
  const isSaid = graph.object(item, est.spoliationStatus) || evidenceNodes(view, item).length > 0;
  const hasTrace = TRACES_OF_OWNERS.some((property) => graph.object(item, property));
  return !isSaid && hasTrace && nextStep(view, librariesHolding(view, [item]));
}

function legalStatus(view: View, facts: Facts): Content {
  const { t, reader } = view;
  const list = facts.list(
    est.ownerIdentification,
    est.ownerCategory,
    rdai.currentOwner,
    rdai.depositor,
    est.legalNote,
    est.heritage,
  );
  if (isVisible('ownerCategory', reader.audience, reader.settings.audiences))
    return list || markup`<p class="quiet">${t(WORDS.noLegalStatus)}</p>`;
  return [list, markup`<p class="quiet">${t(WORDS.legalStatusWithheld)}</p>`];
}

function otherCopies(view: View, item: Term, edition: Term): Content {
  const { t } = view;
  const selection = view.select({ linkedTo: pathOf(edition) });
  const others = selection.page(OTHER_COPIES + 2).filter((path) => path !== pathOf(item));
  const line = (other: Term): Content =>
    markup`
    <li>${linkTo(view, other, whereIs(view, other) || t(messages.pageText.copy))}${badges(view, other)}</li>`;
  const more =
    others.length > OTHER_COPIES &&
    markup`<li>${linkTo(view, edition, t(WORDS.allTheCopies))}</li>`;
  return (
    others.length > 0 &&
    markup`
    <ul class="plain">
      ${others.slice(0, OTHER_COPIES).map((path) => line(view.load(path)))}
      ${more}
    </ul>`
  );
}

function schemaOrg(view: View, item: Term, edition: Term, base: string): Content {
  const { graph } = view;
  const library = graph.object(item, rdai.library);
  const named = (type: string, node: Term): object => ({
    '@type': type,
    '@id': base + pathOf(node),
    name: nameIn(view, node),
  });
  const type = graph.object(edition, est.isSerial) ? 'Periodical' : 'Book';
  const data = {
    '@context': 'https://schema.org',
    ...named(type, item),
    identifier: graph.text(item, est.shelfmark),
    author: graph
      .objects(edition, dct.creator)
      .map((agent) =>
        named(graph.has(agent, rdf.type, rdac.CorporateBody) ? 'Organization' : 'Person', agent),
      ),
    datePublished: graph.text(edition, est.publicationYear),
    exampleOfWork: named(type, edition),
    provider: library && named('Library', library),
  };
  // A script's content is not unescaped, so it is made safe as JSON instead.
  const json = JSON.stringify(data).replace(
    /[<>&]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
  return markup`<script type="application/ld+json">${new Markup(json)}</script>`;
}

function statedBy({ graph, t }: View, item: Term): Content {
  const namesOwner = graph
    .objects(item, est.assessment)
    .some((node) => graph.object(node, est.assessedOwner));
  const isSigned = [
    item,
    ...graph.objects(item, est.mark),
    ...graph.objects(item, rdai.formerOwner),
  ].some((node) => graph.object(node, est.contribution));
  const basis = t(namesOwner || isSigned ? WORDS.statedOrSigned : WORDS.statedByCatalogue);
  const hasWording = graph
    .objects(item, est.mark)
    .some((mark) => graph.object(mark, est.markWording));
  return markup`<p class="quiet">${basis}${hasWording && ` ${t(WORDS.wordingByRule)}`}</p>`;
}

/** The words in which a rule saw a name. They await a person. */
function proposedNames(view: View, item: Term): Content {
  const { graph, t } = view;
  const lines = graph.objects(item, est.nameInNote).map((node) => {
    const agent = graph.object(node, est.agent);
    return markup`<li>${agent && linkTo(view, agent)} <span class="detail">${graph.text(node, est.sourceText)}</span></li>`;
  });
  return (
    lines.length > 0 &&
    markup`<p class="quiet">${t(WORDS.proposedNames)}</p><ul class="plain">${lines}</ul>`
  );
}

function provenance(view: View, item: Term, facts: Facts): Content {
  const { graph, t } = view;
  const past = facts.list(
    rdai.formerOwner,
    rdai.donor,
    rdai.seller,
    rdai.custodialHistory,
    est.mark,
    rdai.sourceOfAcquisition,
    est.acquisitionMode,
    est.restitutionDate,
  );
  // A line from the year of publication to today would make every plain copy look suspect.
  const hasPast =
    past ||
    [est.provenanceEvent, est.entryDate, est.spoliationStatus].some((property) =>
      graph.object(item, property),
    );
  const history = [
    hasPast && timeline(view, item),
    past,
    past && statedBy(view, item),
    ...markFigures(view, item, 'small'),
    proposedNames(view, item),
  ].filter(Boolean);
  if (history.length > 0) return history;
  return markup`<p class="quiet">${t(WORDS.noProvenance)}</p>`;
}

function editionDoubt(view: View, edition: Term): Content {
  const { graph, t } = view;
  const cited = graph
    .objects(edition, est.unattachedStatement)
    .filter((statement) => graph.object(statement, est.verdict))
    .map((statement) => graph.text(statement, est.citedLibrary));
  if (cited.length === 0) return undefined;
  const codes = [...new Set(cited)].join(', ');
  const doubt = cited.every(Boolean) ? WORDS.editionInDoubtAt({ codes }) : WORDS.editionInDoubt;
  return markup`
    <p class="notice">${t(doubt)} ${linkTo(view, edition, t(WORDS.readEdition))}</p>`;
}

function editionSection(view: View, edition: Term): Content {
  const editionFacts = new Facts(view, edition).list(
    rdam.otherTitleInformation,
    est.setTitle,
    dct.creator,
    est.isbn,
    est.issn,
    owl.sameAs,
  );
  return section(view.t(WORDS.edition), markup`<p>${linkTo(view, edition)}</p>`, editionFacts);
}

function citationSection(view: View, item: Term, edition: Term): Content {
  const { base } = view.reader.settings;
  const reference = joinedBy('. ', [
    authors(view, edition),
    markup`<cite>${nameIn(view, item)}</cite>`,
    imprint(view, edition),
    whereIs(view, item),
    base + pathOf(item),
  ]);
  return section(view.t(WORDS.citeThisCopy), citation(view, reference), rdfLinks(view));
}

function columns(view: View, item: Term, edition: Term): Content {
  const { graph, t } = view;
  const facts = new Facts(view, item).skip(...SHOWN_IN_THEIR_OWN_WAY);
  if (graph.has(item, rdai.identifier, graph.object(item, est.systemIdentifier) ?? ''))
    facts.skip(est.systemIdentifier);
  // Each of these claims its properties, before the rest are listed.
  const history = provenance(view, item, facts);
  const place = facts.list(...WHERE_IT_IS);
  const legal = legalStatus(view, facts);
  const holdings = facts.list(...HOLDINGS);
  return markup`
    <div class="columns">
      <div>
        ${spoliation(view, item)}
        ${lootedAtOtherLibraries(view, pathOf(item))}
        ${section(t(messages.contributionSection.theCase), facts.list(...CASE_PROPERTIES))}
        ${assessmentsSection(view, item)}
        ${editionDoubt(view, edition)}
        ${section(t(WORDS.provenance), history)}
        ${ownersNextStep(view, item)}
        ${contributionsSection(view, item)}
        ${section(t(WORDS.holdings), holdings)}
        ${section(t(WORDS.aboutThisCopy), facts.list(rdai.note), facts.rest(), facts.codes())}
      </div>
      <div class="side">
        ${section(t(graph.object(item, est.noLongerHeld) ? WORDS.whereItWas : WORDS.whereItIs), place)}
        ${section(t(WORDS.legalStatus), legal)}
        ${editionSection(view, edition)}
        ${section(t(WORDS.otherCopies), otherCopies(view, item, edition))}
      </div>
    </div>`;
}

/** What a family would look for comes first. */
function descriptionOf(view: View, item: Term, edition: Term): string {
  const { graph, t } = view;
  const status = STATUS_TITLES[graph.object(item, est.spoliationStatus) ?? ''];
  const owners = graph.objects(item, rdai.formerOwner).map((owner) => nameIn(view, owner));
  const label = heading(view, rdai.formerOwner);
  return [
    status && t(status),
    owners.length > 0 && t(messages.punctuation.labelled({ label, text: owners.join(' ; ') })),
    nameIn(view, item),
    authors(view, edition),
    imprint(view, edition),
    whereIs(view, item),
  ]
    .filter(Boolean)
    .join('. ');
}

export function copyPage(view: View, item: Term): Page {
  const { base } = view.reader.settings;
  const edition = view.graph.object(item, rdai.edition) ?? '';
  const title = nameIn(view, item);
  const where = whereIs(view, item);
  const body = markup`
    <p class="kind">${view.t(messages.pageText.copy)}${where && ` · ${where}`}</p>
    <h1>${title}</h1>
    <p class="lead">
      ${joinedBy('. ', [authors(view, edition), imprint(view, edition)])}
      ${badges(view, item)}
    </p>
    ${departureStatement(view, item)}
    ${copyWorksheet(view, item)}
    ${columns(view, item, edition)}
    ${sourceSection(view)}
    ${citationSection(view, item, edition)}`;
  const head = markup`
    <link rel="alternate" type="application/ld+json" href="${view.file(`${view.path}.jsonld`)}">
    ${schemaOrg(view, item, edition, base)}`;
  const description = descriptionOf(view, item, edition);
  return { title: where ? `${title} (${where})` : title, description, body, head };
}
