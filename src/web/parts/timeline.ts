import { type Content, markup } from '../../base/markup.js';
import { messages } from '../../base/messages/messages.js';
import { capitalised } from '../../base/text.js';
import { FIRST_YEAR_OF_LOOTING, LAST_YEAR_OF_LOOTING } from '../../model/looting-years.js';
import type { Term } from '../../rdf/terms.js';
import {
  type ChainStep,
  chainOf,
  STEP_LABELS,
  stepLabelOf,
  whenText,
} from '../../research/chain.js';
import { legend, PATTERNS, Scale } from './charts.js';
import { joinedBy, linkTo } from './links.js';
import type { View } from './view.js';

const WORDS = messages.copyTimeline;

/** The scale starts no later than this, so that the war is always in sight. */
const LATEST_START = 1925;
const MARGINS_IN_A_SCALE = 30;

/** The present holder has had the copy since its entry, if that is known. */
function withYears(step: ChainStep, before: ChainStep | undefined, thisYear: number): ChainStep {
  if (step.kind !== 'holder') return step;
  const entered =
    before?.kind === 'entry' || before?.kind === 'inventory' ? before.from : undefined;
  return { ...step, from: entered || thisYear, to: thisYear };
}

function shapeOf({ kind, from, to, date = '' }: ChainStep, scale: Scale): Content {
  if (kind === 'unknown') {
    const left = scale.at(from ?? scale.first);
    const right = scale.at((to ?? scale.last) + 1);
    return markup`<line class="unknown-stretch" x1="${left}" x2="${right}" y1="14" y2="14"/>`;
  }
  if (from === undefined || to === undefined) return markup`<text x="4" y="19">?</text>`;
  if (from === to) return markup`<circle class="held" cx="${scale.at(from + 0.5)}" cy="14" r="5"/>`;
  // A taking between two years happened in one of them, where an ownership lasts through both.
  const isVague = date.includes('X') || kind === 'taking' || kind === 'possible-taking';
  return scale.bar(isVague ? 'partial' : 'held', from, to, 9, 10);
}

function track(step: ChainStep, scale: Scale): Content {
  return markup`
    <svg class="track" width="100%" height="100%" aria-hidden="true">
      <rect class="war"
        x="${scale.at(FIRST_YEAR_OF_LOOTING)}"
        width="${scale.at(scale.first + LAST_YEAR_OF_LOOTING + 1 - FIRST_YEAR_OF_LOOTING)}"
        height="100%"/>
      ${shapeOf(step, scale)}
    </svg>`;
}

function stepText(view: View, step: ChainStep): Content {
  const { kind, from, to, place, namedPlace, agents = [], notes = [] } = step;
  const isWartime =
    kind === 'unknown' &&
    (from ?? Number.POSITIVE_INFINITY) <= LAST_YEAR_OF_LOOTING &&
    (to ?? LAST_YEAR_OF_LOOTING) >= FIRST_YEAR_OF_LOOTING;
  const label = isWartime ? WORDS.wartimeStep({ step: STEP_LABELS[kind] }) : stepLabelOf(step);
  const when = capitalised(whenText(step, view.language));
  const names = joinedBy(' · ', [
    ...agents.map((agent) => linkTo(view, agent)),
    namedPlace ? linkTo(view, namedPlace, place) : place,
  ]);
  return markup`
    <p><strong>${when}</strong> <span class="quiet">${view.t(label)}</span></p>
    ${names.length > 0 && markup`<p>${names}</p>`}
    ${notes.map((words) => markup`<p class="quiet">${kind === 'event' ? words : view.t(WORDS.readByRule({ words }))}</p>`)}`;
}

/** A copy's history as a list that is also a drawing. Without a date there is nothing to draw. */
export function timeline(view: View, item: Term): Content {
  const { t } = view;
  const thisYear = new Date().getUTCFullYear();
  const steps = chainOf(view.graph, item, thisYear).filter(
    ({ kind }) => kind !== 'agent' && kind !== 'note',
  );
  const years = steps.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  if (years.length === 0 && !steps.some(({ kind, signedAs }) => kind === 'event' || signedAs))
    return undefined;
  const earliest = years.reduce((a, b) => Math.min(a, b), LATEST_START);
  const latest = years.reduce((a, b) => Math.max(a, b), thisYear);
  const margin = Math.ceil((latest - earliest) / MARGINS_IN_A_SCALE);
  const scale = new Scale(earliest - margin, latest + margin);
  const key = legend([
    ['held', t(WORDS.dated)],
    ['partial', t(WORDS.approximate)],
    ['unknown-stretch', t(WORDS.unknown)],
    ['war', '1933-1945'],
  ]);
  return markup`
    <figure class="timeline">
      ${PATTERNS}
      <div class="row"><div></div>${scale.axis()}</div>
      <ol>
        ${steps.map(
          (step, index) => markup`
          <li class="row">
            <div>${stepText(view, step)}</div>
            <div class="drawn">${track(withYears(step, steps[index - 1], thisYear), scale)}</div>
          </li>`,
        )}
      </ol>
      <figcaption>${key}</figcaption>
    </figure>`;
}
