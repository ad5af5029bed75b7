import type { Language, Wording } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import { FIRST_YEAR_OF_LOOTING } from '../model/looting-years.js';
import { labelOf } from '../model/ontology.js';
import { narrowestPlace } from '../model/places.js';
import { est, rdai, rdam } from '../model/vocabulary.js';
import type { Graph } from '../rdf/graph.js';
import { rdfs } from '../rdf/standard-terms.js';
import type { Term } from '../rdf/terms.js';

export const STEP_LABELS = {
  publication: messages.chainSteps.publication,
  event: messages.chainSteps.event,
  entry: messages.chainSteps.entry,
  inventory: messages.chainSteps.inventory,
  taking: messages.chainSteps.taking,
  'possible-taking': messages.chainSteps.possibleTaking,
  return: messages.chainSteps.returned,
  unknown: messages.chainSteps.unknown,
  holder: messages.chainSteps.holder,
  agent: messages.chainSteps.agent,
  note: messages.chainSteps.note,
} as const satisfies Record<string, Wording>;

/** One link in a copy's history. What is not recorded is absent. */
export interface ChainStep {
  readonly kind: keyof typeof STEP_LABELS;
  /** The kind of event that a person gave it. */
  readonly signedAs?: Term | undefined;
  /** The date as precisely as it was given (EDTF), and the years that it allows. */
  readonly date?: string | undefined;
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  readonly place?: string | undefined;
  readonly namedPlace?: Term | undefined;
  readonly agents?: readonly Term[];
  readonly notes?: readonly string[];
}

const PAST_ROLES: readonly Term[] = [rdai.formerOwner, rdai.donor, rdai.seller];

const KIND_OF_EVENT: Readonly<Record<Term, ChainStep['kind']>> = {
  [est.SeizureEvent]: 'taking',
  [est.ReturnEvent]: 'return',
};

function eventOf(graph: Graph, event: Term): ChainStep {
  const start = graph.text(event, est.date);
  const end = graph.text(event, est.endDate);
  const signedAs = graph.object(event, est.eventKind);
  return {
    kind: KIND_OF_EVENT[signedAs ?? ''] ?? 'event',
    signedAs,
    date: end ? `${start ?? ''}/${end}` : start,
    from: graph.number(event, est.earliestYear),
    to: graph.number(event, est.latestYear),
    place: graph.text(graph.object(event, est.place), rdfs.label),
    namedPlace: narrowestPlace(graph, graph.object(event, est.place)),
    agents: graph.objects(event, est.agent).sort(),
    notes: [est.season, est.occasion, est.eventNote].flatMap((property) =>
      graph.texts(event, property).sort(),
    ),
  };
}

function known(
  kind: ChainStep['kind'],
  date: string | undefined,
  place: string | undefined,
): ChainStep[] {
  if (!date) return [];
  const [from, to = from] = date.split('/').map((part) => Number(part.slice(0, 4)));
  return [{ kind, date, from, to, place }];
}

/** By date. An event with none stays after the one that the cataloguer put before it. */
function inOrder(steps: ChainStep[]): ChainStep[] {
  let year = 0;
  const keyed = steps.map((step) => {
    year = step.from ?? year;
    return { step, year };
  });
  const ordered: ChainStep[] = [];
  for (const { step } of keyed.sort((a, b) => a.year - b.year)) {
    const later = ordered.findIndex((other) => isEarlierInItsYear(step, other));
    ordered.splice(later < 0 ? ordered.length : later, 0, step);
  }
  return ordered;
}

const WITH_A_MONTH = /^\d{4}-\d\d(?:-\d\d)?$/;

function isEarlierInItsYear({ date = '' }: ChainStep, { date: other = '' }: ChainStep): boolean {
  const areKnown = WITH_A_MONTH.test(date) && WITH_A_MONTH.test(other);
  return areKnown && date < other && !other.startsWith(date);
}

const KIND_OF_STEP: Readonly<Record<Term, ChainStep['kind']>> = {
  [est.TakingStep]: 'taking',
  [est.PossibleTakingStep]: 'possible-taking',
  [est.ReturnStep]: 'return',
};

