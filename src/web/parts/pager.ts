import type { Wording } from '../../base/language.js';
import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { stayingLink } from './staying-link.js';
import type { View } from './view.js';

const WORDS = messages.pager;

/** Also tells the view how many pages there are. */
function pageNumber(view: View, total: number, size: number): number {
  const pages = Math.max(1, Math.ceil(total / size));
  view.pageCount = Math.max(view.pageCount, pages);
  return Math.min(pages, Math.max(1, Math.floor(Number(view.params.page)) || 1));
}

/** How many entries of a list come before the page that is asked for. */
export function pageStart(view: View, total: number, size: number): number {
  return (pageNumber(view, total, size) - 1) * size;
}

/** With `isOpenEnded`, the total is only as many as are known so far. */
export function pager(view: View, total: number, size: number, isOpenEnded = false): Content {
  const { t } = view;
  const page = pageNumber(view, total, size);
  const pages = Math.ceil(total / size);
  if (pages <= 1) return undefined;
  const link = (to: number, rel: string, label: Wording): Content => {
    if (to < 1 || to > pages) return markup`<span></span>`;
    const href = view.href(view.path, { ...view.params, page: to > 1 ? to : undefined });
    return stayingLink(view, href, t(label), view.holdsForm ? undefined : markup` rel="${rel}"`);
  };
  return markup`
    <nav class="pager" aria-label="${t(WORDS.pages)}">
      ${link(page - 1, 'prev', WORDS.previous)}
      <span>${t(isOpenEnded ? WORDS.page({ page }) : WORDS.pageOf({ page, pages }))}</span>
      ${link(page + 1, 'next', WORDS.next)}
    </nav>`;
}
