import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { digestOfPicture, picturePath } from '../../model/contributions/pictures.js';
import { est, rdaa } from '../../model/vocabulary.js';
import { pathOf, type Term } from '../../rdf/terms.js';
import { whereIs } from '../parts/copy-summary.js';
import { joinedBy, linkTo, nameIn } from '../parts/links.js';
import type { View } from '../parts/view.js';

const COPIES_NAMED = 2;

/** Enough of an owner or a mark to tell it from another: its photograph, its dates, and some of its copies. */
export function subjectSummary(view: View, subject: Term, { isLinked = true } = {}): Content {
  const { graph, t } = view;
  const name = nameIn(view, subject);
  const copies = view.select({ linkedTo: pathOf(subject) });
  const examples = copies.page(COPIES_NAMED).map((path) => view.load(path));
  const owner = graph.object(subject, est.markOwner);
  const digest = graph.objects(subject, est.markPicture).map(digestOfPicture).find(Boolean);
  const alt = t(messages.contributionSection.photographOf({ name }));
  const details = joinedBy(' · ', [
    graph.text(subject, est.agentDates),
    graph.text(subject, rdaa.identifier),
    owner && nameIn(view, owner),
    view.copies(copies.count()),
    ...examples.map((item) => whereIs(view, item) || nameIn(view, item)),
  ]);
  return markup`
    ${digest && markup`<img class="thumbnail" src="${view.file(picturePath(digest, 'small'))}" alt="${alt}" loading="lazy">`}
    <strong>${isLinked ? linkTo(view, subject) : name}</strong>
    <span class="hint">${details}</span>`;
}
