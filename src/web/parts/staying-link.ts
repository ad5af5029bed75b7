import { type Content, type Markup, markup } from '../../base/markup.js';
import type { View } from './view.js';

/** The id of the one form of a page that records something. */
export const WORK_FORM = 'work';

/** A link to another state of the same page. Where there is a form, it is a button that takes the form along. */
export function stayingLink(view: View, href: string, label: Content, attributes?: Markup): Markup {
  if (!view.holdsForm) return markup`<a href="${href}"${attributes}>${label}</a>`;
  return markup`<button class="as-link" form="${WORK_FORM}" formaction="${href}" name="do" value="redraw"${attributes}>${label}</button>`;
}
