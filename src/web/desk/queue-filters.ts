// The two forms above the queue: one opens a copy, and the other narrows the list.

import type { Wording } from '../../base/language.js';
import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { bodyPath, historicalBodies } from '../../model/historical-bodies.js';
import { conceptsOf } from '../../model/ontology.js';
import { est } from '../../model/vocabulary.js';
import { nameIn } from '../parts/links.js';
import type { View } from '../parts/view.js';
import { conceptChoices } from './form-parts.js';
import { EVIDENCE_KINDS, type QueueFilters } from './queue.js';
import { type Choice, optionsOf } from './work-form.js';

const WORDS = messages.queueFilters;

export function libraryChoices(view: View): Choice[] {
  return view.reader
    .totals('library')
    .map(([path]): [string, string] => [path, nameIn(view, view.load(path))])
    .sort(([, a], [, b]) => a.localeCompare(b, view.language));
}

/** A scanner types a barcode and Enter. */
export function openCopyForm(view: View, fault?: Content): Content {
  return markup`
    <form class="search" action="${view.href('review')}">
      <label for="open">${view.t(WORDS.open)}</label>
      <div>
        <input id="open" name="open" value="${view.params.open}" autocomplete="off" autocapitalize="off" required>
        <button>${view.t(WORDS.openButton)}</button>
      </div>
      ${fault}
    </form>`;
}

export function filterForm(view: View, filters: QueueFilters): Content {
  const { t } = view;
  const text = (name: keyof QueueFilters, label: Wording): Content =>
    markup`<p><label for="f-${name}">${t(label)}</label><input id="f-${name}" name="${name}" value="${filters[name]}"></p>`;
  const select = (name: keyof QueueFilters, label: Wording, choices: readonly Choice[]): Content =>
    markup`<p><label for="f-${name}">${t(label)}</label><select id="f-${name}" name="${name}">${optionsOf(choices, filters[name] ?? '')}</select></p>`;
  const any: Choice = ['', t(WORDS.any)];
  const depots = historicalBodies().filter((body) => view.reader.sees(bodyPath(body)));
  const kinds = EVIDENCE_KINDS.filter((kind) => kind !== 'tied');
  const isOpen = Object.keys(filters).some((name) => name !== 'with');
  return markup`
    <details class="filters"${isOpen && markup` open`}>
      <summary>${t(WORDS.summary)}</summary>
      <form action="${view.href('review')}">
        ${filters.with && markup`<input type="hidden" name="with" value="${filters.with}">`}
        ${text('q', WORDS.words)}
        ${select('library', WORDS.library, [any, ...libraryChoices(view)])}
        ${text('shelfFrom', WORDS.shelfFrom)}
        ${text('shelfTo', WORDS.shelfTo)}
        ${text('owner', WORDS.owner)}
        ${text('mark', WORDS.mark)}
        ${select('depot', WORDS.depot, [any, ...depots.map((body): Choice => [bodyPath(body), body.name])])}
        ${select('evidence', WORDS.evidence, [['', t(WORDS.notConcluded)], ...kinds.map((kind): Choice => [kind, t(messages.evidenceKinds[kind])])])}
        ${select('stage', WORDS.stage, conceptChoices(view, conceptsOf(est.CaseStageScheme), WORDS.any))}
        ${select('order', WORDS.order, [
          ['', t(WORDS.byStrength)],
          ['shelf', t(WORDS.byShelf)],
        ])}
        <p class="actions"><button class="main">${t(WORDS.apply)}</button><a href="${view.href('review')}">${t(WORDS.clear)}</a></p>
      </form>
    </details>`;
}
