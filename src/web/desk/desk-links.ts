import type { Wording } from '../../base/language.js';
import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import type { Page, View } from '../parts/view.js';
import { receiptOf } from './effect.js';

const WORDS = messages.deskLinks;

const READING: readonly (readonly [string, Wording])[] = [
  ['review', WORDS.queue],
  ['desk/owners', WORDS.owners],
  ['desk/marks', WORDS.marks],
  ['desk/cases', WORDS.cases],
  ['queries/activity', WORDS.report],
];
const WRITING: readonly (readonly [string, Wording])[] = [
  ['desk/add', WORDS.add],
  ['desk/upload', WORDS.upload],
];

/** A page of the researcher's, with the links to the others. */
export function deskPage(view: View, title: Wording, content: Content): Page {
  const links = [...READING, ...(view.setting.editor ? WRITING : [])].map(
    ([path, label]) =>
      markup`<a class="button" href="${view.href(path)}"${path === view.path && markup` aria-current="page"`}>${view.t(label)}</a>`,
  );
  const body = markup`
    <nav class="actions desks" aria-label="${view.t(WORDS.desks)}">${links}</nav>
    <h1>${view.t(title)}</h1>
    ${receiptOf(view)}
    ${content}`;
  return { title: view.t(title), body };
}
