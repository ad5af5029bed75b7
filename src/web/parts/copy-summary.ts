// The few words that stand for a copy wherever it is named.

import { type Content, markup } from '../../base/markup.js';
import { isConcept, plainLabelOf } from '../../model/ontology.js';
import { est, rdaa, rdai, rdam } from '../../model/vocabulary.js';
import { dct } from '../../rdf/standard-terms.js';
import { localName, type Term } from '../../rdf/terms.js';
import { nameIn } from './links.js';
import type { View } from './view.js';

export function badges(view: View, item: Term): Content {
  const { graph, language } = view;
  const status = graph.object(item, est.spoliationStatus);
  const degree = graph.object(item, est.ownerIdentification);
  const isOpen = degree === est.OwnerUndetermined || degree === est.OwnerToBeResearched;
  const isCleared = graph.has(item, est.currentConclusion, est.Cleared);
  const terms = [isCleared ? est.Cleared : status, isOpen && degree].filter(
    (term) => term && isConcept(term),
  );
  if (graph.object(item, est.returnMentioned)) terms.push(est.returnMentioned);
  if (graph.object(item, est.noLongerHeld)) terms.push(est.noLongerHeld);
  return terms.map(
    (term) =>
      term &&
      markup` <span class="badge ${localName(term)}">${plainLabelOf(term)[language]}</span>`,
  );
}

export function imprint(view: View, edition: Term | undefined): string {
  return (
    view.graph.text(edition, rdam.publication) ??
    [rdam.placeOfPublication, rdam.publisher, rdam.dateOfPublication]
      .flatMap((part) => view.graph.texts(edition, part))
      .join(', ')
  );
}

export function authors(view: View, edition: Term | undefined): string {
  return view.graph
    .objects(edition, dct.creator)
    .map((agent) => view.graph.text(agent, rdaa.name))
    .join(' ; ');
}

/** A longer text describes a journal's run. */
const LONGEST_VOLUME = 20;

/** The volumes of a set share their shelfmark, so each is named with its number. */
export function withVolume(view: View, item: Term, shelfmark: string): string {
  const volume = view.graph.text(item, est.volumeDesignation) ?? '';
  const tellsMore = volume.length <= LONGEST_VOLUME && !shelfmark.endsWith(` ${volume}`);
  return [shelfmark, tellsMore && volume].filter(Boolean).join(', ');
}

/** The library and the shelfmark. */
export function whereIs(view: View, item: Term): string {
  const library = view.graph.object(item, rdai.library);
  const shelfmark = withVolume(view, item, view.graph.text(item, est.shelfmark) ?? '');
  return [library && nameIn(view, library), shelfmark].filter(Boolean).join(', ');
}

/** The roles that an agent has in a copy or in its edition. */
export function rolesOfAgent({ graph, t }: View, item: Term, agent: Term): string {
  return [item, graph.object(item, rdai.edition)]
    .flatMap((node) => graph.about(node))
    .filter(({ o }) => o === agent)
    .map(({ p }) => t(plainLabelOf(p)))
    .join(', ');
}
