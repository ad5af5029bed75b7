import type { Wording } from '../../base/language.js';
import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { fold } from '../../base/text.js';
import { est } from '../../model/vocabulary.js';
import { prov, rdfs } from '../../rdf/standard-terms.js';
import type { Term } from '../../rdf/terms.js';
import type { View } from './view.js';

const WORDS = messages.amendForm;

function actionButton(view: View, action: string, label: Wording): Content {
  return markup`<p><button name="action" value="${action}">${view.t(label)}</button></p>`;
}

/** For one assessment: to show it to fewer, or to erase its personal details. `back` is the page to return to. */
export function amendForm(view: View, node: Term, back: string): Content {
  const { graph, t } = view;
  const { editor } = view.setting;
  const number = graph.text(node, est.assessmentNumber);
  if (!editor?.mayWrite || !number) return undefined;
  const audience = graph.text(node, est.assessedFor);
  const author = graph.text(graph.object(node, prov.wasAttributedTo), rdfs.label) ?? '';
  const mayNarrow = !editor.assessor || fold(editor.assessor) === fold(author);
  const hasDetails =
    graph.object(node, est.assessmentNote) ?? graph.object(node, est.assessedOwner);
  const signature = markup`
    <p>
      <label for="amend-${number}">${t(WORDS.yourName)}</label>
      <input id="amend-${number}" name="assessor" value="${editor.lastName}" required autocomplete="name">
    </p>`;
  const erasing = markup`
    <p><label><input type="checkbox" name="confirmed"> ${t(WORDS.confirmErasing)}</label></p>
    ${actionButton(view, 'erase', WORDS.erase)}`;
  const actions = [
    mayNarrow && audience === 'public' && actionButton(view, 'narrow', WORDS.narrow),
    mayNarrow && audience !== 'staff' && actionButton(view, 'hide', WORDS.hide),
    hasDetails && erasing,
  ];
  if (!actions.some(Boolean)) return undefined;
  // The first button is the one that Enter would press, so it is one that does nothing.
  return markup`
    <details>
      <summary>${t(WORDS.summary)}</summary>
      <form class="assess" method="post" action="${view.href('amend')}">
        <button disabled hidden></button>
        <input type="hidden" name="number" value="${number}">
        <input type="hidden" name="back" value="${back}">
        ${!editor.assessor && signature}
        ${actions}
      </form>
    </details>`;
}