/** A copy that a person has cleared has none, whatever its notes say. */
function takingsAndReturns(graph: Graph, item: Term): ChainStep[] {
  const status = graph.object(item, est.spoliationStatus);
  if (!status) return [];
  const noted = graph
    .objects(item, est.historyStep)
    .sort()
    .flatMap((node) => {
      const kind = KIND_OF_STEP[graph.object(node, est.stepKind) ?? ''];
      const steps = kind ? known(kind, graph.text(node, est.stepDate), undefined) : [];
      return steps.map((step) => ({ ...step, notes: graph.texts(node, est.sourceText) }));
    });
  const declared = known('return', graph.text(item, est.restitutionDate), undefined);
  const steps = [...declared, ...noted].filter(
    ({ kind }) => kind !== 'return' || status === est.Restituted,
  );
  return steps.filter(
    ({ kind, from }, rank) =>
      steps.findIndex((one) => one.kind === kind && one.from === from) === rank,
  );
}

/** The years that a step accounts for. A vague date, such as "the twentieth century", accounts for none. */
function sureYearsOf({
  kind,
  date = '',
  from,
  to,
}: ChainStep): [first: number, last: number] | undefined {
  const [start = '', end = start] = date.split('/');
  // A taking between two years happened in one of them, and nothing says which.
  if (kind !== 'event' && end !== start) return undefined;
  const isSure = (part: string): boolean => /^\d{4}/.test(part);
  const years = [isSure(start) ? from : undefined, isSure(end) ? to : undefined];
  const [first, last = first] = years.filter((year) => year !== undefined);
  return first === undefined || last === undefined ? undefined : [first, last];
}

/** From the first the library has the copy, until one of the second. */
const ARRIVALS: readonly ChainStep['kind'][] = ['entry', 'inventory'];
const DEPARTURES: readonly ChainStep['kind'][] = ['taking', 'possible-taking', 'return'];

interface SureStep {
  readonly step: ChainStep;
  readonly first: number;
  readonly last: number;
}

function sureSteps(steps: readonly ChainStep[], thisYear: number): SureStep[] {
  const sure = steps.flatMap((step) => {
    const [first, last] = step.kind === 'holder' ? [thisYear, thisYear] : (sureYearsOf(step) ?? []);
    return first === undefined || last === undefined ? [] : { step, first, last };
  });
  return sure.sort((a, b) => a.first - b.first);
}

/** A looting with no one year may have been from the library's own shelves, from the first year that it allows. */
function withUndatedLooting(sure: SureStep[], steps: readonly ChainStep[]): SureStep[] {
  const earliest = steps.find(({ kind }) => kind.endsWith('taking'))?.from ?? FIRST_YEAR_OF_LOOTING;
  const isDated = sure.some(
    ({ step }) => step.kind === 'taking' || step.kind === 'possible-taking',
  );
  const before = sure.filter(({ first }) => first < earliest);
  if (isDated || !before.some(({ step }) => ARRIVALS.includes(step.kind))) return sure;
  const unseen: SureStep = {
    step: { kind: 'possible-taking' },
    first: earliest,
    last: earliest,
  };
  return [...before, unseen, ...sure.slice(before.length)];
}

/** By step, the years before it that nothing accounts for. */
function gapsBefore(sure: readonly SureStep[]): Map<ChainStep, ChainStep> {
  const gaps = new Map<ChainStep, ChainStep>();
  let reached: number | undefined;
  let isInLibrary = false;
  for (const { step, first, last } of sure) {
    const isUnbroken = isInLibrary || (reached !== undefined && first <= reached + 1);
    const to = step.kind === 'holder' ? undefined : first;
    if (!isUnbroken && step.kind !== 'publication')
      gaps.set(step, { kind: 'unknown', from: reached, to });
    reached = Math.max(last, reached ?? last);
    if (ARRIVALS.includes(step.kind)) isInLibrary = true;
    if (DEPARTURES.includes(step.kind)) isInLibrary = false;
  }
  return gaps;
}

function withUnknowns(
  steps: readonly ChainStep[],
  thisYear: number,
  isLooted: boolean,
): ChainStep[] {
  const sure = sureSteps(steps, thisYear);
  const gaps = gapsBefore(isLooted ? withUndatedLooting(sure, steps) : sure);
  return steps.flatMap((step) => [gaps.get(step) ?? [], step].flat());
}

