// What ties a copy's page to the queue that it was opened from.

import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { est } from '../../model/vocabulary.js';
import type { Term } from '../../rdf/terms.js';
import { evidenceNodes } from '../parts/evidence.js';
import type { Params, View } from '../parts/view.js';
import { COPIES_IN_A_QUEUE_PAGE, queueFiltersIn } from './queue.js';

const WORDS = messages.reviewPage;

/** For the link to a copy: the filters, and its rank among the copies that pass them. */
export function placeInQueue(params: Params, rank: number): Params {
  return { ...queueFiltersIn(params), at: rank };
}

export function queueLinks(view: View): Content {
  const filters = queueFiltersIn(view.params);
  const at = Number(view.params.at);
  if (!Number.isInteger(at))
    return markup`<p class="actions"><a class="button" href="${view.href('review')}">${view.t(WORDS.openAnother)}</a></p>`;
  const page = Math.floor(at / COPIES_IN_A_QUEUE_PAGE) + 1;
  return markup`
    <p class="actions">
      <a class="button" href="${view.href('review', { ...filters, at, after: view.path })}">${view.t(WORDS.nextCopy)}</a>
      <a class="button" href="${view.href('review', { ...filters, page })}#at-${at}">${view.t(WORDS.backToList)}</a>
    </p>`;
}

/** Why a copy awaits a person, if it does. */
export function reasonsOfCopy(view: View, item: Term): Content {
  const { graph, t } = view;
  if (graph.object(item, est.currentConclusion)) return undefined;
  const words = evidenceNodes(view, item).map((node) => graph.text(node, est.evidenceText));
  const reasons = [view.setting.editor?.leadReasons, ...new Set(words)].filter(Boolean).join(' · ');
  return reasons && markup`<p><strong>${t(WORDS.why)}</strong> ${reasons}</p>`;
}