/** A book that has gone back is no longer with the library, whatever its record says. */
function holderOf(graph: Graph, item: Term): ChainStep[] {
  if (graph.has(item, est.caseStage, est.Returned)) return [];
  return [{ kind: 'holder', agents: graph.objects(item, rdai.library) }];
}

/** A copy's history in order, then the names and notes that cannot be placed in it. */
export function chainOf(
  graph: Graph,
  item: Term,
  thisYear = new Date().getUTCFullYear(),
): ChainStep[] {
  const edition = graph.object(item, rdai.edition);
  const position = (event: Term): number =>
    graph.number(event, est.position) ?? Number.MAX_SAFE_INTEGER;
  const events = graph
    .objects(item, est.provenanceEvent)
    .sort((a, b) => position(a) - position(b) || a.localeCompare(b, 'en', { numeric: true }))
    .map((event) => eventOf(graph, event));
  const places = graph.texts(edition, rdam.placeOfPublication).sort().join(' ; ');
  const dated = [
    ...known('publication', graph.text(edition, est.publicationYear), places || undefined),
    ...inOrder([
      ...events,
      ...takingsAndReturns(graph, item).filter(
        (noted) =>
          !events.some(
            ({ kind, from }) => kind === noted.kind.replace('possible-', '') && from === noted.from,
          ),
      ),
      ...graph
        .texts(item, est.inventoryDate)
        .flatMap((date) => known('inventory', date, undefined)),
      ...known('entry', graph.text(item, est.entryDate), graph.text(item, est.receivingLibrary)),
    ]),
    ...holderOf(graph, item),
  ];
  const tied = new Set(events.flatMap(({ agents = [], notes = [] }) => [...agents, ...notes]));
  const loose = (values: string[]): string[] =>
    [...new Set(values)].filter((value) => !tied.has(value)).sort();
  return [
    ...withUnknowns(dated, thisYear, graph.object(item, est.spoliationStatus) !== undefined),
    ...loose(PAST_ROLES.flatMap((role) => graph.objects(item, role))).map(
      (agent): ChainStep => ({ kind: 'agent', agents: [agent] }),
    ),
    ...loose(
      [rdai.custodialHistory, rdai.sourceOfAcquisition].flatMap((property) =>
        graph.texts(item, property),
      ),
    ).map((note): ChainStep => ({ kind: 'note', notes: [note] })),
  ];
}

export function stepLabelOf({ kind, signedAs }: ChainStep): Wording {
  return signedAs ? labelOf(signedAs) : STEP_LABELS[kind];
}

/** In EDTF, an X stands for a digit that is not known. */
function yearText(year: string, language: Language): string {
  if (year === 'XXXX') return messages.chainDates.yearUnknown[language];
  if (!year.includes('X')) return year;
  const first = year.replaceAll('X', '0');
  const last = year.replaceAll('X', '9');
  return messages.chainDates.withinYears({ first, last })[language];
}

/** Any year that has every day. */
const LEAP_YEAR = 2000;

function dateText(edtf: string, language: Language): string {
  const [digits = '', month, day] = edtf.split('-');
  const year = yearText(digits, language);
  if (!Number(month)) return year;
  const date = new Date(Date.UTC(LEAP_YEAR, Number(month) - 1, Number(day) || 1));
  const dayOrMonth = date.toLocaleDateString(messages.language.locale[language], {
    month: 'long',
    timeZone: 'UTC',
    day: Number(day) ? 'numeric' : undefined,
  });
  return messages.chainDates.dateInYear({ dayOrMonth, year })[language];
}

/** When a step took place, in words that claim no more than the record does. */
export function whenText({ kind, date, from, to }: ChainStep, language: Language): string {
  if (kind === 'holder') return messages.chainDates.today[language];
  if (date)
    return date
      .split('/')
      .map((part) => (part ? dateText(part, language) : '?'))
      .join(' – ');
  return from === undefined && to === undefined
    ? messages.chainDates.unknown[language]
    : `${from ?? '?'} – ${to ?? '?'}`;
}
